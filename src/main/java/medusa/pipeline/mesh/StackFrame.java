package medusa.pipeline.mesh;

import ij.ImagePlus;
import java.nio.file.Files;
import java.util.function.Predicate;
import medusa.io.image.ImageMovie;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.ChannelChoice;
import medusa.pipeline.input.Input;
import medusa.results.export.ResourceBudget;
import medusa.tracking.detection.Detector;
import medusa.tracking.detection.FrameSource;
import medusa.work.BadInputException;
import medusa.work.Words;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/** One channel of one frame of a stack, as numbers. */
final class StackFrame {
  private static final int MOST_VOXELS = 2_000_000_000;

  /** The values, the smoothing's copy of them, and the search for pieces. */
  private static final int BYTES_PER_VOXEL = 16;

  private final ImagePlus image;
  private final ImageMovie movie;
  private final String unit;
  private final int channel;
  private final int frame;
  private final ReadLog account;
  private final RunLog log;

  /** Opens the image, and reads no voxel yet. */
  StackFrame(MeshOptions options, RunLog log) {
    this.log = log;
    Input input = options.input();
    ReadOptions reading = options.reading();
    account = input.newLog();
    if (input.file() != null && Files.exists(input.file()) && !input.isImage()) {
      throw account.error("this is no image. Give a stack, or the folder of its slices.");
    }
    image = input.openImage(reading, account).image();
    if (image.getNSlices() < 2) {
      throw account.error(
          "the image has one slice, and a mesh needs a stack in 3D.%s",
          image.getStackSize() > 1 ? " If its frames or channels are slices, give --axes Z." : "");
    }
    if (Math.min(image.getWidth(), image.getHeight()) < 2) {
      throw account.error("the image is one pixel wide, and a mesh needs a stack in 3D.");
    }
    movie = new ImageMovie(image, reading.voxel(), options.threads(), account, log);
    unit = reading.units().length(movie.unit(), account);
    String named = options.solid().channel();
    channel = named.isEmpty() ? 0 : ChannelChoice.single(named, movie.channelNames());
    frame = Math.max(0, options.frame());
    if (frame >= movie.frames()) {
      throw account.error(
          "it has %s, counted from 0, so there is no --frame %d.",
          Words.count(movie.frames(), "frame"), frame);
    }
    if (named.isEmpty() && movie.channels() > 1) {
      account.warn(
          "Only channel 1 of %d is meshed. Choose another with --channel.", movie.channels());
    }
    if (options.frame() < 0 && movie.frames() > 1) {
      account.warn("Only frame 0 of %d is meshed. Choose another with --frame.", movie.frames());
    }
    checkMemory(0);
  }

  /** Refuses a stack that does not fit with so many further bytes for each voxel. */
  void checkMemory(int furtherBytes) {
    double voxels = (double) image.getWidth() * image.getHeight() * image.getNSlices();
    double bytes = voxels * (BYTES_PER_VOXEL + image.getBytesPerPixel() + furtherBytes);
    long allowed = Runtime.getRuntime().maxMemory();
    if (voxels > MOST_VOXELS) {
      throw account.error("a mesh takes at most %,d voxels. Crop or bin the stack.", MOST_VOXELS);
    }
    if (bytes > allowed) {
      throw account.error(
          "its voxels need %s of memory, but Java may use %s. Crop or bin the stack. %s",
          ResourceBudget.size(bytes), ResourceBudget.size(allowed), log.memoryRemedy());
    }
  }

  /**
   * Tells how the image is read, without advice on 2D movies or on a voxel size that is not used.
   */
  void tell(boolean ownVoxel) {
    Predicate<String> holds =
        text ->
            !text.endsWith("--axes T.")
                && (ownVoxel || !text.matches("A voxel .*|.* give --voxel\\."));
    log.tell(
        account.understood().stream().filter(holds).toList(),
        account.warnings().stream().filter(holds).toList());
  }

  /** As the user sees them, row after row and slice after slice. */
  float[] values() {
    float[] values = new float[image.getWidth() * image.getHeight() * image.getNSlices()];
    int count = 0;
    for (RealType<?> voxel : Views.flatIterable(movie.frame(channel, frame))) {
      values[count++] = (float) (voxel.getRealDouble() + movie.offset());
    }
    return values;
  }

  /** Whether the values look like labels, a mask or gray values. */
  Detector.Kind kind() {
    return Detector.describe(
        new FrameSource() {
          @Override
          public int frames() {
            return 1;
          }

          @Override
          public int channels() {
            return 1;
          }

          @Override
          public RandomAccessibleInterval<? extends RealType<?>> frame(int one, int only) {
            return movie.frame(channel, frame);
          }

          @Override
          public double[] voxel() {
            return movie.voxel();
          }

          @Override
          public double offset() {
            return movie.offset();
          }
        });
  }

  BadInputException refusal(String format, Object... arguments) {
    return account.error(format, arguments);
  }

  ImagePlus image() {
    return image;
  }

  int[] size() {
    return new int[] {image.getWidth(), image.getHeight(), image.getNSlices()};
  }

  double[] voxel() {
    return movie.voxel();
  }

  /** The empty string if none is known. */
  String unit() {
    return unit;
  }

  /** From 0. */
  int channel() {
    return channel;
  }

  int frame() {
    return frame;
  }
}
