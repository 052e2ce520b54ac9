package medusa.imagej.viewer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.voronoi.Balls;
import medusa.voronoi.CellMeshes;
import medusa.voronoi.CellShapes;
import medusa.voronoi.Mesh;
import medusa.voronoi.RestrictedVoronoi;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Quantile;

/** The tissue at one time. Its Voronoi cells are built when they are first asked for. */
final class TissueAtTime {
  private static final int MOST_FINE_CELLS = 300;

  private final ComplexReplay replay;
  private final Snapshot complex;
  private final Lattice lattice;
  private final int[] edges;
  private final Mesh[] built;
  private CellShapes shapes;
  private CellMeshes meshes;

  TissueAtTime(ComplexReplay replay, double time) {
    this.replay = replay;
    complex = replay.snapshot(time);
    lattice = replay.lattice(time);
    edges = complex.simplices(1);
    built = new Mesh[complex.cells().size()];
  }

  Snapshot complex() {
    return complex;
  }

  List<Cell> cells() {
    return complex.cells();
  }

  Vector3 center(int cell) {
    return cells().get(cell).center();
  }

  Lattice lattice() {
    return lattice;
  }

  /** The copy of another cell that is nearest to a cell. In open space, that is its center. */
  Vector3 beside(int cell, int other) {
    return center(other).near(center(cell), lattice());
  }

  /** Whether their contact is across a face of the box. */
  boolean areApart(int cell, int other) {
    return !beside(cell, other).equals(center(other));
  }

  /**
   * The corners of a simplex. One that crosses a face of the box is given once for each side on
   * which it has cells.
   */
  List<Vector3[]> copies(int... simplex) {
    List<Vector3[]> copies = new ArrayList<>();
    for (int i = 0; i < (lattice().isPeriodic() ? simplex.length : 1); i++) {
      int cell = simplex[i];
      if (Arrays.stream(simplex, 0, i).allMatch(earlier -> areApart(cell, earlier))) {
        copies.add(
            Arrays.stream(simplex).mapToObj(other -> beside(cell, other)).toArray(Vector3[]::new));
      }
    }
    return copies;
  }

  /** Two cells for each edge of the complex. */
  int[] edges() {
    return edges;
  }

  /** The median length of an edge, or the usual radius if there is none. */
  double spacing() {
    double[] lengths = new double[edges.length / 2];
    Arrays.setAll(
        lengths, i -> center(edges[2 * i]).minus(beside(edges[2 * i], edges[2 * i + 1])).length());
    double median = Quantile.upperMedian(lengths);
    return median > 0 ? median : replay.usualBall(complex.time());
  }

  boolean hasFreeSurface(int cell) {
    measure();
    return shapes.freeSurface()[cell] > 0;
  }

  Mesh voronoiCell(int cell) {
    measure();
    if (built[cell] == null) {
      built[cell] = meshes.of(cell);
    }
    return built[cell];
  }

  private void measure() {
    if (meshes == null) {
      Balls balls = replay.balls(complex);
      shapes =
          RestrictedVoronoi.measure(
              balls.dimension(), balls.centers(), balls.radii(), balls.radius(), edges, lattice());
      meshes = new CellMeshes(new VoronoiFrame(balls, shapes), balls.size() <= MOST_FINE_CELLS);
    }
  }
}
