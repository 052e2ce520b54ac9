package medusa.analysis.simulation;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.space.Lattice;

/**
 * Soft, sticky cells in a viscous medium: each moves in proportion to the force on it. Lengths are
 * in µm, and a force is given as the distance that it moves a cell in one step.
 *
 * <p>Only arithmetic, square roots and {@link StrictMath} are used, which Java defines to the bit.
 * Roots and quotients are taken in loops of their own, which become vector instructions.
 */
final class Aggregate {
  /**
   * The diameter of a cell on its own. In a tissue it keeps its volume, and fills the gaps to its
   * neighbors.
   */
  static final double DIAMETER = 10;

  /** Cells nearer than this push each other apart. */
  private static final double TOUCHING = 8.8;

  /** Cells nearer than this crowd each other and stick together. */
  private static final double NEIGHBORHOOD = 2 * TOUCHING;

  /** Cells this much farther apart may become neighbors before the list of neighbors is updated. */
  private static final double MARGIN = 2;

  // Squares compare to these exactly as their roots do to the lengths.
  private static final double NEIGHBORHOOD_SQUARED = leastSquare(NEIGHBORHOOD);
  private static final double LISTED_SQUARED = leastSquare(NEIGHBORHOOD + MARGIN);

  /** Protrusions that reach farther around a periodic box would pull from all sides alike. */
  private static final double SHARE_OF_BOX = 0.55;

  private static final int STEPS_PER_UPDATE = 10;
  private static final double STIFFNESS = 0.05;
  private static final double BULK_STIFFNESS = 0.44;
  private static final double STICKINESS = 0.02;
  private static final double JITTER = 0.18;

  /**
   * What differs between a ball and a flat layer, and those that fill a periodic box.
   *
   * @param freeCrowding the crowding up to which a cell feels no pressure
   * @param pull the force of all of a cell's protrusions together
   * @param longestReach of the protrusions; it bounds the work per cell
   */
  private record Tissue(double freeCrowding, double pull, double longestReach) {
    static final Tissue SOLID = new Tissue(3.4, 22, 53);
    static final Tissue FLAT = new Tissue(1.35, 26, 180);
    static final Tissue CONFLUENT = new Tissue(3.4, 21, 36);
    static final Tissue CONFLUENT_FLAT = new Tissue(1.35, 37, 70);
  }

  private final double[] positions;
  private final boolean[] ofFirstType;

  /** For each cell, 1 if it is of the first type, and else 0. */
  private final int[] types;

  private final int dimensions;
  private final Adhesion adhesion;
  private final Random random;
  private final Tissue tissue;
  private final double reach;
  private final double pullPerPair;
  private final double[] pulls;
  private final double[] forces;
  private final double[] pressures;
  private final Lattice lattice;
  private final double firstShare;
  private int steps;

  // As of the last update. Pairs are of places, which in a periodic space may be those of copies.
  private CellCopies copies;
  private double[] places;
  private int[] owners;

  // The neighbors of place b are the cells from index starts[b] up to starts[b + 1].
  private int[] starts;
  private int[] neighbors = new int[0];

  // As of this step, and listed alike: those neighbors that are near enough to touch.
  private int[] touchStarts;
  private int[] touching = new int[0];
  private double[] distances = new double[0];
  private double[] nearnesses = new double[0];

  /** For each cell that is drawn to one place, the share of the line between them. */
  private final double[] shares;

  /** Likewise, how strongly the place pulls it. */
  private final double[] strengths;

