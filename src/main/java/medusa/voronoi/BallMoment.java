package medusa.voronoi;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import medusa.space.Vector3;
import medusa.voronoi.Polyhedron.Face;

/**
 * The integral of the place x over the part of a convex body in a ball of radius r around the
 * origin. It is that of (x² - r²) / 2 times the normal over the boundary, to which the sphere adds
 * nothing.
 */
final class BallMoment {
  private BallMoment() {}

  /** In the plane, the faces are the upright ones of a prism. */
  static Vector3 of(int dimension, List<Face> faces, double radius) {
    Vector3 moment = Vector3.ZERO;
    for (Face face : faces) {
      double rimSquared = (radius - face.height()) * (radius + face.height());
      if (rimSquared > 0) {
        double integral = dimension == 2 ? along(face, rimSquared) : over(face, rimSquared);
        moment = moment.plus(face.normal().times(integral / 2));
      }
    }
    return moment;
  }

  private static double along(Face face, double rimSquared) {
    Vector3 along = new Vector3(-face.normal().y(), face.normal().x(), 0);
    DoubleSummaryStatistics ends =
        Arrays.stream(face.corners()).mapToDouble(along::dot).summaryStatistics();
    double from = clamped(ends.getMin(), Math.sqrt(rimSquared));
    double to = clamped(ends.getMax(), Math.sqrt(rimSquared));
    return (to - from) * (meanSquare(from, to) - rimSquared);
  }

  /** As signed triangles and sectors around the center of the disk that the ball cuts out. */
  private static double over(Face face, double rimSquared) {
    Vector3[] corners = face.corners();
    double sum = 0;
    for (int i = 0; i < corners.length; i++) {
      Vector3 end = corners[(i + 1) % corners.length];
      Vector3 along = end.minus(corners[i]).unit();
      double offset = end.dot(along.cross(face.normal()));
      if (offset != 0) {
        double half = Math.sqrt(Math.max(0, rimSquared - offset * offset));
        double from = clamped(corners[i].dot(along), half);
        double to = clamped(end.dot(along), half);
        double arcs =
            Math.atan(end.dot(along) / offset)
                - Math.atan(corners[i].dot(along) / offset)
                - (Math.atan(to / offset) - Math.atan(from / offset));
        sum += offset * (to - from) * (offset * offset + meanSquare(from, to) - 2 * rimSquared) / 4;
        sum -= arcs * rimSquared * rimSquared / 4;
      }
    }
    return sum;
  }

  private static double meanSquare(double from, double to) {
    return (from * from + from * to + to * to) / 3;
  }

  private static double clamped(double value, double bound) {
    return Math.max(-bound, Math.min(bound, value));
  }
}
