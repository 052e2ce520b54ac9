package medusa.exact;

import medusa.work.Internal;

/**
 * The vector from a simplex's first vertex to another point, with that point's <i>lift</i>: the
 * vector's square, less the excess of the point's weight over that of the vertex.
 *
 * @param <P> the kind of number
 */
@Internal
public record LiftedVector<P extends Polynomial<P>>(PolynomialVector<P> vector, P lift) {
  public static <P extends Polynomial<P>> LiftedVector<P> of(PolynomialVector<P> vector) {
    return new LiftedVector<>(vector, vector.square());
  }

  /** With the point's weight raised by this much. */
  public LiftedVector<P> heavier(P excess) {
    return new LiftedVector<>(vector, lift.minus(excess));
  }
}
