package medusa.imagej.viewer;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import medusa.multicover.Mosaic;
import medusa.persistence.CellComplex;
import medusa.space.CopyPlacement;
import medusa.space.Lattice;
import medusa.space.Vector3;

/**
 * One period of an order's mosaic, as a complex in open space. Each cell that is a face of no other
 * lies where its middle is in the box, and brings its faces along.
 */
final class MosaicInBox implements CellComplex {
  private static final int DIMENSIONS = 4;

  private final Mosaic mosaic;

  // By dimension: the cells, their facets one after another, and where those of each end.
  private final CopyPlacement[] cells = new CopyPlacement[DIMENSIONS];
  private final TIntArrayList[] facets = new TIntArrayList[DIMENSIONS];
  private final TIntArrayList[] ends = new TIntArrayList[DIMENSIONS];

  /** The lattice is in the mosaic's axes. */
  MosaicInBox(Mosaic mosaic, Lattice lattice) {
    this.mosaic = mosaic;
    Arrays.setAll(cells, d -> new CopyPlacement(lattice, mosaic.size(d)));
    Arrays.setAll(facets, d -> new TIntArrayList());
    Arrays.setAll(ends, d -> new TIntArrayList(new int[1]));
    for (int d = DIMENSIONS - 1; d >= 0; d--) {
      BitSet faces = new BitSet();
      for (int copy = 0; copy < size(d); copy++) {
        faces.set(source(d, copy));
      }
      for (int cell = 0; cell < mosaic.size(d); cell++) {
        if (!faces.get(cell)) {
          put(d, cell, lattice.wrapIntoBox(mosaic.middles(d, cell)[0]));
        }
      }
    }
  }

  private int put(int d, int cell, double[] middle) {
    int known = size(d);
    int copy = cells[d].at(cell, middle);
    if (copy == known && d > 0) {
      double[][] middles = mosaic.middles(d, cell);
      Vector3 shift = Vector3.of(middle, 0).minus(Vector3.of(middles[0], 0));
      int[] own = new int[MOST_FACETS];
      int count = mosaic.boundary(d, cell, own, 0);
      for (int i = 0; i < count; i++) {
        facets[d].add(put(d - 1, own[i], Vector3.of(middles[i + 1], 0).plus(shift).toArray()));
      }
      ends[d].add(facets[d].size());
    }
    return copy;
  }

  @Override
  public int dimension() {
    return mosaic.dimension();
  }

  @Override
  public int size(int dimension) {
    return cells[dimension].count();
  }

  @Override
  public int boundary(int dimension, int cell, int[] into, int at) {
    int start = ends[dimension].get(cell);
    int count = ends[dimension].get(cell + 1) - start;
    facets[dimension].toArray(into, start, at, count);
    return count;
  }

  /** The mosaic's cell that one is a copy of. */
  int source(int dimension, int cell) {
    return cells[dimension].source(cell);
  }

  double[] position(int vertex) {
    return cells[0].place(vertex);
  }
}
