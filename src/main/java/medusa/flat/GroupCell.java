package medusa.flat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * The box of a group: the cell with the group's exact symmetry that some numbers stand for. Its
 * edges are a, b and c. The angle alpha lies between b and c, beta between c and a, and gamma
 * between a and b. In the plane, c is a unit vector that is not used.
 */
@Internal
public final class GroupCell {
  private static final String[] ANGLES = {"alpha", "beta", "gamma"};

  /** The share by which vectors that were typed with three digits may miss their symmetry. */
  private static final double TYPED = 1e-3;

  /** The same where 0.87 may stand for the sine of 120 degrees. */
  private static final double TYPED_HEXAGONAL = 5e-3;

  /** Lengths and angles need no roots, so they can be typed as they are. */
  private static final double TYPED_PARAMETERS = 1e-6;

  private static final double ROUNDING = 1e-11;
  private static final double MOST_ASPECT = 1e4;

  /** In edges. Motions have room for the shifts between two such neighbors. */
  private static final double FARTHEST_NEIGHBOR = 40;

  private final FlatGroup group;
  private final double[] lengths = new double[3];
  private final double[] cosines = new double[3];
  private final Vector3[] edges = new Vector3[3];
  private final Lattice lattice;
  private final CellMetric metric;
  private boolean adjusted;

  /**
   * Refuses a box that does not suit the group.
   *
   * @param box lengths, lengths and angles in degrees, or the edges' vectors one after another
   */
  public GroupCell(FlatGroup group, double... box) {
    this.group = group;
    int dimension = group.dimension();
    Vector3 first = new Vector3(1, 0, 0);
    Vector3 second = new Vector3(0, 1, 0);
    Vector3 third = new Vector3(0, 0, 1);
    if (box.length == dimension * dimension) {
      Vector3[] given = {first, second, third};
      for (int i = 0; i < dimension; i++) {
        given[i] =
            Vector3.of(
                Arrays.copyOf(Arrays.copyOfRange(box, dimension * i, dimension * (i + 1)), 3), 0);
      }
      measure(given);
      symmetrize(isHexagonal() ? TYPED_HEXAGONAL : TYPED);
      first = given[0].unit();
      third = first.cross(given[1]).unit();
      second = third.cross(first);
      if (third.dot(given[2]) < 0) {
        if (hasEqualEdges()) {
          throw new BadInputException(
              "The edges are left-handed, which would reverse the screw. Give right-handed ones.");
        }
        third = third.times(-1);
      }
    } else {
      takeParameters(box);
      symmetrize(TYPED_PARAMETERS);
    }
    metric = new CellMetric(dimension, lengths, cosines);
    checkShape();
    edges[0] = first.times(lengths[0]);
    edges[1] = first.times(cosines[2]).plus(second.times(sine(2))).times(lengths[1]);
    edges[2] = first.times(cosines[1]).plus(third.times(sine(1))).times(lengths[2]);
    lattice =
        Lattice.of(
            new double[3],
            Arrays.stream(edges, 0, dimension).map(Vector3::toArray).toArray(double[][]::new));
  }

  private void measure(Vector3[] given) {
    Arrays.setAll(lengths, i -> given[i].hypot());
    Arrays.setAll(cosines, i -> given[(i + 1) % 3].unit().dot(given[(i + 2) % 3].unit()));
  }

  private void takeParameters(double[] box) {
    int dimension = group.dimension();
    int angle = isHexagonal() ? 2 : freeAngle();
    boolean oneAngle = box.length == 4 && angle >= 0;
    if (box.length != dimension && !oneAngle && (dimension == 2 || box.length != 6)) {
      throw new BadInputException(
          dimension == 2
              ? "Give the two lengths Lx,Ly."
              : "Give the lengths a,b,c, %sor a,b,c,alpha,beta,gamma, or the 9 coordinates of the edges."
                  .formatted(freeAngle() < 0 ? "" : "or a,b,c," + ANGLES[freeAngle()] + ", "));
    }
    Arrays.setAll(lengths, i -> i < dimension ? box[i] : 1);
    cosines[2] = isHexagonal() ? -0.5 : 0;
    for (int i = 3; i < box.length; i++) {
      if (!(box[i] > 0 && box[i] < 180)) {
        throw new BadInputException("Give angles in degrees, between 0 and 180.");
      }
      cosines[oneAngle ? angle : i - 3] = Math.sin(Math.toRadians(90 - box[i]));
    }
  }

  private boolean isHexagonal() {
    return group == FlatGroup.P31 || group == FlatGroup.P61;
  }

  private boolean hasEqualEdges() {
    return isHexagonal() || group == FlatGroup.P41;
  }

  /** The index of a monoclinic cell's angle, or -1. */
  private int freeAngle() {
    return group == FlatGroup.P21 ? 2 : group == FlatGroup.PC || group == FlatGroup.CC ? 1 : -1;
  }

