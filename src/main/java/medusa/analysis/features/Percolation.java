package medusa.analysis.features;

import java.util.List;
import medusa.spacetime.Medusa;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * A stretch of time in which the contacts of a type wind around a periodic box.
 *
 * @param type or {@code all}
 * @param directions how many independent ones its loops have: 1 for strands, 2 for sheets
 * @param axes those of x, y and z along which some loop advances
 */
@Internal
public record Percolation(String type, double start, double end, int directions, String axes) {
  /** For all cells and then by type, each in the order of time. None in open space. */
  public static List<Percolation> of(Medusa medusa, Progress progress) {
    return medusa.lattice().isPeriodic()
        ? new PercolationSearch(medusa, progress).find()
        : List.of();
  }
}
