package medusa.exact;

import java.util.List;
import medusa.work.Internal;

/**
 * Questions about points at rest, answered from doubles where those are certain and from integers
 * otherwise. Never wrong: a tie is a {@link TieException}. Each takes point indices at the front of
 * an array. One thread at a time may use an instance.
 */
@Internal
public final class Predicates implements SimplexTests {
  private final Points points;
  private final int dimension;
  private final RoundedForms rounded = new RoundedForms();
  private final double[] reach = new double[3];

  public Predicates(Points points) {
    this.points = points;
    this.dimension = points.dimension();
  }

  /** Whether a triangle in the plane turns left, or a tetrahedron is right-handed. */
  boolean isPositive(int[] simplex) {
    load(simplex, dimension);
    int sign = rounded.orientation(dimension);
    return sign != 0 ? sign > 0 : isAboveZero(Forms.orientation(exact(simplex, dimension)));
  }

  @Override
  public boolean isBeyond(int[] simplex, int index, int point) {
    int vertex = simplex[index];
    simplex[index] = point;
    boolean positive = isPositive(simplex);
    simplex[index] = vertex;
    return !positive;
  }

  @Override
  public boolean isInSphere(int[] simplexAndPoint, int point) {
    simplexAndPoint[dimension + 1] = point;
    load(simplexAndPoint, dimension + 1);
    PointPeriodicity period = points.period();
    for (int i = 0; i <= dimension && !period.isOpen(); i++) {
      rounded.setRise(i, period.height() * period.rise(simplexAndPoint[0], simplexAndPoint[i + 1]));
    }
    int sign = rounded.outsideSphere(dimension);
    return sign != 0
        ? sign < 0
        : !isAboveZero(
            Forms.outsideSphere(
                exact(simplexAndPoint, dimension + 1),
                simplexAndPoint,
                period,
                length -> IntegerPolynomial.between(length, length)));
  }

  /**
   * Whether the point that follows an edge or triangle lies inside the smallest sphere through it,
   * so that the face is not Gabriel.
   */
  public boolean attaches(int[] faceAndPoint, int faceSize) {
    load(faceAndPoint, faceSize);
    for (int i = 0; i < faceSize; i++) {
      reach[i] = rounded.norm(i);
    }
    int sign = rounded.outsideSmallestSphere(faceSize - 1, reach, 0);
    return sign != 0
        ? sign < 0
        : !isAboveZero(Forms.outsideSmallestSphere(exact(faceAndPoint, faceSize)));
  }

  /** Whether the smallest sphere through two to four points is narrower than a whole diameter. */
  public boolean isShort(int[] simplex, int size, double diameter) {
    load(simplex, size - 1);
    int sign = rounded.shortness(size - 1, diameter);
    return sign != 0
        ? sign > 0
        : isAboveZero(
            Forms.shortness(
                exact(simplex, size - 1), IntegerPolynomial.of(Points.exact(diameter))));
  }

  private void load(int[] vertices, int vectors) {
    int from = vertices[0];
    for (int i = 0; i < vectors; i++) {
      int to = vertices[i + 1];
      rounded.set(
          i,
          points.difference(from, to, 0),
          points.difference(from, to, 1),
          points.difference(from, to, 2));
    }
  }

  private List<PolynomialVector<IntegerPolynomial>> exact(int[] vertices, int vectors) {
    return PolynomialVector.spanning(
        vertices,
        vectors + 1,
        (from, to, axis) -> IntegerPolynomial.of(points.exactDifference(from, to, axis)));
  }

  private static boolean isAboveZero(IntegerPolynomial constant) {
    return TieException.nonZero(constant.signAtZero()) > 0;
  }
}
