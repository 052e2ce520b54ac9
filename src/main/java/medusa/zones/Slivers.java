package medusa.zones;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.voronoi.ConvexBody;
import medusa.voronoi.ConvexBody.Portion;
import medusa.voronoi.HalfSpace;

/**
 * Tells the bodies and faces that have no width. The mosaic breaks ties, and so has cells for them.
 * A crystal whose coordinates are rounded has them too.
 *
 * @param length the distance between the cell's sites
 * @param ball the radius beyond which nothing counts, or infinity
 */
record Slivers(int dimension, double length, double ball) {
  /** What is narrower than this share of the length is nothing. */
  static final double TIE = 1e-9;

  /**
   * A width is a measure over a length, which counts as at least this share, lest rounding decide.
   */
  private static final double SHORTEST = 1e-5;

  /** A body that extends over more lengths gets a second look, at its part within so many. */
  private static final double NEARBY = 100;

  boolean isThin(ConvexBody body, double volume, double surface) {
    if (volume == 0 || !looksThin(body, volume, surface)) {
      return volume == 0;
    }
    if (!isLong(body)) {
      return true;
    }
    ConvexBody near = nearby(body);
    Portion part = near.inBall(Vector3.ZERO, Double.POSITIVE_INFINITY);
    return looksThin(near, part.volume(), part.surface());
  }

  private boolean looksThin(ConvexBody body, double volume, double surface) {
    double scale = scale(body.reach());
    double least = SHORTEST * scale * (dimension == 2 ? 1 : Math.min(scale, body.length()));
    return volume <= TIE * scale * Math.max(surface, least);
  }

  /** Given the area on each of the body's sides. */
  int countFaces(ConvexBody body, double[] areas) {
    IntPredicate wide = wideFaces(body, areas);
    if (isLong(body)) {
      ConvexBody near = nearby(body);
      wide = wide.or(wideFaces(near, near.inBall(Vector3.ZERO, Double.POSITIVE_INFINITY).sides()));
    }
    return (int)
        IntStream.range(0, areas.length).filter(side -> areas[side] > 0).filter(wide).count();
  }

  private IntPredicate wideFaces(ConvexBody body, double[] areas) {
    double[][] sizes = body.faceSizes();
    return side ->
        areas[side] / (dimension == 2 ? 1 : Math.max(sizes[side][1], SHORTEST * length))
            > TIE * scale(sizes[side][0]);
  }

  /** What a width is compared with. Planes that nearly tie drift apart with the distance. */
  private double scale(double reach) {
    return Math.min(ball, Math.max(length, Math.min(reach, CellCutter.FAR * length)));
  }

  private boolean isLong(ConvexBody body) {
    return ball > NEARBY * length && body.reach() > NEARBY * length;
  }

  private ConvexBody nearby(ConvexBody body) {
    Vector3 corner = new Vector3(1, 1, 1).times(NEARBY * length);
    Walls cube = Walls.box(corner.times(-1), corner);
    return body.cutBy(HalfSpace.of(dimension == 2 ? cube.openAlong(2) : cube, Vector3.ZERO));
  }
}
