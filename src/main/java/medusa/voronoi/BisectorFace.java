package medusa.voronoi;

/**
 * Where a cell meets one neighbor: the part of their bisector that lies in their balls and is no
 * nearer to any other cell. Its coordinates start at its middle, where the line through the two
 * centers meets it. One instance serves all faces in turn.
 */
abstract sealed class BisectorFace permits FacePolygon, FaceSegment {

  /** A medusa breaks ties by perturbations below this share of a distance. */
  private static final double RESOLUTION = 0x1p-29;

  private static final double ROUNDING = 0x1p-49;

  /** An area below this share of the cell's is a point, up to rounding. */
  private static final double SPECK = 0x1p-46;

  /**
   * A face wider than this share of the distance between the centers is never rounding noise,
   * however large the radius.
   */
  private static final double WIDEST_NOISE = 0x1p-6;

  /**
   * A face wider than this share of that distance is never a tie, however coarse the coordinates.
   */
  private static final double WIDEST_TIE = 0x1p-12;

  /**
   * The pieces of {@link #correctAngle} shrink by this factor, down to {@link #SHORTEST} heights.
   */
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

  /** Whether the middle belongs to the face, and to no third cell. */
  boolean holdsMiddle;

  /** The width that other cells leave the face, whatever the balls do. */
  double width;

  /** About how far that width was taken from the middle. */
  double reach;

  private double magnitude;
  private double correction;

  final void load(CellNeighborhood neighborhood, int neighbor) {
    start(neighborhood, neighbor);
    if (!neighborhood.isWeighted() && SHORTER * radius > SHORTEST * height) {
      correctAngle(neighborhood, neighbor);
      cut(neighborhood, neighbor, radius);
    }
    restrictTo(radius);
  }

  /** The same for a face whose {@link #angle} is not needed. */
  final void loadWithoutAngle(CellNeighborhood neighborhood, int neighbor) {
    start(neighborhood, neighbor);
    restrictTo(radius);
  }

  private void start(CellNeighborhood neighborhood, int neighbor) {
    radius = neighborhood.ball();
    distance = neighborhood.distance(neighbor);
    height = neighborhood.height(neighbor);
    magnitude = neighborhood.magnitude();
    cut(neighborhood, neighbor, radius);
    correction = 0;
  }

  /**
   * The corners of a face are rounded at the scale of the radius. Where two centers nearly
   * coincide, such errors fill a large angle as seen from the center. So the middle of the face is
   * cut again in ever smaller pieces, and the angle is corrected by each.
   */
  private void correctAngle(CellNeighborhood neighborhood, int neighbor) {
    double piece = SHORTER * radius;
    // The reach of a narrower face may itself be cut short by rounding.
    if (width > ROUNDING * radius) {
      piece = Math.min(piece, 2 * (reach + SHORTEST * height));
    }
    for (; piece > SHORTEST * height; piece *= SHORTER) {
      restrictTo(piece);
      double coarse = restrictedAngle();
      cut(neighborhood, neighbor, piece);
      restrictTo(piece);
      correction += restrictedAngle() - coarse;
    }
  }

  /**
   * Whether the face is only what rounding left of a tie. Along a large radius, such a sliver would
   * add up to an area.
   */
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
  abstract void cut(CellNeighborhood neighborhood, int neighbor, double extent);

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
