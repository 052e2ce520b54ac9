package medusa.analysis.features;

import medusa.persistence.Bar;
import medusa.work.Internal;

/**
 * A long bar with its cells, which are numbers of the medusa's trajectories.
 *
 * @param type whose barcode holds the bar, or {@code all}
 * @param birthCells those of the simplex that begins the bar, as {@code deathCells} ends it
 * @param shape null if the bar spans no frame that a large movie was sampled at
 */
@Internal
public record Feature(String type, Bar bar, int[] birthCells, int[] deathCells, Shape shape) {
  /**
   * A feature in one frame, near the middle of its life.
   *
   * @param frame the input's own frame number
   * @param cells the cluster or the shell, ascending, or the loop in the order of a walk along it
   * @param inner the cells that a shell encloses
   * @param emptyShare of the room in a shell, the share outside the alpha complex of all cells: 0
   *     if it is filled and 1 if it is empty. NaN for what encloses no room.
   */
  @Internal
  public record Shape(int frame, int[] cells, int[] inner, double emptyShare) {}
}
