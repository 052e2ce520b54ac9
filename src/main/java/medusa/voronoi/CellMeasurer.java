package medusa.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Measures cells at distinct places. A face is measured once for both of its cells, unless the
 * frame has weights or ties. Then the edges may lack a face that is nearly a tie, and each cell is
 * cut by its own neighbors, so that it is a closed body all the same.
 *
 * <p>Each thread takes a run of cells. Only the run of a face's first cell writes what is known of
 * the face, so the number of threads changes no digit.
 */
final class CellMeasurer {
  /** Cutting is quadratic in the neighbors, so a cell with more takes its faces from theirs. */
  static final int MOST_CUTS = 256;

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
  private static final int FEWEST_IN_RUN = 200;

  private final int dimension;
  private final Viewpoint viewpoint;
  private final NeighborGraph graph;
  private final CellNeighborhood neighborhood;
  private final CellNeighborhood other;
  private final BisectorFace face;
  private final CellShapes shapes;
  private final Faces faces;
  private final int firstCell;
  private final boolean sharing;
  private boolean tied;

  /** Without sharing, what this run has found of the faces of earlier runs. */
  private final List<LateFace> lateFaces = new ArrayList<>();

  /**
   * By edge.
   *
   * @param angles what its first cell found: NaN until then, or if none is shared
   * @param apart whether it is no contact
   */
  private record Faces(double[] angles, boolean[] open, boolean[] apart) {}

  private record LateFace(int edge, double area, boolean contact) {}

  private CellMeasurer(
      BallGeometry geometry,
      NeighborGraph graph,
      CellShapes shapes,
      Faces faces,
      int firstCell,
      boolean sharing) {
    this.graph = graph;
    this.shapes = shapes;
    this.faces = faces;
    this.firstCell = firstCell;
    this.sharing = sharing;
    dimension = geometry.dimension();
    viewpoint = new Viewpoint(dimension);
    neighborhood = new CellNeighborhood(geometry, graph);
    other = new CellNeighborhood(geometry, graph);
    face = dimension == 2 ? new FaceSegment() : new FacePolygon();
  }

  /** In the plane, the third coordinate is 0. */
  static CellShapes measure(
      BallGeometry geometry, NeighborPairs edges, int threads, Progress progress) {
    int count = geometry.size();
    NeighborGraph graph = NeighborGraph.of(count, edges);
    CellShapes shapes = CellShapes.blank(count, edges);
    int runs = Math.max(1, Math.min(threads, count / FEWEST_IN_RUN));
    List<CellMeasurer> done =
        measureAll(geometry, graph, shapes, !geometry.isWeighted(), runs, progress);
    if (done.stream().anyMatch(run -> run.sharing && run.tied)) {
      done = measureAll(geometry, graph, shapes, false, runs, progress);
    }
    for (CellMeasurer run : done) {
      run.lateFaces.forEach(late -> run.keepArea(late.edge, late.area, late.contact));
    }
    boolean[] apart = done.get(0).faces.apart;
    shapes.contacts().or(edges.where(edge -> !apart[edge], threads));
    if (geometry.isWeighted()) {
      done.get(0).clearEmptyCells();
    }
    int[] edgeEnds = edges.ends();
    for (int end = 0; end < edgeEnds.length; end++) {
      shapes.neighbors()[edgeEnds[end]] += apart[end / 2] ? 0 : 1;
      shapes.surface()[edgeEnds[end]] += shapes.contactArea()[end / 2];
    }
    return shapes;
  }

  /** While sharing, a run stops at its first tie. */
  private static List<CellMeasurer> measureAll(
      BallGeometry geometry,
      NeighborGraph graph,
      CellShapes shapes,
      boolean sharing,
      int runs,
      Progress progress) {
    int edges = graph.edges().count();
    Faces faces = new Faces(new double[edges], new boolean[edges], new boolean[edges]);
    Arrays.fill(faces.angles, Double.NaN);
    Arrays.fill(shapes.contactArea(), Double.POSITIVE_INFINITY);
    long count = geometry.size();
    return Workers.map(
        runs,
        runs,
        progress,
        (number, own) -> {
          CellMeasurer run =
              new CellMeasurer(
                  geometry, graph, shapes, faces, (int) (count * number / runs), sharing);
          long end = count * (number + 1) / runs;
          for (int cell = run.firstCell; cell < end && !(sharing && run.tied); cell++) {
            if (cell % CELLS_BETWEEN_CHECKS == 0) {
              own.checkCanceled();
            }
            run.measure(cell);
          }
          return run;
        });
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
      int neighbor = graph.neighbor(cell, k);
      if (sharing && neighbor < firstCell) {
        // The earlier run may not have got there, so the face is measured as that will.
        neighborhood.load(neighbor);
        loadFace(neighbor, graph.indexOf(neighbor, edge));
        covered += face.angle();
        open |= face.open;
        double area = isContact() ? face.area : 0;
        neighborhood.load(cell);
        pyramids += area * neighborhood.height(k);
      } else if (!sharing || Double.isNaN(faces.angles[edge])) {
        int side = loadFace(cell, k);
        double angle =
            weighted
                ? face.angleFrom(viewpoint, side, neighborhood.ball(), neighborhood.height(k))
                : face.angle();
        keepFace(edge, angle, neighbor < firstCell);
        pyramids += face.area * neighborhood.height(k);
        covered += angle;
        open |= face.open;
      } else {
        pyramids += shapes.contactArea()[edge] * neighborhood.height(k);
        covered += faces.angles[edge];
        open |= faces.open[edge];
      }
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

  private boolean isContact() {
    return !face.isTie() && face.isReached(dimension);
  }

  private void keepFace(int edge, double angle, boolean ofEarlierRun) {
    tied |= face.isTie() || face.height < LEAST_HEIGHT * face.radius;
    if (ofEarlierRun) {
      lateFaces.add(new LateFace(edge, face.area, isContact()));
      return;
    }
    keepArea(edge, face.area, isContact());
    if (sharing) {
      faces.open[edge] = face.open;
      faces.angles[edge] = angle;
    }
  }

  /** If both cells measure it, they differ by rounding, and the smaller holds. */
  private void keepArea(int edge, double area, boolean contact) {
    shapes.contactArea()[edge] = Math.min(shapes.contactArea()[edge], contact ? area : 0);
    faces.apart[edge] |= !contact;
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
