package medusa.exact;

import java.util.List;

/** The exact fallback of {@link SmallestSphere}, for the questions that doubles leave in doubt. */
final class ExactSphere {
  private static final Dyadic TWO = Dyadic.of(2);
  private static final PolynomialVector<Dyadic> NOWHERE =
      new PolynomialVector<>(Dyadic.ZERO, Dyadic.ZERO, Dyadic.ZERO);

  private final Sites sites;
  private final int[] simplex;
  // Over the denominator, each gives a barycentric coordinate by its product with a vector.
  private final List<PolynomialVector<Dyadic>> duals;
  private final Dyadic denominator;
  private final PolynomialVector<Dyadic> numerator;

  /**
   * Keeps the array, which must not change. If the sites are affinely dependent, only {@link
   * #isFlat} may be asked.
   */
  ExactSphere(Sites sites, int[] simplex, int size) {
    this.sites = sites;
    this.simplex = simplex;
    PolynomialVector<Dyadic> a = size > 1 ? sites.exactVector(simplex[0], simplex[1]) : NOWHERE;
    PolynomialVector<Dyadic> b = size > 2 ? sites.exactVector(simplex[0], simplex[2]) : NOWHERE;
    PolynomialVector<Dyadic> c = size > 3 ? sites.exactVector(simplex[0], simplex[3]) : a.cross(b);
    duals =
        switch (size) {
          case 1 -> List.of();
          case 2 -> List.of(a);
          case 3 -> List.of(b.cross(c), c.cross(a));
          default -> List.of(b.cross(c), c.cross(a), a.cross(b));
        };
    denominator = size == 1 ? Dyadic.ONE : a.dot(duals.get(0));
    List<PolynomialVector<Dyadic>> edges = List.of(a, b, c);
    PolynomialVector<Dyadic> sum = NOWHERE;
    for (int i = 0; i < duals.size(); i++) {
      sum = sum.plus(duals.get(i).times(lift(edges.get(i), simplex[i + 1])));
    }
    numerator = sum;
  }

  private Dyadic lift(PolynomialVector<Dyadic> toSite, int site) {
    return toSite.square().minus(sites.exactWeight(site)).plus(sites.exactWeight(simplex[0]));
  }

  boolean contains(int site) {
    PolynomialVector<Dyadic> toSite = sites.exactVector(simplex[0], site);
    int outside = lift(toSite, site).times(denominator).minus(toSite.dot(numerator)).sign();
    return outside == 0 ? winsTie(toSite, site) : outside != denominator.sign();
  }

  /**
   * Simulation of simplicity. The highest rank decides, among the site and those vertices for which
   * its barycentric coordinate is not 0.
   */
  private boolean winsTie(PolynomialVector<Dyadic> toSite, int site) {
    long highest = sites.tieOrder(site);
    boolean inside = false;
    for (int i = 0; i <= duals.size(); i++) {
      int sign = sites.tieOrder(simplex[i]) > highest ? barycentric(toSite, i).sign() : 0;
      if (sign != 0) {
        highest = sites.tieOrder(simplex[i]);
        inside = sign == denominator.sign();
      }
    }
    return inside;
  }

  private Dyadic barycentric(PolynomialVector<Dyadic> toSite, int vertex) {
    if (vertex > 0) {
      return toSite.dot(duals.get(vertex - 1));
    }
    return denominator.minus(toSite.dot(duals.stream().reduce(NOWHERE, PolynomialVector::plus)));
  }

  boolean isWithin(double radius) {
    Dyadic limit = Dyadic.of(radius).times(Dyadic.of(Math.abs(radius)));
    return scaledPower().minus(limit.times(scale())).sign() <= 0;
  }

  boolean isFlat() {
    return denominator.sign() == 0;
  }

  double squaredRadius() {
    return scaledPower().over(scale());
  }

  private Dyadic scaledPower() {
    return numerator.square().minus(sites.exactWeight(simplex[0]).times(scale()));
  }

  private Dyadic scale() {
    Dyadic twice = denominator.times(TWO);
    return twice.times(twice);
  }

  /** From the first vertex to the center. */
  double[] toCenter() {
    Dyadic twice = denominator.times(TWO);
    return new double[] {
      numerator.x().over(twice), numerator.y().over(twice), numerator.z().over(twice)
    };
  }
}
