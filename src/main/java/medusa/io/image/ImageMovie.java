package medusa.io.image;

import static medusa.work.Words.count;

import ij.ImagePlus;
import java.lang.ref.SoftReference;
import java.util.List;
import medusa.io.reading.ReadLog;
import medusa.tracking.detection.FrameSource;
import medusa.work.Internal;
import medusa.work.Progress;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** An image as the detector takes it. Only the last frame is kept, as far as memory allows. */
@Internal
public final class ImageMovie implements FrameSource {
  private final ImageFrames planes;
  private final int frames;
  private final List<String> channelNames;
  private final VoxelSize voxel;
  private final double offset;

  /** The detector reads a frame once to estimate its settings and again to search it. */
  private volatile SoftReference<Loaded> last = new SoftReference<>(null);

  private record Loaded(
      int channel, int frame, RandomAccessibleInterval<? extends RealType<?>> voxels) {}

  /**
   * Tells the log how the image is understood.
   *
   * @param image as {@link ImageView} gives it
   * @param voxelOrNull replaces the image's voxel size
   */
  public ImageMovie(
      ImagePlus image, double[] voxelOrNull, int threads, ReadLog log, Progress progress) {
    planes = new ImageFrames(image, threads, progress);
    frames = image.getNFrames();
    channelNames = ChannelNames.of(image);
    offset = image.getCalibration().isSigned16Bit() ? Short.MIN_VALUE : 0;
    checkMemory(image, log);
    log.note(
        "Read an image of %d x %d pixels, %s, %s and %s, in %d bits.",
        image.getWidth(),
        image.getHeight(),
        count(image.getNSlices(), "slice"),
        count(frames, "frame"),
        channels() == 1 ? "1 channel" : "the channels " + ReadLog.quote(channelNames),
        image.getBitDepth());
    String hint = AxesHint.of(image);
    if (!hint.isEmpty()) {
      log.note("%s", hint);
    }
    voxel = VoxelSize.of(image, voxelOrNull, log);
  }

  private static void checkMemory(ImagePlus image, ReadLog log) {
    long bytes =
        (long) image.getWidth() * image.getHeight() * image.getNSlices() * image.getBytesPerPixel();
    long allowed = Runtime.getRuntime().maxMemory();
    if (bytes > allowed) {
      throw log.error(
          "one frame takes %,d MB, more than the %,d MB that Java may use. If its slices are time"
              + " points, give --axes T. Otherwise crop or bin it, or allow more memory (with"
              + " JAVA_OPTS=-Xmx16g, or in Fiji under Edit > Options > Memory & Threads).",
          bytes >> 20, allowed >> 20);
    }
  }

  public List<String> channelNames() {
    return channelNames;
  }

  /** The unit of length, or the empty string if none is known. */
  public String unit() {
    return voxel.unit();
  }

  @Override
  public int frames() {
    return frames;
  }

  @Override
  public int channels() {
    return channelNames.size();
  }

  @Override
  public RandomAccessibleInterval<? extends RealType<?>> frame(int channel, int frame) {
    Loaded loaded = last.get();
    if (loaded == null || loaded.channel != channel || loaded.frame != frame) {
      // Frees the earlier frame's memory before the next is read.
      last.clear();
      loaded = null;
      loaded = new Loaded(channel, frame, planes.frame(channel, frame));
      last = new SoftReference<>(loaded);
    }
    return loaded.voxels;
  }

  @Override
  public double[] voxel() {
    return voxel.lengths().clone();
  }

  @Override
  public double offset() {
    return offset;
  }
}
