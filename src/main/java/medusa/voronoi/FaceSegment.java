package medusa.voronoi;

/** A face in the plane of the first two axes. */
final class FaceSegment extends BisectorFace {
  // The ends as other cells leave them, and then as the disk does.
  private double low;
  private double high;
  private double from;
  private double to;
  // The direction of the face, which has the cell on its left.
  private double alongX;
  private double alongY;

  @Override
  void cut(CellNeighborhood neighborhood, int neighbor, double extent) {
    alongX = -neighborhood.to(neighbor, 1) / distance;
    alongY = neighborhood.to(neighbor, 0) / distance;
    low = -extent;
    high = extent;
    for (int k = 0; k < neighborhood.size(); k++) {
      double x = neighborhood.between(neighbor, k, 0);
      double y = neighborhood.between(neighbor, k, 1);
      double limit = neighborhood.limit(neighbor, k, x, y, neighborhood.between(neighbor, k, 2));
      // Both vectors to the third cell have this slope, and the shorter has it more accurately.
      double slope =
          x * x + y * y < neighborhood.squaredDistance(k)
              ? x * alongX + y * alongY
              : neighborhood.to(k, 0) * alongX + neighborhood.to(k, 1) * alongY;
      if (slope > 0) {
        high = Math.min(high, limit / slope);
      } else if (slope < 0) {
        low = Math.max(low, limit / slope);
      } else if (limit < 0) {
        high = -extent;
      }
    }
    holdsMiddle = low <= 0 && high >= 0;
    width = Math.max(0, high - low);
    reach = width == 0 ? 0 : Math.max(Math.abs(low), Math.abs(high));
  }

  @Override
  void restrict() {
    double rim = Math.sqrt(rimSquared);
    from = Math.max(low, -rim);
    to = Math.min(high, rim);
    if (from < to) {
      area = to - from;
      open = from == -rim || to == rim;
    }
  }

  @Override
  double restrictedAngle() {
    return area > 0 ? Math.atan2(height * area, height * height + from * to) : 0;
  }

  /** An arc's angle is twice that at which its chord is seen from the circle. */
  @Override
  double angleFrom(Viewpoint viewpoint, int side, double ballRadius, double rise) {
    if (area == 0) {
      return 0;
    }
    double depth = rise - side * ballRadius * viewpoint.along(alongY, -alongX, 0);
    double abreast = ballRadius * viewpoint.along(alongX, alongY, 0);
    return 2 * Math.atan2(depth * area, depth * depth + (from - abreast) * (to - abreast));
  }
}
