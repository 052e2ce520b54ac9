package medusa.analysis.affinity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import medusa.analysis.affinity.StepFrame.Cell;
import medusa.analysis.affinity.StepFrame.Step;
import medusa.space.Vector3;

/**
 * The equations for the forces on the cells of one type, as in stochastic force inference. If cells
 * drift with the force F and diffuse with D, then for any field f of the cells' places,
 *
 * <pre>mean(f . F / D) = mean(f . v) / D - mean(div f),</pre>
 *
 * <p>where v is the mean of the steps into and out of a spot. Each term of the force serves as one
 * f, which gives as many linear equations as unknowns. Unlike a regression of the next step on the
 * force, they still hold if the forces change many times between two frames, so long as the tissue
 * changes slowly: v then vanishes in the mean, and what is left is score matching.
 *
 * <p>The terms are those of a {@link #PAIR} for each kind of neighbor, and then two of {@link
 * #CROWD}, which ignore the types: one grows with the cell's crowding, and one with the neighbor's.
 */
final class ForceBalance {
  static final ForceShape PAIR = new ForceShape(11);
  static final ForceShape CROWD = new ForceShape(4);

  /**
   * After its terms, a row holds these: the sums of -div f, of f . v, and of f . (ahead + back).
   */
  static final int SUMS = 3;

  /** In nearest distances. A longer step is likely a wrong link, and is cut to this length. */
  private static final double LONGEST_STEP = 1.5;

  private final StepSample sample;
  private final NearestPairs nearest;
  private final int kind;
  private final int dimension;
  private final int size;

  // For each block, its rows.
  private final double[][][] blocks;

  // For each kind of neighbor and each block, the pairs, which count by their share in crowding.
  private final double[][] pairs;

  // Sums over those pairs: of the cell's crowding, and of the neighbor's.
  private final double[] crowdings = new double[2];
  private double squaredSteps;
  private int steps;

  // Of the cell at hand: along each axis the sum of each term, and what each neighbor adds.
  private final double[][] fields;
  private final List<Neighbor> neighbors = new ArrayList<>();
  private final double[] row;
  private final double[] values = new double[3];
  private final double[] slopes = new double[3];

  /** A pair as seen from one of its cells, with the terms that act on it. It is used many times. */
  private static final class Neighbor {
    private double[] direction;
    private double distance;
    private double unit;
    private int kind;
    private int region;
    private int count;
    private final int[] terms = new int[9];
    private final double[] values = new double[9];
    private final double[] inflows = new double[9];
  }

  /**
   * @param dimension in which the cells move
   */
  ForceBalance(StepSample sample, NearestPairs nearest, int kind, int dimension) {
    this.sample = sample;
    this.nearest = nearest;
    this.kind = kind;
    this.dimension = dimension;
    size = sample.kinds() * PAIR.terms() + 2 * CROWD.terms();
    blocks = new double[StepSample.BLOCKS][size][size + SUMS];
    pairs = new double[sample.kinds()][StepSample.BLOCKS];
    fields = new double[3][size];
    row = new double[size + SUMS];
  }

  /** Adds the steps of a frame, by its index in the sample. Frames must come in their order. */
  void add(int index, Neighborhoods near) {
    StepFrame frame = sample.frames().get(index);
    int run = sample.run(index);
    for (Step step : frame.steps()) {
      if (frame.cells().get(step.cell()).kind() == kind) {
        addStep(frame, near, step, run);
      }
    }
    if (index + 1 == sample.frames().size() || sample.run(index + 1) != run) {
      closeRun(run);
    }
  }

  /** A run holds what the regions have, less what the earlier runs have. */
  private void closeRun(int run) {
    for (int block = 0; block < run; block++) {
      double sign = block < StepSample.REGIONS ? 1 : -1;
      for (int term = 0; term < size; term++) {
        addTimes(blocks[run][term], sign, blocks[block][term]);
      }
    }
  }

