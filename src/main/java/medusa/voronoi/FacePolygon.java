package medusa.voronoi;

/**
 * A face in space: a convex polygon cut by a disk. Seen from the disk's center, each side of the
 * polygon spans a triangle where it is inside the disk and a sector where it is outside, and these
 * add up with their signs. No step needs to know how the sides and the rim are arranged.
 */
final class FacePolygon extends BisectorFace {
  /** Takes an arc of the rim: its ends as unit vectors from the cell's center, and its angle. */
  interface Arcs {
    void add(double[] from, double[] to, double angle);
  }

  // A side is the line of all p with p . normal = OFFSET, from its corner to the next side's.
  private static final int NORMAL_U = 0;
  private static final int NORMAL_V = 1;
  private static final int OFFSET = 2;
  private static final int CORNER_U = 3;
  private static final int CORNER_V = 4;
  private static final int STRIDE = 5;

  /** In squared radii. A cell whose ball is clear of the neighbor's cuts nothing off the disk. */
  private static final double OUT_OF_REACH = 4.01;

  private final AngleSum sectors = new AngleSum();
  private final AngleSum triangles = new AngleSum();
  // The plane's two axes, and the direction to the neighbor: a right-handed frame.
  private final double[] frame = new double[9];
  private double[] sides = new double[16 * STRIDE];
  private double[] next = new double[16 * STRIDE];

  // For a clip: 1 at each side that starts beyond the line, and each side that crosses it with the
  // place of its new corner.
  private int[] beyond = new int[16 * STRIDE];
  private int[] crossings = new int[16 * STRIDE];

  private int length;
  private int nextLength;
  private double rim;
  private double arcs;

  @Override
  void cut(CellNeighborhood neighborhood, int neighbor, double extent) {
    orient(neighborhood, neighbor);
    startAsSquare(2 * extent);
    for (int i = 0; i < neighborhood.cutterCount() && length > 0; i++) {
      int k = neighborhood.cutter(i);
      double x = neighborhood.between(neighbor, k, 0);
      double y = neighborhood.between(neighbor, k, 1);
      double z = neighborhood.between(neighbor, k, 2);
      double apart = x * x + y * y + z * z;
      if (apart > OUT_OF_REACH * neighborhood.largestBall() * neighborhood.largestBall()
          || k == neighbor) {
        continue;
      }
      double limit = neighborhood.limit(neighbor, k, x, y, z);
      // The vectors from both centers to the third cell have the same projection, and the shorter
      // gives it more accurately.
      if (neighborhood.squaredDistance(k) < apart) {
        x = neighborhood.to(k, 0);
        y = neighborhood.to(k, 1);
        z = neighborhood.to(k, 2);
      }
      double u = x * frame[0] + y * frame[1] + z * frame[2];
      double v = x * frame[3] + y * frame[4] + z * frame[5];
      if (reachesBeyond(u, v, limit)) {
        clip(u, v, limit);
      }
    }
    findWidth();
  }

  @Override
  void restrict() {
    rim = Math.sqrt(rimSquared);
    arcs = 0;
    if (rim > 0) {
      measure();
    }
  }

  /** After Duff and others, Building an Orthonormal Basis, Revisited (2017). */
  private void orient(CellNeighborhood neighborhood, int neighbor) {
    double x = neighborhood.to(neighbor, 0) / distance;
    double y = neighborhood.to(neighbor, 1) / distance;
    double z = neighborhood.to(neighbor, 2) / distance;
    double sign = Math.copySign(1, z);
    double a = -1 / (sign + z);
    frame[0] = 1 + sign * x * x * a;
    frame[1] = sign * x * y * a;
    frame[2] = -sign * x;
    frame[3] = x * y * a;
    frame[4] = sign + y * y * a;
    frame[5] = -y;
    frame[6] = x;
    frame[7] = y;
    frame[8] = z;
  }

  private void startAsSquare(double half) {
    add(1, 0, half, half, -half);
    add(0, 1, half, half, half);
    add(-1, 0, half, -half, half);
    add(0, -1, half, -half, -half);
    swap();
  }

  private void add(double normalU, double normalV, double offset, double u, double v) {
    next[nextLength + NORMAL_U] = normalU;
    next[nextLength + NORMAL_V] = normalV;
    next[nextLength + OFFSET] = offset;
    next[nextLength + CORNER_U] = u;
    next[nextLength + CORNER_V] = v;
    nextLength += STRIDE;
  }

  private void swap() {
    double[] old = sides;
    sides = next;
    length = nextLength;
    next = old.length < 2 * length ? new double[4 * length] : old;
    nextLength = 0;
    if (beyond.length <= length) {
      beyond = new int[2 * length];
      crossings = new int[2 * length];
    }
  }

  /**
   * Notes for each corner whether it lies beyond a line, and after the last again for the first.
   */
  private boolean reachesBeyond(double u, double v, double limit) {
    // The sign bit stands in for a comparison. Adding 0 keeps it clear where the two are equal.
    double bound = limit + 0.0;
    int any = 0;
    for (int side = 0; side < length; side += STRIDE) {
      double room = bound - (sides[side + CORNER_U] * u + sides[side + CORNER_V] * v);
      beyond[side] = (int) (Double.doubleToRawLongBits(room) >>> 63);
      any |= beyond[side];
    }
    beyond[length] = beyond[0];
    return any != 0;
  }

