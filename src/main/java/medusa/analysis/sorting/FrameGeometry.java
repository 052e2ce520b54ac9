package medusa.analysis.sorting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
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
 * @param radii the cells' own, or null if the balls are equal
 * @param hidden the cells to which heavier ones leave no room. They count as cells, but are in no
 *     cluster and have no volume or contact.
 * @param edgeEnds the alpha edges, which are also the first edges of the shapes
 */
record FrameGeometry(
    int frame,
    int dimension,
    Lattice lattice,
    int[] cells,
    int[] lineages,
    double[] centers,
    double[] radii,
    BitSet hidden,
    int[] edgeEnds,
    CellShapes shapes) {

  /**
   * Sorts the cells and edges of a frame, so that sums do not depend on the order in which the
   * medusa gives them.
   */
  static FrameGeometry of(Medusa medusa, int[] founders, int frame, int[] vertices, int[] ends) {
    Trajectories all = medusa.trajectories();
    int[] cells = medusa.triangulator().cells(all.frameNumber(frame));
    BitSet hidden = new BitSet();
    hidden.set(0, cells.length);
    Arrays.stream(vertices).forEach(vertex -> hidden.clear(Arrays.binarySearch(cells, vertex)));
    double[] radii = all.radii(cells, frame);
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
        radii,
        hidden,
        edgeEnds,
        RestrictedVoronoi.measure(
            medusa.dimension(), centers, radii, radius, edgeEnds, medusa.lattice()));
  }

  /**
   * The same cells with another common radius, and the alpha edges that they have there. The square
   * of a negative one is taken off those of their own radii.
   */
  FrameGeometry at(double radius, int[] ends) {
    CellShapes others = RestrictedVoronoi.measure(dimension, centers, radii, radius, ends, lattice);
    BitSet empty = new BitSet();
    IntStream.range(0, size()).filter(cell -> others.volume()[cell] == 0).forEach(empty::set);
    Arrays.stream(ends).forEach(empty::clear);
    return new FrameGeometry(
        frame, dimension, lattice, cells, lineages, centers, radii, empty, ends, others);
  }

  /**
   * The sizes of the clusters of each type, as {@link TypeClusters} gives them. A hidden cell is in
   * none.
   */
  int[] clusterSizes(int[] types) {
    int[] sizes = TypeClusters.sizes(edgeEnds, types);
    hidden.stream().forEach(cell -> sizes[cell] = 0);
    return sizes;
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
