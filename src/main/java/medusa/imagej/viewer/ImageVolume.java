package medusa.imagej.viewer;

import gnu.trove.list.array.TFloatArrayList;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.plugin.filter.GaussianBlur;
import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.Vector3;

/**
 * An image as the viewer can take it: one time point at a time, in color, binned to fit a graphics
 * card, and positioned among the cells.
 */
final class ImageVolume {
  private static final int MAX_SIDE = 256;
  private static final int MAX_SLICES = 128;
  private static final String NO_UNIT = "pixel";

  /** Of 255. A figure may leave out what is fainter. */
  private static final int FAINT = 40;

  private static final int MAX_FIGURE_VOXELS = 1 << 24;
  private static final int MAX_SAMPLES = 1 << 20;

  /** Of the smoothing within a slice, in pixels of the image. */
  static final double SIGMA = 2;

  private final ImageMatch match;
  private final ImagePlanes planes;
  private final int binX;
  private final int binY;
  private final int binZ;
  private final Vector3 binSize;
  private final ImagePlus canvas;
  private final Vector3 firstVoxel;

  /** The automatic contrast of each channel, by whether it is smoothed. */
  private final Map<Boolean, List<ChannelColors>> fitted = new HashMap<>();

  private final int[][] uncut;
  private int shownTimePoint = ImageMatch.NONE;
  private int[] firstKept;

  private volatile ImageContrast contrast = ImageContrast.AUTOMATIC;
  private ImageContrast shownContrast;

  ImageVolume(ImagePlus image, ImageMatch match) {
    this(
        new ImagePlanes(image, match.slicesAreTime()),
        match,
        unitOf(image.getCalibration(), match),
        MAX_SIDE);
  }

  /** The image's own unit holds only while its own voxel size does. */
  private static String unitOf(Calibration scale, ImageMatch match) {
    return scale.pixelWidth == match.voxelSize()[0] ? scale.getUnit() : NO_UNIT;
  }

  /** Of the lengths at which it is drawn, or the empty string. */
  String unit() {
    String unit = canvas.getCalibration().getUnit();
    return unit.startsWith(NO_UNIT) ? "" : unit;
  }

  /** The same image for a figure, which no graphics card limits. */
  ImageVolume finer() {
    int side = (int) Math.sqrt(MAX_FIGURE_VOXELS / canvas.getStackSize());
    ImageVolume finer = new ImageVolume(planes, match, canvas.getCalibration().getUnit(), side);
    finer.contrast = contrast;
    return finer;
  }

  private ImageVolume(ImagePlanes planes, ImageMatch match, String unit, int side) {
    this.match = match;
    this.planes = planes;
    binX = ceilDiv(planes.width(), side);
    binY = ceilDiv(planes.height(), side);
    binZ = ceilDiv(planes.slices(), MAX_SLICES);
    double[] voxel = match.voxelSize();
    double depth = planes.slices() == 1 ? voxel[0] * binX : voxel[2] * binZ;
    binSize = new Vector3(voxel[0] * binX, voxel[1] * binY, depth);
    canvas = newCanvas(unit);
    uncut = new int[canvas.getStackSize()][canvas.getWidth() * canvas.getHeight()];
    firstVoxel = Vector3.of(match.toPoint((binX - 1) / 2.0, (binY - 1) / 2.0, (binZ - 1) / 2.0), 0);
  }

  private List<ChannelColors> fit(boolean smoothed) {
    return IntStream.range(0, planes.channels())
        .mapToObj(
            channel -> ChannelColors.fitted(planes.colors(channel), samples(channel, smoothed)))
        .toList();
  }

  private static int ceilDiv(int count, int divisor) {
    return (count + divisor - 1) / divisor;
  }

  private ImagePlus newCanvas(String unit) {
    ImageStack stack =
        new ImageStack(ceilDiv(planes.width(), binX), ceilDiv(planes.height(), binY));
    for (int z = 0; z < ceilDiv(planes.slices(), binZ); z++) {
      int[] pixels = new int[stack.getWidth() * stack.getHeight()];
      // The viewer takes a volume's bounds, once, from the voxels that are not black.
      Arrays.fill(pixels, 0x010101);
      stack.addSlice(null, pixels);
    }
    Calibration binned = new Calibration();
    binned.pixelWidth = binSize.x();
    binned.pixelHeight = binSize.y();
    binned.pixelDepth = binSize.z();
    binned.setUnit(unit);
    ImagePlus image = new ImagePlus("Image", stack);
    image.setCalibration(binned);
    return image;
  }

