package medusa.imagej.windows;

import ij.gui.Plot;
import java.awt.Font;
import medusa.analysis.TimeWords;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.MovieTime;

/**
 * The horizontal axis of the timeline and the barcode. Its values are real times, if those are
 * known.
 *
 * @param firstTimePoint the image's for the first frame, from 0, or negative for none
 */
record TimeAxis(int[] frames, MovieTime time, int firstTimePoint) {
  /** The slices are null if there is no image. */
  static TimeAxis beside(ComplexReplay replay, ImageSlices slices) {
    int[] frames = replay.frames();
    int first = slices == null ? -1 : slices.timePoint(frames[0]);
    // An image of one time point goes with every frame.
    boolean linked = first >= 0 && slices.time(first) == frames[0];
    return new TimeAxis(frames, replay.tracks().time(), linked ? first : -1);
  }

  boolean isSingleFrame() {
    return frames.length == 1;
  }

  /** An empty plot. A single frame gets no scale, since no time lies before or after it. */
  Plot plot(String title, String yLabel, int yFlags, double low, double high) {
    Plot plot = new Plot(title, label(), yLabel);
    // Minor ticks alone draw nothing. Without any, ImageJ would print the limits.
    plot.setFormatFlags(
        yFlags | (isSingleFrame() ? Plot.X_MINOR_TICKS : Plot.X_NUMBERS | Plot.X_TICKS));
    plot.setFont(PlotParts.FONT);
    plot.setAxisLabelFont(Font.PLAIN, 12);
    double last = frames[frames.length - 1];
    double margin = isSingleFrame() ? 1 : (last - frames[0]) / 40;
    plot.setLimits(time.at(frames[0] - margin), time.at(last + margin), low, high);
    return plot;
  }

  private String label() {
    if (isSingleFrame()) {
      return TimeWords.clock(time, frames[0], firstTimePoint) + ", the only frame";
    }
    String label = "Time (" + time.plural() + ")";
    return firstTimePoint < 0
        ? label
        : label + "; " + time.moment(frames[0]) + " is image t:" + (firstTimePoint + 1);
  }

  /** The value at which text begins. */
  double left() {
    return time.at(isSingleFrame() ? frames[0] - 0.95 : frames[0]);
  }

  /** The frame that is nearest to a value. */
  int frameNear(double value) {
    double frame = time.frameAt(value);
    int best = 0;
    while (best + 1 < frames.length && frames[best + 1] - frame <= frame - frames[best]) {
      best++;
    }
    return frames[best];
  }
}
