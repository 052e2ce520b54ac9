package medusa.exact;

import java.util.ArrayList;
import java.util.List;
import medusa.work.Internal;

/** A vector that depends on time. In the plane, z is 0. */
@Internal
public record PolynomialVector<P extends Polynomial<P>>(P x, P y, P z) {
  /** Gives one coordinate of the vector between two points. */
  @FunctionalInterface
  public interface Coordinates<P> {
    P between(int from, int to, int axis);
  }

  /** The vectors from the first of {@code size} points to the others. */
  public static <P extends Polynomial<P>> List<PolynomialVector<P>> spanning(
      int[] points, int size, Coordinates<P> coordinates) {
    List<PolynomialVector<P>> vectors = new ArrayList<>(size - 1);
    for (int i = 1; i < size; i++) {
      vectors.add(
          new PolynomialVector<>(
              coordinates.between(points[0], points[i], 0),
              coordinates.between(points[0], points[i], 1),
              coordinates.between(points[0], points[i], 2)));
    }
    return vectors;
  }

  PolynomialVector<P> plus(PolynomialVector<P> other) {
    return new PolynomialVector<>(x.plus(other.x), y.plus(other.y), z.plus(other.z));
  }

  PolynomialVector<P> minus(PolynomialVector<P> other) {
    return new PolynomialVector<>(x.minus(other.x), y.minus(other.y), z.minus(other.z));
  }

  PolynomialVector<P> times(P factor) {
    return new PolynomialVector<>(x.times(factor), y.times(factor), z.times(factor));
  }

  P dot(PolynomialVector<P> other) {
    return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
  }

  P square() {
    return dot(this);
  }

  PolynomialVector<P> cross(PolynomialVector<P> other) {
    return new PolynomialVector<>(
        y.times(other.z).minus(z.times(other.y)),
        z.times(other.x).minus(x.times(other.z)),
        planarCross(other));
  }

  P planarCross(PolynomialVector<P> other) {
    return x.times(other.y).minus(y.times(other.x));
  }
}
