package medusa.voronoi;

import java.util.Arrays;
import java.util.BitSet;
import medusa.work.Progress;

/**
 * Measures cells at distinct places. A face is measured once for both of its cells, unless the
 * frame has weights or ties. Then the edges may lack a face that is nearly a tie, and each cell is
 * cut by its own neighbors, so that it is a closed body all the same.
 */
final class CellMeasurer {
  /** Cutting is quadratic in the neighbors, so a cell with more takes its faces from theirs. */
  private static final int MOST_CUTS = 256;

  /**
   * Pyramids and a free surface that fill less of the ball than this may belong to a {@link
   * ThinCellSurface}.
   */
  private static final double SMALL_ANGLE = 0.1;

  /** In radii. Closer cells count as a tie, since the least shift turns their bisector far. */
  private static final double LEAST_HEIGHT = 0x1p-8;

  /** The faces of a closed cell leave less than this of the full angle to rounding. */
  private static final double CLOSED = 0x1p-20;

  private static final int CELLS_BETWEEN_CHECKS = 1 << 5;

  private final int dimension;
  private final Viewpoint viewpoint;
  private final NeighborGraph graph;
  private final CellNeighborhood neighborhood;
  private final CellNeighborhood other;
  private final BisectorFace face;
  private final CellShapes shapes;

  // For each edge, what its first cell found. The angle is NaN until then, or if none is shared.
  private final double[] angles;
  private final BitSet openFaces = new BitSet();
  private boolean sharing;
  private boolean tied;

  private CellMeasurer(BallGeometry geometry, NeighborPairs edges) {
    dimension = geometry.dimension();
    viewpoint = new Viewpoint(dimension);
    sharing = !geometry.isWeighted();
    int count = geometry.size();
    graph = NeighborGraph.of(count, edges);
    neighborhood = new CellNeighborhood(geometry, graph);
    other = new CellNeighborhood(geometry, graph);
    face = dimension == 2 ? new FaceSegment() : new FacePolygon();
    shapes =
        new CellShapes(
            new double[count],
            new double[count],
            new double[count],
            new int[count],
            edges.ends(),
            edges.shifts(),
            new double[edges.count()],
            new BitSet(edges.count()));
    angles = new double[edges.count()];
  }

  /** In the plane, the third coordinate is 0. */
  static CellShapes measure(BallGeometry geometry, NeighborPairs edges, Progress progress) {
    CellMeasurer cells = new CellMeasurer(geometry, edges);
    cells.measureAll(progress);
    if (cells.sharing && cells.tied) {
      cells.sharing = false;
      cells.measureAll(progress);
    }
    if (geometry.isWeighted()) {
      cells.clearEmptyCells();
    }
    int[] edgeEnds = edges.ends();
    for (int end = 0; end < edgeEnds.length; end++) {
      cells.shapes.neighbors()[edgeEnds[end]] += cells.shapes.contacts().get(end / 2) ? 1 : 0;
      cells.shapes.surface()[edgeEnds[end]] += cells.shapes.contactArea()[end / 2];
    }
    return cells.shapes;
  }

  /** While sharing, stops at the first tie. */
  private void measureAll(Progress progress) {
    Arrays.fill(angles, Double.NaN);
    Arrays.fill(shapes.contactArea(), Double.POSITIVE_INFINITY);
    shapes.contacts().set(0, angles.length);
    for (int cell = 0; cell < shapes.volume().length && !(sharing && tied); cell++) {
      if (cell % CELLS_BETWEEN_CHECKS == 0) {
        progress.checkCanceled();
      }
      measure(cell);
    }
  }

