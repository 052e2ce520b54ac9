package medusa.exact;

import java.util.List;
import medusa.work.Internal;

/**
 * The polynomials whose signs decide the geometry. Each takes the vectors from a simplex's first
 * vertex to its others.
 */
@Internal
public final class Forms {
  private Forms() {}

  /** The determinant, which is positive for a positively oriented triangle or tetrahedron. */
  static <P extends Polynomial<P>> P orientation(List<Vector<P>> v) {
    return v.size() == 2 ? v.get(0).planarCross(v.get(1)) : v.get(0).dot(v.get(1).cross(v.get(2)));
  }

  /** Positive if the last vector ends outside the circumsphere of the positively oriented rest. */
  public static <P extends Polynomial<P>> P outsideSphere(List<Vector<P>> v) {
    Vector<P> query = v.get(v.size() - 1);
    List<Vector<P>> cell = v.subList(0, v.size() - 1);
    P toCenter =
        cell.size() == 3
            ? query.dot(center(cell))
            : v.get(0)
                .square()
                .times(query.planarCross(v.get(1)))
                .minus(v.get(1).square().times(query.planarCross(v.get(0))));
    return query.square().times(orientation(cell)).minus(toCenter);
  }

  /**
   * Positive if the last vector ends outside the smallest sphere through the edge or triangle that
   * the rest spans.
   */
  public static <P extends Polynomial<P>> P outsideSmallestSphere(List<Vector<P>> v) {
    Vector<P> query = v.get(v.size() - 1);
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
  public static <P extends Polynomial<P>> P shortness(List<Vector<P>> v, P diameter) {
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
    return limit.times(volume.times(volume)).minus(center(v).square());
  }

  /** A tetrahedron's circumcenter times twice its determinant. */
  private static <P extends Polynomial<P>> Vector<P> center(List<Vector<P>> v) {
    Vector<P> a = v.get(0);
    Vector<P> b = v.get(1);
    Vector<P> c = v.get(2);
    return b.cross(c)
        .times(a.square())
        .plus(c.cross(a).times(b.square()))
        .plus(a.cross(b).times(c.square()));
  }
}
