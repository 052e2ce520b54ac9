package medusa.voronoi;

import java.util.Arrays;

/**
 * One cell's neighbors, which is all that its shape depends on. The buffer is used again for each
 * cell.
 */
final class CellNeighborhood {
  private final BallGeometry geometry;
  private final NeighborGraph graph;
  // For each neighbor, the vector to it and its squared length.
  private double[] vectors = new double[0];
  // The neighbors' own centers, since the vector between two close ones would lose its digits, and
  // their own radii.
  private double[] places = new double[0];
  // The rounding errors in the places of copies, which counts only if the neighborhood has any.
  private double[] rests = new double[0];
  // For each neighbor: its distance, the excess of the cell's weight, and the height of its face.
  private double[] distances = new double[0];
  private double[] excesses = new double[0];
  private double[] heights = new double[0];

  private boolean crossesBox;
  // Each neighbor's cell, and the neighbors that may cut a face.
  private int[] cells = new int[0];
  private int[] cutters = new int[0];
  private int cutterCount;

  // By the low bits of a cell: the last face beside which one with those bits was seen.
  private final int[] seen = new int[1 << 10];
  private int faceNumber;

  private int cell;
  private int size;
  private double magnitude;
  private double ball;
  private double largestBall;

  CellNeighborhood(BallGeometry geometry, NeighborGraph graph) {
    this.geometry = geometry;
    this.graph = graph;
  }

  void load(int loaded) {
    cell = loaded;
    size = graph.degree(cell);
    if (vectors.length < 4 * size) {
      vectors = new double[8 * size];
      places = new double[8 * size];
      rests = new double[8 * size];
      cells = new int[2 * size];
      cutters = new int[2 * size];
      distances = new double[2 * size];
      excesses = new double[2 * size];
      heights = new double[2 * size];
    }
    double[] centers = geometry.centers();
    ball = geometry.ball(cell);
    largestBall = ball;
    cutterCount = size;
    for (int k = 0; k < size; k++) {
      int neighbor = graph.neighbor(cell, k);
      cells[k] = neighbor;
      cutters[k] = k;
      double square = 0;
      for (int axis = 0; axis < 3; axis++) {
        places[4 * k + axis] = centers[3 * neighbor + axis];
        double step = centers[3 * neighbor + axis] - centers[3 * cell + axis];
        vectors[4 * k + axis] = step;
        square += step * step;
      }
      vectors[4 * k + 3] = square;
      places[4 * k + 3] = geometry.ownRadius(neighbor);
      largestBall = Math.max(largestBall, geometry.ball(neighbor));
    }
    magnitude = 0;
    for (int axis = 0; axis < 3; axis++) {
      magnitude += Math.abs(centers[3 * cell + axis]);
    }
    crossesBox = false;
    if (geometry.lattice().isPeriodic()) {
      moveToCopies();
    }
    for (int k = 0; k < size; k++) {
      distances[k] = Math.sqrt(squaredDistance(k));
      excesses[k] = geometry.excess(cell, cells[k]);
      heights[k] = 0.5 * (distances[k] + excesses[k] / distances[k]);
    }
  }

  private void moveToCopies() {
    Arrays.fill(rests, 0, 4 * size, 0);
    for (int k = 0; k < size; k++) {
      int shift = graph.shift(cell, k);
      if (shift != 0) {
        crossesBox = true;
        geometry.copies().move(shift, places, rests, 4 * k);
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
          int at = 4 * k + axis;
          vectors[at] = places[at] - geometry.centers()[3 * cell + axis] + rests[at];
          square += vectors[at] * vectors[at];
        }
        vectors[4 * k + 3] = square;
      }
    }
    magnitude += crossesBox ? geometry.lattice().reach() : 0;
  }

  int size() {
    return size;
  }

  /**
   * For a graph with all Delaunay edges, where a face ends only at cells beside both of its own. A
   * cutter too many does no harm.
   */
  void cutOnlyByNeighborsOf(int neighbor) {
    faceNumber++;
    for (int i = graph.degree(cells[neighbor]) - 1; i >= 0; i--) {
      seen[graph.neighbor(cells[neighbor], i) & seen.length - 1] = faceNumber;
    }
    cutterCount = 0;
    for (int k = 0; k < size; k++) {
      cutters[cutterCount] = k;
      // It adds 1 if the number is this face's, without a branch that could not be predicted.
      cutterCount += 1 + (seen[cells[k] & seen.length - 1] - faceNumber >> 31);
    }
  }

  /** How many neighbors may cut a face: all, unless {@link #cutOnlyByNeighborsOf} was called. */
  int cutterCount() {
    return cutterCount;
  }

  int cutter(int index) {
    return cutters[index];
  }

  boolean isWeighted() {
    return geometry.isWeighted();
  }

  /** The radius of the cell's ball. */
  double ball() {
    return ball;
  }

  /** That of the cell and its neighbors. */
  double largestBall() {
    return largestBall;
  }

  /** A coordinate of the vector from the cell to a neighbor. */
  double to(int neighbor, int axis) {
    return vectors[4 * neighbor + axis];
  }

  /** A coordinate of the vector from one neighbor to another. */
  double between(int from, int to, int axis) {
    double step = places[4 * to + axis] - places[4 * from + axis];
    return crossesBox ? step + (rests[4 * to + axis] - rests[4 * from + axis]) : step;
  }

  double squaredDistance(int neighbor) {
    return vectors[4 * neighbor + 3];
  }

  double distance(int neighbor) {
    return distances[neighbor];
  }

  /** From the cell's center to the plane of a face, and negative if the center is beyond it. */
  double height(int neighbor) {
    return heights[neighbor];
  }

  /**
   * Where a third cell ends a neighbor's face: at the points of the face's plane, measured from its
   * middle, whose dot product with the vector to the third cell equals this limit. It takes the
   * vector {@link #between} the two.
   */
  double limit(int neighbor, int third, double x, double y, double z) {
    double twice = x * to(third, 0) + y * to(third, 1) + z * to(third, 2);
    if (!isWeighted()) {
      return 0.5 * twice;
    }
    double first = places[4 * neighbor + 3];
    double second = places[4 * third + 3];
    double along = x * to(neighbor, 0) + y * to(neighbor, 1) + z * to(neighbor, 2);
    double moved = excesses[neighbor] * (along / squaredDistance(neighbor));
    return 0.5 * (twice + (first - second) * (first + second) - moved);
  }

  /** The size of the cell's coordinates, which tells how they were rounded. */
  double magnitude() {
    return magnitude;
  }
}
