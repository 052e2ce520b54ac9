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
 * One period of an order-k mosaic, as a complex in open space. Each maximal face, of whatever
 * dimension, is placed with its middle in the box, and its own faces are placed with it.
 */
final class MosaicInBox implements CellComplex {
  private static final int DIMENSIONS = 4;

  private final Mosaic mosaic;

  // By dimension: the faces' copies, their facets one after another, and where those of each end.
  private final CopyPlacement[] copies = new CopyPlacement[DIMENSIONS];
  private final TIntArrayList[] facets = new TIntArrayList[DIMENSIONS];
  private final TIntArrayList[] ends = new TIntArrayList[DIMENSIONS];

  /** The lattice is in the mosaic's axes. */
  MosaicInBox(Mosaic mosaic, Lattice lattice) {
    this.mosaic = mosaic;
    Arrays.setAll(copies, d -> new CopyPlacement(lattice, mosaic.size(d)));
    Arrays.setAll(facets, d -> new TIntArrayList());
    Arrays.setAll(ends, d -> new TIntArrayList(new int[1]));
    for (int d = DIMENSIONS - 1; d >= 0; d--) {
      BitSet placed = new BitSet();
      for (int copy = 0; copy < size(d); copy++) {
        placed.set(source(d, copy));
      }
      for (int face = 0; face < mosaic.size(d); face++) {
        if (!placed.get(face)) {
          put(d, face, lattice.wrapIntoBox(mosaic.middles(d, face)[0]));
        }
      }
    }
  }

  private int put(int d, int face, double[] middle) {
    int known = size(d);
    int copy = copies[d].at(face, middle);
    if (copy == known && d > 0) {
      double[][] middles = mosaic.middles(d, face);
      Vector3 shift = Vector3.of(middle, 0).minus(Vector3.of(middles[0], 0));
      int[] own = new int[MOST_FACETS];
      int count = mosaic.boundary(d, face, own, 0);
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
    return copies[dimension].count();
  }

  @Override
  public int boundary(int dimension, int face, int[] into, int at) {
    int start = ends[dimension].get(face);
    int count = ends[dimension].get(face + 1) - start;
    facets[dimension].toArray(into, start, at, count);
    return count;
  }

  /** The mosaic's face that this one is a copy of. */
  int source(int dimension, int face) {
    return copies[dimension].source(face);
  }

  double[] position(int vertex) {
    return copies[0].place(vertex);
  }
}
