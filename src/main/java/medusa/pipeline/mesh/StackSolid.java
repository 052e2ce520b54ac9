package medusa.pipeline.mesh;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.TreeSet;
import medusa.meshing.voxels.FaceMatch;
import medusa.meshing.voxels.GrayField;
import medusa.meshing.voxels.GrayLevels;
import medusa.meshing.voxels.LabelField;
import medusa.meshing.voxels.RegionField;
import medusa.meshing.voxels.StackGrid;
import medusa.pipeline.RunLog;
import medusa.tracking.detection.Detector;
import medusa.work.Words;

/** Turns the values of a stack into regions, and tells the choices that it makes. */
final class StackSolid {
  /** In voxels. With less, the steps of a mask add to its area. */
  private static final double MASK_SIGMA = 1.2;

  private static final double NOISY_SIGMA = 1;

  /** Noise beyond this share of the contrast roughens the surface. */
  private static final double NOISY = 0.02;

  private final SolidOptions options;
  private final StackFrame stack;
  private final StackGrid grid;
  private final RunLog log;
  private final boolean labels;
  private final double threshold;
  private final double sigma;
  private final double rawFraction;
  private final RegionField field;
  private final Set<Integer> regions = new TreeSet<>();

  /** The set holds the voxels within the walls. */
  StackSolid(SolidOptions options, StackFrame stack, StackGrid grid, BitSet within, RunLog log) {
    this.options = options;
    this.stack = stack;
    this.grid = grid;
    this.log = log;
    float[] values = stack.values();
    fillGaps(values);
    GrayLevels levels = new GrayLevels(values, grid, within);
    if (levels.least() == levels.most()) {
      throw stack.refusal(
          "all voxels%s have the value %s, so there is nothing to mesh.",
          within.cardinality() < values.length ? " within the walls" : "", text(levels.least()));
    }
    boolean classes = levels.hasFewValues() || stack.kind() == Detector.Kind.LABELS;
    boolean labelLike = classes && !levels.hasTwoValues() && levels.canBeLabels();
    labels = options.labels() || labelLike && Double.isNaN(options.threshold()) && !options.dark();
    threshold = labels ? Double.NaN : chooseThreshold(levels, labelLike);
    rawFraction =
        (double) within.stream().filter(i -> region(values[i]) != 0).count() / within.cardinality();
    if (labels) {
      checkLabels(levels);
      within.stream().map(i -> region(values[i])).filter(label -> label != 0).forEach(regions::add);
    } else {
      checkThreshold(levels);
    }
    compareFaces(values);
    sigma = chooseSigma(levels, labels || classes);
    if (labels) {
      field = new LabelField(values, grid, sigma, log);
    } else if (classes) {
      field = GrayField.ofMask(values, grid, threshold, options.dark(), sigma, log);
    } else {
      field = GrayField.of(values, grid, threshold, options.dark(), sigma, log);
    }
  }

  /** Voxels without a number get the value that is farthest from the solid's. */
  private void fillGaps(float[] values) {
    DoubleSummaryStatistics known = new DoubleSummaryStatistics();
    for (float value : values) {
      if (Float.isFinite(value)) {
        known.accept(value);
      }
    }
    if (known.getCount() == 0) {
      throw stack.refusal("no voxel holds a number, so there is nothing to mesh.");
    }
    if (known.getCount() < values.length) {
      double filler = options.labels() ? 0 : options.dark() ? known.getMax() : known.getMin();
      for (int i = 0; i < values.length; i++) {
        values[i] = Float.isFinite(values[i]) ? values[i] : (float) filler;
      }
      log.warn(
          "The value %s stands in for %s without a finite number."
              .formatted(text(filler), Words.count(values.length - known.getCount(), "voxel")));
    }
  }

