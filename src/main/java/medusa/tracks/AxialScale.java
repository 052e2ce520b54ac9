package medusa.tracks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.work.Internal;
import medusa.work.Quantile;
import medusa.work.Words;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Tells from the centers alone that z is on another scale than x and y. Cells keep about the same
 * distance from their nearest neighbor in every direction, so the right stretch of z is the one
 * that makes those distances most alike. {@code docs/calibration.md} gives the reasons and limits.
 */
@Internal
public final class AxialScale {
  /** Specimens are sampled until they have about this many spots. */
  private static final int SAMPLE = 12_000;

  private static final int PATCHES = 6;
  private static final int FEWEST_CELLS = 40;

  /** The stretches that are tried run from 1/64 to 64, in quarters of a doubling. */
  private static final int UNSTRETCHED = 24;

  private static final double[] SQUARED_STRETCHES =
      IntStream.rangeClosed(-UNSTRETCHED, UNSTRETCHED)
          .mapToDouble(step -> StrictMath.pow(2, step / 2.0))
          .toArray();

  /** Calibrated embryos come out at up to 1.4, since their cells are not round. */
  private static final double LEAST_FACTOR = 1.6;

  /** How much the log of the distance must differ between neighbors along z and across it. */
  private static final double LEAST_SLOPE = 0.25;

  private static final double STANDARD_ERRORS = 4.5;

  /** The squared cosine within which two spots lie right above each other: 27 degrees. */
  private static final double STACKED = 0.8;

  /** No log distance counts as farther from the median, so that stray spots do not decide. */
  private static final double OUTLYING = 0.5;

  /** The unevenness of cells that keep their distance. Points at random have 0.28. */
  private static final double EVEN = 0.22;

  /** The share of the unevenness that the stretch may leave. */
  private static final double LEFT = 0.8;

  private final List<Patch> patches = new ArrayList<>();

  /** The deviations without a stretch, by the squared cosine between z and the neighbor. */
  private final SimpleRegression byDirection = new SimpleRegression();

  /** The same without neighbors right above each other, which may be one nucleus found twice. */
  private final SimpleRegression unstacked = new SimpleRegression();

  /** For each frame, its extent along z over that along x and y. */
  private final List<Double> shapes = new ArrayList<>();

  /** Later frames show the same cells again, so only the fullest of each movie counts. */
  private int cells;

  /** Spots, with the index of each one's nearest neighbor without a stretch. */
  private record Patch(Spot[] spots, int[] nearest) {}

  private AxialScale() {}

  /**
   * The warning, if lengths look uncalibrated.
   *
   * @param specimens the spots of each, which are judged together
   * @param voxel the lengths that {@code --voxel} would replace, or null for 1,1,1
   */
  public static Optional<String> doubt(List<List<Spot>> specimens, double[] voxel) {
    double stretch = stretch(specimens);
    if (stretch == 1) {
      return Optional.empty();
    }
    double factor = Math.max(stretch, 1 / stretch);
    factor = factor < 3 ? Math.rint(2 * factor) / 2 : Math.rint(factor);
    double[] now = voxel == null ? new double[] {1, 1, 1} : voxel;
    return Optional.of(
        ("Lengths look uncalibrated: the spacing of neighbors is about %s times too %s in z."
                + " Unless the cells really are that %s, give the true voxel size. A guess is"
                + " --voxel %s,%s,%s.")
            .formatted(
                Words.exact(factor),
                stretch > 1 ? "short" : "long",
                stretch > 1 ? "flat" : "tall",
                digits(now[0], 4),
                digits(now[1], 4),
                digits(stretch > 1 ? now[2] * factor : now[2] / factor, 2)));
  }

  /** As {@link #doubt(List, double[])}, for one movie. */
  public static Optional<String> doubt(Tracks tracks, double[] voxel) {
    return doubt(List.of(tracks.spots().toList()), voxel);
  }

  private static String digits(double value, int digits) {
    return Words.exact(new BigDecimal(value, new MathContext(digits)).doubleValue());
  }

  /** What z should be multiplied by, or 1 if nothing clearly speaks for that. */
  static double stretch(List<List<Spot>> specimens) {
    AxialScale scale = new AxialScale();
    double usual = specimens.stream().mapToInt(List::size).average().orElse(0);
    List<List<Spot>> chosen =
        SpotPatches.spread(specimens, (int) (SAMPLE / Math.min(usual, SpotPatches.MOST_SPOTS)));
    for (List<Spot> movie : chosen) {
      int most = Math.max(1, PATCHES / chosen.size());
      List<List<Spot>> frames = SpotPatches.frames(movie, most);
      int fullest = 0;
      for (List<Spot> frame : frames) {
        fullest = Math.max(fullest, scale.addFrame(frame, most / frames.size()));
      }
      scale.cells += fullest;
    }
    return scale.cells < FEWEST_CELLS ? 1 : scale.judge();
  }

