package medusa.analysis.grains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.grains.BandPlanes.Plane;
import medusa.space.Vector3;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Fits the particles' shifts by an even strain and a ramp: a slip that grows linearly across a flat
 * zone. The ramp is sought among all directions, places and widths, and then refined.
 */
final class RampFit {
  private static final int SAMPLE = 10_000;
  private static final int BINS = 32;
  private static final int HALVINGS = 7;
  private static final int MOST_MOVES = 60;

  /** In spacings. The centers cannot tell narrower ramps apart. */
  private static final double NARROWEST = 0.3;

  /** A row holds a weight, a shift, and from here on the terms of the even strain. */
  private static final int TERMS = 4;

  /**
   * One ramp.
   *
   * @param middle along the normal, from the particles' mean
   * @param gain by how much it lowers the sum of squared misses
   */
  record Ramp(Plane plane, double middle, double width, double gain) {
    /** From -1/2 to 1/2 across the zone. In a periodic box it falls again outside, to repeat. */
    double at(double height) {
      double period = plane.period();
      double off = height - middle;
      off -= Double.isInfinite(period) ? 0 : period * Math.rint(off / period);
      return Math.max(-0.5, Math.min(0.5, off / width)) - off / period;
    }
  }

  private final BandPlanes planes;
  private final double spacing;
  private final Vector3 center;
  private final Vector3[] arms;
  private final Vector3[] shifts;

  /** The terms are orthonormal over the rows, and the shifts are what they leave. */
  private final double[][] rows;

  /** By term, the gradient of the place that it is. */
  private final List<Vector3> slopes = new ArrayList<>();

  RampFit(Scans scans, ScanPair pair) {
    planes = new BandPlanes(scans, pair.lattice());
    spacing = scans.spacing();
    int[] sample = Scan.sample(pair.size(), SAMPLE);
    List<Vector3> places =
        IntStream.of(sample).mapToObj(i -> Vector3.of(pair.places(), i)).toList();
    center = Vector3.mean(places);
    arms = places.stream().map(place -> place.minus(center)).toArray(Vector3[]::new);
    shifts = IntStream.of(sample).mapToObj(pair::shift).toArray(Vector3[]::new);
    List<Vector3> open = scans.openAxes();
    rows = new double[arms.length][TERMS + 1 + open.size()];
    for (Vector3 axis : open) {
      Vector3 slope = axis;
      for (Vector3 known : slopes) {
        slope = slope.minus(known.times(moment(slope, known)));
      }
      double size = Math.sqrt(moment(slope, slope));
      slopes.add(size > 1e-9 * spacing ? slope.times(1 / size) : Vector3.ZERO);
    }
    Vector3 mean = Vector3.mean(List.of(shifts));
    Gradient even = evenPart(i -> shifts[i]);
    for (int i = 0; i < rows.length; i++) {
      rows[i][0] = 1;
      System.arraycopy(
          shifts[i].minus(mean).minus(even.apply(arms[i])).toArray(), 0, rows[i], 1, 3);
      rows[i][TERMS] = 1 / Math.sqrt(rows.length);
      for (int term = 0; term < slopes.size(); term++) {
        rows[i][TERMS + 1 + term] = slopes.get(term).dot(arms[i]);
      }
    }
  }

  private double moment(Vector3 one, Vector3 other) {
    return Stream.of(arms).mapToDouble(arm -> arm.dot(one) * arm.dot(other)).sum();
  }

  private Gradient evenPart(IntFunction<Vector3> field) {
    Gradient sum = Gradient.ZERO;
    for (Vector3 slope : slopes) {
      Vector3 weight = Vector3.ZERO;
      for (int i = 0; i < arms.length; i++) {
        weight = weight.plus(field.apply(i).times(slope.dot(arms[i])));
      }
      sum = sum.plus(Gradient.outer(weight, slope));
    }
    return sum;
  }

  Vector3 center() {
    return center;
  }

  /** How many particles are fitted. */
  int size() {
    return rows.length;
  }

  /** The sum of squared misses without a ramp. */
  double misses() {
    return Stream.of(rows).mapToDouble(r -> r[1] * r[1] + r[2] * r[2] + r[3] * r[3]).sum();
  }

  double[] heights(Plane plane) {
    double[] heights = new double[arms.length];
    Arrays.setAll(heights, i -> arms[i].dot(plane.normal()));
    return heights;
  }

