package medusa.tracking.detection;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import medusa.work.Quantile;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Fits a smooth, nearly elliptic surface to the crests that rays cross on their way out of a hollow
 * nucleus. Lengths are in diameters. For one thread.
 */
final class RimFit {
  private static final double STEP = 1.0 / 24;
  private static final int STEPS = 30;
  private static final double LEAST_RADIUS = 0.24;
  private static final double MOST_RADIUS = 0.9;
  private static final int LOOKS = 4;
  private static final double SETTLED = 0.025;

  /** With fewer slices across a nucleus, its caps are not told from its inside. */
  private static final double FEWEST_SLICES = 4;

  /** A crest rises by at least this share of the usual ray's rise. */
  private static final double CREST = 0.3;

  /**
   * In radii: how far a crest may lie from the surface, in the rounds of the fit and at its end.
   */
  private static final double[] TOLERANCES = {0.5, 0.3, 0.2};

  private static final double ON_RIM = 0.11;

  /** The share of the rays that must reach the rim within the image. */
  private static final double IN_VIEW = 0.3;

  /** The share of its rise that the usual ray loses again just outside the rim. */
  private static final double THIN = 0.45;

  /** In radii. A wall that is thicker than this needs no second look. */
  private static final double THICKEST = 0.9;

  /** The first rays may meet the rim at a slant. */
  private static final double THICKEST_AT_FIRST = 1.3;

  /**
   * A dip parts two rims from this share of the rise on, and from so many deviations of the noise.
   */
  private static final double DIP = 0.12;

  private static final double DIP_OVER_NOISE = 2.5;

  /** The least rise, in standard deviations of the noise. */
  private static final double LEAST_RISE = 1.8;

  private final FloatVolume image;
  private final WorkingGrid grid;
  private final double[][] directions;

  /** For each ray: 1, its direction, and the products of that direction's components. */
  private final double[][] terms;

  private final float[][] profiles;
  private final int[] lengths;

  /**
   * For each ray, the distance of the fitted surface, and that of the crest nearest to it or NaN.
   */
  private final double[] surface;

  private final double[] crests;
  private final double[] sample;
  private double radius;
  private double inside;
  private double noise;
  private double leastCrest;

  /** From the inner flank of the rim to its crest. */
  private double ascent;

  RimFit(FloatVolume image) {
    this.image = image;
    grid = image.grid;
    double[][] half =
        RayDirections.of(grid.across()[2] >= FEWEST_SLICES && grid.end(2) > 0.6 ? 3 : 2);
    directions = new double[2 * half.length][];
    Arrays.setAll(
        directions, i -> Arrays.stream(half[i / 2]).map(c -> i % 2 == 0 ? c : -c).toArray());
    terms =
        Arrays.stream(directions)
            .map(
                d ->
                    new double[] {
                      1,
                      d[0],
                      d[1],
                      d[2],
                      d[0] * d[0],
                      d[1] * d[1],
                      d[2] * d[2],
                      d[0] * d[1],
                      d[0] * d[2],
                      d[1] * d[2]
                    })
            .toArray(double[][]::new);
    profiles = new float[directions.length][STEPS + 1];
    lengths = new int[directions.length];
    surface = new double[directions.length];
    crests = new double[directions.length];
    sample = new double[directions.length];
  }

  /** Null if no thin rim surrounds the place. The noise is a standard deviation. */
  Ring around(double[] guess, double localNoise) {
    noise = localNoise;
    double[] from = grid.within(guess);
    for (int look = 0; look < LOOKS; look++) {
      cast(from);
      if (!findFirstCrests()) {
        return null;
      }

      for (double tolerance : TOLERANCES) {
        fit(tolerance * radius);
        findCrests();
      }
      if (!(quantile(0.5, this::width) < (look == 0 ? THICKEST_AT_FIRST : THICKEST) * radius)) {
        return null;
      }
      steadyCrests();
      double[] shape = fit(TOLERANCES[TOLERANCES.length - 1] * radius);
      findCrests();
      double[] center = {from[0] + shape[1], from[1] + shape[2], from[2] + shape[3]};
      double[] within = grid.within(center);
      if (WorkingGrid.distance(from, within) < SETTLED || look == LOOKS - 1) {
        return WorkingGrid.distance(from, center) > radius / 4 ? null : judge(from, within);
      }
      from = within;
    }
    return null;
  }

