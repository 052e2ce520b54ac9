package medusa.analysis.causes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import medusa.work.Internal;

/**
 * What each cause adds to a segregation index.
 *
 * @param byFrame for each frame that holds a spot, and by cause, what it adds since the frame
 *     before
 */
@Internal
public record CauseShares(double[][] byFrame) {
  /** The totals of the causes over a stretch of the movie. */
  @Internal
  public record Totals(double[] byCause) {
    public double of(Cause cause) {
      return byCause[cause.ordinal()];
    }

    public double change() {
      return Arrays.stream(byCause).sum();
    }

    /** Those that act at all, from the one that does most toward the change. */
    public List<Cause> ranked() {
      return Stream.of(Cause.values())
          .filter(cause -> of(cause) != 0)
          .sorted(Comparator.comparingDouble(cause -> -Math.signum(change()) * of(cause)))
          .toList();
    }
  }

  /** The frames are counted among those that hold a spot. */
  public Totals between(int start, int end) {
    return new Totals(
        Stream.of(Cause.values())
            .mapToDouble(
                cause ->
                    Arrays.stream(byFrame, start + 1, end + 1)
                        .mapToDouble(row -> row[cause.ordinal()])
                        .sum())
            .toArray());
  }
}
