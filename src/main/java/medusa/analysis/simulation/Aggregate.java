package medusa.analysis.simulation;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.space.Lattice;

/**
 * Soft, sticky cells in a viscous medium: each moves in proportion to the force on it. Lengths are
 * in µm, and a force is given as the distance that it moves a cell in one step.
 *
 * <p>Only arithmetic, square roots and {@link StrictMath} are used, which Java defines to the bit.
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
  private final int dimensions;
  private final Adhesion adhesion;
  private final Random random;
  private final Tissue tissue;
  private final double reach;
  private final double pullPerPair;
  private final double[] pulls;
  private final double[] forces;
  private final double[] pressures;
  private final TIntArrayList neighbors = new TIntArrayList();
  private final Lattice lattice;
  private final double firstShare;
  private int steps;

  // As of the last update. Pairs are of places, which in a periodic space may be those of copies.
  private CellCopies copies;
  private double[] places;
  private int[] owners;

  Aggregate(MixedGrid start, Lattice lattice, Adhesion adhesion, Random random) {
    this.lattice = lattice;
    this.positions = start.positions().clone();
    this.ofFirstType = start.ofFirstType();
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
    for (int i = 0; i < neighbors.size(); i += 2) {
      touch(neighbors.getQuick(i), neighbors.getQuick(i + 1), maturity);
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
    neighbors.resetQuick();
    copies = new CellCopies(positions, lattice, reach);
    places = copies.places();
    owners = copies.owners();
    copies.forEachPair(this::pull);
  }

  private void pull(int a, int b) {
    double distance = distance(a, b);
    if (distance < NEIGHBORHOOD + MARGIN) {
      neighbors.add(a);
      neighbors.add(b);
    }
    boolean one = ofFirstType[a];
    boolean other = ofFirstType[owners[b]];
    double strength =
        pullPerPair
            * (lattice.isPeriodic()
                ? adhesion.excess(one, other, firstShare)
                : adhesion.between(one, other));
    attract(a, b, strength * (1 - distance / reach) / reach, pulls);
  }

  /**
   * Pressure from all neighbors together keeps a cell's volume and lets it change shape. Stiff
   * spheres would jam instead of flowing past each other.
   */
  private void measurePressures() {
    Arrays.fill(pressures, -tissue.freeCrowding());
    for (int i = 0; i < neighbors.size(); i += 2) {
      int a = neighbors.getQuick(i);
      int b = neighbors.getQuick(i + 1);
      double nearness = Math.max(0, 1 - distance(a, b) / NEIGHBORHOOD);
      pressures[a] += nearness * nearness;
      pressures[owners[b]] += nearness * nearness;
    }
    for (int cell = 0; cell < pressures.length; cell++) {
      pressures[cell] = BULK_STIFFNESS * Math.max(0, pressures[cell]);
    }
  }

  private void touch(int a, int b, double maturity) {
    double distance = distance(a, b);
    if (distance < NEIGHBORHOOD && distance > 0) {
      double sticking =
          STICKINESS * maturity * adhesion.between(ofFirstType[a], ofFirstType[owners[b]]);
      double force =
          (sticking - pressures[a] - pressures[owners[b]]) * (1 - distance / NEIGHBORHOOD)
              - STIFFNESS * Math.max(0, TOUCHING - distance);
      attract(a, b, force / distance, forces);
    }
  }

  /** Draws two cells together, each by a share of the line between them. */
  private void attract(int a, int b, double share, double[] sums) {
    for (int axis = 0; axis < 3; axis++) {
      double force = share * (places[3 * b + axis] - places[3 * a + axis]);
      sums[3 * a + axis] += force;
      sums[3 * owners[b] + axis] -= force;
    }
  }

  private double distance(int a, int b) {
    double x = places[3 * a] - places[3 * b];
    double y = places[3 * a + 1] - places[3 * b + 1];
    double z = places[3 * a + 2] - places[3 * b + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }
}