  private void cast(double[] from) {
    double[] start = {grid.index(0, from[0]), grid.index(1, from[1]), grid.index(2, from[2])};
    double[] stride = new double[3];
    for (int ray = 0; ray < directions.length; ray++) {
      double[] direction = directions[ray];
      Arrays.setAll(stride, axis -> direction[axis] * STEP / grid.step(axis));
      lengths[ray] = (int) Math.min(STEPS, grid.room(from, direction) / STEP);
      image.along(start, stride, lengths[ray], profiles[ray]);
    }
  }

  /** Starts from a sphere through the first crests. False if they are few, low or out of reach. */
  private boolean findFirstCrests() {
    int first = (int) (0.7 * LEAST_RADIUS / STEP);
    inside = quantile(0.5, ray -> at(ray, first * STEP * (ray % 3 + 1) / 3));
    double rise =
        quantile(
                0.5,
                ray -> lengths[ray] * STEP < 0.5 ? Double.NaN : extreme(ray, 0, MOST_RADIUS, 1))
            - inside;
    if (!(rise > LEAST_RISE * noise)) {
      return false;
    }
    leastCrest = inside + CREST * rise;
    int count = 0;
    for (int ray = 0; ray < directions.length; ray++) {
      int step = first;
      while (step < lengths[ray] && !isCrest(ray, step)) {
        step++;
      }
      crests[ray] = step < lengths[ray] ? crest(ray, step) : Double.NaN;
      count += step < lengths[ray] ? 1 : 0;
    }
    radius = quantile(0.5, ray -> crests[ray]);
    Arrays.fill(surface, radius);
    return count >= 0.7 * IN_VIEW * directions.length
        && radius >= 0.8 * LEAST_RADIUS
        && radius <= MOST_RADIUS;
  }

  private boolean isCrest(int ray, int step) {
    float[] profile = profiles[ray];
    return profile[step] > leastCrest
        && profile[step] > profile[step - 1]
        && profile[step] >= profile[step + 1];
  }

  private double crest(int ray, int step) {
    float[] profile = profiles[ray];
    return (step + Sampling.summit(profile[step - 1], profile[step], profile[step + 1])) * STEP;
  }

  private void findCrests() {
    for (int ray = 0; ray < directions.length; ray++) {
      crests[ray] = Double.NaN;
      for (int step = 1; step < lengths[ray]; step++) {
        if (isCrest(ray, step)
            && !(Math.abs(step * STEP - surface[ray]) > Math.abs(crests[ray] - surface[ray]))) {
          crests[ray] = crest(ray, step);
        }
      }
    }
  }

  /**
   * A neighbor's rim draws a crest outward, but hardly its inner flank. So the flanks place the
   * crests.
   */
  private void steadyCrests() {
    double[] flanks = new double[crests.length];
    Arrays.setAll(flanks, ray -> flank(ray, -1));
    ascent = quantile(0.3, ray -> crests[ray] - flanks[ray]);
    Arrays.setAll(
        crests, ray -> flanks[ray] + ascent < crests[ray] ? flanks[ray] + ascent : crests[ray]);
  }

  /**
   * Where a ray is halfway down from its crest to the inside, or in a clear dip before the next
   * rim. It goes inward for -1 and outward for 1.
   */
  private double flank(int ray, int way) {
    double top = at(ray, crests[ray]);
    double dip = Math.max(DIP * (top - inside), DIP_OVER_NOISE * noise);
    double lowest = top;
    double distance = crests[ray];
    while (at(ray, distance) > (top + inside) / 2) {
      double value = at(ray, distance);
      if (value > lowest && lowest < top - dip) {
        break;
      }
      lowest = Math.min(lowest, value);
      distance += way * STEP / 4;
    }
    return distance;
  }

  /** One round of least squares with Tukey's weights. It gives the factors of the terms. */
  private double[] fit(double tolerance) {
    int count = terms[0].length;
    double[][] matrix = new double[count][count];
    double[] right = new double[count];
    for (int ray = 0; ray < directions.length; ray++) {
      double off = (crests[ray] - surface[ray]) / tolerance;
      if (Math.abs(off) < 1) {
        for (int a = 0; a < count; a++) {
          double weighted = (1 - off * off) * (1 - off * off) * terms[ray][a];
          right[a] += weighted * (crests[ray] - radius);
          for (int b = 0; b < count; b++) {
            matrix[a][b] += weighted * terms[ray][b];
          }
        }
      }
    }
    // Where a part of the rim is out of sight, the surface stays nearly round.
    for (int a = 0; a < count; a++) {
      matrix[a][a] += a < 4 ? 0.05 : 0.4;
    }
    double[] shape =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
            .getSolver()
            .solve(new ArrayRealVector(right, false))
            .toArray();
    for (int ray = 0; ray < directions.length; ray++) {
      surface[ray] = radius;
      for (int a = 0; a < count; a++) {
        surface[ray] += shape[a] * terms[ray][a];
      }
    }
    radius = Arrays.stream(surface).sum() / surface.length;
    return shape;
  }