  /** A cell is the pyramids from its center over its faces, and the cone over its free surface. */
  private void measure(int cell) {
    neighborhood.load(cell);
    boolean weighted = neighborhood.isWeighted();
    if (weighted) {
      viewpoint.choose(neighborhood);
    }
    double pyramids = 0;
    double covered = 0;
    boolean open = false;
    for (int k = 0; k < neighborhood.size(); k++) {
      int edge = graph.edge(cell, k);
      if (Double.isNaN(angles[edge])) {
        int side = loadFace(cell, k);
        double angle =
            weighted
                ? face.angleFrom(viewpoint, side, neighborhood.ball(), neighborhood.height(k))
                : face.angle();
        keepFace(edge, angle);
        pyramids += face.area * neighborhood.height(k);
        covered += angle;
      } else {
        pyramids += shapes.contactArea()[edge] * neighborhood.height(k);
        covered += angles[edge];
      }
      open |= openFaces.get(edge);
    }
    double radius = neighborhood.ball();
    double free = freeAngle(covered, open, pyramids) * radius * (dimension == 2 ? 1 : radius);
    shapes.freeSurface()[cell] = free;
    shapes.surface()[cell] = free;
    shapes.volume()[cell] = Math.max(0, (pyramids + radius * free) / dimension);
  }

  /** Where corners lie on the sphere, rounding may leave no face open beside a free surface. */
  private double freeAngle(double covered, boolean open, double pyramids) {
    double full =
        !neighborhood.isWeighted() || viewpoint.isInCell() ? 2 * (dimension - 1) * Math.PI : 0;
    double angle = open || full - covered > CLOSED ? full - covered : 0;
    double radius = neighborhood.ball();
    if (open && angle < SMALL_ANGLE && pyramids < SMALL_ANGLE * radius * radius * radius) {
      angle = refined(angle);
    }
    return Math.max(0, angle);
  }

  /** Gives 1 if the face is loaded as the cell's own, and -1 if as its neighbor's. */
  private int loadFace(int cell, int index) {
    int neighbor = graph.neighbor(cell, index);
    if (neighborhood.size() > MOST_CUTS && graph.degree(neighbor) < neighborhood.size()) {
      other.load(neighbor);
      face.load(other, graph.indexOf(neighbor, graph.edge(cell, index)));
      return -1;
    }
    face.load(neighborhood, index);
    return 1;
  }

  /** If both cells measure it, they differ by rounding, and the smaller holds. */
  private void keepFace(int edge, double angle) {
    boolean tie = face.isTie();
    tied |= tie || face.height < LEAST_HEIGHT * face.radius;
    boolean contact = !tie && face.isReached(dimension);
    shapes.contactArea()[edge] = Math.min(shapes.contactArea()[edge], contact ? face.area : 0);
    if (!contact) {
      shapes.contacts().clear(edge);
    }
    openFaces.set(edge, face.open);
    if (sharing) {
      angles[edge] = angle;
    }
  }

  /** A cell without contacts is its whole ball, or what rounding leaves of a point or a line. */
  private void clearEmptyCells() {
    for (int cell = 0; cell < shapes.volume().length; cell++) {
      boolean touched = false;
      for (int k = 0; k < graph.degree(cell); k++) {
        touched |= shapes.contacts().get(graph.edge(cell, k));
      }
      if (!touched && isShutIn(cell)) {
        shapes.volume()[cell] = 0;
        shapes.surface()[cell] = 0;
        shapes.freeSurface()[cell] = 0;
      }
    }
  }

  private boolean isShutIn(int cell) {
    neighborhood.load(cell);
    double ball = neighborhood.ball();
    return shapes.freeSurface()[cell] < SMALL_ANGLE * ball * (dimension == 2 ? 1 : ball);
  }

  private double refined(double freeAngle) {
    if (!(face instanceof FacePolygon polygon) || neighborhood.size() > MOST_CUTS) {
      return freeAngle;
    }
    ThinCellSurface dome = new ThinCellSurface();
    for (int k = 0; k < neighborhood.size(); k++) {
      polygon.load(neighborhood, k);
      dome.add(polygon);
    }
    return dome.solidAngleOr(freeAngle);
  }
}