  Aggregate(MixedGrid start, Lattice lattice, Adhesion adhesion, Random random) {
    this.lattice = lattice;
    this.positions = start.positions().clone();
    this.ofFirstType = start.ofFirstType();
    this.types = IntStream.range(0, ofFirstType.length).map(i -> ofFirstType[i] ? 1 : 0).toArray();
    this.dimensions = start.dimensions();
    this.firstShare =
        IntStream.range(0, ofFirstType.length).filter(i -> ofFirstType[i]).count()
            / (double) ofFirstType.length;
    this.adhesion = adhesion;
    this.random = random;
    if (lattice.isPeriodic()) {
      this.tissue = dimensions == 3 ? Tissue.CONFLUENT : Tissue.CONFLUENT_FLAT;
      double width = StrictMath.pow(lattice.measure(), 1.0 / dimensions);
      this.reach =
          Math.max(NEIGHBORHOOD + MARGIN, Math.min(tissue.longestReach(), SHARE_OF_BOX * width));
      this.pullPerPair = tissue.pull() / StrictMath.pow(reach / TOUCHING, dimensions);
    } else {
      this.tissue = dimensions == 3 ? Tissue.SOLID : Tissue.FLAT;
      double radius = TOUCHING * MixedGrid.radius(ofFirstType.length, dimensions);
      this.reach = Math.min(tissue.longestReach(), radius + NEIGHBORHOOD + MARGIN);
      this.pullPerPair = tissue.pull() / StrictMath.pow(reach / TOUCHING, dimensions + 1);
    }
    this.pulls = new double[positions.length];
    this.forces = new double[positions.length];
    this.pressures = new double[ofFirstType.length];
    this.shares = new double[ofFirstType.length];
    this.strengths = new double[ofFirstType.length];
  }

  private static double leastSquare(double root) {
    double square = root * root;
    while (Math.sqrt(square) >= root) {
      square = Math.nextDown(square);
    }
    return Math.nextUp(square);
  }

  /** The centers, as x, y, z, x, y, z, ... */
  double[] positions() {
    return positions.clone();
  }

  /** Moves every cell once, with adhesion at this share of its full strength. */
  void step(double maturity) {
    if (steps++ % STEPS_PER_UPDATE == 0) {
      updateNeighbors();
    } else {
      copies.follow();
    }
    for (int i = 0; i < forces.length; i++) {
      forces[i] = maturity * pulls[i];
    }
    measurePressures();
    for (int b = 0; b < owners.length; b++) {
      touch(b, maturity);
    }

    for (int cell = 0; cell < ofFirstType.length; cell++) {
      for (int i = 3 * cell; i < 3 * cell + dimensions; i++) {
        positions[i] += forces[i] + JITTER * (2 * random.nextDouble() - 1);
      }
    }
  }

  /** Lists the neighbors and sums the far pulls, which are many but change slowly. */
  private void updateNeighbors() {
    Arrays.fill(pulls, 0);
    copies = new CellCopies(positions, lattice, reach);
    places = copies.places();
    owners = copies.owners();
    starts = new int[owners.length + 1];
    touchStarts = new int[starts.length];
    EarlierCells earlier = new EarlierCells(places, types.length, reach);
    int[] found = new int[types.length];
    for (int b = 0; b < owners.length; b++) {
      int count = earlier.findNext(found);
      if (starts[b] + count > neighbors.length) {
        neighbors = Arrays.copyOf(neighbors, 2 * (starts[b] + count));
      }
      pull(b, found, count);
    }

    if (touching.length < neighbors.length) {
      touching = new int[neighbors.length];
      distances = new double[neighbors.length];
      nearnesses = new double[neighbors.length];
    }
  }

  /** Draws some cells and a place together, and lists the nearer ones as its neighbors. */
  private void pull(int b, int[] cells, int count) {
    double[] byType = {pullStrength(false, b), pullStrength(true, b)};
    int listed = starts[b];
    for (int k = 0; k < count; k++) {
      int a = cells[k];
      double square = squaredDistance(a, b);
      shares[k] = square;
      strengths[k] = byType[types[a]];
      neighbors[listed] = a;
      listed += negative(square - LISTED_SQUARED);
    }
    starts[b + 1] = listed;

    for (int k = 0; k < count; k++) {
      shares[k] = strengths[k] * (1 - Math.sqrt(shares[k]) / reach) / reach;
    }
    attract(cells, 0, count, b, pulls);
  }

