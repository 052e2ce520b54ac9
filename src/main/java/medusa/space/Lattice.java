package medusa.space;

import java.util.Arrays;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * The translations under which space repeats: none, or those of one, two or three vectors. Places
 * and vectors have three coordinates, also in the plane.
 *
 * <p>It has two unit cells. The <i>box</i> is spanned by the vectors as they were given, and is
 * what users see. The <i>reduced cell</i> is spanned by the shortest basis, and is where the
 * geometry is done. Both start at the origin.
 */
@Internal
public final class Lattice {
  /** Open space. */
  public static final Lattice NONE = new Lattice(new double[3], new double[0][]);

  private static final double LONGEST = 1e48;
  private static final double SHORTEST = 1e-48;

  /** Beyond this many boxes from the origin, a double has too few digits left for a place. */
  private static final double FARTHEST = 1e12;

  /**
   * A place within this fraction of an upper face is wrapped to the lower one, so that copies on
   * opposite faces end up together despite rounding.
   */
  private static final double FRINGE = 1e-12;

  private final double[] origin;
  private final Basis given;
  private final Basis reduced;

  private Lattice(double[] origin, double[][] vectors) {
    this.origin = origin.clone();
    given = new Basis(vectors);
    reduced = new Basis(ShortestBasis.of(vectors));
  }

  /**
   * Repeats along each of the vectors, and is open across them.
   *
   * @throws BadInputException if they are too long or short, or span a flat box
   */
  public static Lattice of(double[] origin, double[]... vectors) {
    for (double[] vector : vectors) {
      double length = Basis.length(vector);
      if (!(length >= SHORTEST && length <= LONGEST)) {
        throw new BadInputException(
            length == 0
                ? "The box is flat, since an edge has the length 0. Give edges that span a box."
                : "An edge of the box has the length %s. Give one from 1e-48 to 1e48."
                    .formatted(length));
      }
    }
    double[][] copies = Arrays.stream(vectors).map(double[]::clone).toArray(double[][]::new);
    return vectors.length == 0 ? NONE : new Lattice(origin, copies);
  }

  /** From the edges one after another. */
  public static Lattice ofEdges(double[] origin, double[] edges) {
    double[][] vectors = new double[edges.length / 3][];
    Arrays.setAll(vectors, i -> Arrays.copyOfRange(edges, 3 * i, 3 * i + 3));
    return of(origin, vectors);
  }

  Basis given() {
    return given;
  }

  Basis reduced() {
    return reduced;
  }

  /** The number of directions in which space repeats. */
  public int rank() {
    return given.size();
  }

  public boolean isPeriodic() {
    return rank() > 0;
  }

  public double[] origin() {
    return origin.clone();
  }

  /** An edge of the box. */
  public double[] edge(int index) {
    return given.vector(index).clone();
  }

