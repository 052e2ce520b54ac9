package medusa.voronoi;

import java.util.Arrays;
import medusa.space.Vector3;

/**
 * Integrals over the boundary of a convex body, from which the divergence theorem gives the
 * measures of its part in a ball around the origin. Most are weighted by the <i>support</i>, the
 * signed distance from the origin to the tangent plane.
 *
 * <p>The free surface is the shadow that the boundary outside the ball casts on the sphere. That
 * part is a radius away from the origin, so nothing jumps if the origin lies on the boundary or
 * beyond it. The moments are those of the whole body, and hold only for an infinite ball.
 */
record BoundarySums(int dimension, double ball) {
  /** The area within the ball. */
  static final int AREA = 0;

  /** The signed angle of the boundary outside the ball, as seen from the origin. */
  static final int SHADOW = 1;

  static final int PYRAMIDS = 2;
  static final int SECOND_MOMENT = 3;
  static final int FIRST_MOMENTS = 4;
  static final int COUNT = 7;

  /** A line of the boundary, from its point nearest to the origin and along a unit vector. */
  record Line(Vector3 foot, Vector3 along, double support) {}

  /** For a body of some size, whose places are rounded at the scale of the magnitude. */
  double[] tolerances(double size, double magnitude) {
    double[] tolerances = new double[COUNT];
    Arrays.fill(tolerances, Double.POSITIVE_INFINITY);
    double share = 1e-12 + 1e-14 * magnitude / size;
    tolerances[AREA] = share * (dimension == 2 ? size : size * size);
    tolerances[SHADOW] = share;
    tolerances[SECOND_MOMENT] = tolerances[AREA] * size * size * size;
    return tolerances;
  }

  /** Adds a piece of a line: in the plane a side, and in space a strip of the weight's width. */
  void addLine(Line line, double from, double to, double weight, double[] sums) {
    if (!(from < to)) {
      return;
    }
    double square = line.foot.dot(line.foot);
    double half = Math.sqrt(Math.max(0, ball * ball - square));
    double inside = Math.max(0, Math.min(to, half) - Math.max(from, -half));
    sums[AREA] += weight * inside;
    sums[PYRAMIDS] += weight * line.support * inside;
    sums[SHADOW] +=
        weight
            * (shadow(line.support, square, Math.max(from, half), to)
                + shadow(line.support, square, Math.max(-to, half), -from));
    double mass = weight * line.support * (to - from);
    addMoments(
        mass,
        line.foot.plus(line.along.times((from + to) / 2)),
        square + (from * from + from * to + to * to) / 3,
        sums);
  }

  /** Of a piece that starts at 0 or later, without the difference that would cancel. */
  private double shadow(double support, double square, double from, double to) {
    if (!(from < to)) {
      return 0;
    }
    if (dimension == 2) {
      return Math.atan2(support * (to - from), square + from * to);
    }
    double near = Math.sqrt(square + from * from);
    double far = Math.sqrt(square + to * to);
    return support * (to - from) / (near * far) * (to + from) / (to * near + from * far);
  }

  /** Adds a short piece of a curve in the plane. */
  void addPoint(Vector3 place, double support, double length, double[] sums) {
    double square = place.dot(place);
    if (square <= ball * ball) {
      sums[AREA] += length;
      sums[PYRAMIDS] += length * support;
    } else {
      sums[SHADOW] += length * support / square;
    }
    addMoments(length * support, place, square, sums);
  }

  /** Adds a polygon in space, as signed triangles and sectors around its plane's nearest point. */
  void addPolygon(Polyhedron.Face face, double[] sums) {
    Vector3[] corners = face.corners();
    double height = face.height();
    double area = 0;
    for (int i = 2; i < corners.length; i++) {
      Vector3 a = corners[0];
      Vector3 b = corners[i - 1];
      Vector3 c = corners[i];
      double triangle = b.minus(a).cross(c.minus(a)).dot(face.normal()) / 2;
      Vector3 sum = a.plus(b).plus(c);
      double squares = (a.dot(a) + b.dot(b) + c.dot(c) + sum.dot(sum)) / 12;
      addMoments(height * triangle, sum.times(1.0 / 3), squares, sums);
      area += triangle;
    }
    if (face.reach() > ball) {
      area = 0;
      for (int i = 0; i < corners.length; i++) {
        area += addSide(face, corners[i], corners[(i + 1) % corners.length], sums);
      }
    }
    sums[AREA] += area;
    sums[PYRAMIDS] += height * area;
  }

  /** Adds the shadow of a side's triangle, and gives its area within the ball. */
  private double addSide(Polyhedron.Face face, Vector3 start, Vector3 end, double[] sums) {
    Vector3 along = end.minus(start).unit();
    double height = face.height();
    double offset = start.dot(along.cross(face.normal()));
    double rimSquared = Math.max(0, (ball - height) * (ball + height));
    double half = Math.sqrt(Math.max(0, rimSquared - offset * offset));
    double from = start.dot(along);
    double to = end.dot(along);
    double area = offset * Math.max(0, Math.min(to, half) - Math.max(from, -half)) / 2;
    for (int side = 0; side < 2 && offset != 0; side++) {
      double near = Math.max(side == 0 ? from : -to, half);
      double far = side == 0 ? to : -from;
      if (near < far) {
        double angle = Math.atan2(offset * (far - near), offset * offset + near * far);
        area += rimSquared * angle / 2;
        sums[SHADOW] +=
            angle * height / Math.max(ball, Math.abs(height))
                - tilt(height, offset, far)
                + tilt(height, offset, near);
      }
    }
    return area;
  }

  private static double tilt(double height, double offset, double along) {
    double distance = Math.sqrt(height * height + offset * offset + along * along);
    return along == 0 ? 0 : Math.atan(height / distance * along / offset);
  }

  private static void addMoments(double mass, Vector3 mean, double meanSquare, double[] sums) {
    sums[SECOND_MOMENT] += mass * meanSquare;
    for (int axis = 0; axis < 3; axis++) {
      sums[FIRST_MOMENTS + axis] += mass * mean.along(axis);
    }
  }
}
