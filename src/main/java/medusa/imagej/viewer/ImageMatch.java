package medusa.imagej.viewer;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.io.image.FrameMatch;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot;
import medusa.spacetime.solid.FramePositions;
import medusa.work.Internal;

/**
 * Where and when an image lies among the tracks, by the rules in {@code docs/viewer.md}. Voxels and
 * time points count from 0, and whole numbers are the centers of voxels. It does not hold the
 * image.
 */
@Internal
public final class ImageMatch {
  /** The time point of a frame that the image does not reach. */
  public static final int NONE = FrameMatch.NONE;

  private static final int MOST_SAMPLED_FRAMES = 20;

  /**
   * The image's own origin is used only if the centers have this many times the contrast with it as
   * without it.
   */
  private static final double CONTRAST_RATIO = 1.5;

  private final int[] frames;
  private final int[] timePoints;
  private final boolean slicesAreTime;
  private final int[] size;
  private final Vector3 voxel;
  private final Vector3 first;
  private final List<String> doubts = new ArrayList<>();

  /** A voxel size, if given, replaces the image's own. This may read one time point's pixels. */
  public ImageMatch(ImagePlus image, double[] voxelOrNull, ComplexReplay replay) {
    frames = replay.frames();
    // A 2D movie is often saved as a plain stack.
    slicesAreTime = replay.extent().side(2) == 0 && frames.length > 1 && image.getNFrames() == 1;
    ImagePlanes planes = new ImagePlanes(image, slicesAreTime);
    size = new int[] {planes.width(), planes.height(), planes.slices()};
    FrameMatch match =
        FrameMatch.of(Arrays.stream(frames).asLongStream().toArray(), planes.timePoints());
    timePoints = match.timePoints();
    if (!match.doubt().isEmpty()) {
      doubts.add(match.doubt());
    }
    Calibration scale = image.getCalibration();
    voxel =
        voxelOrNull == null
            ? new Vector3(scale.pixelWidth, scale.pixelHeight, scale.pixelDepth)
            : Vector3.of(voxelOrNull, 0);
    Vector3 own =
        new Vector3(
            -scale.xOrigin * voxel.x(), -scale.yOrigin * voxel.y(), -scale.zOrigin * voxel.z());
    Vector3 origin = usesOrigin(own, planes, replay) ? own : Vector3.ZERO;
    first = size[2] > 1 ? origin : origin.with(2, replay.extent().center().z());
  }

  /** For what was found in the image itself, whose frames are its time points. */
  ImageMatch(ImagePlus image, double[] voxelSize, int[] frames) {
    this.frames = frames;
    timePoints = frames;
    slicesAreTime = false;
    size = new int[] {image.getWidth(), image.getHeight(), image.getNSlices()};
    voxel = Vector3.of(voxelSize, 0);
    first = Vector3.ZERO;
  }

  /** Some programs measure from the image's origin, and most from its first voxel. */
  private boolean usesOrigin(Vector3 own, ImagePlanes planes, ComplexReplay replay) {
    int stride = 1 + frames.length / MOST_SAMPLED_FRAMES;
    List<Vector3> centers =
        IntStream.iterate(0, frame -> frame < frames.length, frame -> frame + stride)
            .mapToObj(frame -> replay.cells(frames[frame]))
            .flatMap(cells -> cells.stream().map(Snapshot.Cell::center))
            .toList();
    long atZero = centers.stream().filter(center -> isInside(center, Vector3.ZERO)).count();
    long atOwn = centers.stream().filter(center -> isInside(center, own)).count();
    if (2 * Math.max(atZero, atOwn) < centers.size()) {
      doubts.add(
          "Most cells lie outside the image. Check that the voxel size under Image > Properties is"
              + " in the unit of the tracks.");
    }
    if (atOwn != atZero || own.length() == 0) {
      return atOwn > atZero;
    }
    List<Vector3> start = replay.cells(frames[0]).stream().map(Snapshot.Cell::center).toList();
    return contrast(start, own, planes) > CONTRAST_RATIO * contrast(start, Vector3.ZERO, planes);
  }

  private boolean isInside(Vector3 center, Vector3 origin) {
    double[] at = toVoxel(center, origin);
    return IntStream.range(0, 3).allMatch(axis -> at[axis] >= -1 && at[axis] <= size[axis]);
  }

  /** How much the voxels at the first frame's centers differ from their slices, bright or dark. */
  private double contrast(List<Vector3> centers, Vector3 origin, ImagePlanes planes) {
    List<double[]> places = centers.stream().map(center -> toVoxel(center, origin)).toList();
    double contrast = 0;
    for (int channel = 0; channel < planes.channels(); channel++) {
      double excess = 0;
      for (int slice = 0; slice < size[2]; slice++) {
        float[] plane = planes.read(channel, slice, timePoints[0]);
        double mean = IntStream.range(0, plane.length).mapToDouble(i -> plane[i]).sum();
        mean /= plane.length;
        for (double[] at : places) {
          if (nearest(at, 2) == slice) {
            excess += plane[nearest(at, 1) * size[0] + nearest(at, 0)] - mean;
          }
        }
      }
      contrast += Math.abs(excess);
    }
    return contrast;
  }

  private int nearest(double[] at, int axis) {
    return (int) Math.max(0, Math.min(size[axis] - 1, Math.round(at[axis])));
  }

  /** Whether the slices of a plain stack are the time points of a flat movie. */
  public boolean slicesAreTime() {
    return slicesAreTime;
  }

  /** The sides of a voxel, in the unit of the tracks. */
  double[] voxelSize() {
    return voxel.toArray();
  }

  /** Column, row and slice of a point of the tracks. The slice is 0 if there is only one. */
  public double[] toVoxel(double x, double y, double z) {
    return toVoxel(new Vector3(x, y, z), first);
  }

  private double[] toVoxel(Vector3 point, Vector3 origin) {
    Vector3 from = point.minus(origin);
    return new double[] {
      from.x() / voxel.x(), from.y() / voxel.y(), size[2] > 1 ? from.z() / voxel.z() : 0
    };
  }

  /**
   * The inverse of {@link #toVoxel(double, double, double)}. A single slice lies in the plane of
   * the cells.
   */
  public double[] toPoint(double column, double row, double slice) {
    return first
        .plus(new Vector3(column * voxel.x(), row * voxel.y(), slice * voxel.z()))
        .toArray();
  }

  /** The time point of the frame nearest to a time, or {@link #NONE}. */
  public int timePoint(double time) {
    return timePoints[(int) Math.round(new FramePositions(frames).position(time))];
  }

  /**
   * The time of the tracks that a time point shows, which may lie in a gap between frames. NaN if
   * it is before or after the movie, or if one time point serves many frames.
   */
  public double time(int timePoint) {
    if (frames.length > 1 && timePoints[1] == timePoints[0]) {
      return Double.NaN;
    }
    double time = Double.NaN;
    for (int frame = 0; frame < frames.length; frame++) {
      if (timePoints[frame] != NONE && timePoints[frame] <= timePoint) {
        time = (double) frames[frame] + timePoint - timePoints[frame];
      }
    }
    return time <= frames[frames.length - 1] ? time : Double.NaN;
  }

  /** What was assumed, or looks wrong, about how the image fits the tracks. */
  public List<String> doubts() {
    return doubts;
  }

  /** The time points that go with a frame, in order. */
  int[] usedTimePoints() {
    return Arrays.stream(timePoints).filter(timePoint -> timePoint != NONE).toArray();
  }
}
