package medusa.analysis.grains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.space.BoundingBox;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Indices;

/**
 * How the particles that are whole in two scans have moved. An even deformation is taken out first:
 * that of a periodic box, or else the one that fits best. The shifts that are left repeat with the
 * earlier box, and hold no rotation of the sample.
 */
final class ScanPair {
  /** A fit that squeezes the volume to less than this share is of particles that have mixed. */
  private static final double COLLAPSED = 0.05;

  /** The sample's volume is probed at so many places for each particle, within these limits. */
  private static final int PROBES = 8;

  private static final int FEWEST_PROBES = 2000;
  private static final int MOST_PROBES = 40_000;

  /**
   * Multiples of the powers of this number's inverse fill a cube evenly. Its fourth power exceeds
   * it by 1.
   */
  private static final double SPREADING = 1.2207440846057596;

  /**
   * A particle's local deformation.
   *
   * @param d2min Falk and Langer's least sum of squared misses, over the number of neighbors
   */
  record Local(Gradient gradient, double d2min) {}

  private final Scans scans;
  private final Scan from;
  private final int[] later;
  private final double[] places;
  private final Vector3[] shifts;
  private final Gradient even;

  ScanPair(Scans scans, Scan from, Scan to) {
    this.scans = scans;
    this.from = from;
    IntUnaryOperator earlier = j -> from.indexOf(to.tracks()[j]);
    later =
        IntStream.range(0, to.size())
            .filter(j -> scans.isWhole(to, j) && earlier.applyAsInt(j) >= 0)
            .filter(j -> scans.isWhole(from, earlier.applyAsInt(j)))
            .toArray();
    List<Vector3> starts =
        IntStream.of(later).map(earlier).mapToObj(i -> scans.place(from, i)).toList();
    List<Vector3> ends = IntStream.of(later).mapToObj(j -> scans.place(to, j)).toList();
    places = starts.stream().flatMapToDouble(place -> DoubleStream.of(place.toArray())).toArray();
    Vector3 start = Vector3.mean(starts);
    Vector3 end = Vector3.mean(ends);
    if (from.lattice().isPeriodic()) {
      even = Gradient.of(axis -> scans.tracks().boxes().stretch(axis, from.frame(), to.frame()));
    } else {
      GradientFit fit = new GradientFit();
      for (int i = 0; i < later.length; i++) {
        Vector3 arm = starts.get(i).minus(start);
        fit.add(arm, ends.get(i).minus(end).minus(arm));
      }
      even =
          Optional.ofNullable(fit.solve(scans.flatAxis(), GradientFit.SPANNING))
              .map(Gradient.IDENTITY::plus)
              .filter(map -> map.determinant() > COLLAPSED)
              .orElse(Gradient.IDENTITY);
    }
    Gradient back = even.inverse();
    shifts = new Vector3[later.length];
    Arrays.setAll(
        shifts, i -> back.apply(ends.get(i).minus(end)).minus(starts.get(i).minus(start)));
  }

  int size() {
    return later.length;
  }

  /** A particle's index in the later scan. */
  int later(int i) {
    return later[i];
  }

  /** In the earlier scan. Not to be changed. */
  double[] places() {
    return places;
  }

  Vector3 shift(int i) {
    return shifts[i];
  }

  Gradient even() {
    return even;
  }

  Lattice lattice() {
    return from.lattice();
  }

  KdTree.Search search(int most) {
    return new KdTree(lattice(), places, Indices.upTo(size())).search(most);
  }

  /** For each particle. It is null where too few neighbors surround it. */
  Local[] locals() {
    KdTree.Search search = search(scans.neighbors() + 1);
    Local[] locals = new Local[size()];
    for (int i = 0; i < size(); i++) {
      Gradient slope = slope(places, search, i);
      if (slope != null) {
        int[] near = search.points();
        double sum = 0;
        for (int j : near) {
          Vector3 miss =
              even.apply(shifts[j].minus(shifts[i]).minus(slope.apply(arm(places, i, j))));
          sum += miss.dot(miss);
        }
        double d2min = sum / (near.length - 1);
        double rounding = 1e-18 * scans.spacing() * scans.spacing();
        locals[i] =
            new Local(even.after(Gradient.IDENTITY.plus(slope)), d2min < rounding ? 0 : d2min);
      }
    }
    return locals;
  }

  private Vector3 arm(double[] points, int i, int j) {
    return Vector3.of(lattice().displacement(points, 3 * i, points, 3 * j), 0);
  }

