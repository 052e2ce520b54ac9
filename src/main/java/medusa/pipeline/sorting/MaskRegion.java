package medusa.pipeline.sorting;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.BitSet;
import medusa.analysis.selection.Region;
import medusa.io.image.ImageView;
import medusa.io.image.VoxelSize;
import medusa.io.reading.ReadLog;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.TrackedMovie;
import medusa.tracks.Spot;

/**
 * The voxels of an image that are not 0. One slice holds for all depths, and one frame for all
 * times.
 */
final class MaskRegion {
  private final ImagePlus mask;
  private final double[] voxel;
  private final int firstFrame;
  private final BitSet[] planes;

  private MaskRegion(ImagePlus mask, double[] voxel, int firstFrame) {
    this.mask = mask;
    this.voxel = voxel;
    this.firstFrame = firstFrame;
    planes = new BitSet[mask.getStackSize()];
  }

  static Region of(String words, ImagePlus given, ReadLog reading, TrackedMovie movie, RunLog log) {
    int[] frames = movie.tracks().frames();
    int span = frames[frames.length - 1] - frames[0] + 1;
    boolean flat = movie.tracks().spots().allMatch(spot -> spot.z() == 0);
    // A plain stack beside a flat movie can only hold its frames.
    ImagePlus mask =
        flat && given.getNFrames() == 1 && given.getNSlices() > 1
            ? ImageView.of(given, "T", reading).image()
            : given;
    if (mask.getNFrames() > 1 && mask.getNFrames() < span) {
      throw reading.error(
          "it has %d frames, and the movie %d. Give a mask with one frame, or with one for each.",
          mask.getNFrames(), span);
    }
    // Some trackers count their frames from 1.
    int firstFrame =
        Math.min(frames[0], Math.max(0, frames[frames.length - 1] + 1 - mask.getNFrames()));
    double[] voxel = voxel(mask, movie, reading);
    log.say(
        "A voxel of %s measures %s."
            .formatted(words, OptionValues.text(voxel).replace(",", " x ")));
    return new Region(words, new MaskRegion(mask, voxel, firstFrame)::holds);
  }

  /** That of the cells' own image, if the mask is as large or states none. */
  private static double[] voxel(ImagePlus mask, TrackedMovie movie, ReadLog reading) {
    ImagePlus source = movie.source();
    boolean alike =
        source != null
            && source.getWidth() == mask.getWidth()
            && source.getHeight() == mask.getHeight();
    return alike || !mask.getCalibration().scaled()
        ? VoxelSize.of(source == null ? mask : source, movie.reading().voxel(), reading).lengths()
        : VoxelSize.of(mask, null, reading).lengths();
  }

  private boolean holds(Spot spot) {
    long x = Math.round(spot.x() / voxel[0]);
    long y = Math.round(spot.y() / voxel[1]);
    long z = mask.getNSlices() == 1 ? 0 : Math.round(spot.z() / voxel[2]);
    if (x < 0
        || x >= mask.getWidth()
        || y < 0
        || y >= mask.getHeight()
        || z < 0
        || z >= mask.getNSlices()) {
      return false;
    }
    int frame = mask.getNFrames() == 1 ? 0 : spot.frame() - firstFrame;
    return plane(mask.getStackIndex(1, (int) z + 1, frame + 1) - 1)
        .get((int) (y * mask.getWidth() + x));
  }

  /** Tracks visit the planes in any order, and a virtual stack would read each again. */
  private BitSet plane(int index) {
    if (planes[index] == null) {
      ImageProcessor pixels = mask.getStack().getProcessor(index + 1);
      planes[index] = new BitSet();
      for (int i = 0; i < pixels.getPixelCount(); i++) {
        float value = pixels instanceof ColorProcessor ? pixels.get(i) & 0xFFFFFF : pixels.getf(i);
        planes[index].set(i, Math.abs(mask.getCalibration().getCValue(value)) > 0);
      }
    }
    return planes[index];
  }
}
