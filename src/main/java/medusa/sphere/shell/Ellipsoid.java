package medusa.sphere.shell;

import java.util.List;
import medusa.space.Vector3;
import medusa.work.Internal;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * An ellipsoid, as the unit sphere stretched along three perpendicular axes and moved.
 *
 * @param axes unit vectors, from the longest axis to the shortest
 * @param semiaxes half of each axis' length
 */
@Internal
public record Ellipsoid(Vector3 center, List<Vector3> axes, double[] semiaxes) {
  /** Of the quadrature of the area, along each of the two angles of an octant. */
  private static final int NODES = 48;

  public static Ellipsoid sphere(Vector3 center, double radius) {
    return new Ellipsoid(
        center,
        List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)),
        new double[] {radius, radius, radius});
  }

  public boolean isSphere() {
    return semiaxes[0] == semiaxes[2];
  }

  /** The longest axis over the shortest. */
  public double elongation() {
    return semiaxes[0] / semiaxes[2];
  }

  /** Undoes the stretch. A place on the surface gets the length 1. */
  public Vector3 toSphere(Vector3 place) {
    Vector3 from = place.minus(center);
    return isSphere() ? from.times(1 / semiaxes[0]) : scaled(from, true);
  }

  public Vector3 fromSphere(Vector3 direction) {
    return center.plus(stretched(direction));
  }

  /** The outward unit normal at the place of a direction. */
  public Vector3 normal(Vector3 direction) {
    return scaled(direction, true).unit();
  }

  private Vector3 stretched(Vector3 vector) {
    return isSphere() ? vector.times(semiaxes[0]) : scaled(vector, false);
  }

  private Vector3 scaled(Vector3 vector, boolean back) {
    Vector3 sum = Vector3.ZERO;
    for (int i = 0; i < 3; i++) {
      double along = vector.dot(axes.get(i));
      sum = sum.plus(axes.get(i).times(back ? along / semiaxes[i] : along * semiaxes[i]));
    }
    return sum;
  }

  /** How far a place lies outside the surface, along the ray from the center. */
  public double height(Vector3 place) {
    return place.minus(center).length() * (1 - 1 / toSphere(place).length());
  }

  /** The ellipsoid's area for each unit of the unit sphere's, at a direction. */
  double areaFactor(Vector3 direction) {
    return semiaxes[0] * semiaxes[1] * scaled(direction, true).length() * semiaxes[2];
  }

  /** The same for lengths, along a short chord of the unit sphere. */
  double lengthFactor(Vector3 from, Vector3 to) {
    return stretched(to.minus(from).unit()).length();
  }

  public double area() {
    if (isSphere()) {
      return 4 * Math.PI * semiaxes[0] * semiaxes[0];
    }
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(NODES, 0, Math.PI / 2);
    return 8
        * rule.integrate(
            up ->
                Math.cos(up)
                    * rule.integrate(
                        around ->
                            areaFactor(
                                axes.get(0)
                                    .times(Math.cos(around))
                                    .plus(axes.get(1).times(Math.sin(around)))
                                    .times(Math.cos(up))
                                    .plus(axes.get(2).times(Math.sin(up))))));
  }

  /** That of the sphere with the same area. */
  public double radius() {
    return isSphere() ? semiaxes[0] : Math.sqrt(area() / (4 * Math.PI));
  }
}
