package medusa.tracking.linking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Quantile;

/**
 * Where cells are expected to go, given the steps that some of them took: by the drift of all, the
 * flow of their neighbors and their own last step. The flow is linear about each cell, so it also
 * holds at the edge of a colony that swells.
 */
final class ColonyFlow {
  private static final int NEIGHBORS = 12;

  /** Holds the flow's gradient back where the neighbors are few or lie on a line. */
  private static final double STIFFNESS = 0.15;

  /** A step that is this many times as far from the drift as is usual counts half. */
  private static final double ODD = 3;

  /** The belief that cells follow half of their neighbors' flow counts as so many steps. */
  private static final double PRIOR_STEPS = 3;

  private final List<LabeledCell> cells;
  private final Lattice lattice;
  private final int[] known;
  private final Vector3[] own;
  private final double[] trust;
  private final Vector3 drift;

  /** A step is null where it is not known. */
  ColonyFlow(List<LabeledCell> cells, Vector3[] steps, Lattice lattice) {
    this.cells = cells;
    this.lattice = lattice;
    known = IntStream.range(0, steps.length).filter(i -> steps[i] != null).toArray();
    drift =
        known.length == 0
            ? Vector3.ZERO
            : new Vector3(middle(steps, 0), middle(steps, 1), middle(steps, 2));
    own = new Vector3[steps.length];
    IntStream.of(known).forEach(i -> own[i] = steps[i].minus(drift));
    double usual =
        Quantile.upperMedian(IntStream.of(known).mapToDouble(i -> own[i].length()).toArray());
    trust = new double[steps.length];
    for (int i : known) {
      double odd = usual > 0 ? own[i].length() / (ODD * usual) : 0;
      trust[i] = 1 / (1 + odd * odd);
    }
  }

  /** The mean of the middle steps along an axis. */
  private double middle(Vector3[] steps, int axis) {
    double[] sorted = IntStream.of(known).mapToDouble(i -> steps[i].along(axis)).sorted().toArray();
    int left = sorted.length / 5;
    return Arrays.stream(sorted, left, sorted.length - left).average().orElseThrow();
  }

  Vector3 drift() {
    return drift;
  }

  /** The step of each cell. Its own known step has no say, except through the drift. */
  Vector3[] expected() {
    Vector3[] flows = new Vector3[cells.size()];
    Arrays.fill(flows, Vector3.ZERO);
    if (known.length > 3) {
      double[] places =
          cells.stream().flatMapToDouble(cell -> Arrays.stream(cell.place().toArray())).toArray();
      KdTree.Search search = new KdTree(lattice, places, known).search(NEIGHBORS + 1);
      Arrays.setAll(flows, i -> flowAt(i, places, search));
    }
    double[] matrix = new double[4];
    double[] weights = new double[2];
    double square = Double.MIN_NORMAL;
    for (int i : known) {
      Vector3[] terms = {flows[i], cells.get(i).lastStep()};
      for (int at = 0; at < 4; at++) {
        matrix[at] += trust[i] * terms[at / 2].dot(terms[at % 2]);
      }
      weights[0] += trust[i] * terms[0].dot(own[i]);
      weights[1] += trust[i] * terms[1].dot(own[i]);
      square += trust[i] * own[i].dot(own[i]) / known.length;
    }
    double prior = PRIOR_STEPS * square;
    Arrays.setAll(matrix, at -> matrix[at] / prior + (at % 3 == 0 ? 1 : 0));
    Arrays.setAll(weights, at -> weights[at] / prior + (at == 0 ? 0.5 : 0));
    LinearFit.solve(matrix, weights);
    double following = Math.max(0, Math.min(1.2, weights[0]));
    double persistence = Math.max(-0.5, Math.min(1, weights[1]));
    Vector3[] steps = new Vector3[flows.length];
    Arrays.setAll(
        steps,
        i ->
            drift.plus(flows[i].times(following)).plus(cells.get(i).lastStep().times(persistence)));
    return steps;
  }

  private Vector3 flowAt(int cell, double[] places, KdTree.Search search) {
    int found = search.around(places, cell, Double.POSITIVE_INFINITY);
    double reach = Math.sqrt(search.square(found / 2));
    if (reach == 0) {
      return Vector3.ZERO;
    }
    double[] matrix = new double[16];
    double[][] terms = new double[found][];
    double[] weights = new double[found];
    for (int k = 0; k < found; k++) {
      int other = search.point(k);
      double[] arm = lattice.displacement(places, 3 * cell, places, 3 * other);
      terms[k] = new double[] {1, arm[0] / reach, arm[1] / reach, arm[2] / reach};
      weights[k] = other == cell ? 0 : trust[other] / (0.3 + search.square(k) / (reach * reach));
      for (int at = 0; at < 16; at++) {
        matrix[at] += weights[k] * terms[k][at / 4] * terms[k][at % 4];
      }
    }
    for (int at = 0; at < 16; at += 5) {
      matrix[at] += STIFFNESS;
    }
    // The fit's value at the cell is a weighted sum of the steps, the same for each axis.
    double[] value = {1, 0, 0, 0};
    LinearFit.solve(matrix, value);
    Vector3 flow = Vector3.ZERO;
    for (int k = 0; k < found; k++) {
      double share =
          value[0] + value[1] * terms[k][1] + value[2] * terms[k][2] + value[3] * terms[k][3];
      flow = flow.plus(own[search.point(k)].times(weights[k] * share));
    }
    return flow;
  }
}
