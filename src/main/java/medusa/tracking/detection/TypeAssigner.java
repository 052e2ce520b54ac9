package medusa.tracking.detection;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.work.Quantile;
import medusa.work.Words;

/** Gathers the particles' brightness frame by frame, and then gives each its type. */
final class TypeAssigner {
  /** Splitting one normal distribution in the middle explains 0.64 of its variance. */
  private static final double TWO_GROUPS = 0.72;

  /** The most means in a gap, as a share of the smaller group. An even spread has a third. */
  private static final double IN_GAP = 0.2;

  /** The share of a channel's voxels that are taken to lie below its background. */
  private static final double BACKGROUND = 0.1;

  /** The share and number of the first and last frames' particles that a drift must mistype. */
  private static final double MISFITS = 0.05;

  private static final int FEWEST_MISFITS = 5;

  private final FrameSource movie;
  private final TypeRule typeRule;
  private final List<TDoubleArrayList> values = new ArrayList<>();

  /** The frames that have particles, and how many there were before each. */
  private final NavigableMap<Integer, Integer> starts = new TreeMap<>();

  TypeAssigner(FrameSource movie, TypeRule typeRule) {
    this.movie = movie;
    this.typeRule = typeRule;
    typeRule.channels().forEach(channel -> values.add(new TDoubleArrayList()));
  }

  /** Takes the means of a frame's particles in one channel, if it has a say in the types. */
  void add(int channel, int frame, double[] means) {
    int place = typeRule.channels().indexOf(channel);
    if (place >= 0) {
      starts.put(frame, values.get(place).size());
      // Channels differ in their background, which is no signal. A cutoff is a value as displayed.
      double background = values.size() == 1 ? 0 : background(movie, channel, frame);
      Arrays.stream(means).forEach(mean -> values.get(place).add(mean - background));
    }
  }

  static double background(FrameSource movie, int channel, int frame) {
    return movie.offset()
        + Quantile.select(new RowSample(movie.frame(channel, frame)).values(false), BACKGROUND);
  }

  /**
   * The cutoff, if hardly any means lie halfway between its two groups. Light that fades with depth
   * fills that gap.
   */
  static OptionalDouble cutoffInGap(double[] means) {
    Split split = split(means);
    if (!split.isClear) {
      return OptionalDouble.empty();
    }
    double[] low = Arrays.stream(means).filter(mean -> mean <= split.cutoff).toArray();
    double[] high = Arrays.stream(means).filter(mean -> mean > split.cutoff).toArray();
    double from = Quantile.upperMedian(low);
    double third = (Quantile.upperMedian(high) - from) / 3;
    long between = above(means, from + third) - above(means, from + 2 * third);
    return between <= IN_GAP * Math.min(low.length, high.length)
        ? OptionalDouble.of(split.cutoff)
        : OptionalDouble.empty();
  }

  /** The types of all these particles, in the order in which they were measured. */
  List<String> assign(int particles, DetectionNotes notes) {
    if (values.isEmpty() && movie.channels() > 1) {
      notes.note("The particles have no types. --types takes them from the channels.");
    }
    if (values.isEmpty() || particles == 0) {
      return Collections.nCopies(particles, "");
    }
    if (values.size() > 1) {
      notes.note("A particle's type is that of the channel in which it is brightest.");
      return IntStream.range(0, particles).mapToObj(this::brightest).toList();
    }
    double[] means = values.get(0).toArray();
    double cutoff = Double.isNaN(typeRule.cutoff()) ? bestCutoff(means, notes) : typeRule.cutoff();
    warnOfDrift(means, cutoff, notes);
    notes.set("cutoff", cutoff);
    notes.note(
        "A particle has the type %s if its mean in channel %d is above %s, and else %s.",
        typeRule.names().get(0),
        typeRule.channels().get(0) + 1,
        Words.rounded(cutoff),
        typeRule.names().get(1));
    return Arrays.stream(means)
        .mapToObj(mean -> Double.isNaN(mean) ? "" : typeRule.names().get(mean > cutoff ? 0 : 1))
        .toList();
  }

  private String brightest(int particle) {
    String name = "";
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).get(particle) > most) {
        most = values.get(i).get(particle);
        name = typeRule.names().get(i);
      }
    }
    return name;
  }

  /** Bleaching would pass for cells that change their type. */
  private void warnOfDrift(double[] means, double cutoff, DetectionNotes notes) {
    if (starts.size() < 2) {
      return;
    }
    double[] first = Arrays.copyOf(means, starts.higherEntry(starts.firstKey()).getValue());
    double[] last = Arrays.copyOfRange(means, starts.lastEntry().getValue(), means.length);
    Split early = split(first);
    Split late = split(last);
    long moved =
        Math.abs(above(first, early.cutoff) - above(first, late.cutoff))
            + Math.abs(above(last, early.cutoff) - above(last, late.cutoff));
    long misfits =
        Math.abs(above(first, early.cutoff) - above(first, cutoff))
            + Math.abs(above(last, late.cutoff) - above(last, cutoff));
    double many = Math.max(FEWEST_MISFITS, MISFITS * (first.length + last.length));
    if (early.isClear && late.isClear && Math.min(moved, misfits) >= many) {
      notes.warn(
          "The brightness that parts the types moves from %s in frame %d to %s in frame %d, as with"
              + " bleaching. The cutoff does not follow it, so cells may only seem to change type."
              + " Correct the image's brightness first.",
          Words.rounded(early.cutoff),
          starts.firstKey(),
          Words.rounded(late.cutoff),
          starts.lastKey());
    }
  }

  private static long above(double[] means, double cutoff) {
    return Arrays.stream(means).filter(mean -> mean > cutoff).count();
  }

  private static double bestCutoff(double[] means, DetectionNotes notes) {
    Split split = split(means);
    if (!split.isClear) {
      notes.warn(
          "The particles' brightness does not fall into two groups, so the types may mean"
              + " nothing. Check them, or give --cutoff.");
    }
    return split.cutoff;
  }

  /** A cutoff, and whether it lies between two groups. */
  private record Split(double cutoff, boolean isClear) {}

  /**
   * Otsu's threshold. Labeled cells vary more than unlabeled ones, which a square root evens out.
   */
  private static Split split(double[] means) {
    double[] sorted = Arrays.stream(means).filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return new Split(0, false);
    }
    double low = sorted[0];
    double high = sorted[sorted.length - 1 - sorted.length / 200];
    double[] roots =
        Arrays.stream(sorted)
            .map(v -> Math.sqrt(Math.min(v, high) - low + (high - low) / 20))
            .toArray();
    double mean = Arrays.stream(roots).average().orElseThrow();
    double variance = Arrays.stream(roots).map(root -> (root - mean) * (root - mean)).sum();
    double cutoff = sorted[sorted.length - 1];
    double best = 0;
    double sum = 0;
    for (int below = 1; below < roots.length; below++) {
      sum += roots[below - 1] - mean;
      double explained = sum * sum * roots.length / below / (roots.length - below);
      if (explained > best && roots[below] > roots[below - 1]) {
        best = explained;
        cutoff = (sorted[below - 1] + sorted[below]) / 2;
      }
    }
    return new Split(cutoff, best > TWO_GROUPS * variance);
  }
}
