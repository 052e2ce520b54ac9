package medusa.exact;

import java.util.List;
import medusa.work.Internal;

/**
 * The polynomials whose signs decide the geometry, for points at rest and in motion. Each takes the
 * vectors from a simplex's first vertex to its others. With weights, the sphere of a simplex is the
 * one that is orthogonal to its balls.
 */
@Internal
public final class Forms {
  /**
   * The smallest sphere of a simplex. Over the denominator, the numerator is the sphere's diameter
   * from the first vertex, and each dual gives a barycentric coordinate by its product with a
   * vector.
   */
  record Sphere<P extends Polynomial<P>>(
      List<PolynomialVector<P>> duals, PolynomialVector<P> numerator, P denominator) {
    /**
     * Takes one to three vectors. The denominator of three is their determinant, and else it is
     * positive.
     */
    static <P extends Polynomial<P>> Sphere<P> of(List<LiftedVector<P>> v) {
      List<PolynomialVector<P>> duals = dualsOf(v);
      PolynomialVector<P> sum = duals.get(0).times(v.get(0).lift());
      for (int i = 1; i < duals.size(); i++) {
        sum = sum.plus(duals.get(i).times(v.get(i).lift()));
      }
      return new Sphere<>(duals, sum, v.get(0).vector().dot(duals.get(0)));
    }

    private static <P extends Polynomial<P>> List<PolynomialVector<P>> dualsOf(
        List<LiftedVector<P>> v) {
      PolynomialVector<P> a = v.get(0).vector();
      if (v.size() == 1) {
        return List.of(a);
      }
      PolynomialVector<P> b = v.get(1).vector();
      PolynomialVector<P> normal = a.cross(b);
      PolynomialVector<P> c = v.size() == 2 ? normal : v.get(2).vector();
      return v.size() == 2
          ? List.of(b.cross(c), c.cross(a))
          : List.of(b.cross(c), c.cross(a), normal);
    }

    /** Has the denominator's sign if the point is outside. */
    P outside(LiftedVector<P> point) {
      return point.lift().times(denominator).minus(point.vector().dot(numerator));
    }
  }

  private Forms() {}

  /** The determinant, which is positive for a positively oriented triangle or tetrahedron. */
  public static <P extends Polynomial<P>> P orientation(List<PolynomialVector<P>> v) {
    return v.size() == 2 ? v.get(0).planarCross(v.get(1)) : v.get(0).dot(v.get(1).cross(v.get(2)));
  }

  /**
   * Positive if the last vector ends outside the sphere of the positively oriented top simplex that
   * the rest spans. The degree is 4 in the plane and 5 in space.
   */
  public static <P extends Polynomial<P>> P outsideSphere(List<LiftedVector<P>> v) {
    if (v.size() == 4) {
      return outsideSmallestSphere(v);
    }
    // In the plane, the general form would hold the determinant as a needless factor.
    PolynomialVector<P> a = v.get(0).vector();
    PolynomialVector<P> b = v.get(1).vector();
    PolynomialVector<P> query = v.get(2).vector();
    return v.get(2)
        .lift()
        .times(a.planarCross(b))
        .minus(v.get(0).lift().times(query.planarCross(b)))
        .plus(v.get(1).lift().times(query.planarCross(a)));
  }

  /**
   * Positive if the last vector ends outside the smallest sphere of the vertex, edge or triangle
   * that the rest spans.
   */
  public static <P extends Polynomial<P>> P outsideSmallestSphere(List<LiftedVector<P>> v) {
    LiftedVector<P> query = v.get(v.size() - 1);
    return v.size() == 1 ? query.lift() : Sphere.of(v.subList(0, v.size() - 1)).outside(query);
  }

  /**
   * Positive if an edge, triangle or tetrahedron is short: the center of its smallest sphere lies
   * within the first vertex's ball, and so within all their balls. The degrees are 4, 6 and 8.
   * Without weights, these are the forms of Kerber and Edelsbrunner (2012, section 5), but see
   * {@link #touching}.
   *
   * @param limit the squared diameter of the first vertex's ball
   */
  public static <P extends Polynomial<P>> P shortness(List<LiftedVector<P>> v, P limit) {
    LiftedVector<P> a = v.get(0);
    if (v.size() == 1) {
      return limit.times(a.vector().square()).minus(a.lift().times(a.lift()));
    }
    if (v.size() == 2) {
      LiftedVector<P> b = v.get(1);
      PolynomialVector<P> across = b.vector().times(a.lift()).minus(a.vector().times(b.lift()));
      return limit.times(a.vector().cross(b.vector()).square()).minus(across.square());
    }
    Sphere<P> sphere = Sphere.of(v);
    return limit
        .times(sphere.denominator.times(sphere.denominator))
        .minus(sphere.numerator.square());
  }

  /** The shortness of an edge without weights, of degree 2, since its square is then a factor. */
  public static <P extends Polynomial<P>> P touching(LiftedVector<P> edge, P limit) {
    return limit.minus(edge.lift());
  }
}