  private void symmetrize(double tolerance) {
    if (!Arrays.stream(lengths).allMatch(length -> length >= 1e-48 && length <= 1e48)) {
      throw new BadInputException("Give edges with lengths from 1e-48 to 1e48.");
    }
    double miss = hasEqualEdges() ? Math.abs(lengths[1] / lengths[0] - 1) : 0;
    double[] wanted = new double[3];
    for (int i = 0; i < 3; i++) {
      // Edges at 60 degrees span a hexagonal lattice too.
      boolean turned = i == 2 && isHexagonal();
      wanted[i] = i == freeAngle() ? cosines[i] : turned ? -0.5 : 0;
      miss = Math.max(miss, Math.abs((turned ? -Math.abs(cosines[i]) : cosines[i]) - wanted[i]));
    }
    if (miss > tolerance) {
      throw new BadInputException("It has %s, but needs %s.".formatted(describe(), needs()));
    }
    adjusted = miss > ROUNDING;
    System.arraycopy(wanted, 0, cosines, 0, 3);
    lengths[1] = hasEqualEdges() ? lengths[0] : lengths[1];
  }

  private String needs() {
    return switch (group) {
      case P31, P61 -> "a = b, alpha = beta = 90 and gamma = 120 degrees";
      case P41 -> "a = b and right angles";
      case P21 -> "alpha = beta = 90 degrees, since the screw axis is c";
      case PC, CC -> "alpha = gamma = 90 degrees, since the glide reverses b";
      default -> "right angles";
    };
  }

  private void checkShape() {
    var range = Arrays.stream(lengths, 0, group.dimension()).summaryStatistics();
    if (range.getMax() > MOST_ASPECT * range.getMin()) {
      throw new BadInputException("An edge may be at most 10,000 times as long as another.");
    }
    for (int axis = 0; axis < group.dimension(); axis++) {
      // In a flat box, the reach is negative or no number.
      if (!(metric.reach(axis) > 0 && metric.reach(axis) <= FARTHEST_NEIGHBOR)) {
        throw new BadInputException(
            "It is flat or too oblique. Give another cell of the same group, whose angle is nearer"
                + " to 90 degrees.");
      }
    }
  }

  private double sine(int angle) {
    return Math.sqrt((1 - cosines[angle]) * (1 + cosines[angle]));
  }

  /** As in "a = 2, b = 2, c = 5 and the angles 90, 90 and 120 degrees". */
  public String describe() {
    double[] degrees =
        Arrays.stream(cosines)
            .map(c -> Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, c)))))
            .toArray();
    Object[] numbers =
        DoubleStream.concat(Arrays.stream(lengths), Arrays.stream(degrees))
            .mapToObj(GroupCell::digits)
            .toArray();
    return (group.dimension() == 2
            ? "Lx = %s, Ly = %s and an angle of %6$s degrees"
            : "a = %s, b = %s, c = %s and angles of %s, %s and %s degrees")
        .formatted(numbers);
  }

  /** Seven of them. */
  public static String digits(double value) {
    return new BigDecimal(value, new MathContext(7)).stripTrailingZeros().toPlainString();
  }

  /** Whether the given vectors only nearly had the symmetry. */
  public boolean isAdjusted() {
    return adjusted;
  }

  public FlatGroup group() {
    return group;
  }

  /** The translations by whole edges. */
  public Lattice lattice() {
    return lattice;
  }

  /** The quotient's, which in the plane is an area. */
  public double volume() {
    return lattice.measure() / group.copies();
  }

  CellMetric metric() {
    return metric;
  }

  /** The three Cartesian coordinates of a vector in steps of the grid. */
  Vector3 cartesian(double[] steps) {
    Vector3 sum = Vector3.ZERO;
    for (int axis = 0; axis < group.dimension(); axis++) {
      sum = sum.plus(edges[axis].times(steps[axis] / CellMetric.STEPS));
    }
    return sum;
  }

  /** The nearest points of the grid, translated into the box. This is the only rounding. */
  long[] onGrid(double[] centers) {
    long[] grid = new long[centers.length];
    for (int at = 0; at < centers.length; at += 3) {
      double[] place = Arrays.copyOfRange(centers, at, at + 3);
      for (int axis = 0; axis < group.dimension(); axis++) {
        double fraction = lattice.boxFraction(place, axis);
        if (!(Math.abs(fraction) <= 1e9)) {
          throw new BadInputException(
              "A center lies more than 1e9 boxes away. Check the box's size and unit.");
        }
        grid[at + axis] =
            Math.round((fraction - Math.floor(fraction)) * CellMetric.STEPS) % CellMetric.STEPS;
      }
    }
    return grid;
  }
}
