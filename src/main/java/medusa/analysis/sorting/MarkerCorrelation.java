package medusa.analysis.sorting;

import java.util.List;
import medusa.analysis.Finding;
import medusa.work.Internal;

/**
 * How alike the levels of a marker are in cells that touch.
 *
 * @param p for the whole movie, or NaN if it was not tested
 * @param frames those that were tested, from the start to the end
 */
@Internal
public record MarkerCorrelation(String marker, double p, List<InFrame> frames, Finding finding) {
  /**
   * The correlation in a frame, and the range of 95 % of the shuffles. What is undefined is NaN.
   */
  @Internal
  public record InFrame(int frame, double observed, double low, double high) {}

  public double atEnd() {
    return frames.get(frames.size() - 1).observed;
  }
}
