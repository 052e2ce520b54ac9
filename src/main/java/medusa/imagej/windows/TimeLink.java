package medusa.imagej.windows;

import ij.ImagePlus;
import java.util.List;
import medusa.imagej.viewer.Focus;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.ImageMatch;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot.Cell;
import medusa.work.Quantile;

/**
 * Keeps an image's time slider and the focus in step. The one that has moved since the last call
 * moves the other, so that they do not move each other back and forth. For one thread at a time.
 */
final class TimeLink {
  private final ImagePlus image;
  private final ImageSlices slices;
  private final ComplexReplay replay;
  private final Focus focus;
  private int timePoint;
  private double time = Double.NaN;

  TimeLink(ImagePlus image, ImageSlices slices, ComplexReplay replay, Focus focus) {
    this.image = image;
    this.slices = slices;
    this.replay = replay;
    this.focus = focus;
    timePoint = slices.timePoint(image);
  }

  /**
   * Brings the two in step. With {@code toCells}, the image also goes to the slice of the lit
   * cells, or else of all cells.
   */
  void catchUp(boolean toCells) {
    int shown = slices.timePoint(image);
    Focus.State state = focus.state();
    if (shown != timePoint && !toCells) {
      timePoint = shown;
      time = state.time();
      if (!Double.isNaN(slices.time(shown))) {
        time = slices.time(shown);
        focus.moveTo(time);
      }
    } else if ((state.time() != time || toCells) && !image.isLocked()) {
      // A locked image is being filtered, slice by slice.
      time = state.time();
      int wanted = slices.timePoint(time);
      timePoint = wanted == ImageMatch.NONE ? shown : wanted;
      int slice = toCells ? middleSlice(state.light()) : slices.slice(image);
      if (timePoint != shown || slice != slices.slice(image)) {
        slices.move(image, slice, timePoint);
      }
    }
  }

  /** The slice of the middle cell, since the mean of a few cells may lie between them. */
  private int middleSlice(Light light) {
    double drawn = slices.timeToDraw(timePoint, time);
    if (Double.isNaN(drawn) || slices.isFlat()) {
      return slices.slice(image);
    }
    List<Cell> cells = replay.cells(drawn);
    double[] heights =
        cells.stream()
            .filter(
                cell ->
                    light.equals(Light.NONE)
                        || light.members().contains(cell.track())
                        || light.inner().contains(cell.track()))
            .mapToDouble(slices::sliceOf)
            .toArray();
    return heights.length == 0
        ? slices.slice(image)
        : (int) Math.max(0, Math.min(slices.depth() - 1, Quantile.upperMedian(heights)));
  }
}
