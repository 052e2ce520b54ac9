package medusa.analysis.features;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.analysis.CheckedClaim;
import medusa.analysis.LocalSpacing;
import medusa.delaunay.Triangulation;
import medusa.kinetic.StaticComplex;
import medusa.kinetic.Trajectories;
import medusa.space.Vector3;
import medusa.spacetime.Medusa;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds the voids of one frame that are wider than gaps between cells, and last over a range of
 * radii.
 */
final class WideVoids {
  /**
   * A void is wide if it holds an empty ball with a radius of one spacing, divided by this power of
   * the spacing's evenness. That is 1.3 spacings in a tissue, where a gap has 0.75 and a missing
   * cell 1, and 2.6 among random points, which leave wider voids by chance.
   */
  private static final double EVENNESS_POWER = 1.5;

  /** Fewer cells cannot surround a wide void. By dimension. */
  private static final int[] FEWEST_AROUND = {0, 0, 7, 16};

  /**
   * The widest place is sought from so many of a void's simplices, or from all where dummy points
   * cut it up.
   */
  private static final int MOST_TRIED = 32;

  /**
   * A wide void.
   *
   * @param frame the input's own frame number
   * @param lining the trajectories around it and in it, ascending
   * @param middle the center of its largest empty ball, in the axes of the triangulation
   * @param clearance the radius of that ball
   * @param width the clearance over the least that counts as wide
   */
  record Sighting(
      int frame,
      int[] lining,
      Vector3 middle,
      double clearance,
      double width,
      CheckedClaim claim) {}

  /** The place of equal power to the corners of a simplex, and its distance from the first. */
  private record Orthocenter(int simplex, Vector3 place, double reach) {}

  private final Medusa medusa;
  private final int frame;
  private final StaticComplex complex;
  private final Triangulation mesh;
  private final VoidPartition voids;
  private final Map<Double, VoidPartition> atOtherRadii = new HashMap<>();
  private final LocalSpacing spacing;

  WideVoids(Medusa medusa, int frame) {
    this.medusa = medusa;
    this.frame = frame;
    complex = medusa.staticComplex(frame);
    mesh = complex.triangulation();
    voids = partition(1);
    Trajectories all = medusa.trajectories();
    int index = all.frameAt(frame);
    spacing =
        new LocalSpacing(
            Arrays.stream(complex.cells())
                .mapToObj(cell -> all.get(cell).place(index, 0))
                .flatMapToDouble(Arrays::stream)
                .toArray(),
            all.lattice(index),
            mesh.dimension());
  }

  private VoidPartition partition(double factor) {
    return new VoidPartition(complex, factor, null, FrameComplex.ALL);
  }

  /** The widest first. */
  List<Sighting> find() {
    return IntStream.range(0, mesh.simplexLimit())
        .filter(simplex -> voids.isInCavity(simplex))
        .boxed()
        .collect(Collectors.groupingBy(voids::label, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(simplices -> ifWide(simplices).stream())
        .sorted(Comparator.comparingDouble(sighting -> -sighting.clearance))
        .toList();
  }

  private Optional<Sighting> ifWide(List<Integer> simplices) {
    int[] around =
        simplices.stream()
            .flatMapToInt(
                simplex ->
                    IntStream.rangeClosed(0, mesh.dimension()).map(i -> voids.vertex(simplex, i)))
            .filter(vertex -> !mesh.isSentinel(vertex))
            .distinct()
            .toArray();
    if (around.length < FEWEST_AROUND[mesh.dimension()]) {
      return Optional.empty();
    }
    List<Vector3> places =
        Arrays.stream(around).mapToObj(vertex -> offset(around[0], vertex)).toList();
    Orthocenter widest =
        simplices.stream()
            .map(simplex -> orthocenter(simplex, around[0]))
            .filter(center -> Double.isFinite(center.reach))
            .sorted(Comparator.comparingDouble(center -> -center.reach))
            .limit(mesh.isFolded() ? simplices.size() : MOST_TRIED)
            .map(
                center ->
                    new Orthocenter(
                        center.simplex,
                        center.place,
                        places.stream()
                            .mapToDouble(place -> place.minus(center.place).length())
                            .min()
                            .orElseThrow()))
            .max(Comparator.comparingDouble(Orthocenter::reach))
            .orElse(null);
    if (widest == null) {
      return Optional.empty();
    }
    int[] nearest =
        IntStream.range(0, around.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> places.get(i).minus(widest.place).length()))
            .limit(4 * FEWEST_AROUND[mesh.dimension()])
            .mapToInt(i -> complex.indexOf(around[i]))
            .toArray();
    double usual = Arrays.stream(nearest).mapToDouble(spacing::around).average().orElseThrow();
    double[] even = Arrays.stream(nearest).mapToDouble(spacing::evenness).toArray();
    // Less two standard errors, since some of many chance voids have even cells around them.
    double evenness = StatUtils.mean(even) - 2 * Math.sqrt(StatUtils.variance(even) / even.length);
    double width = widest.reach * Math.pow(evenness, EVENNESS_POWER) / usual;
    if (!(width >= 1)) {
      return Optional.empty();
    }
    int[] lining = Arrays.stream(around).map(voids::trajectory).distinct().sorted().toArray();
    Vector3 middle =
        widest.place.plus(
            vector(axis -> complex.points().coordinate(mesh.offsets().point(around[0]), axis)));
    return CheckedClaim.of(
            "lumen",
            factor ->
                atOtherRadii.computeIfAbsent(factor, this::partition).isInCavity(widest.simplex),
            medusa.triangulator().largestFactor())
        .map(claim -> new Sighting(frame, lining, middle, widest.reach, width, claim));
  }

  /** It lies in the void, since no ball reaches it. Its place is relative to a vertex. */
  private Orthocenter orthocenter(int simplex, int origin) {
    int first = voids.vertex(simplex, 0);
    Vector3[] sides = {null, null, new Vector3(0, 0, 1)};
    double[] levels = new double[3];
    for (int i = 0; i < mesh.dimension(); i++) {
      int corner = voids.vertex(simplex, i + 1);
      sides[i] = offset(first, corner);
      levels[i] = (sides[i].dot(sides[i]) + weight(first) - weight(corner)) / 2;
    }
    Vector3 sum = Vector3.ZERO;
    for (int i = 0; i < 3; i++) {
      sum = sum.plus(sides[(i + 1) % 3].cross(sides[(i + 2) % 3]).times(levels[i]));
    }
    boolean ofCells =
        IntStream.rangeClosed(0, mesh.dimension())
            .noneMatch(i -> mesh.isSentinel(voids.vertex(simplex, i)));
    // The dummy points of a periodic box have weights of their own, so there the centroid stands
    // in.
    Vector3 center =
        ofCells
            ? sum.times(1 / sides[0].dot(sides[1].cross(sides[2])))
            : Arrays.stream(sides, 0, mesh.dimension())
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / (mesh.dimension() + 1));
    return new Orthocenter(simplex, offset(origin, first).plus(center), center.length());
  }

  private double weight(int vertex) {
    double radius =
        complex.points().hasRadii()
            ? complex.points().radius(mesh.offsets().point(vertex)) * complex.unit()
            : 0;
    return radius * radius;
  }

  private Vector3 offset(int from, int to) {
    return vector(axis -> complex.points().difference(from, to, axis));
  }

  private Vector3 vector(IntToDoubleFunction along) {
    return new Vector3(
            along.applyAsDouble(0),
            along.applyAsDouble(1),
            mesh.dimension() == 3 ? along.applyAsDouble(2) : 0)
        .times(complex.unit());
  }
}