  /**
   * Keeps the corners that are not beyond the line, and adds one for each side that crosses it.
   * Which those are cannot be predicted, so all are written, and only the counts depend on it.
   */
  private void clip(double u, double v, double limit) {
    int count = 0;
    int filled = 0;
    for (int side = 0; side < length; side += STRIDE) {
      next[filled + NORMAL_U] = sides[side + NORMAL_U];
      next[filled + NORMAL_V] = sides[side + NORMAL_V];
      next[filled + OFFSET] = sides[side + OFFSET];
      next[filled + CORNER_U] = sides[side + CORNER_U];
      next[filled + CORNER_V] = sides[side + CORNER_V];
      filled += STRIDE * (1 - beyond[side]);
      int crosses = beyond[side] ^ beyond[side + STRIDE];
      crossings[count] = side;
      crossings[count + 1] = filled;
      count += 2 * crosses;
      filled += STRIDE * crosses;
    }
    for (int i = 0; i < count; i += 2) {
      cross(crossings[i], crossings[i + 1], u, v, limit);
    }
    // At every other crossing the outline leaves its side, and follows the line.
    double scale = 1 / Math.sqrt(u * u + v * v);
    for (int i = 2 * beyond[0]; i < count; i += 4) {
      next[crossings[i + 1] + NORMAL_U] = scale * u;
      next[crossings[i + 1] + NORMAL_V] = scale * v;
      next[crossings[i + 1] + OFFSET] = scale * limit;
    }
    nextLength = filled;
    swap();
  }

  /**
   * Writes a side as it goes on from where it crosses a line. The corner is found from the two
   * lines, not from the old corners, which may be a large radius away. It is kept on its side, as
   * lines that nearly coincide may meet anywhere. Such lines may also leave a side that runs
   * backward.
   */
  private void cross(int side, int at, double u, double v, double limit) {
    double normalU = sides[side + NORMAL_U];
    double normalV = sides[side + NORMAL_V];
    double offset = sides[side + OFFSET];
    double along = (limit - offset * (u * normalU + v * normalV)) / (v * normalU - u * normalV);
    double start = along(side, side);
    double end = along(side, after(side));
    if (!(along > start && along < end)) {
      along = clamp(along, Math.min(start, end), Math.max(start, end));
    }
    next[at + NORMAL_U] = normalU;
    next[at + NORMAL_V] = normalV;
    next[at + OFFSET] = offset;
    next[at + CORNER_U] = offset * normalU - along * normalV;
    next[at + CORNER_V] = offset * normalV + along * normalU;
  }

  /** Also takes NaN into the range. */
  private static double clamp(double value, double low, double high) {
    return value > low ? value < high ? value : high : low;
  }

  private int after(int side) {
    // The mask is all ones but for the last side.
    return side + STRIDE & side + STRIDE - length >> 31;
  }

  /** How far along a side's line a corner lies, from the point nearest to the center. */
  private double along(int side, int corner) {
    return sides[corner + CORNER_V] * sides[side + NORMAL_U]
        - sides[corner + CORNER_U] * sides[side + NORMAL_V];
  }

  private double halfChord(int side) {
    double offset = sides[side + OFFSET];
    return Math.abs(offset) < rim ? Math.sqrt((rim - offset) * (rim + offset)) : 0;
  }

  private void measure() {
    sectors.reset();
    double twiceTriangles = 0;
    boolean inside = false;
    boolean outside = false;
    for (int side = 0; side < length; side += STRIDE) {
      double offset = sides[side + OFFSET];
      double start = along(side, side);
      double end = along(side, after(side));
      double half = halfChord(side);
      double from = clamp(start, -half, half);
      double to = clamp(end, -half, half);
      if (from == to) {
        to = start;
        from = start;
      }
      if (start != from) {
        sectors.add(offset * (from - start), offset * offset + start * from);
      }
      if (to != end) {
        sectors.add(offset * (end - to), offset * offset + to * end);
      }
      twiceTriangles += offset * (to - from);
      inside |= from != to;
      outside |= start != from || to != end;
    }
    if (outside) {
      arcs = sectors.radians();
      // With no side in the disk, the polygon holds all of it or nothing.
      arcs = inside ? arcs : arcs > Math.PI ? 2 * Math.PI : 0;
    }
    area = Math.max(0, 0.5 * (twiceTriangles + arcs * rimSquared));
    open = outside && (inside || arcs > 0);
  }

