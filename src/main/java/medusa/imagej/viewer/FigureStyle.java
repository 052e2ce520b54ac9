package medusa.imagej.viewer;

import java.awt.Color;
import medusa.work.Internal;

/**
 * How a figure or a movie looks.
 *
 * @param height 0 for the one that suits the specimen
 * @param scaleBar its length, NaN for a round one, or 0 for none
 * @param anglesOrNull as {@link Camera#at} takes them, or null for the viewer's
 * @param contrastOrNull null for the viewer's
 * @param smooth whether the image is smoothed even if the viewer's is not
 * @param unit names the unit of length where the input does not, or is empty
 */
@Internal
public record FigureStyle(
    int width,
    int height,
    boolean onWhite,
    double scaleBar,
    boolean stamp,
    boolean legend,
    double[] anglesOrNull,
    double zoom,
    ImageContrast contrastOrNull,
    boolean smooth,
    String unit) {
  public static final int LEAST_SIDE = 100;
  public static final int MOST_SIDE = 20_000;

  /** With the defaults of the commands. */
  static FigureStyle usual(int width, int height) {
    return new FigureStyle(width, height, false, Double.NaN, true, true, null, 1, null, false, "");
  }

  Color background() {
    return onWhite ? Color.WHITE : Color.BLACK;
  }

  Color ink() {
    return onWhite ? Color.BLACK : Color.WHITE;
  }
}