  private double pullStrength(boolean one, int b) {
    boolean other = ofFirstType[owners[b]];
    return pullPerPair
        * (lattice.isPeriodic()
            ? adhesion.excess(one, other, firstShare)
            : adhesion.between(one, other));
  }

  /** 1 or 0. It stands in for a comparison, whose branch the processor could not predict. */
  private static int negative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /**
   * Pressure from all neighbors together keeps a cell's volume and lets it change shape. Stiff
   * spheres would jam instead of flowing past each other.
   */
  private void measurePressures() {
    Arrays.fill(pressures, -tissue.freeCrowding());
    for (int b = 0; b < owners.length; b++) {
      findTouching(b);
    }
    int count = touchStarts[owners.length];
    for (int k = 0; k < count; k++) {
      distances[k] = Math.sqrt(distances[k]);
      nearnesses[k] = 1 - distances[k] / NEIGHBORHOOD;
    }

    for (int b = 0; b < owners.length; b++) {
      int owner = owners[b];
      for (int k = touchStarts[b]; k < touchStarts[b + 1]; k++) {
        double crowding = nearnesses[k] * nearnesses[k];
        pressures[touching[k]] += crowding;
        pressures[owner] += crowding;
      }
    }
    for (int cell = 0; cell < pressures.length; cell++) {
      pressures[cell] = BULK_STIFFNESS * Math.max(0, pressures[cell]);
    }
  }

  /** Leaves the distances squared. */
  private void findTouching(int b) {
    int listed = touchStarts[b];
    int end = starts[b + 1];
    for (int k = starts[b]; k < end; k++) {
      int a = neighbors[k];
      double square = squaredDistance(a, b);
      touching[listed] = a;
      distances[listed] = square;
      listed += negative(square - NEIGHBORHOOD_SQUARED);
    }
    touchStarts[b + 1] = listed;
  }

  private void touch(int b, double maturity) {
    int owner = owners[b];
    double[] sticking = {
      STICKINESS * maturity * adhesion.between(false, ofFirstType[owner]),
      STICKINESS * maturity * adhesion.between(true, ofFirstType[owner])
    };
    int first = touchStarts[b];
    int count = touchStarts[b + 1] - first;
    double pressure = pressures[owner];
    for (int k = 0; k < count; k++) {
      int a = touching[first + k];
      double distance = distances[first + k];
      double force =
          (sticking[types[a]] - pressures[a] - pressure) * nearnesses[first + k]
              - STIFFNESS * Math.max(0, TOUCHING - distance);
      shares[k] = distance > 0 ? force / distance : 0;
    }
    attract(touching, first, count, b, forces);
  }

  /** Draws some cells and a place together, each pair by its one of the {@link #shares}. */
  private void attract(int[] cells, int first, int count, int b, double[] sums) {
    int own = 3 * owners[b];
    double placeX = places[3 * b];
    double placeY = places[3 * b + 1];
    double placeZ = places[3 * b + 2];
    double sumX = sums[own];
    double sumY = sums[own + 1];
    double sumZ = sums[own + 2];
    for (int k = 0; k < count; k++) {
      int at = 3 * cells[first + k];
      double x = shares[k] * (placeX - places[at]);
      double y = shares[k] * (placeY - places[at + 1]);
      double z = shares[k] * (placeZ - places[at + 2]);
      if (at == own) {
        // The pulls between a cell and its own copy cancel, but for their rounding.
        sumX += x;
        sumY += y;
        sumZ += z;
      }
      sums[at] += x;
      sums[at + 1] += y;
      sums[at + 2] += z;
      sumX -= x;
      sumY -= y;
      sumZ -= z;
    }
    sums[own] = sumX;
    sums[own + 1] = sumY;
    sums[own + 2] = sumZ;
  }

  private double squaredDistance(int a, int b) {
    double x = places[3 * a] - places[3 * b];
    double y = places[3 * a + 1] - places[3 * b + 1];
    double z = places[3 * a + 2] - places[3 * b + 2];
    return x * x + y * y + z * z;
  }
}