  private static void addTimes(double[] sum, double factor, double[] values) {
    for (int i = 0; i < values.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  private void addStep(StepFrame frame, Neighborhoods near, Step step, int run) {
    Cell cell = frame.cells().get(step.cell());
    int[] around = near.around(step.cell());
    double[] gradient = locate(frame, step.cell(), around);
    for (double[] field : fields) {
      Arrays.fill(field, 0);
    }
    for (int i = 0; i < around.length; i++) {
      addNeighbor(
          neighbors.get(i), near.crowding(step.cell()), near.crowding(around[i]), gradient, run);
    }
    double length = nearest.unit(cell, cell);
    Vector3 ahead = cut(step.ahead(), LONGEST_STEP * length);
    Vector3 back = cut(step.back(), LONGEST_STEP * length);
    squaredSteps += (ahead.dot(ahead) + back.dot(back)) / 2;
    steps++;
    double[] drift = ahead.minus(back).times(0.5).toArray();
    double[] recoil = ahead.plus(back).toArray();
    for (int i = 0; i < around.length; i++) {
      addRows(neighbors.get(i), drift, recoil);
    }
  }

  private void addNeighbor(
      Neighbor neighbor, double ofCell, double ofNeighbor, double[] gradient, int run) {
    double distance = neighbor.distance / neighbor.unit;
    double share = Neighborhoods.share(distance);
    // Each crowding is without the pair itself, so only the cell's own changes as it moves.
    double own = ofCell - share;
    double others = ofNeighbor - share;
    double rise = dot(gradient, neighbor) + Neighborhoods.shareSlope(distance) / neighbor.unit;
    neighbor.count = 0;
    addTerms(neighbor, PAIR, neighbor.kind * PAIR.terms(), 1, 0);
    addTerms(neighbor, CROWD, size - 2 * CROWD.terms(), own, rise);
    addTerms(neighbor, CROWD, size - CROWD.terms(), others, 0);
    pairs[neighbor.kind][neighbor.region] += share;
    pairs[neighbor.kind][run] += share;
    crowdings[0] += share * own;
    crowdings[1] += share * others;
  }

  /** Sets where the neighbors lie, and returns the gradient of the cell's crowding. */
  private double[] locate(StepFrame frame, int cell, int[] around) {
    Cell own = frame.cells().get(cell);
    double[] gradient = new double[3];
    for (int i = 0; i < around.length; i++) {
      if (i == neighbors.size()) {
        neighbors.add(new Neighbor());
      }
      Neighbor neighbor = neighbors.get(i);
      neighbor.direction = frame.between(cell, around[i]);
      neighbor.distance = Math.sqrt(dot(neighbor.direction, neighbor));
      Cell other = frame.cells().get(around[i]);
      neighbor.unit = nearest.unit(own, other);
      neighbor.kind = other.kind();
      neighbor.region = sample.region(own, other);
      double slope = Neighborhoods.shareSlope(neighbor.distance / neighbor.unit) / neighbor.unit;
      for (int axis = 0; axis < 3; axis++) {
        neighbor.direction[axis] /= neighbor.distance;
        gradient[axis] -= slope * neighbor.direction[axis];
      }
    }
    return gradient;
  }

  /**
   * The terms of a shape, each times a factor.
   *
   * @param rise how fast the factor grows as the cell moves toward the neighbor
   */
  private void addTerms(Neighbor to, ForceShape shape, int offset, double factor, double rise) {
    double perUnit = 1 / to.unit;
    double spreading = factor * (dimension - 1) / to.distance - rise;
    int first = shape.termsAt(to.distance * perUnit, values, slopes);
    for (int i = 0; i < 3 && first + i < shape.terms(); i++) {
      int term = offset + first + i;
      double value = values[i] * perUnit * factor;
      to.terms[to.count] = term;
      to.values[to.count] = value;
      to.inflows[to.count++] = (slopes[i] * perUnit * factor + values[i] * spreading) * perUnit;
      fields[0][term] += value * to.direction[0];
      fields[1][term] += value * to.direction[1];
      fields[2][term] += value * to.direction[2];
    }
  }

  /** Both cells of a pair add to one region, since their errors go together. */
  private void addRows(Neighbor neighbor, double[] drift, double[] recoil) {
    double x = neighbor.direction[0];
    double y = neighbor.direction[1];
    double z = neighbor.direction[2];
    double[] alongX = fields[0];
    double[] alongY = fields[1];
    double[] alongZ = fields[2];
    for (int term = 0; term < size; term++) {
      row[term] = x * alongX[term] + y * alongY[term] + z * alongZ[term];
    }
    row[size + 1] = dot(drift, neighbor);
    row[size + 2] = dot(recoil, neighbor);
    for (int i = 0; i < neighbor.count; i++) {
      double[] sums = blocks[neighbor.region][neighbor.terms[i]];
      addTimes(sums, neighbor.values[i], row);
      sums[size] += neighbor.inflows[i];
    }
  }

  private static double dot(double[] vector, Neighbor toward) {
    double[] way = toward.direction;
    return vector[0] * way[0] + vector[1] * way[1] + vector[2] * way[2];
  }

  private static Vector3 cut(Vector3 step, double longest) {
    return step.length() > longest ? step.times(longest / step.length()) : step;
  }

  /** How many terms there are, and so rows. */
  int size() {
    return size;
  }

  /** The rows of a region or a run, one after another. */
  double[] rows(int block) {
    double[] rows = new double[size * (size + SUMS)];
    for (int term = 0; term < size; term++) {
      System.arraycopy(blocks[block][term], 0, rows, term * (size + SUMS), size + SUMS);
    }
    return rows;
  }

  /** For each block, how much it holds of the pairs with a kind of neighbor. */
  double[] pairs(int other) {
    return pairs[other];
  }

  /** The mean over the pairs, for the first or the second set of {@link #CROWD} terms. */
  double crowding(int set) {
    double all = Stream.of(pairs).flatMapToDouble(Arrays::stream).sum() / 2;
    return all > 0 ? crowdings[set] / all : 0;
  }

  /** How many coordinates the steps have together. */
  double coordinates() {
    return (double) steps * dimension;
  }

  /** That of free cells with such steps, for each interval between frames. */
  double freeDiffusion() {
    return squaredSteps / (2 * coordinates());
  }
}
