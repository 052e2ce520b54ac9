package medusa.voronoi;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Internal;

/**
 * The plane of a layer at each of its cells, as the cell's near neighbors show it. All is computed
 * when it is first asked for, so a few cells of a large frame cost little. It is not for several
 * threads.
 */
@Internal
public final class TangentPlanes {
  /** Three rings of cells, nearly. The faces of a cell lie toward the first. */
  private static final int NEIGHBORS = 24;

  /** The first ring, in a layer of equal cells. */
  public static final int RING = 6;

  private static final int FITTED_NEIGHBORS = 9;

  /** Also a cell at the edge has so many neighbors. */
  private static final int SPACED_NEIGHBORS = 4;

  /** In spacings. Nearer cells belong together, whatever their direction. */
  private static final double NEAR = 1.5;

  /**
   * Farther cells are beside each other if they lie less than 35 degrees out of both planes. This
   * is the sine.
   */
  private static final double STEEPEST = 0.57;

  /** Neighbors are in a row if they are less than a fourth as wide as they are long. */
  private static final double ROW = 0.055;

  /** At the edge of a layer, this angle around a cell holds no neighbor. */
  private static final double OPEN_ANGLE = Math.toRadians(120);

  private final double[] centers;
  private final Lattice lattice;
  private final KdTree.Search search;
  private final int[][] neighbors;
  private final double[] spacings;
  private final Spread[] spreads;
  private final Vector3[] normals;

  /** Cells at one place are no neighbors. */
  public TangentPlanes(double[] centers, Lattice lattice) {
    this.centers = lattice.wrap(centers);
    this.lattice = lattice;
    int count = centers.length / 3;
    search =
        new KdTree(lattice, this.centers, IntStream.range(0, count).toArray()).search(NEIGHBORS);
    neighbors = new int[count][];
    spacings = new double[count];
    spreads = new Spread[count];
    normals = new Vector3[count];
  }

  public int size() {
    return neighbors.length;
  }

  /** The nearest first. */
  public int[] neighbors(int cell) {
    if (neighbors[cell] == null) {
      search.skipWithin(lattice.wrappingError(centers, 3 * cell));
      int[] found = new int[search.around(centers, cell, Double.POSITIVE_INFINITY)];
      Arrays.setAll(found, search::point);
      int spaced = Math.min(SPACED_NEIGHBORS, found.length);
      for (int rank = 0; rank < spaced; rank++) {
        spacings[cell] += Math.sqrt(search.square(rank)) / spaced;
      }
      neighbors[cell] = found;
    }
    return neighbors[cell];
  }

  /** At most so many of the neighbors. */
  public IntStream nearest(int cell, int count) {
    int[] all = neighbors(cell);
    return Arrays.stream(all, 0, Math.min(count, all.length));
  }

  /** The mean distance to the nearest few. */
  public double spacing(int cell) {
    neighbors(cell);
    return spacings[cell];
  }

  /** To the nearest copy. */
  public Vector3 offset(int from, int to) {
    return lattice.isPeriodic()
        ? Vector3.of(lattice.displacement(centers, 3 * from, centers, 3 * to), 0)
        : Vector3.of(centers, to).minus(Vector3.of(centers, from));
  }

  /**
   * The cell that is nearest to a place, which is given by its offset from a cell, or -1 if none is
   * within reach.
   */
  public int cellNear(int cell, Vector3 offset, double reach) {
    search.skipWithin(0);
    double[] place = lattice.wrap(Vector3.of(centers, cell).plus(offset).toArray());
    return search.around(place, 0, reach) > 0 ? search.point(0) : -1;
  }

  private Spread spread(int cell) {
    if (spreads[cell] == null) {
      spreads[cell] =
          Spread.of(
              IntStream.concat(IntStream.of(cell), nearest(cell, FITTED_NEIGHBORS))
                  .mapToObj(other -> offset(cell, other))
                  .toList());
    }
    return spreads[cell];
  }

  /** That of a cell and of its ring together, which evens out the noise across the layer. */
  private Spread widerSpread(int cell) {
    return nearest(cell, RING).mapToObj(this::spread).reduce(spread(cell), Spread::plus);
  }

  /** Of length 1, and to either side. */
  public Vector3 normal(int cell) {
    if (normals[cell] == null) {
      normals[cell] = widerSpread(cell).thinnest();
    }
    return normals[cell];
  }

  /** Whether the neighbors lie in a row, and so show no plane. */
  public boolean isInRow(int cell) {
    return spread(cell).breadth() < ROW;
  }

  /**
   * How far one cell is above or below another. It is taken along the mean of their normals, so it
   * is 0 for two cells on a sphere.
   */
  public double height(int one, int other) {
    Vector3 across =
        normal(one).plus(normal(other).times(normal(one).dot(normal(other)) < 0 ? -1 : 1));
    return Math.abs(offset(one, other).dot(across.unit()));
  }

  /** The distance within the layer: what is left without the {@link #height}. */
  public double distanceWithin(int one, int other) {
    double distance = offset(one, other).length();
    double height = height(one, other);
    return Math.sqrt(Math.max(0, (distance - height) * (distance + height)));
  }

  /** Whether two cells are beside each other, and not across a lumen or a fold. */
  boolean areBeside(int one, int other) {
    Vector3 offset = offset(one, other);
    double distance = offset.length();

    return distance <= NEAR * Math.min(spacing(one), spacing(other))
        || Math.max(Math.abs(offset.dot(normal(one))), Math.abs(offset.dot(normal(other))))
            < STEEPEST * distance;
  }

  /** The directions to other cells in a cell's plane, as angles from -pi to pi. */
  double[] angles(int cell, int[] others) {
    Vector3 normal = normal(cell);
    Vector3 first = Spread.perpendicular(normal);
    Vector3 second = normal.cross(first);
    return Arrays.stream(others)
        .mapToObj(other -> offset(cell, other))
        .mapToDouble(offset -> Math.atan2(offset.dot(second), offset.dot(first)))
        .toArray();
  }

  /** Those of the neighbors that are beside a cell. */
  int[] beside(int cell) {
    return Arrays.stream(neighbors(cell)).filter(other -> areBeside(cell, other)).toArray();
  }

  /**
   * The cells at the layer's edge, or at an opening that is several cells wide. A stray cell away
   * from the layer is none of them.
   */
  public BitSet edge() {
    BitSet edge = new BitSet();
    IntStream.range(0, size()).filter(this::isAtEdge).forEach(edge::set);
    return edge;
  }

  private boolean isAtEdge(int cell) {
    if (nearest(cell, 1).anyMatch(other -> spacing(cell) > NEAR * spacing(other))) {
      return false;
    }
    double[] angles = angles(cell, beside(cell));
    Arrays.sort(angles);
    return angles.length == 0
        || IntStream.range(0, angles.length)
            .anyMatch(
                i ->
                    angles[i] - (i > 0 ? angles[i - 1] : angles[angles.length - 1] - 2 * Math.PI)
                        > OPEN_ANGLE);
  }
}
