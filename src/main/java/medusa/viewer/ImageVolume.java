package medusa.viewer;

import gnu.trove.list.array.TFloatArrayList;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.spacetime.Snapshot;

/**
 * An image as the viewer can take it: one time point at a time, in color, small enough for a
 * graphics card, and with the place where it belongs among the cells.
 */
final class ImageVolume {
  private static final int MAX_SIDE = 256;
  private static final int MAX_SLICES = 128;
  private static final int MAX_SAMPLES = 1 << 20;

  private final Planes planes;
  private final int binX;
  private final int binY;
  private final int binZ;
  private final ImagePlus canvas;
  private final Point firstVoxel;
  private final int[] timePoints;
  private final List<Channel> channels = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  /** A voxel size, if given, replaces the image's own. */
  ImageVolume(ImagePlus image, double[] voxelOrNull, List<Snapshot> frames) {
    Box cells = Box.around(frames);
    // A 2D movie is often saved as a plain stack.
    boolean slicesAreTime = cells.size().z() == 0 && frames.size() > 1 && image.getNFrames() == 1;
    planes = new Planes(image, slicesAreTime);
    long[] numbers = frames.stream().mapToLong(frame -> Math.round(frame.time())).toArray();
    FrameMatch match = FrameMatch.of(numbers, planes.timePoints());
    timePoints = match.timePoints();
    if (!match.doubt().isEmpty()) {
      doubts.add(match.doubt());
    }
    binX = ceilDiv(planes.width(), MAX_SIDE);
    binY = ceilDiv(planes.height(), MAX_SIDE);
    binZ = ceilDiv(planes.slices(), MAX_SLICES);
    Calibration scale = image.getCalibration().copy();
    if (voxelOrNull != null) {
      scale.pixelWidth = voxelOrNull[0];
      scale.pixelHeight = voxelOrNull[1];
      scale.pixelDepth = voxelOrNull[2];
    }
    canvas = newCanvas(scale);
    Point toBinCenter =
        new Point(
            scale.pixelWidth * (binX - 1) / 2,
            scale.pixelHeight * (binY - 1) / 2,
            scale.pixelDepth * (binZ - 1) / 2);
    firstVoxel = place(scale, frames, cells).plus(toBinCenter);
    for (int channel = 0; channel < planes.channels(); channel++) {
      channels.add(Channel.fitted(planes.colors(channel), samples(channel)));
    }
  }

  private static int ceilDiv(int count, int divisor) {
    return (count + divisor - 1) / divisor;
  }

  private ImagePlus newCanvas(Calibration scale) {
    ImageStack stack =
        new ImageStack(ceilDiv(planes.width(), binX), ceilDiv(planes.height(), binY));
    for (int z = 0; z < ceilDiv(planes.slices(), binZ); z++) {
      int[] pixels = new int[stack.getWidth() * stack.getHeight()];
      // The viewer takes a volume's bounds, once, from the voxels that are not black.
      Arrays.fill(pixels, 0x010101);
      stack.addSlice(null, pixels);
    }
    Calibration binned = new Calibration();
    binned.pixelWidth = scale.pixelWidth * binX;
    binned.pixelHeight = scale.pixelHeight * binY;
    binned.pixelDepth = planes.slices() == 1 ? binned.pixelWidth : scale.pixelDepth * binZ;
    binned.setUnit(scale.getUnit());
    ImagePlus image = new ImagePlus("Image", stack);
    image.setCalibration(binned);
    return image;
  }

  /** The first voxel is at 0,0,0, unless the image's own origin brings more cells into it. */
  private Point place(Calibration scale, List<Snapshot> frames, Box cells) {
    Point zero = new Point(0, 0, 0);
    Point own =
        new Point(
            -scale.xOrigin * scale.pixelWidth,
            -scale.yOrigin * scale.pixelHeight,
            -scale.zOrigin * scale.pixelDepth);
    double insideAtZero = shareInside(zero, scale, frames);
    double insideAtOwn = shareInside(own, scale, frames);
    if (Math.max(insideAtZero, insideAtOwn) < 0.5) {
      doubts.add(
          "Most cells lie outside the image. Check that the voxel size under Image > Properties is"
              + " in the unit of the tracks.");
    }
    Point first = insideAtOwn > insideAtZero ? own : zero;
    return planes.slices() > 1 ? first : new Point(first.x(), first.y(), cells.center().z());
  }

