package medusa.labels;

import java.util.Collection;
import medusa.labels.LabelFrame.Cell;
import medusa.labels.LabelFrame.Face;
import medusa.work.Internal;

/**
 * How closely labels adjoin, which tells whole cells from nuclei.
 *
 * @param shared the share of the labels' surface within the image that lies against other labels
 * @param atJunctions the share of the labels that meet two others in a corner
 */
@Internal
public record Confluence(double shared, double atJunctions) {
  /** Crowded nuclei stay below this. */
  private static final double MOSTLY_SHARED = 0.4;

  // Flat cells in a layer share only their narrow sides, but they leave no gap where three meet.
  private static final double SIDES_SHARED = 0.15;
  private static final double MOST_AT_JUNCTIONS = 0.8;

  public static Confluence of(Collection<LabelFrame> frames) {
    double shared =
        2 * frames.stream().flatMap(frame -> frame.faces().stream()).mapToDouble(Face::area).sum();
    double free =
        frames.stream()
            .flatMap(frame -> frame.cells().stream())
            .mapToDouble(Cell::freeSurface)
            .sum();
    return new Confluence(
        shared == 0 ? 0 : shared / (shared + free),
        frames.stream()
            .flatMap(frame -> frame.cells().stream())
            .mapToInt(cell -> cell.atJunction() ? 1 : 0)
            .average()
            .orElse(0));
  }

  /** Why the labels are whole cells, as the end of a sentence. */
  public String reason() {
    return "%d %% of their surface lies against other labels".formatted((int) (100 * shared));
  }

  public boolean fillsTissue() {
    return shared >= MOSTLY_SHARED || shared >= SIDES_SHARED && atJunctions >= MOST_AT_JUNCTIONS;
  }
}