  private double chooseThreshold(GrayLevels levels, boolean labelLike) {
    String side = options.dark() ? "below" : "above";
    if (!Double.isNaN(options.threshold())) {
      return options.threshold();
    }
    if (levels.hasTwoValues()) {
      log.say(
          "The stack is a mask, and the solid is the value %s. For the other, %s --dark true."
              .formatted(
                  text(options.dark() ? levels.least() : levels.most()),
                  options.dark() ? "leave out" : "give"));
      return levels.least() / 2 + levels.most() / 2;
    }
    if (labelLike) {
      log.say(
          "The stack is taken as labels, and the dark solid is the value "
              + text(levels.least())
              + ".");
      return levels.least() + 0.5;
    }
    // The rounded value is used, so that giving it as an option gives the same mesh.
    int decimals = 3 - (int) Math.floor(Math.log10(levels.most() - levels.least()));
    double chosen =
        BigDecimal.valueOf(levels.threshold())
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .doubleValue();
    log.say(
        "The solid is what is %s the threshold %s, which Otsu's method chose. To set it, give --threshold."
            .formatted(side, Words.exact(chosen)));
    return chosen;
  }

  private void checkThreshold(GrayLevels levels) {
    if (rawFraction == 0 || rawFraction == 1) {
      throw stack.refusal(
          "%s voxel is %s the threshold %s, so there is no surface and nothing to mesh. The values"
              + " are from %s to %s. Give a --threshold between them.",
          rawFraction == 0 ? "no" : "every",
          options.dark() ? "below" : "above",
          Words.exact(threshold),
          text(levels.least()),
          text(levels.most()));
    }
  }

  private void checkLabels(GrayLevels levels) {
    if (!levels.canBeLabels()) {
      throw stack.refusal(
          "its values are not all whole numbers from 0 up, so they are no labels. Give --threshold"
              + " instead of --labels.");
    }
    stack.checkMemory(LabelField.BYTES_PER_VOXEL);
    log.say(
        "The stack is taken as labels: each value but 0 is a region. For one solid, give"
            + " --threshold.");
  }

  private int region(double value) {
    if (labels) {
      return (int) value;
    }
    return (options.dark() ? value < threshold : value > threshold) ? 1 : 0;
  }

  private void compareFaces(float[] values) {
    for (int axis = 0; axis < 3; axis++) {
      if (grid.wraps()[axis]) {
        FaceMatch match = FaceMatch.of(values, grid, axis, this::region);
        char name = "xyz".charAt(axis);
        if (!match.matches()) {
          log.warn(
              "The stack does not repeat along %s: its opposite faces differ in %s%% of their voxels, and neighboring planes within it in at most %s%%. The seam adds a false surface. Leave out --box and --periodic for walls, or give --mirror true instead."
                  .formatted(
                      name,
                      Words.rounded(100 * match.across()),
                      Words.rounded(100 * match.inside())));
        } else if (match.repeated()) {
          log.warn(
              "The last plane along %s is a copy of the first, so the period is one voxel too long. Crop that plane off."
                  .formatted(name));
        }
      }
    }
  }

  private double chooseSigma(GrayLevels levels, boolean classes) {
    if (!Double.isNaN(options.smooth())) {
      if (classes && options.smooth() < 1) {
        log.warn("With --smooth below 1, the steps of the voxels add to the area.");
      }
      return options.smooth();
    }
    if (classes) {
      log.say("The steps of the voxels are smoothed with --smooth " + MASK_SIGMA + ".");
      return MASK_SIGMA;
    }
    double noise = levels.relativeNoise(threshold);
    if (noise > NOISY) {
      log.say(
          "The noise is about %s%% of the contrast, so the stack is smoothed with --smooth 1."
              .formatted(Math.round(100 * noise)));
      return NOISY_SIGMA;
    }
    return 0;
  }

  private static String text(double value) {
    return new BigDecimal(Float.toString((float) value)).stripTrailingZeros().toPlainString();
  }

  RegionField field() {
    return field;
  }

  boolean isLabels() {
    return labels;
  }

  /** NaN for labels. */
  double threshold() {
    return threshold;
  }

  double sigma() {
    return sigma;
  }

  /** The share of the voxels within the walls that are in a region, before any smoothing. */
  double rawFraction() {
    return rawFraction;
  }

  /** The labels within the walls, in order. Empty unless the stack is taken as labels. */
  Set<Integer> regions() {
    return regions;
  }

  /** The memory that the image and its regions take while they are meshed. */
  long bytes() {
    int own = labels ? LabelField.BYTES_PER_VOXEL : Float.BYTES;
    return (long) grid.count() * (own + stack.image().getBytesPerPixel());
  }
}
