package medusa.imagej.windows;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.imagej.viewer.ImageMatch;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot.Cell;

/** Maps an image's slices and time points to the tracks' heights and times. Both count from 0. */
final class ImageSlices {
  private final ImageMatch match;
  private final int[] dimensions;
  private final int depth;
  private final int timePoints;
  private final boolean flat;

  ImageSlices(ImagePlus image, double[] voxelOrNull, ComplexReplay replay) {
    match = new ImageMatch(image, voxelOrNull, replay);
    dimensions = image.getDimensions();
    depth = match.slicesAreTime() ? 1 : image.getNSlices();
    timePoints = match.slicesAreTime() ? image.getNSlices() : image.getNFrames();
    flat = replay.extent().side(2) == 0;
  }

  List<String> doubts() {
    return match.doubts();
  }

  /** False once the image is cropped or its axes are changed. */
  boolean stillFit(ImagePlus image) {
    return Arrays.equals(dimensions, image.getDimensions());
  }

  int depth() {
    return depth;
  }

  /** Whether all cells have one z. They then have no height, and belong to every slice. */
  boolean isFlat() {
    return flat;
  }

  /** Whether one slice stands for cells of many heights. */
  boolean isProjection() {
    return depth == 1 && !flat;
  }

  double height(int slice) {
    return match.toPoint(0, 0, slice)[2];
  }

  /** The slice nearest to a cell, which may lie outside the image. */
  long sliceOf(Cell cell) {
    return Math.round(match.toVoxel(cell.x(), cell.y(), cell.z())[2]);
  }

  /** Whether no other slice is nearer to a place. */
  boolean isOn(Vector3 place, int slice) {
    return flat || sliceOf(place) == slice;
  }

  /** The nearest of the image's slices. */
  int sliceOf(Vector3 place) {
    long slice = Math.round(match.toVoxel(place.x(), place.y(), place.z())[2]);
    return (int) Math.max(0, Math.min(depth - 1, slice));
  }

  /** The place of a column and row, in the unit of the tracks. */
  Vector3 place(double column, double row, int slice) {
    return Vector3.of(match.toPoint(column, row, slice), 0);
  }

  /** The time point to name beside a time, or a negative number. */
  int timePointToName(double time) {
    return timePoints == 1 ? -1 : timePoint(time);
  }

  /** Column and row, with the first pixel's center at 0,0. */
  double[] pixel(double x, double y) {
    return Arrays.copyOf(match.toVoxel(x, y, 0), 2);
  }

  /** Whether the rectangle around these pixels meets the image. */
  boolean overlaps(List<double[]> pixels) {
    return IntStream.range(0, 2)
        .allMatch(
            axis ->
                pixels.stream().anyMatch(pixel -> pixel[axis] > -0.5)
                    && pixels.stream().anyMatch(pixel -> pixel[axis] < dimensions[axis] - 0.5));
  }

  int slice(ImagePlus image) {
    return match.slicesAreTime() ? 0 : image.getSlice() - 1;
  }

  int timePoint(ImagePlus image) {
    return (match.slicesAreTime() ? image.getSlice() : image.getFrame()) - 1;
  }

  /**
   * The time point nearest to a time, also within a gap between the tracks' frames, or {@link
   * ImageMatch#NONE}.
   */
  int timePoint(double time) {
    int ofFrame = match.timePoint(time);
    if (ofFrame == ImageMatch.NONE) {
      return ofFrame;
    }
    int inGap = ofFrame + (int) Math.round(time - match.time(ofFrame));
    return inGap < timePoints && Math.abs(match.time(inGap) - time) <= 0.5 ? inGap : ofFrame;
  }

  /** The time that a time point shows, or NaN if it stands for no single time of the tracks. */
  double time(int timePoint) {
    return match.time(timePoint);
  }

  /** As {@link #time}, but an image of one time point goes with whatever time is in focus. */
  double timeToDraw(int timePoint, double inFocus) {
    return timePoints == 1 ? inFocus : time(timePoint);
  }

  void move(ImagePlus image, int slice, int timePoint) {
    if (match.slicesAreTime()) {
      image.setPosition(image.getChannel(), timePoint + 1, 1);
    } else {
      image.setPosition(image.getChannel(), slice + 1, timePoint + 1);
    }
  }

  /** Ties the ROI to its slice and time point, in all channels. */
  void place(Roi roi, int slice, int timePoint) {
    int z = (match.slicesAreTime() ? timePoint : slice) + 1;
    int t = match.slicesAreTime() ? 1 : timePoint + 1;
    if (dimensions[2] > 1 || dimensions[3] > 1 && dimensions[4] > 1) {
      roi.setPosition(0, z, t);
    } else if (dimensions[3] > 1 || dimensions[4] > 1) {
      roi.setPosition(Math.max(z, t));
      if (roi instanceof PointRoi point) {
        // ImageJ 1.54p saves a point's position only from its counter, above the lowest byte.
        point.setCounters(new int[] {Math.max(z, t) << Byte.SIZE});
      }
    }
  }
}
