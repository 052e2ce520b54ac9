package medusa.voronoi;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import medusa.work.Internal;

/**
 * A frame's contacts, each once, in the order of their earlier cells and then of their later ones.
 * Any thread may read them.
 */
@Internal
public final class SortedContacts {
  /**
   * The contacts of some cells with later ones.
   *
   * @param offsets from each cell to the other, as three numbers, or null
   */
  @Internal
  public record Batch(int[] cells, int[] others, double[] areas, double[] offsets) {}

  private final CellShapes shapes;
  private final BallGeometry geometry;
  private final IntFunction<double[]> displacements;
  private final BitSet crossing = new BitSet();
  // For each cell, where its contacts start. A contact is the later cell above the edge.
  private final int[] starts;
  private final long[] contacts;

  public SortedContacts(VoronoiFrame frame) {
    shapes = frame.shapes();
    geometry = frame.balls().geometry();
    displacements = frame.displacements();
    int[] ends = shapes.edgeEnds();
    BitSet edges = shapes.contacts();
    starts = new int[geometry.size() + 1];
    for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
      starts[Math.min(ends[2 * edge], ends[2 * edge + 1])]++;
    }
    for (int cell = 0; cell < geometry.size(); cell++) {
      starts[cell + 1] += starts[cell];
    }
    contacts = new long[starts[geometry.size()]];
    for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
      long other = Math.max(ends[2 * edge], ends[2 * edge + 1]);
      contacts[--starts[Math.min(ends[2 * edge], ends[2 * edge + 1])]] = other << 32 | edge;
      if (shapes.shifts() != null && shapes.shifts()[edge] != 0) {
        crossing.set(edge);
      }
    }
  }

  /**
   * Those of a range of cells. Their values lie all over memory. Short loops fetch many at once,
   * where the writing of each row would wait for its own.
   */
  public Batch of(int fromCell, int toCell, boolean withOffsets) {
    int first = starts[fromCell];
    long[] sorted = Arrays.copyOfRange(contacts, first, starts[toCell]);
    int[] cells = new int[sorted.length];
    for (int cell = fromCell; cell < toCell; cell++) {
      Arrays.sort(sorted, starts[cell] - first, starts[cell + 1] - first);
      Arrays.fill(cells, starts[cell] - first, starts[cell + 1] - first, cell);
    }
    int[] others = new int[sorted.length];
    double[] areas = new double[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      others[i] = (int) (sorted[i] >> 32);
      areas[i] = shapes.contactArea()[(int) sorted[i]];
    }
    return new Batch(cells, others, areas, withOffsets ? offsets(cells, others, sorted) : null);
  }

  /** Adding 0.0 turns -0 into 0. */
  private double[] offsets(int[] cells, int[] others, long[] sorted) {
    double[] centers = geometry.centers();
    double[] offsets = new double[3 * cells.length];
    for (int i = 0; i < cells.length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        offsets[3 * i + axis] = centers[3 * others[i] + axis] - centers[3 * cells[i] + axis] + 0.0;
      }
    }
    for (int i = 0; i < cells.length; i++) {
      if (crossing.get((int) sorted[i])) {
        System.arraycopy(offsetAcrossBox((int) sorted[i]), 0, offsets, 3 * i, 3);
      }
    }
    return offsets;
  }

  /** Of the two opposite offsets to a cell's own copy, it is the one that starts positive. */
  private double[] offsetAcrossBox(int edge) {
    double[] offset = displacements.apply(edge);
    int from = shapes.edgeEnds()[2 * edge];
    int to = shapes.edgeEnds()[2 * edge + 1];
    boolean back =
        from == to
            ? Arrays.stream(offset).filter(x -> x != 0).findFirst().orElse(0) < 0
            : from > to;
    for (int axis = 0; axis < 3; axis++) {
      offset[axis] = (back ? -offset[axis] : offset[axis]) + 0.0;
    }
    return offset;
  }
}
