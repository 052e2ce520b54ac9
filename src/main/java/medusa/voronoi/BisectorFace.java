package medusa.voronoi;

/**
 * Where a cell meets one neighbor: the part of their bisector that lies in their balls and is no
 * nearer to any other cell. Its coordinates start at its middle, where the line through the two
 * centers meets it. One instance serves all faces in turn.
 */
abstract sealed class BisectorFace permits FacePolygon, FaceSegment {
  /** A medusa breaks ties by shifts below this share of a distance. */
  private static final double RESOLUTION = 0x1p-29;

  private static final double ROUNDING = 0x1p-49;

  /** What rounding leaves of an area that is a point, as a share of the cell's. */
  private static final double SPECK = 0x1p-46;

  /** However large the radius, a face of this width for its distance is more than rounding. */
  private static final double WIDEST_NOISE = 0x1p-6;

  /** However coarse the coordinates, a face of this width for its distance is no tie. */
  private static final double WIDEST_TIE = 0x1p-12;

  /** The pieces that are cut again shrink by this factor, down to so many heights. */
  private static final double SHORTER = 0x1p-8;

  private static final double SHORTEST = 2;

  /** That of the cell's ball. */
  double radius;

  /** Between the two centers. */
  double distance;

  /** From the cell's center to the bisector, which weights may move behind the center. */
  double height;

  /** The radius of the ball that the face is restricted to, which after a load is the cell's. */
  double ball;

  /** The squared radius of the disk that the bisector cuts from the ball, or 0. */
  double rimSquared;

  double area;

  /** Whether the face reaches the ball's surface, so that the cell has a free surface. */
  boolean open;

  /** Whether other cells leave the face its middle. */
  boolean holdsMiddle;

  /** The width that other cells leave the face, whatever the balls do. */
  double width;

  /** About how far that width was taken from the middle. */
  double reach;

  private double magnitude;
  private double correction;

  final void load(CellNeighborhood star, int neighbor) {
    radius = star.ball();
    distance = star.distance(neighbor);
    height = star.height(neighbor);
    magnitude = star.magnitude();
    cut(star, neighbor, radius);
    correction = 0;
    if (!star.isWeighted() && SHORTER * radius > SHORTEST * height) {
      correctAngle(star, neighbor);
      cut(star, neighbor, radius);
    }
    restrictTo(radius);
  }

  /**
   * Lines are told apart only as finely as the far corners are rounded. Between centers that all
   * but coincide, that is much of the view. So the middle is cut again, in ever smaller pieces.
   */
  private void correctAngle(CellNeighborhood star, int neighbor) {
    double piece = SHORTER * radius;
    // The reach of a narrower face may itself be cut short by rounding.
    if (width > ROUNDING * radius) {
      piece = Math.min(piece, 2 * (reach + SHORTEST * height));
    }
    for (; piece > SHORTEST * height; piece *= SHORTER) {
      restrictTo(piece);
      double coarse = restrictedAngle();
      cut(star, neighbor, piece);
      restrictTo(piece);
      correction += restrictedAngle() - coarse;
    }
  }

  /** What rounding leaves of a tie would add up along a large radius. */
  private boolean isNoise() {
    return width <= Math.min(ROUNDING * reach, WIDEST_NOISE * distance);
  }

  private void restrictTo(double ballRadius) {
    ball = ballRadius;
    boolean grazes = ball - Math.abs(height) <= ROUNDING * ball;
    rimSquared = isNoise() || grazes ? 0 : (ball - height) * (ball + height);
    area = 0;
    open = false;
    restrict();
  }

  /**
   * Finds what other cells leave of the bisector, at least as far as this from the middle, with its
   * {@link #width}, its {@link #reach} and whether it {@link #holdsMiddle}.
   */
  abstract void cut(CellNeighborhood star, int neighbor, double extent);

  /** Takes the part inside the rim, with its {@link #area} and whether it is {@link #open}. */
  abstract void restrict();

  /** The angle, in space the solid angle, that the face fills as seen from the center. */
  final double angle() {
    return restrictedAngle() + correction;
  }

  abstract double restrictedAngle();

  /**
   * What the face takes from the angle of a cell's free surface, which starts as the full angle if
   * the viewpoint is in the cell, and else as 0. It is continuous in the face's corners.
   *
   * @param side 1 for the cell that was loaded, and -1 for its neighbor
   * @param ballRadius that cell's
   * @param rise that cell's {@link #height}
   */
  abstract double angleFrom(Viewpoint viewpoint, int side, double ballRadius, double rise);

  /** Whether the balls meet in the face, if only by touching, and not just on its outline. */
  final boolean isReached(int dimension) {
    double size = Math.min(distance, radius);
    double speck = SPECK * (dimension == 2 ? size : size * size);
    return area > speck || holdsMiddle && height > 0 && height < distance;
  }

  /** Whether the width is no more than the centers' rounding, as with the diagonals of a grid. */
  final boolean isTie() {
    double rounding = ROUNDING * (magnitude + distance) * (1 + reach / distance);
    return isNoise() || width <= RESOLUTION * distance + Math.min(rounding, WIDEST_TIE * distance);
  }
}
