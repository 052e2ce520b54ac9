package medusa.exact;

import java.util.ArrayList;
import java.util.List;

/** The exact fallback of {@link SmallestSphere}, for the questions that doubles leave in doubt. */
final class ExactSphere {
  private static final Dyadic TWO = Dyadic.of(2);
  private static final PolynomialVector<Dyadic> NOWHERE =
      new PolynomialVector<>(Dyadic.ZERO, Dyadic.ZERO, Dyadic.ZERO);

  private final WeightedPoints sites;
  private final int[] simplex;
  private final Forms.Sphere<Dyadic> sphere;

  /**
   * Keeps the array, which must not change. If the sites are affinely dependent, only {@link
   * #isFlat} may be asked.
   */
  ExactSphere(WeightedPoints sites, int[] simplex, int size) {
    this.sites = sites;
    this.simplex = simplex;
    List<LiftedVector<Dyadic>> edges = new ArrayList<>(size);
    for (int i = 1; i < size; i++) {
      edges.add(lifted(simplex[i]));
    }
    sphere =
        size == 1 ? new Forms.Sphere<>(List.of(), NOWHERE, Dyadic.ONE) : Forms.Sphere.of(edges);
  }

  private LiftedVector<Dyadic> lifted(int site) {
    return LiftedVector.of(sites.exactVector(simplex[0], site))
        .heavier(sites.exactWeight(site).minus(sites.exactWeight(simplex[0])));
  }

  boolean contains(int site) {
    LiftedVector<Dyadic> toSite = lifted(site);
    int outside = sphere.outside(toSite).sign();
    return outside == 0 ? winsTie(toSite.vector(), site) : outside != sphere.denominator().sign();
  }

  /** Strictly, so that no tie is broken. */
  boolean excludes(int site) {
    return sphere.outside(lifted(site)).sign() == sphere.denominator().sign();
  }

  /**
   * Simulation of simplicity. The highest rank decides, among the site and those vertices for which
   * its barycentric coordinate is not 0.
   */
  private boolean winsTie(PolynomialVector<Dyadic> toSite, int site) {
    long highest = sites.tieOrder(site);
    boolean inside = false;
    for (int i = 0; i <= sphere.duals().size(); i++) {
      int sign = sites.tieOrder(simplex[i]) > highest ? barycentric(toSite, i).sign() : 0;
      if (sign != 0) {
        highest = sites.tieOrder(simplex[i]);
        inside = sign == sphere.denominator().sign();
      }
    }
    return inside;
  }

  private Dyadic barycentric(PolynomialVector<Dyadic> toSite, int vertex) {
    if (vertex > 0) {
      return toSite.dot(sphere.duals().get(vertex - 1));
    }
    return sphere
        .denominator()
        .minus(toSite.dot(sphere.duals().stream().reduce(NOWHERE, PolynomialVector::plus)));
  }

  boolean isWithin(double radius) {
    Dyadic limit = Dyadic.of(radius).times(Dyadic.of(Math.abs(radius)));
    return scaledPower().minus(limit.times(scale())).sign() <= 0;
  }

  boolean isFlat() {
    return sphere.denominator().sign() == 0;
  }

  double squaredRadius() {
    return scaledPower().over(scale());
  }

  private Dyadic scaledPower() {
    return sphere.numerator().square().minus(sites.exactWeight(simplex[0]).times(scale()));
  }

  private Dyadic scale() {
    Dyadic twice = sphere.denominator().times(TWO);
    return twice.times(twice);
  }

  /** From the first vertex to the center. */
  double[] toCenter() {
    Dyadic twice = sphere.denominator().times(TWO);
    return new double[] {
      sphere.numerator().x().over(twice),
      sphere.numerator().y().over(twice),
      sphere.numerator().z().over(twice)
    };
  }
}