  private double shareInside(Point firstVoxel, Calibration scale, List<Snapshot> frames) {
    return frames.stream()
        .flatMap(frame -> frame.cells().stream())
        .map(cell -> Point.of(cell).minus(firstVoxel))
        .map(
            p ->
                isWithin(p.x() / scale.pixelWidth, planes.width())
                    && isWithin(p.y() / scale.pixelHeight, planes.height())
                    && (planes.slices() == 1
                        || isWithin(p.z() / scale.pixelDepth, planes.slices())))
        .mapToInt(inside -> inside ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static boolean isWithin(double voxel, int voxels) {
    return voxel >= -1 && voxel <= voxels;
  }

  /** From the first, middle and last time point, so that one contrast serves the whole movie. */
  private TFloatArrayList samples(int channel) {
    int[] shown = Arrays.stream(timePoints).filter(t -> t != FrameMatch.NONE).toArray();
    int[] sampled =
        IntStream.of(shown[0], shown[shown.length / 2], shown[shown.length - 1])
            .distinct()
            .toArray();
    int voxels = canvas.getWidth() * canvas.getHeight() * canvas.getStackSize();
    int stride = ceilDiv(voxels, MAX_SAMPLES) | 1;
    TFloatArrayList samples = new TFloatArrayList();
    for (int timePoint : sampled) {
      for (int z = 0; z < canvas.getStackSize(); z++) {
        float[] values = binned(channel, z, timePoint);
        for (int i = z % stride; i < values.length; i += stride) {
          samples.add(values[i]);
        }
      }
    }
    return samples;
  }

  /** The mean of each bin. Bins at the far edges may hold fewer voxels. */
  private float[] binned(int channel, int z, int timePoint) {
    int width = canvas.getWidth();
    float[] means = new float[width * canvas.getHeight()];
    int[] counts = new int[means.length];
    for (int slice = z * binZ; slice < Math.min(planes.slices(), (z + 1) * binZ); slice++) {
      float[] plane = planes.read(channel, slice, timePoint);
      for (int y = 0, i = 0; y < planes.height(); y++) {
        int row = y / binY * width;
        for (int x = 0; x < planes.width(); x++, i++) {
          int bin = row + x / binX;
          means[bin] += plane[i];
          counts[bin]++;
        }
      }
    }
    for (int bin = 0; bin < means.length; bin++) {
      means[bin] /= counts[bin];
    }
    return means;
  }

  /** The RGB stack that {@link #paint} draws into. It is calibrated, with its origin at 0. */
  ImagePlus canvas() {
    return canvas;
  }

  /** Where the center of the canvas's first voxel belongs. */
  Point firstVoxel() {
    return firstVoxel;
  }

  /** What was assumed, or looks wrong, about how the image fits the tracks. */
  List<String> doubts() {
    return doubts;
  }

  /** Draws the image that goes with a time point of the scene, or black if there is none. */
  void paint(int sceneTimePoint) {
    int timePoint = timePoints[sceneTimePoint];
    for (int z = 0; z < canvas.getStackSize(); z++) {
      int[] pixels = (int[]) canvas.getStack().getPixels(z + 1);
      Arrays.fill(pixels, 0);
      for (int c = 0; c < channels.size() && timePoint != FrameMatch.NONE; c++) {
        float[] values = binned(c, z, timePoint);
        for (int i = 0; i < pixels.length; i++) {
          pixels[i] = channels.get(c).addTo(pixels[i], values[i]);
        }
      }
    }
  }
}
