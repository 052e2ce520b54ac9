package medusa.commands.dialog;

import ij.plugin.filter.GaussianBlur;
import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import medusa.tracking.detection.RingWidth;
import medusa.work.Progress;
import medusa.work.Quantile;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/**
 * Estimates the width of nuclei from a few slices, as the scale at which differences of Gaussians
 * peak (Lindeberg's scale selection). It is only a start for the user to check.
 */
final class DiameterGuess {
  private static final int SLICES = 7;
  private static final int SIDE = 384;
  private static final double FIRST_SIGMA = 0.7;
  private static final double STEP = Math.pow(2, 1 / 3.0);
  private static final double ACCURACY = 0.002;

  /** The deviation that white noise of 1 has in a band whose finer sigma is 1. */
  private static final double GAIN =
      Math.sqrt(((1 + 1 / (STEP * STEP)) / 4 - 1 / (1 + STEP * STEP)) / Math.PI);

  /** What a peak must have above the noise. */
  private static final double DEVIATIONS = 8;

  /** Texture makes many peaks, but weaker ones than this share of the strong ones. */
  private static final double WEAK = 0.5;

  private static final int STRONG_RANK = 5;

  private final double[] voxel;
  private final double pixel;
  private final int sign;
  private final Progress progress;
  private final List<Peak> peaks = new ArrayList<>();

  /** For each channel up to the first that has none, the width of its hollow nuclei. */
  private final List<OptionalDouble> rings = new ArrayList<>();

  /** Sigma counts the longer side of a pixel. */
  private record Peak(double sigma, double height) {}

  DiameterGuess(double[] voxel, boolean dark, Progress progress) {
    this.voxel = voxel;
    this.pixel = Math.max(voxel[0], voxel[1]);
    this.sign = dark ? -1 : 1;
    this.progress = progress;
  }

  /** Takes one channel of one frame into account. */
  void add(RandomAccessibleInterval<? extends RealType<?>> frame) {
    long depth = frame.numDimensions() > 2 ? frame.dimension(2) : 1;
    if (sign > 0 && rings.stream().allMatch(OptionalDouble::isPresent)) {
      rings.add(
          RingWidth.of(
              frame.numDimensions() > 2 ? frame : Views.addDimension(frame, 0, 0),
              voxel,
              progress));
    }
    long slices = Math.min(depth, SLICES);
    for (int i = 0; i < slices; i++) {
      search(middleOf(frame, (2 * i + 1) * depth / (2 * slices)));
    }
  }

  private FloatProcessor middleOf(RandomAccessibleInterval<? extends RealType<?>> frame, long z) {
    int width = (int) Math.min(SIDE, frame.dimension(0));
    int height = (int) Math.min(SIDE, frame.dimension(1));
    FloatProcessor slice = new FloatProcessor(width, height);
    RandomAccess<? extends RealType<?>> at = frame.randomAccess();
    if (frame.numDimensions() > 2) {
      at.setPosition(z, 2);
    }
    for (int y = 0; y < height; y++) {
      at.setPosition(y + (frame.dimension(1) - height) / 2, 1);
      for (int x = 0; x < width; x++) {
        at.setPosition(x + (frame.dimension(0) - width) / 2, 0);
        float value = at.get().getRealFloat();
        slice.setf(x, y, Float.isFinite(value) ? sign * value : 0);
      }
    }
    return slice;
  }

  private void search(FloatProcessor slice) {
    List<float[]> bands = new ArrayList<>();
    float[] finer = blurred(slice, FIRST_SIGMA);
    double largest = Math.min(slice.getWidth(), slice.getHeight()) / 4.0;
    for (double sigma = FIRST_SIGMA * STEP; sigma < largest; sigma *= STEP) {
      progress.checkCanceled();
      float[] coarser = blurred(slice, sigma);
      for (int i = 0; i < finer.length; i++) {
        finer[i] -= coarser[i];
      }
      bands.add(finer);
      finer = coarser;
    }
    double noise = noise((float[]) slice.getPixels());
    for (int band = 1; band + 1 < bands.size(); band++) {
      double floor = DEVIATIONS * noise * GAIN / (FIRST_SIGMA * Math.pow(STEP, band));
      findPeaks(bands.subList(band - 1, band + 2), band, slice.getWidth(), floor);
    }
  }

  /** The deviation of white noise, from the mean size of second differences. */
  private static double noise(float[] pixels) {
    double sum = 0;
    for (int i = 2; i < pixels.length; i++) {
      sum += Math.abs(pixels[i] - 2 * pixels[i - 1] + pixels[i - 2]);
    }
    return sum / pixels.length * Math.sqrt(Math.PI / 12);
  }

  private float[] blurred(FloatProcessor slice, double sigma) {
    FloatProcessor copy = (FloatProcessor) slice.duplicate();
    GaussianBlur blur = new GaussianBlur();
    blur.showProgress(false);
    blur.blurFloat(copy, sigma * pixel / voxel[0], sigma * pixel / voxel[1], ACCURACY);
    return (float[]) copy.getPixels();
  }

  private void findPeaks(List<float[]> three, int band, int width, double floor) {
    float[] middle = three.get(1);
    for (int i = width; i < middle.length - width; i++) {
      if (i % width > 0 && i % width < width - 1 && middle[i] > floor && isPeak(three, i, width)) {
        // The top of the parabola through the three scales.
        double below = middle[i] - three.get(0)[i];
        double above = middle[i] - three.get(2)[i];
        double shift = below + above > 0 ? (below - above) / (2 * (below + above)) : 0;
        peaks.add(new Peak(FIRST_SIGMA * Math.pow(STEP, band + shift + 0.5), middle[i]));
      }
    }
  }

  private static boolean isPeak(List<float[]> three, int place, int width) {
    float value = three.get(1)[place];
    for (float[] band : three) {
      for (int row = place - width; row <= place + width; row += width) {
        if (band[row - 1] > value || band[row] > value || band[row + 1] > value) {
          return false;
        }
      }
    }
    return true;
  }

  /** In calibrated units, or nothing if the image has no blobs. */
  OptionalDouble diameter() {
    // The blobs of hollow nuclei are only the knots on their rims.
    if (!rings.isEmpty() && rings.stream().allMatch(OptionalDouble::isPresent)) {
      return rings.get(0);
    }
    if (peaks.isEmpty()) {
      return OptionalDouble.empty();
    }
    peaks.sort(Comparator.comparingDouble(Peak::height).reversed());
    // Not the very strongest, which may be dirt.
    double strong = peaks.get(Math.min(STRONG_RANK, peaks.size() / 20)).height();
    double[] sigmas =
        peaks.stream()
            .filter(peak -> peak.height() >= WEAK * strong)
            .mapToDouble(Peak::sigma)
            .toArray();
    // A disk's response peaks where sigma is its radius over the root of 2.
    return OptionalDouble.of(2 * Math.sqrt(2) * Quantile.upperMedian(sigmas) * pixel);
  }
}
