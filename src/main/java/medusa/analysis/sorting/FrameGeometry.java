package medusa.analysis.sorting;

import gnu.trove.map.TIntIntMap;
import gnu.trove.map.hash.TIntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.analysis.tissue.MedusaBalls;
import medusa.analysis.tissue.ShapeSource;
import medusa.space.Lattice;
import medusa.spacetime.Medusa;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.MedusaCells;
import medusa.voronoi.RestrictedVoronoi;
import medusa.work.CountingSort;
import medusa.work.Indices;

/**
 * The geometry of one frame, which a shuffle of the types leaves as it is.
 *
 * @param frame counted among those that hold a spot
 * @param cells their trajectories, ascending; all else is by index into these
 * @param lineages a number that cells share if they descend from one founder
 * @param dimension that of the volumes and areas
 * @param hidden the cells to which heavier ones leave no room. They count as cells, but are in no
 *     cluster and have no volume or contact.
 * @param edgeEnds the pairs of cells in contact: the alpha edges, which are also the first edges of
 *     the shapes, or else all edges of a {@link ShapeSource}
 */
record FrameGeometry(
    int frame,
    int dimension,
    int[] cells,
    int[] lineages,
    Balls balls,
    BitSet hidden,
    int[] edgeEnds,
    CellShapes shapes) {

  /**
   * Sorts the cells and edges of a frame, so that sums do not depend on the order in which the
   * medusa gives them.
   */
  static FrameGeometry of(
      Medusa medusa,
      Optional<ShapeSource> source,
      int[] founders,
      int frame,
      int[] vertices,
      int[] ends) {
    Balls balls = MedusaBalls.in(medusa.triangulator(), frame);
    int[] cells = medusa.triangulator().cells(balls.frame());
    int[] lineages = Indices.select(founders, cells);
    if (source.isPresent()) {
      return measuredBy(source.get(), frame, cells, lineages, balls);
    }
    Measured measured =
        medusa.cache().ofFrame(Measured.class, frame, () -> measure(balls, cells, vertices, ends));
    return new FrameGeometry(
        frame,
        medusa.dimension(),
        cells,
        lineages,
        balls,
        measured.hidden,
        measured.edgeEnds,
        measured.shapes);
  }

  /** What depends on a frame's balls alone. */
  private record Measured(BitSet hidden, int[] edgeEnds, CellShapes shapes) {}

  private static Measured measure(Balls balls, int[] cells, int[] vertices, int[] ends) {
    TIntIntMap indices = new TIntIntHashMap(cells, Indices.upTo(cells.length));
    BitSet hidden = new BitSet();
    if (vertices.length < cells.length) {
      hidden.set(0, cells.length);
      Arrays.stream(vertices).map(indices::get).forEach(hidden::clear);
    }
    int[] edgeEnds = byIndex(indices, ends);
    return new Measured(hidden, edgeEnds, MedusaCells.measure(balls, edgeEnds, !hidden.isEmpty()));
  }

  private static FrameGeometry measuredBy(
      ShapeSource source, int frame, int[] cells, int[] lineages, Balls balls) {
    CellShapes shapes = source.measure(balls);
    int[] ends = shapes.edgeEnds();
    return new FrameGeometry(
        frame, source.dimension(), cells, lineages, balls, empty(shapes, ends), ends, shapes);
  }

  /**
   * The same cells with another common radius, and the alpha edges that they have there. The square
   * of a negative one is taken off those of their own radii.
   */
  FrameGeometry at(double radius, int[] ends) {
    CellShapes others =
        RestrictedVoronoi.measure(dimension, centers(), balls.radii(), radius, ends, lattice());
    return new FrameGeometry(
        frame,
        dimension,
        cells,
        lineages,
        balls.withCommon(radius),
        empty(others, ends),
        ends,
        others);
  }

  /** The same, with the shapes and contacts that a source gives at that radius. */
  FrameGeometry at(double radius, ShapeSource source) {
    return measuredBy(source, frame, cells, lineages, balls.withCommon(radius));
  }

  private static BitSet empty(CellShapes shapes, int[] ends) {
    BitSet empty = new BitSet();
    IntStream.range(0, shapes.volume().length)
        .filter(cell -> shapes.volume()[cell] == 0)
        .forEach(empty::set);
    Arrays.stream(ends).forEach(empty::clear);
    return empty;
  }

  double[] centers() {
    return balls.centers();
  }

  Lattice lattice() {
    return balls.lattice();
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

  /** The edges by indices among the cells, ascending. */
  private static int[] byIndex(TIntIntMap indices, int[] ends) {
    int[] lower = new int[ends.length / 2];
    int[] higher = new int[lower.length];
    for (int edge = 0; edge < lower.length; edge++) {
      int one = indices.get(ends[2 * edge]);
      int other = indices.get(ends[2 * edge + 1]);
      lower[edge] = Math.min(one, other);
      higher[edge] = Math.max(one, other);
    }
    int[] order = CountingSort.order(lower, higher, indices.size());
    int[] sorted = new int[ends.length];
    for (int edge = 0; edge < order.length; edge++) {
      sorted[2 * edge] = lower[order[edge]];
      sorted[2 * edge + 1] = higher[order[edge]];
    }
    return sorted;
  }

  int size() {
    return cells.length;
  }

  /** Each cell's type, given each trajectory's. Here and throughout, -1 is no type. */
  int[] types(int[] typeNumbers) {
    return Indices.select(typeNumbers, cells);
  }
}