  /** The sample's length along the normal, or the period. */
  static double extent(Plane plane, double[] heights) {
    return Double.isFinite(plane.period())
        ? plane.period()
        : StatUtils.max(heights) - StatUtils.min(heights);
  }

  /** The best of those that were tried first. */
  Ramp rough() {
    return planes.all().stream()
        .map(this::rough)
        .max(Comparator.comparingDouble(Ramp::gain))
        .orElseThrow();
  }

  private Ramp rough(Plane plane) {
    double[] heights = heights(plane);
    double low = StatUtils.min(heights);
    double bin = Math.max(extent(plane, heights), NARROWEST * spacing) / BINS;
    double[][] sums = new double[BINS][rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      long at = (long) ((heights[i] - low) / bin);
      double[] sum =
          sums[(int) (Double.isFinite(plane.period()) ? at % BINS : Math.min(at, BINS - 1))];
      for (int k = 0; k < sum.length; k++) {
        sum[k] += rows[i][k];
      }
    }
    double[] middles = IntStream.range(0, BINS).mapToDouble(i -> low + (i + 0.5) * bin).toArray();
    Ramp best = new Ramp(plane, low, bin, 0);
    for (int bins = 1; bins <= BINS / 2; bins *= 2) {
      for (int at = 1; at <= BINS; at += Math.max(1, bins / 4)) {
        Ramp tried = tried(new Ramp(plane, low + at * bin, bins * bin, 0), middles, sums);
        best = tried.gain > best.gain ? tried : best;
      }
    }
    return best;
  }

  /** By a pattern search. */
  Ramp refined(Ramp first) {
    Ramp best = tried(first, heights(first.plane), rows);
    double step = 0.5;
    for (int halved = 0, moves = 0; halved < HALVINGS && moves < MOST_MOVES; moves++) {
      double[] heights = heights(best.plane);
      double extent = extent(best.plane, heights);
      // In a periodic box, a wider ramp is the same as a narrower one that slips the other way.
      double widest = (Double.isFinite(best.plane.period()) ? 0.5 : 0.7) * extent;
      List<Ramp> others = new ArrayList<>();
      for (Plane plane : planes.around(best.plane, step * BandPlanes.STEP)) {
        others.add(tried(new Ramp(plane, best.middle, best.width, 0), heights(plane), rows));
      }
      for (int side = -1; side <= 1; side += 2) {
        double width =
            Math.max(NARROWEST * spacing, Math.min(widest, best.width * Math.pow(2, side * step)));
        double middle = best.middle + side * step * extent / 16;
        others.add(tried(new Ramp(best.plane, best.middle, width, 0), heights, rows));
        others.add(tried(new Ramp(best.plane, middle, best.width, 0), heights, rows));
      }
      Ramp next = Collections.max(others, Comparator.comparingDouble(Ramp::gain));
      if (next.gain > best.gain) {
        best = next;
      } else {
        step /= 2;
        halved++;
      }
    }
    return best;
  }

  private static Ramp tried(Ramp ramp, double[] heights, double[][] rows) {
    double[] sums = sums(ramp, heights, rows);
    Vector3 product = new Vector3(sums[1], sums[2], sums[3]);
    return new Ramp(ramp.plane, ramp.middle, ramp.width, product.dot(product) / sums[0]);
  }

  /** The ramp's products with the columns. The first is what the terms leave of its own square. */
  private static double[] sums(Ramp ramp, double[] heights, double[][] rows) {
    double[] sums = new double[rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      double level = ramp.at(heights[i]);
      sums[0] += level * level * rows[i][0];
      for (int k = 1; k < sums.length; k++) {
        sums[k] += level * rows[i][k];
      }
    }
    for (int k = TERMS; k < sums.length; k++) {
      sums[0] -= sums[k] * sums[k];
    }
    sums[0] = sums[0] > 1e-6 ? sums[0] : Double.POSITIVE_INFINITY;
    return sums;
  }

  Vector3 slip(Ramp ramp) {
    double[] sums = sums(ramp, heights(ramp.plane), rows);
    return new Vector3(sums[1], sums[2], sums[3]).times(1 / sums[0]);
  }

  /** The gradient of what a ramp with this slip leaves of the shifts. */
  Gradient beside(Ramp ramp, Vector3 slip) {
    return evenPart(i -> shifts[i].minus(slip.times(ramp.at(arms[i].dot(ramp.plane.normal())))));
  }
}