  /** The gradient of the shifts around a particle, or null. The search keeps its neighbors. */
  private Gradient slope(double[] points, KdTree.Search search, int i) {
    int found = search.around(points, i, 2 * scans.reach());
    GradientFit fit = new GradientFit();
    for (int k = 0; k < found; k++) {
      fit.add(arm(points, i, search.point(k)), shifts[search.point(k)].minus(shifts[i]));
    }
    return found > scans.dimension() + 1 ? fit.solve(scans.flatAxis(), GradientFit.AROUND) : null;
  }

  /**
   * The deformation of the whole sample, as the mean of the local ones over its volume. One fit to
   * all particles would overrate a band in the middle by half. Null if none can be measured.
   *
   * @param band that of this pair, or null
   */
  Gradient sample(ShearBand band) {
    List<Vector3> open = scans.openAxes();
    if (open.isEmpty()) {
      return even;
    }
    if (band != null && band.alone()) {
      // The slip of its sides is surer than the strain of the few particles within it.
      List<Vector3> probes = probes(open);
      long inside =
          probes.stream().filter(at -> Math.abs(band.distance(at)) < band.width() / 2).count();
      double share = (double) inside / probes.size();
      return band.inside().times(share).plus(band.outside().times(1 - share));
    }
    // Halfway, noise in the centers is unrelated to the shifts. At the start, it would pass for
    // compaction.
    double[] halfway = new double[places.length];
    Arrays.setAll(halfway, at -> places[at] + shifts[at / 3].along(at % 3) / 2);
    KdTree.Search search =
        new KdTree(lattice(), halfway, Indices.upTo(size())).search(scans.neighbors() + 1);
    Gradient[] slopes = new Gradient[size()];
    Arrays.setAll(slopes, i -> slope(halfway, search, i));
    int[] known = IntStream.range(0, size()).filter(i -> slopes[i] != null).toArray();
    if (2 * known.length <= size()) {
      return null;
    }
    KdTree.Search nearest = new KdTree(lattice(), places, known).search(1);
    Gradient sum = Gradient.ZERO;
    int count = 0;
    for (Vector3 probe : probes(open)) {
      if (nearest.around(probe.toArray(), 0, 3 * scans.reach()) > 0) {
        sum = sum.plus(slopes[nearest.point(0)]);
        count++;
      }
    }
    Gradient across =
        open.stream().map(axis -> Gradient.outer(axis, axis)).reduce(Gradient.ZERO, Gradient::plus);
    Gradient half = sum.after(across).times(0.5 / count);
    Gradient whole =
        even.after(Gradient.IDENTITY.plus(half.times(-1)).inverse())
            .after(Gradient.IDENTITY.plus(half));
    return whole.determinant() > 0 ? whole : null;
  }

  /**
   * Places that fill the sample evenly, between its outermost centers. That takes in the particles
   * that are cut or leave.
   */
  private List<Vector3> probes(List<Vector3> open) {
    List<Vector3> edges = new ArrayList<>();
    Vector3 corner = Vector3.ZERO;
    double[] all = new double[from.centers().length];
    Arrays.setAll(all, at -> scans.place(from, at / 3).along(at % 3));
    for (Vector3 axis : open) {
      DoubleSummaryStatistics range = BoundingBox.rangeAlong(axis.toArray(), List.of(all));
      corner = corner.plus(axis.times(range.getMin()));
      edges.add(axis.times(range.getMax() - range.getMin()));
    }
    IntStream.range(0, lattice().rank()).forEach(i -> edges.add(Vector3.of(lattice().edge(i), 0)));
    KdTree.Search nearest = new KdTree(lattice(), all, Indices.upTo(from.size())).search(1);
    List<Vector3> probes = new ArrayList<>();
    for (int k = Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, PROBES * from.size())); k > 0; k--) {
      Vector3 probe = corner;
      double turns = k;
      for (Vector3 edge : edges) {
        turns /= SPREADING;
        probe = probe.plus(edge.times(turns % 1));
      }
      if (nearest.around(probe.toArray(), 0, Math.max(scans.spacing(), 0.7 * scans.reach())) > 0) {
        probes.add(probe);
      }
    }
    return probes;
  }

  /**
   * About the standard error of the sample's strain, if each center is off by so much. It rests on
   * the particles at the surface, of which a periodic box has none.
   */
  double error(double noise) {
    double error = 0;
    for (Vector3 axis : scans.openAxes()) {
      DoubleSummaryStatistics range = BoundingBox.rangeAlong(axis.toArray(), List.of(places));
      double length = range.getMax() - range.getMin();
      double facing = Math.max(1, size() * scans.spacing() / length);
      error = Math.max(error, 2 * noise / (length * Math.sqrt(facing)));
    }
    return error;
  }
}
