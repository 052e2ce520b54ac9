package medusa.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import medusa.work.Internal;

/**
 * The polynomials whose signs decide the geometry. Each takes the vectors from a simplex's first
 * vertex to its others.
 */
@Internal
public final class Forms {
  private Forms() {}

  /** The determinant, which is positive for a positively oriented triangle or tetrahedron. */
  static <P extends Polynomial<P>> P orientation(List<PolynomialVector<P>> v) {
    return v.size() == 2 ? v.get(0).planarCross(v.get(1)) : v.get(0).dot(v.get(1).cross(v.get(2)));
  }

  /**
   * Positive if the last vector ends outside the circumsphere of the positively oriented rest. The
   * vectors span these points, some of which a {@link PointPeriodicity} may have lifted.
   */
  public static <P extends Polynomial<P>> P outsideSphere(
      List<PolynomialVector<P>> v,
      int[] points,
      PointPeriodicity period,
      DoubleFunction<P> constant) {
    List<P> squares = squares(v);
    for (int i = 0; i < v.size(); i++) {
      int rise = period.rise(points[0], points[i + 1]);
      if (rise != 0) {
        P height = constant.apply(period.height());
        squares.set(i, squares.get(i).plus(height.times(constant.apply(rise * period.height()))));
      }
    }

    PolynomialVector<P> query = v.get(v.size() - 1);
    List<PolynomialVector<P>> spanning = v.subList(0, v.size() - 1);
    P toCenter =
        spanning.size() == 3
            ? query.dot(center(spanning, squares))
            : squares
                .get(0)
                .times(query.planarCross(v.get(1)))
                .minus(squares.get(1).times(query.planarCross(v.get(0))));
    return squares.get(spanning.size()).times(orientation(spanning)).minus(toCenter);
  }

  private static <P extends Polynomial<P>> List<P> squares(List<PolynomialVector<P>> v) {
    List<P> squares = new ArrayList<>(v.size());
    v.forEach(vector -> squares.add(vector.square()));
    return squares;
  }

  /**
   * Positive if the last vector ends outside the smallest sphere through the edge or triangle that
   * the rest spans.
   */
  public static <P extends Polynomial<P>> P outsideSmallestSphere(List<PolynomialVector<P>> v) {
    PolynomialVector<P> query = v.get(v.size() - 1);
    if (v.size() == 2) {
      return query.square().minus(query.dot(v.get(0)));
    }
    P aa = v.get(0).square();
    P bb = v.get(1).square();
    P ab = v.get(0).dot(v.get(1));
    return query
        .square()
        .times(aa.times(bb).minus(ab.times(ab)))
        .minus(bb.times(aa.minus(ab)).times(query.dot(v.get(0))))
        .minus(aa.times(bb.minus(ab)).times(query.dot(v.get(1))));
  }

  /**
   * Positive if the smallest sphere through an edge, triangle or tetrahedron is narrower than the
   * diameter. The degrees are 2, 6 and 8 (Kerber and Edelsbrunner 2012, section 5).
   */
  public static <P extends Polynomial<P>> P shortness(List<PolynomialVector<P>> v, P diameter) {
    P limit = diameter.times(diameter);
    if (v.size() == 1) {
      return limit.minus(v.get(0).square());
    }
    if (v.size() == 2) {
      P aa = v.get(0).square();
      P bb = v.get(1).square();
      P ab = v.get(0).dot(v.get(1));
      P cc = aa.plus(bb).minus(ab).minus(ab);
      P aabb = aa.times(bb);
      return limit.times(aabb.minus(ab.times(ab))).minus(aabb.times(cc));
    }
    P volume = orientation(v);
    return limit.times(volume.times(volume)).minus(center(v, squares(v)).square());
  }

  /** A tetrahedron's circumcenter times twice its determinant. */
  private static <P extends Polynomial<P>> PolynomialVector<P> center(
      List<PolynomialVector<P>> v, List<P> squares) {
    PolynomialVector<P> a = v.get(0);
    PolynomialVector<P> b = v.get(1);
    PolynomialVector<P> c = v.get(2);
    return b.cross(c)
        .times(squares.get(0))
        .plus(c.cross(a).times(squares.get(1)))
        .plus(a.cross(b).times(squares.get(2)));
  }
}
