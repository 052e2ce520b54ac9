package medusa.exact;

import medusa.work.Internal;

/**
 * Points with weights, as {@link SiteTests} and {@link SmallestSphere} need them. A point's power
 * at a place is its squared distance minus its weight. In the plane, z is 0. In a periodic space, a
 * copy (see {@link medusa.space.PeriodicOffsets}) may be given wherever a point may.
 *
 * <p>Ties are broken by taking an infinitesimal off each weight, infinitely more for a point that
 * is later in {@link #tieOrder} (Edelsbrunner and Mücke 1990). No point moves, so no flat simplex
 * arises.
 */
@Internal
public abstract sealed class WeightedPoints permits Sites, Points {
  WeightedPoints() {}

  public abstract int dimension();

  /** False only if all weights are 0. */
  public abstract boolean isWeighted();

  /**
   * Writes the three coordinates of the vector from one point to another, each rounded at most
   * twice.
   */
  public abstract void vector(int from, int to, double[] vector, int at);

  /** The same to four points, one after another. This is where a triangulation spends its time. */
  abstract void vectors(int from, int a, int b, int c, int d, double[] vectors);

  /** Rounded. */
  public abstract double coordinate(int point, int axis);

  /** With one rounding. */
  abstract double weight(int point);

  /** By how much a point's weight exceeds that of the base, with at most four roundings. */
  abstract double excess(int base, int point);

  /**
   * Whether its weight is minus infinity. Such points come first, and each is infinitely lighter
   * than the next.
   */
  abstract boolean isInfinitelyLight(int point);

  /** A translation must not change the order of two points. */
  public abstract long tieOrder(int point);

  abstract PolynomialVector<Dyadic> exactVector(int from, int to);

  abstract Dyadic exactWeight(int point);

  /** A power of two of which all coordinates and radii are whole multiples, or 0. */
  abstract double grain();
}
