package medusa.pipeline.sorting;

import ij.ImagePlus;
import java.nio.file.Path;
import medusa.io.TrackFiles;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageView;
import medusa.io.reading.Imported;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;

/** Estimates the memory that a movie's analysis needs. {@code docs/cluster.md} has the rule. */
final class MemoryNeed {
  private static final double LEAST_HEAP = 512e6;
  private static final double HEAP_PER_SPOT = 2_000;

  /** The triangulations and shapes of the frames that are being worked on. */
  private static final double HEAP_PER_CELL = 12_000;

  /** The detector's copies of a frame, beside the frame itself. */
  private static final double HEAP_PER_VOXEL = 16;

  // Before detection, the cells are taken to lie 20 voxels apart.
  private static final double PIXELS_PER_CELL = 400;
  private static final double VOXELS_PER_CELL = 8_000;

  /** Java's own code and stacks take the rest of a job's memory. */
  private static final double HEAP_SHARE = 0.75;

  private static final int STEP_IN_MEGABYTES = 100;

  private MemoryNeed() {}

  /** In megabytes. A movie that cannot be read gets the least, since its job ends at once. */
  static long of(Path movie, ReadOptions reading, Progress progress) {
    try {
      return ImageFiles.isImage(movie)
          ? ofImage(
              ImageView.open(movie, reading.axes(), reading.series(), new ReadLog("", "line"))
                  .image())
          : ofTable(TrackFiles.load(movie, reading, progress));
    } catch (BadInputException unreadable) {
      return ofSpots(0);
    } catch (OutOfMemoryError tooLarge) {
      return ofSpots(InputLimits.SPOTS);
    }
  }

  /** For reading the saved results of so many spots. */
  static long ofSpots(double spots) {
    return megabytes(HEAP_PER_SPOT * spots);
  }

  /** The specimens of a table are analyzed one by one. */
  private static long ofTable(Imported table) {
    return table.specimens().stream()
        .mapToLong(specimen -> ofTracks(specimen.tracks()))
        .max()
        .orElseGet(() -> ofTracks(table.tracks()));
  }

  private static long ofTracks(Tracks tracks) {
    return megabytes(heapForAnalysis(tracks.spotCount(), tracks.frames().length));
  }

  private static double heapForAnalysis(double spots, int frames) {
    return spots * (HEAP_PER_SPOT + HEAP_PER_CELL / Math.max(1, frames));
  }

  private static long ofImage(ImagePlus image) {
    double voxels = (double) image.getWidth() * image.getHeight() * image.getNSlices();
    double cells = voxels / (image.getNSlices() > 1 ? VOXELS_PER_CELL : PIXELS_PER_CELL);
    double spots = Math.min(InputLimits.SPOTS, cells * image.getNFrames());
    return megabytes(Math.max(heapForAnalysis(spots, image.getNFrames()), HEAP_PER_VOXEL * voxels));
  }

  private static long megabytes(double furtherHeap) {
    double heap = LEAST_HEAP + furtherHeap;
    return STEP_IN_MEGABYTES * (long) Math.ceil(heap / HEAP_SHARE / 1e6 / STEP_IN_MEGABYTES);
  }
}
