package medusa.results.stack;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.io.image.FrameMatch;
import medusa.io.image.VoxelSize;
import medusa.io.reading.ReadLog;
import medusa.tracks.MovieTime;
import medusa.voronoi.Balls;
import medusa.voronoi.TrackLabels;
import medusa.voronoi.VoxelGrid;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/** Lays out a label image: on the voxels and time points of the cells' image, or around them. */
@Internal
public final class LabelGrid {
  private static final double MOST_COPIES = 3e7;

  private final List<Balls> frames;
  private final List<String> warnings = new ArrayList<>();
  private List<Optional<Balls>> timePoints;
  private Calibration calibration;
  private VoxelGrid voxels;

  /** The image may be null, and so may the voxel size that replaces its own. */
  public LabelGrid(
      List<Balls> frames, String unit, MovieTime time, ImagePlus image, double[] voxel) {
    this.frames = frames;
    timePoints = frames.stream().map(Optional::of).toList();
    if (image == null) {
      surround(unit);
    } else {
      follow(image, VoxelSize.of(image, voxel, new ReadLog(image.getTitle(), "line")));
    }
    if (time.isKnown() && (image == null || image.getNFrames() == 1)) {
      stateInterval(time);
    }
    if (!TiffResolution.fits(voxels.size()[0]) || !TiffResolution.fits(voxels.size()[1])) {
      throw new BadInputException(
          "--labelstack: a TIFF cannot state pixels of the size %s. Use another unit, with --voxel."
              .formatted(voxels.size()[0]));
    }
    if (frames.stream().anyMatch(balls -> voxels.copiesAround(balls) > MOST_COPIES)) {
      throw new BadInputException(
          "--labelstack: the label image spans so many periodic boxes that it needs over 30,000,000"
              + " copies of cells. Give a smaller --image, or a box with less skewed edges.");
    }
  }

  /** Only frames with cells become time points, so an interval is true only if none is missing. */
  private void stateInterval(MovieTime time) {
    long[] steps =
        IntStream.range(1, frames.size())
            .mapToLong(i -> frames.get(i).frame() - frames.get(i - 1).frame())
            .distinct()
            .toArray();
    if (steps.length == 1) {
      calibration.frameInterval = time.duration(steps[0]);
      calibration.setTimeUnit(time.unit());
    }
  }

  private void surround(String unit) {
    voxels = VoxelGrid.around(frames);
    double size = Arrays.stream(voxels.size()).max().orElseThrow();
    calibration = new Calibration();
    calibrate(voxels.size(), unit);
    calibration.xOrigin = indexOfZero(0);
    calibration.yOrigin = indexOfZero(1);
    calibration.zOrigin = indexOfZero(2);
    if (frames.stream().anyMatch(balls -> balls.typicalBall() < 2 * size)) {
      warnings.add(
          "To keep the label image small, its voxels measure %s, which is coarse for the cells."
                  .formatted(Words.exact(size))
              + " For finer ones, give an image with --image, or fewer frames.");
    }
  }

  /**
   * Where the coordinate 0 lies, in voxels. It is a whole number unless the voxels were fitted to a
   * periodic box or to walls. Adding 0.0 turns -0 into 0.
   */
  private double indexOfZero(int axis) {
    double index = -voxels.origin()[axis] / voxels.size()[axis];
    boolean fitted =
        frames.stream()
            .allMatch(balls -> balls.lattice().leavesPlane(axis) || balls.walls().closes(axis));
    return (fitted ? index : Math.rint(index)) + 0.0;
  }

  private void calibrate(double[] voxel, String unit) {
    calibration.pixelWidth = voxel[0];
    calibration.pixelHeight = voxel[1];
    calibration.pixelDepth = voxel[2];
    boolean pixels = Arrays.stream(voxel).allMatch(length -> length == 1);
    calibration.setUnit(unit.isEmpty() ? pixels ? "pixel" : "unit" : unit);
  }

  /** The first voxel is at 0,0,0, unless the image's own origin brings more cells into it. */
  private void follow(ImagePlus image, VoxelSize voxel) {
    Calibration own = image.getCalibration();
    double[] size = voxel.lengths();
    calibration = new Calibration();
    calibrate(size, voxel.unit());
    calibration.xOrigin = own.xOrigin;
    calibration.yOrigin = own.yOrigin;
    calibration.zOrigin = own.zOrigin;
    calibration.frameInterval = own.frameInterval;
    calibration.setTimeUnit(own.getTimeUnit());
    int[] count = {image.getWidth(), image.getHeight(), image.getNSlices()};
    if (frames.get(0).dimension() == 2) {
      count[frames.get(0).flatAxis()] = 1;
    }
    double[] origin = {-own.xOrigin * size[0], -own.yOrigin * size[1], -own.zOrigin * size[2]};
    VoxelGrid atZero = new VoxelGrid(new double[3], size, count);
    VoxelGrid atOrigin = new VoxelGrid(origin, size, count);
    voxels = inside(atOrigin) > inside(atZero) ? atOrigin : atZero;
    if (2 * inside(voxels) < frames.stream().mapToLong(Balls::size).sum()) {
      warnings.add(
          "Most cells lie outside the image, and so outside the label image. Check that the"
              + " image's voxel size is in the unit of the cells.");
    }
    if (image.getNFrames() > 1) {
      matchFrames(image.getNFrames());
    }
  }

  private long inside(VoxelGrid grid) {
    return frames.stream().mapToLong(grid::countInside).sum();
  }

  private void matchFrames(int available) {
    FrameMatch match = FrameMatch.of(frames.stream().mapToLong(Balls::frame).toArray(), available);
    timePoints = new ArrayList<>(Collections.nCopies(available, Optional.empty()));
    for (int frame = 0; frame < frames.size(); frame++) {
      if (match.timePoints()[frame] >= 0) {
        timePoints.set(match.timePoints()[frame], Optional.of(frames.get(frame)));
      }
    }
    // Where frames are counted from 0, a movie may just begin or end without cells.
    boolean plain = match.timePoints()[frames.size() - 1] == frames.get(frames.size() - 1).frame();
    if (!plain && !match.doubt().isEmpty()) {
      warnings.add(match.doubt());
    }
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Refuses one that is too large. */
  public LabelStack stack(TrackLabels labels) {
    return new LabelStack(timePoints, voxels, calibration, labels);
  }
}