  /** Returns the number of spots that were measured. */
  private int addFrame(List<Spot> frame, int most) {
    Variance[] along = {new Variance(), new Variance(), new Variance()};
    for (Spot spot : frame) {
      along[0].increment(spot.x());
      along[1].increment(spot.y());
      along[2].increment(spot.z());
    }
    if (!Arrays.stream(along).allMatch(axis -> axis.getResult() > 0)) {
      return 0;
    }
    shapes.add(Math.sqrt(2 * along[2].getResult() / (along[0].getResult() + along[1].getResult())));
    List<List<Spot>> sample = SpotPatches.of(frame, most);
    sample.forEach(patch -> addPatch(patch.toArray(Spot[]::new)));
    return sample.stream().mapToInt(List::size).sum();
  }

  private void addPatch(Spot[] spots) {
    double[] places = Stream.of(spots).flatMapToDouble(s -> DoubleStream.of(s.place())).toArray();
    KdTree.Search search =
        new KdTree(Lattice.NONE, places, IntStream.range(0, spots.length).toArray()).search(1);
    search.skipWithin(0);
    int[] nearest = new int[spots.length];
    double[] squares = new double[spots.length];
    for (int i = 0; i < spots.length; i++) {
      if (search.around(places, i, Double.POSITIVE_INFINITY) == 0) {
        return; // The distances are beyond the range of a double.
      }
      nearest[i] = search.point(0);
      squares[i] = search.square(0);
    }
    double[] deviations = deviations(squares);
    for (int i = 0; i < spots.length; i++) {
      double direction = along(spots[i], spots[nearest[i]]) / squares[i];
      byDirection.addData(direction, deviations[i]);
      if (direction < STACKED) {
        unstacked.addData(direction, deviations[i]);
      }
    }
    patches.add(new Patch(spots, nearest));
  }

  /** Of the logarithms of some distances from their median, given their squares. */
  private static double[] deviations(double[] squares) {
    double median = Quantile.lowerMedian(squares);
    return DoubleStream.of(squares)
        .map(square -> Math.max(-OUTLYING, Math.min(OUTLYING, Math.log(square / median) / 2)))
        .toArray();
  }

  private static double along(Spot one, Spot other) {
    return (one.z() - other.z()) * (one.z() - other.z());
  }

  private static double across(Spot one, Spot other) {
    double x = one.x() - other.x();
    double y = one.y() - other.y();
    return x * x + y * y;
  }

  /** For each stretch, the size of each spot's deviation. */
  private double[][] deviationsByStretch() {
    List<double[][]> squares = new ArrayList<>();
    for (Patch patch : patches) {
      double[][] own = new double[patch.spots.length][];
      Arrays.setAll(own, i -> nearestByStretch(patch.spots, i, patch.nearest[i]));
      squares.add(own);
    }
    return IntStream.range(0, SQUARED_STRETCHES.length)
        .mapToObj(
            k ->
                squares.stream()
                    .map(patch -> Stream.of(patch).mapToDouble(spot -> spot[k]).toArray())
                    .flatMapToDouble(patch -> DoubleStream.of(deviations(patch)).map(Math::abs))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double[] nearestByStretch(Spot[] spots, int own, int unstretched) {
    double[] least = new double[SQUARED_STRETCHES.length];
    double acrossBound = across(spots[own], spots[unstretched]);
    double alongBound = along(spots[own], spots[unstretched]);
    Arrays.setAll(least, k -> acrossBound + SQUARED_STRETCHES[k] * alongBound);
    for (int other = 0; other < spots.length; other++) {
      double across = across(spots[own], spots[other]);
      double along = along(spots[own], spots[other]);
      // A spot that is farther in both ways is the nearest at no stretch.
      if (other != own && (across < acrossBound || along < alongBound)) {
        for (int k = 0; k < least.length; k++) {
          least[k] = Math.min(least[k], across + SQUARED_STRETCHES[k] * along);
        }
      }
    }
    return least;
  }

  private double judge() {
    double slope = byDirection.getSlope();
    double error = byDirection.getSlopeStdErr() * Math.sqrt((double) byDirection.getN() / cells);
    boolean directed =
        Math.abs(slope) > Math.max(LEAST_SLOPE, STANDARD_ERRORS * error)
            && (slope > 0 || unstacked.getSlope() < slope / 2);
    if (!directed) {
      return 1;
    }
    double[][] deviations = deviationsByStretch();
    double[] uneven = Stream.of(deviations).mapToDouble(StatUtils::mean).toArray();
    int best = UNSTRETCHED;
    for (int k = 0; k < uneven.length; k++) {
      best = uneven[k] < uneven[best] ? k : best;
    }
    double luck = 2 * Math.sqrt(StatUtils.variance(deviations[best]) / cells);
    boolean evens = uneven[best] < Math.min(EVEN - luck, LEFT * uneven[UNSTRETCHED]);
    if (!evens || best == 0 || best == uneven.length - 1) {
      return 1;
    }
    // The lowest point of the parabola through three stretches.
    double before = uneven[best - 1] - uneven[best];
    double after = uneven[best + 1] - uneven[best];
    double stretch =
        Math.pow(2, (best - UNSTRETCHED + (before - after) / (before + after) / 2) / 4);
    double shape = Quantile.lowerMedian(shapes.stream().mapToDouble(Double::doubleValue).toArray());
    boolean rounds = Math.abs(Math.log(shape * stretch)) < Math.abs(Math.log(shape));
    return rounds && (slope < 0 ? stretch : 1 / stretch) > LEAST_FACTOR ? stretch : 1;
  }
}