  /** From the first, middle and last time point, so that one contrast serves the whole movie. */
  private TFloatArrayList samples(int channel, boolean smoothed) {
    int[] shown = match.usedTimePoints();
    int[] sampled =
        IntStream.of(shown[0], shown[shown.length / 2], shown[shown.length - 1])
            .distinct()
            .toArray();
    int voxels = canvas.getWidth() * canvas.getHeight() * canvas.getStackSize();
    // An odd stride does not keep to the same few columns when the width is a power of two.
    int stride = ceilDiv(voxels, MAX_SAMPLES) | 1;
    TFloatArrayList samples = new TFloatArrayList();
    for (int timePoint : sampled) {
      for (int z = 0; z < canvas.getStackSize(); z++) {
        float[] values = binned(channel, z, timePoint, smoothed);
        for (int i = z % stride; i < values.length; i += stride) {
          samples.add(values[i]);
        }
      }
    }
    return samples;
  }

  /** The mean of each bin. Bins at the far edges may hold fewer voxels. */
  private float[] binned(int channel, int z, int timePoint, boolean smoothed) {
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
    if (smoothed) {
      GaussianBlur blur = new GaussianBlur();
      blur.showProgress(false);
      blur.blurGaussian(
          new FloatProcessor(width, canvas.getHeight(), means), SIGMA / binX, SIGMA / binY, 0.002);
    }
    return means;
  }

  /** The RGB stack that {@link #paint} draws into. It is calibrated, with its origin at 0. */
  ImagePlus canvas() {
    return canvas;
  }

  /** Where the center of the canvas's first voxel belongs. */
  Vector3 firstVoxel() {
    return firstVoxel;
  }

  /** The one that goes with a time, or {@link ImageMatch#NONE} if the image has only one. */
  int timePoint(double time) {
    return planes.timePoints() > 1 ? match.timePoint(time) : ImageMatch.NONE;
  }

  Vector3 voxelSize() {
    return binSize;
  }

  BoundingBox bounds() {
    Vector3 low = firstVoxel.minus(binSize.times(0.5));
    double[] counts = {canvas.getWidth(), canvas.getHeight(), canvas.getStackSize()};
    return BoundingBox.between(low, low.plus(binSize.scaled(counts)));
  }

  /** The first and the last voxel of each row of the canvas that are not faint. */
  List<Vector3> brightOutline() {
    List<Vector3> outline = new ArrayList<>();
    int width = canvas.getWidth();
    for (int z = 0; z < canvas.getStackSize(); z++) {
      int[] pixels = (int[]) canvas.getStack().getPixels(z + 1);
      for (int y = 0; y < canvas.getHeight(); y++) {
        int row = y * width;
        int[] bright = IntStream.range(0, width).filter(x -> isBright(pixels[row + x])).toArray();
        for (int end = 0; end < 2 && bright.length > 0; end++) {
          double[] at = {bright[end * (bright.length - 1)], y, z};
          outline.add(firstVoxel.plus(binSize.scaled(at)));
        }
      }
    }
    return outline;
  }

  private static boolean isBright(int rgb) {
    return (rgb >> 16 & 255) > FAINT || (rgb >> 8 & 255) > FAINT || (rgb & 255) > FAINT;
  }

  ImageContrast contrast() {
    return contrast;
  }

  /** From any thread. It shows at the next {@link #paint}. */
  void setContrast(ImageContrast next) {
    contrast = next;
  }

  /**
   * Draws the image that goes with a time, or black if there is none, without the voxels below a
   * coordinate on an axis. Returns whether the canvas has changed.
   */
  boolean paint(double time, int cutAxis, double cutPlane) {
    int[] first = new int[3];
    double below = (cutPlane - firstVoxel.along(cutAxis)) / binSize.along(cutAxis);
    first[cutAxis] = (int) Math.max(0, Math.ceil(below));
    int wanted = match.timePoint(time);
    ImageContrast levels = contrast;
    boolean isRead = wanted == shownTimePoint && levels.equals(shownContrast);
    if (isRead && Arrays.equals(first, firstKept)) {
      return false;
    }
    if (!isRead) {
      shownTimePoint = ImageMatch.NONE;
      firstKept = null;
      read(wanted, levels);
      shownContrast = levels;
      shownTimePoint = wanted;
    }
    int width = canvas.getWidth();
    for (int z = 0; z < uncut.length; z++) {
      int[] pixels = (int[]) canvas.getStack().getPixels(z + 1);
      for (int i = 0; i < pixels.length; i++) {
        boolean kept = i % width >= first[0] && i / width >= first[1] && z >= first[2];
        pixels[i] = kept ? uncut[z][i] : 0;
      }
    }
    firstKept = first;
    return true;
  }

  private void read(int wanted, ImageContrast levels) {
    List<ChannelColors> channels = fitted.computeIfAbsent(levels.smoothed(), this::fit);
    for (int z = 0; z < uncut.length; z++) {
      Arrays.fill(uncut[z], 0);
      for (int c = 0; c < channels.size() && wanted != ImageMatch.NONE; c++) {
        float[] values = binned(c, z, wanted, levels.smoothed());
        ChannelColors colors = levels.applyTo(channels.get(c));
        for (int i = 0; i < values.length; i++) {
          uncut[z][i] = colors.addTo(uncut[z][i], values[i]);
        }
      }
    }
  }
}
