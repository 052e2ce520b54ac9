package medusa.voronoi;

import medusa.space.BallVolume;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.space.Walls;

/** The volume of the part of a ball that lies within walls. */
final class BallWithinWalls {
  private BallWithinWalls() {}

  /** Most balls cross one wall at most, which takes no polyhedron. */
  static double volume(Walls walls, int flatAxis, Vector3 center, double ball) {
    int crossed = 0;
    for (int wall = 0; wall < Walls.COUNT; wall++) {
      crossed += walls.distance(center, wall) < ball ? 1 : 0;
    }
    int dimension = flatAxis == BoundingBox.IN_SPACE ? 3 : 2;
    if (crossed == 0) {
      return BallVolume.of(ball, dimension);
    }
    int nearest = walls.nearest(center);
    double depth = ball + walls.distance(center, nearest);
    if (depth <= 0 || ball == 0) {
      return 0;
    }
    if (crossed > 1 || dimension == 2) {
      return new WalledCell(walls, flatAxis, center, ball, null).measure(ball).volume();
    }
    return nearest == Walls.CYLINDER
        ? inCylinder(walls.fromAxis(center).length(), walls.radius(), ball)
        : Math.PI * depth * depth * (ball - depth / 3);
  }

  /**
   * Seen along the axis from the ball's center, the circle bounds thin wedges of the ball. Where it
   * runs outside the ball, these are whole.
   */
  private static double inCylinder(double off, double radius, double ball) {
    double end = CylinderCut.angleInBall(off, radius, ball);
    double cube = ball * ball * ball;
    double[] wedges = {
      cube * (Math.PI - Math.atan2(radius * Math.sin(end), radius * Math.cos(end) - off))
    };
    Quadrature.Integrand cut =
        (angle, weight, sums) -> {
          double sine = Math.sin(angle / 2);
          double bend = 2 * off * sine * sine;
          double square = (radius - off) * (radius - off) + 2 * radius * bend;
          double half = Math.sqrt(Math.max(0, ball * ball - square));
          sums[0] += weight * radius * (radius - off + bend) * (ball + half * half / (ball + half));
        };
    new Quadrature(cut, new double[] {1e-12 * cube}).add(0, end, wedges);
    return wedges[0] * 4 / 3;
  }
}
