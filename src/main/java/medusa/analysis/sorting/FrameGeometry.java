package medusa.analysis.sorting;

import java.util.Arrays;
import medusa.kinetic.Trajectories;
import medusa.space.Lattice;
import medusa.spacetime.Medusa;
import medusa.voronoi.CellShapes;
import medusa.voronoi.RestrictedVoronoi;

/**
 * The geometry of one frame, which a shuffle of the types leaves as it is.
 *
 * @param frame counted among those that hold a spot
 * @param cells their trajectories, ascending; all else is by index into these
 * @param lineages a number that cells share if they descend from one founder
 * @param edgeEnds the alpha edges, which are also the first edges of the shapes
 */
record FrameGeometry(
    int frame,
    int dimension,
    Lattice lattice,
    int[] cells,
    int[] lineages,
    double[] centers,
    int[] edgeEnds,
    CellShapes shapes) {

  /**
   * Sorts the cells and edges of a frame, so that sums do not depend on the order in which the
   * medusa gives them.
   */
  static FrameGeometry of(Medusa medusa, int[] founders, int frame, int[] present, int[] ends) {
    Trajectories all = medusa.trajectories();
    int[] cells = Arrays.stream(present).sorted().toArray();
    double[] centers = new double[3 * cells.length];
    Arrays.setAll(centers, i -> all.get(cells[i / 3]).coordinate(frame, 0, i % 3));
    int[] edgeEnds = byIndex(cells, ends);
    double radius = medusa.radius(all.frameNumber(frame));
    return new FrameGeometry(
        frame,
        medusa.dimension(),
        medusa.lattice(),
        cells,
        Arrays.stream(cells).map(cell -> founders[cell]).toArray(),
        centers,
        edgeEnds,
        RestrictedVoronoi.measure(medusa.dimension(), centers, radius, edgeEnds, medusa.lattice()));
  }

  /** The same cells with another radius, and the alpha edges that they have there. */
  FrameGeometry at(double radius, int[] ends) {
    CellShapes others = RestrictedVoronoi.measure(dimension, centers, radius, ends, lattice);
    return new FrameGeometry(frame, dimension, lattice, cells, lineages, centers, ends, others);
  }

  /** The edges by indices among the cells, ascending. Each is packed into one long for the sort. */
  private static int[] byIndex(int[] cells, int[] ends) {
    long[] edges = new long[ends.length / 2];
    Arrays.setAll(
        edges,
        edge -> {
          long one = Arrays.binarySearch(cells, ends[2 * edge]);
          long other = Arrays.binarySearch(cells, ends[2 * edge + 1]);
          return Math.min(one, other) << 32 | Math.max(one, other);
        });
    Arrays.sort(edges);
    int[] sorted = new int[ends.length];
    Arrays.setAll(sorted, i -> (int) (i % 2 == 0 ? edges[i / 2] >> 32 : edges[i / 2]));
    return sorted;
  }

  int size() {
    return cells.length;
  }

  /** Each cell's type, given each trajectory's. Here and throughout, -1 is no type. */
  int[] types(int[] typeNumbers) {
    return Arrays.stream(cells).map(cell -> typeNumbers[cell]).toArray();
  }
}
