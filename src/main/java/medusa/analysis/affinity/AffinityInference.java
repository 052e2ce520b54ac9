package medusa.analysis.affinity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.work.Progress;

/** Takes a sample of steps to affinities, or to the reason why there are none. */
final class AffinityInference {
  /** In units of the random motion. If crowding changes an affinity by more, it is not of pairs. */
  private static final double MOST_CORRECTION = 1;

  /** In the same units. Random motion neither makes nor breaks a contact that needs more work. */
  private static final double MOST_WORK = 8;

  private static final int CURVE_POINTS = 35;

  private final StepSample sample;
  private final NearestPairs nearest;
  private final List<String> types;

  // For each type and each other, the work to part them. Null where it is not estimated.
  private final Refits[][] works;
  private final List<ForceCurve> curves = new ArrayList<>();

  AffinityInference(StepSample sample, int dimension, int threads, Progress progress) {
    this.sample = sample;
    types = sample.types();
    nearest = new NearestPairs(sample, threads, progress);
    works = new Refits[types.size()][types.size()];
    int[] fitted = kinds().filter(kind -> meets(kind) && nearest.leaves(kind)).toArray();
    if (fitted.length == 0) {
      return;
    }
    List<TypeForces> forces = ForceFit.of(sample, nearest, fitted, dimension, threads, progress);
    for (int i = 0; i < fitted.length; i++) {
      for (int other = 0; other < types.size(); other++) {
        if (nearest.meet(fitted[i], other)) {
          works[fitted[i]][other] = forces.get(i).work(other, nearest.least(fitted[i], other));
          curves.add(curve(forces.get(i), fitted[i], other));
        }
      }
    }
  }

  private IntStream kinds() {
    return IntStream.range(0, types.size());
  }

  /** Whether a type has enough neighbors of its own kind, and of some other. */
  private boolean meets(int kind) {
    return nearest.meet(kind, kind)
        && kinds().anyMatch(other -> other != kind && nearest.meet(kind, other));
  }

  private ForceCurve curve(TypeForces fit, int kind, int other) {
    double unit = nearest.distance(kind, other) * (sample.radius(kind) + sample.radius(other));
    double least = nearest.least(kind, other);
    double[] distances = new double[CURVE_POINTS];
    double[] forces = new double[CURVE_POINTS];
    double[] margins = new double[CURVE_POINTS];
    double errors = new Estimate(0, 1, works[kind][other].regions() - 1).margin();
    for (int i = 0; i < CURVE_POINTS; i++) {
      double distance = least + i * (ForceShape.REACH - least) / (CURVE_POINTS - 1);
      Refits force = fit.force(other, distance);
      distances[i] = distance * unit;
      forces[i] = force.value() / unit;
      margins[i] = errors * force.chanceError() / unit;
    }
    return new ForceCurve(types.get(kind), types.get(other), distances, forces, margins);
  }

  /** Null if it is not estimated. */
  private Refits difference(int kind, int other) {
    return kind == other || works[kind][other] == null
        ? null
        : works[kind][kind].minus(works[kind][other]);
  }

  private List<Refits> differences() {
    return kinds()
        .boxed()
        .flatMap(kind -> kinds().mapToObj(other -> difference(kind, other)))
        .filter(Objects::nonNull)
        .toList();
  }

  /**
   * @param allTypes how many types the movie has
   */
  Affinities result(Arrangement seen, int allTypes) {
    if (kinds().noneMatch(this::meets)) {
      return Affinities.none("too few cells have neighbors both of their own type and of another");
    }
    List<Refits> differences = differences();
    if (differences.isEmpty()) {
      return Affinities.none(
          "hardly a cell leaves its neighbors over time, so the steps do not tell the forces");
    }
    if (differences.stream().anyMatch(AffinityInference::isOfCrowding) || areTooStrong()) {
      return Affinities.none(
          "forces between neighbors and random motion do not explain the steps, as when cells are"
              + " pressed together or pulled from afar");
    }
    Affinity[][] table = new Affinity[types.size()][types.size()];
    List<PairOrder> orders = new ArrayList<>();
    for (int kind = 0; kind < types.size(); kind++) {
      for (int other = 0; other < types.size(); other++) {
        Refits difference = difference(kind, other);
        if (difference == null) {
          continue;
        }
        Estimate estimate = difference.estimate();
        double adjusted = Math.min(1, estimate.p() * differences.size());
        table[kind][other] = new Affinity(types.get(kind), types.get(other), estimate, adjusted);
        if (other < kind && table[other][kind] != null) {
          Refits first = difference(other, kind);
          orders.add(
              new PairOrder(
                  table[other][kind],
                  table[kind][other],
                  first.combined(difference, 1),
                  first.combined(difference, -1)));
        }
      }
    }
    List<Affinity> list = Stream.of(table).flatMap(Stream::of).filter(Objects::nonNull).toList();
    return new Affinities(
        list,
        curves,
        AffinityFindings.of(list, orders, seen, allTypes),
        sample.note().stream().toList());
  }

  private static boolean isOfCrowding(Refits difference) {
    return !(Math.abs(difference.correction())
        <= Math.max(MOST_CORRECTION, 2 * difference.chanceError()));
  }

  /** Whether one work surely is, or half of them seem to be. */
  private boolean areTooStrong() {
    List<Refits> all = Stream.of(works).flatMap(Stream::of).filter(Objects::nonNull).toList();
    List<Refits> strong =
        all.stream().filter(work -> !(Math.abs(work.value()) <= MOST_WORK)).toList();
    return 2 * strong.size() >= all.size()
        || strong.stream().anyMatch(work -> !(Math.abs(work.value()) <= 2 * work.chanceError()));
  }
}