  private Ring judge(double[] from, double[] center) {
    int[] seen =
        IntStream.range(0, directions.length)
            .filter(ray -> surface[ray] + 2 * STEP < lengths[ray] * STEP)
            .toArray();
    if (seen.length < IN_VIEW * directions.length
        || radius < LEAST_RADIUS
        || radius > MOST_RADIUS) {
      return null;
    }
    double core = quantile(0.5, ray -> at(ray, surface[ray] * (0.1 + 0.1 * (ray % 5))));
    double top = quantile(0.5, ray -> at(ray, surface[ray]));
    IntToDoubleFunction beyond =
        ray ->
            Double.isNaN(at(ray, 1.3 * surface[ray]))
                ? Double.NaN
                : extreme(ray, surface[ray], 1.6 * surface[ray], -1);
    double rise = top - core;
    double halfway = quantile(0.5, ray -> at(ray, surface[ray] / 2));
    double rough =
        Quantile.DEVIATION_PER_MEDIAN
            * quantile(0.5, ray -> Math.abs(at(ray, surface[ray] / 2) - halfway));
    double overNoise = rise / Math.max(noise, rough);
    // A gap between filled particles has a wall too, but a thick one.
    if (!(overNoise > LEAST_RISE
        && top - quantile(0.5, beyond) > THIN * rise
        && halfway - core < rise / 2)) {
      return null;
    }
    double[][] rim = new double[seen.length][3];
    boolean[] met = new boolean[seen.length];
    int count = 0;
    for (int i = 0; i < seen.length; i++) {
      int ray = seen[i];
      Arrays.setAll(rim[i], axis -> from[axis] + surface[ray] * directions[ray][axis]);
      met[i] =
          Math.abs(crests[ray] - surface[ray]) < ON_RIM * radius
              && at(ray, surface[ray]) > core + CREST * rise;
      count += met[i] ? 1 : 0;
    }
    boolean border = IntStream.range(0, 3).anyMatch(axis -> grid.cuts(axis, center[axis], radius));
    return new Ring(
        new MeasuredParticle(center, radius, grid.dimension() == 2, border, rise, 0),
        core,
        (double) count / seen.length,
        rise / Math.max(rise, top - quantile(0.2, beyond)),
        overNoise,
        quantile(0.68, ray -> Math.abs(surface[ray] - radius)) / radius,
        quantile(0.5, this::width) / radius,
        ascent,
        rim,
        met);
  }

  /**
   * That of a ray's crest, halfway down to the inside. NaN without one, or at the image's border.
   */
  private double width(int ray) {
    if (!(Math.abs(crests[ray] - surface[ray]) < 2 * ON_RIM * radius)) {
      return Double.NaN;
    }
    double to = flank(ray, 1);
    return Double.isNaN(at(ray, to)) && lengths[ray] < STEPS ? Double.NaN : to - flank(ray, -1);
  }

  /** NaN outside the image. */
  private double at(int ray, double distance) {
    double step = distance / STEP;
    if (!(step >= 0 && step < lengths[ray])) {
      return Double.NaN;
    }
    float[] profile = profiles[ray];
    int before = (int) step;
    return profile[before] + (step - before) * (profile[before + 1] - profile[before]);
  }

  /** The highest value on a part of a ray, or with a sign of -1 the lowest. */
  private double extreme(int ray, double from, double to, int sign) {
    double most = Double.NEGATIVE_INFINITY;
    for (int step = (int) Math.max(0, from / STEP);
        step <= Math.min(lengths[ray], to / STEP);
        step++) {
      most = Math.max(most, sign * profiles[ray][step]);
    }
    return sign * most;
  }

  /** Over the rays that have a value, or NaN if none has. */
  private double quantile(double share, IntToDoubleFunction ofRay) {
    int count = 0;
    for (int ray = 0; ray < directions.length; ray++) {
      sample[count] = ofRay.applyAsDouble(ray);
      count += Double.isNaN(sample[count]) ? 0 : 1;
    }
    return count == 0 ? Double.NaN : Quantile.select(sample, count, share);
  }
}
