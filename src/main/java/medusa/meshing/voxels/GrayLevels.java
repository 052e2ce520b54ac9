package medusa.meshing.voxels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import medusa.work.Internal;
import medusa.work.Quantile;
import medusa.work.Sums;

/** What the values of a stack's voxels within the walls say of its threshold and its noise. */
@Internal
public final class GrayLevels {
  /** With no more values than these, a stack holds classes and no gray values. */
  private static final int MOST_CLASSES = 8;

  private static final int MOST_SAMPLES = 1 << 20;

  /** The share of the values at either end that cannot draw the threshold to themselves. */
  private static final double STRAYS = 1e-4;

  /** The weights of a fourth difference, which a smooth surface hardly feels. */
  private static final int[] DIFFERENCE = {1, -4, 6, -4, 1};

  private final float[] values;
  private final StackGrid grid;
  private final SortedSet<Float> first = new TreeSet<>();
  private final int[] sampled;
  private float least = Float.POSITIVE_INFINITY;
  private float most = Float.NEGATIVE_INFINITY;
  private boolean labelLike = true;

  /** The values are finite, and the set holds at least one voxel. */
  public GrayLevels(float[] values, StackGrid grid, BitSet within) {
    this.values = values;
    this.grid = grid;
    float last = Float.NaN;
    for (int voxel = within.nextSetBit(0); voxel >= 0; voxel = within.nextSetBit(voxel + 1)) {
      float value = values[voxel] + 0f;
      least = Math.min(least, value);
      most = Math.max(most, value);
      labelLike &= value >= 0 && value == (int) value;
      if (value != last && first.size() <= MOST_CLASSES) {
        first.add(value);
      }
      last = value;
    }
    int[] all = within.cardinality() <= MOST_SAMPLES ? within.stream().toArray() : null;
    sampled =
        all != null
            ? all
            : new Random(1)
                .ints(MOST_SAMPLES, within.nextSetBit(0), within.length())
                .filter(within::get)
                .toArray();
  }

  public double least() {
    return least;
  }

  public double most() {
    return most;
  }

  public boolean hasTwoValues() {
    return first.size() == 2;
  }

  public boolean hasFewValues() {
    return first.size() <= MOST_CLASSES;
  }

  /** Whether all are whole numbers from 0 up. */
  public boolean canBeLabels() {
    return labelLike;
  }

  /** Halfway between the means of the two classes that Otsu's method finds. */
  public double threshold() {
    double[] sorted = Arrays.stream(sampled).mapToDouble(voxel -> values[voxel]).sorted().toArray();
    int count = sorted.length;
    double low = sorted[(int) (STRAYS * count)];
    double high = sorted[count - 1 - (int) (STRAYS * count)];
    Arrays.setAll(sorted, i -> Math.max(low, Math.min(high, sorted[i])));
    double total = Sums.of(sorted);
    double threshold = least / 2.0 + most / 2.0;
    double best = 0;
    double sum = 0;
    for (int below = 1; below < count; below++) {
      sum += sorted[below - 1];
      double dim = sum / below;
      double bright = (total - sum) / (count - below);
      double between = (bright - dim) * (bright - dim) * below * (count - below);
      if (between > best && sorted[below] > sorted[below - 1]) {
        best = between;
        threshold = (dim + bright) / 2;
      }
    }
    return threshold;
  }

  /** The noise's standard deviation, over the difference between the means of the two sides. */
  public double relativeNoise(double threshold) {
    double contrast = mean(value -> value > threshold) - mean(value -> value <= threshold);
    double[] differences =
        Arrays.stream(sampled)
            .filter(voxel -> grid.index(voxel, 0) + DIFFERENCE.length <= grid.size()[0])
            .mapToDouble(this::difference)
            .toArray();
    double gain = Math.sqrt(Arrays.stream(DIFFERENCE).map(weight -> weight * weight).sum());
    return Quantile.DEVIATION_PER_MEDIAN * Quantile.lowerMedian(differences) / gain / contrast;
  }

  private double difference(int voxel) {
    double sum = 0;
    for (int i = 0; i < DIFFERENCE.length; i++) {
      sum += DIFFERENCE[i] * (double) values[voxel + i];
    }
    return Math.abs(sum);
  }

  private double mean(DoublePredicate side) {
    return Arrays.stream(sampled)
        .mapToDouble(voxel -> values[voxel])
        .filter(side)
        .average()
        .orElse(Double.NaN);
  }
}