  private void findWidth() {
    double twiceArea = 0;
    double perimeter = 0;
    reach = 0;
    holdsMiddle = length > 0;
    for (int side = 0; side < length; side += STRIDE) {
      double start = along(side, side);
      double span = along(side, after(side)) - start;
      // From the first corner, so that a small polygon far from the center keeps its digits.
      double corner =
          sides[CORNER_U] * sides[side + NORMAL_U] + sides[CORNER_V] * sides[side + NORMAL_V];
      twiceArea += (sides[side + OFFSET] - corner) * span;
      perimeter += Math.abs(span);
      holdsMiddle &= sides[side + OFFSET] >= 0;
      reach = Math.max(reach, Math.abs(start) + Math.abs(sides[side + OFFSET]));
    }
    width = perimeter == 0 ? 0 : twiceArea / perimeter;
  }

  /**
   * The triangles are those of Van Oosterom and Strackee (1983), with one corner in the direction
   * of the neighbor.
   */
  @Override
  double restrictedAngle() {
    triangles.reset();
    for (int side = 0; side < length && rim > 0; side += STRIDE) {
      double half = halfChord(side);
      double from = clamp(along(side, side), -half, half);
      double to = clamp(along(side, after(side)), -half, half);
      if (from != to) {
        double offset = sides[side + OFFSET];
        double line = height * height + offset * offset;
        double first = Math.sqrt(line + from * from);
        double second = Math.sqrt(line + to * to);
        double spread = first * second + Math.abs(from * to);
        // This is first * second + from * to, without the difference that would cancel.
        double sum = from * to >= 0 ? spread : line * ((line + from * from + to * to) / spread);
        triangles.add(offset * (to - from), sum + line + height * (first + second));
      }
    }
    return 2 * triangles.radians() + arcs * (ball - height) / ball;
  }

  /**
   * By Stokes's theorem, an area on the unit sphere is the integral of n · (x × dx) / (1 + n · x)
   * along its outline, where -n is the viewpoint. Along the rim, that is a multiple of the arcs'
   * angle, and twice the angle that the sides fill as seen from one point outside the disk. The
   * integrals along the sides cancel between faces, but stand in for arcs that rounding cuts short.
   */
  @Override
  double angleFrom(Viewpoint viewpoint, int side, double ballRadius, double rise) {
    double u = -viewpoint.along(frame[0], frame[1], frame[2]) / ballRadius;
    double v = -viewpoint.along(frame[3], frame[4], frame[5]) / ballRadius;
    double w = -side * viewpoint.along(frame[6], frame[7], frame[8]);
    double cosine = rise / ballRadius;
    double sign = cosine + w > 0 ? 1 : -1;
    double scale = 1 / ((1 + sign * w) * (1 + sign * cosine));
    double square = scale * scale * (u * u + v * v);
    double straight = 0;
    triangles.reset();
    for (int at = 0; at < length && rim > 0; at += STRIDE) {
      double half = halfChord(at);
      double from = clamp(along(at, at), -half, half);
      double to = clamp(along(at, after(at)), -half, half);
      if (from != to) {
        double offset = sides[at + OFFSET];
        double across = u * sides[at + NORMAL_U] + v * sides[at + NORMAL_V];
        double ahead = v * sides[at + NORMAL_U] - u * sides[at + NORMAL_V];
        double linear = scale * (2 * across * offset + ahead * (from + to));
        triangles.add(
            (scale * across + square * offset) * (to - from),
            1 + linear + square * (offset * offset + from * to));
        double step = (to - from) / (1 + w * cosine + across * offset + ahead * from);
        double growth = ahead * step;
        double mean = growth == 0 ? 1 : Math.log1p(growth) / growth;
        straight += (offset * w / ballRadius - rise * across) / ballRadius * step * mean;
      }
    }
    return (sign - cosine) * arcs + 2 * sign * triangles.radians() + straight;
  }

  /** The angle of all arcs together, as seen from the disk's center. */
  double arcAngle() {
    return arcs;
  }

  /** The arcs between the sides, counterclockwise as seen from the neighbor. None may be long. */
  void forEachArc(Arcs action) {
    double[] exit = null;
    boolean left = false;
    // The first lap only finds where the last arc starts.
    for (int at = 0; at < 2 * length; at += STRIDE) {
      int side = at % length;
      double half = halfChord(side);
      double end = along(side, after(side));
      double start = along(side, side);
      double from = clamp(start, -half, half);
      double to = clamp(end, -half, half);
      if (from != to) {
        if (exit != null && at >= length && (left || from != start)) {
          double[] entry = point(side, from);
          double sine = exit[0] * entry[1] - exit[1] * entry[0];
          double cosine = exit[0] * entry[0] + exit[1] * entry[1];
          action.add(direction(exit), direction(entry), Math.atan2(sine, cosine));
        }
        exit = point(side, to);
      }
      left = to != end || left && from == to;
    }
  }

  private double[] point(int side, double along) {
    double normalU = sides[side + NORMAL_U];
    double normalV = sides[side + NORMAL_V];
    double offset = sides[side + OFFSET];
    return new double[] {offset * normalU - along * normalV, offset * normalV + along * normalU};
  }

  private double[] direction(double[] point) {
    double[] direction = new double[3];
    for (int i = 0; i < 3; i++) {
      direction[i] =
          (point[0] * frame[i] + point[1] * frame[3 + i] + height * frame[6 + i]) / radius;
    }
    return direction;
  }
}