  /** The edges of the box, one after another. */
  public double[] edges() {
    return Arrays.stream(given.vectors()).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Whether space repeats in a direction that is not perpendicular to an axis. */
  public boolean leavesPlane(int axis) {
    return Arrays.stream(given.vectors()).anyMatch(edge -> edge[axis] != 0);
  }

  /** For each axis, whether an edge of the box spans a grid of voxels, to within half a voxel. */
  public boolean[] wrappedAxes(int[] size, double[] voxel) {
    boolean[] wraps = new boolean[3];
    for (double[] edge : given.vectors()) {
      for (int axis = 0; axis < 3; axis++) {
        boolean spans = true;
        for (int i = 0; i < 3; i++) {
          spans &= Math.abs(Math.abs(edge[i]) / voxel[i] - (i == axis ? size[i] : 0)) < 0.5;
        }
        wraps[axis] |= spans;
      }
    }
    return wraps;
  }

  /** An edge of the reduced cell. They ascend in length. */
  public double[] reducedEdge(int index) {
    return reduced.vector(index).clone();
  }

  /** The least distance between a point and a copy of it, which in open space is infinite. */
  public double shortest() {
    return isPeriodic() ? Basis.length(reduced.vector(0)) : Double.POSITIVE_INFINITY;
  }

  /** The box's length, area or volume, by its rank. */
  public double measure() {
    return reduced.measure();
  }

  /**
   * A bound on the covering radius: no place in the lattice's span is farther from the nearest
   * lattice point.
   */
  public double reach() {
    double squares = 0;
    for (int i = 0; i < rank(); i++) {
      squares += Basis.dot(reduced.vector(i), reduced.vector(i));
    }
    return Math.sqrt(squares) / 2;
  }

  /** How far a place is along a reduced edge: from 0 to 1 within the reduced cell. */
  public double fraction(double[] place, int index) {
    return reduced.coordinate(place, index) - reduced.coordinate(origin, index);
  }

  /** How far a place is along an edge of the box: from 0 to 1 within the box. */
  public double boxFraction(double[] place, int index) {
    return given.coordinate(place, index) - given.coordinate(origin, index);
  }

  /** The distance between the reduced cell's two faces across an edge. */
  public double width(int index) {
    return 1 / Basis.length(reduced.dual(index));
  }

  /** A bound on the fraction by which a place can differ from the nearest copy of a point. */
  public double fractionalReach(int index) {
    double sum = 0;
    for (int i = 0; i < rank(); i++) {
      double[] edge = reduced.vector(i);
      sum += Math.abs(Basis.dot(reduced.dual(index), reduced.dual(i))) * Basis.dot(edge, edge) / 2;
    }
    return sum;
  }

  /** Copies of places, given one after another, in the reduced cell. Those there do not change. */
  public double[] wrap(double[] places) {
    return wrap(places, reduced);
  }

  /** The same in the box. */
  public double[] wrapIntoBox(double[] places) {
    return wrap(places, given);
  }

  private double[] wrap(double[] places, Basis basis) {
    double[] wrapped = places.clone();
    double[] place = new double[3];
    double[] steps = new double[rank()];
    for (int at = 0; at < places.length && isPeriodic(); at += 3) {
      for (int axis = 0; axis < 3; axis++) {
        place[axis] = places[at + axis] - origin[axis];
      }
      for (int i = 0; i < rank(); i++) {
        steps[i] = Math.floor(basis.coordinate(place, i) + FRINGE);
        if (!(Math.abs(steps[i]) <= FARTHEST)) {
          throw new BadInputException(
              "A center lies more than 1e12 boxes away. Check the box's size and unit.");
        }
      }
      basis.subtract(steps, wrapped, at);
    }
    return wrapped;
  }

  /**
   * A bound on how far apart two copies of a place end up, once they are wrapped from up to a
   * hundred boxes away. The wrapped place is three numbers of an array. In open space, it is 0.
   */
  public double wrappingError(double[] places, int at) {
    double size = Math.abs(places[at]) + Math.abs(places[at + 1]) + Math.abs(places[at + 2]);
    return isPeriodic() ? 0x1p-44 * (size + reach()) : 0;
  }

  /** Changes a vector by a translation, so that it is as short as can be. */
  public void shorten(double[] vector) {
    if (!isPeriodic() || 2 * Basis.length(vector) < shortest()) {
      return;
    }
    double[] steps = new double[rank()];
    Arrays.setAll(steps, i -> Math.rint(reduced.coordinate(vector, i)));
    reduced.subtract(steps, vector, 0);
    if (2 * Basis.length(vector) < shortest()) {
      return;
    }
    // In a reduced basis, the faces of the Voronoi cell belong to sums of distinct edges.
    double[] trial = new double[3];
    for (boolean shorter = true; shorter; ) {
      shorter = false;
      for (int code = (int) Math.pow(3, rank()) - 1; code >= 0; code--) {
        for (int i = 0, rest = code; i < rank(); i++, rest /= 3) {
          steps[i] = rest % 3 - 1;
        }
        System.arraycopy(vector, 0, trial, 0, 3);
        reduced.subtract(steps, trial, 0);
        if (Basis.dot(trial, trial) < (1 - FRINGE) * Basis.dot(vector, vector)) {
          System.arraycopy(trial, 0, vector, 0, 3);
          shorter = true;
        }
      }
    }
  }

  /** The copy of a place that is nearest to another, and the place itself if that is it. */
  public double[] copyNear(double[] place, double[] other) {
    double[] copy = place.clone();
    reduced.subtract(stepsBetween(other, 0, place, 0), copy, 0);
    return copy;
  }

  /** By how many of each reduced edge the vector between two places exceeds the shortest one. */
  public double[] stepsBetween(double[] from, int fromAt, double[] to, int toAt) {
    double[] excess = displacement(from, fromAt, to, toAt);
    Arrays.setAll(excess, axis -> to[toAt + axis] - from[fromAt + axis] - excess[axis]);
    double[] steps = new double[rank()];
    Arrays.setAll(steps, i -> Math.rint(reduced.coordinate(excess, i)));
    return steps;
  }

  /** The sum of the reduced edges, each times its number of steps. */
  public double[] translation(double[] steps) {
    return moved(new double[3], steps);
  }

  /** The copy of a place that lies so many of each reduced edge from it. */
  double[] moved(double[] place, double[] steps) {
    double[] copy = place.clone();
    for (int edge = 0; edge < rank(); edge++) {
      for (int axis = 0; axis < 3; axis++) {
        copy[axis] += steps[edge] * reduced.vector(edge)[axis];
      }
    }
    return copy;
  }

  /** The shortest vector from one place to a copy of another. Each is three numbers of an array. */
  public double[] displacement(double[] from, int fromAt, double[] to, int toAt) {
    double[] displacement = {
      to[toAt] - from[fromAt], to[toAt + 1] - from[fromAt + 1], to[toAt + 2] - from[fromAt + 2]
    };
    shorten(displacement);
    return displacement;
  }

  /** How many of each of the box's edges make up a translation. */
  public long[] steps(double[] translation) {
    long[] steps = new long[rank()];
    Arrays.setAll(steps, i -> Math.round(given.coordinate(translation, i)));
    return steps;
  }

  /** The same lattice, with its coordinates taken from these axes. */
  public Lattice turned(int... axes) {
    double[][] vectors = new double[rank()][];
    Arrays.setAll(vectors, i -> Arrays.stream(axes).mapToDouble(a -> given.vector(i)[a]).toArray());
    return of(Arrays.stream(axes).mapToDouble(axis -> origin[axis]).toArray(), vectors);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Lattice lattice
        && Arrays.equals(origin, lattice.origin)
        && Arrays.deepEquals(given.vectors(), lattice.given.vectors());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(given.vectors());
  }
}
