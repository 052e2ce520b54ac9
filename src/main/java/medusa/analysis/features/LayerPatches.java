package medusa.analysis.features;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.analysis.tissue.LayerSurvey;
import medusa.space.Lattice;
import medusa.space.Windings;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.LayerCells;
import medusa.work.UnionFind;

/**
 * The patches that some cells of a layer surround, in one frame. A patch is a cluster of the other
 * cells.
 */
final class LayerPatches {
  /** At least this share of a surrounded patch's boundary is contact with the cells around it. */
  private static final double LEAST_COVERAGE = 0.8;

  /**
   * A ring on a closed layer has two sides and no outside. It surrounds a side that holds at most
   * this share of the cells, so neither of two halves is surrounded.
   */
  private static final double LARGEST_SIDE = 1 / 3.0;

  private final Balls balls;
  private final CellShapes shapes;
  private final int[] ends;
  private final boolean closed;

  /** For each cell, how many are in its cluster of all cells. */
  private final int[] clusterSizes;

  /** The cells at the layer's edge, and those to which the space outside reaches from there. */
  private final BitSet outermost = new BitSet();

  LayerPatches(Balls balls) {
    this.balls = balls;
    shapes = LayerCells.measure(balls);
    ends = shapes.edgeEnds();
    BitSet edge = new LayerSurvey(balls.centers(), balls.lattice()).edge();
    closed = edge.isEmpty();
    int[] clusters = clusters(cell -> true);
    int[] sizes = sizes(clusters);
    clusterSizes = Arrays.stream(clusters).map(cluster -> sizes[cluster]).toArray();
    int[] shores = clusters(cell -> shapes.freeSurface()[cell] > 0);
    BitSet outer = new BitSet();
    edge.stream().forEach(cell -> outer.set(shores[cell]));
    IntStream.range(0, balls.size())
        .filter(cell -> outer.get(shores[cell]))
        .forEach(outermost::set);
  }

  /**
   * For each cell, one that stands for its cluster among the members. Any other cell stands for
   * itself.
   */
  private int[] clusters(IntPredicate member) {
    UnionFind clusters = new UnionFind(balls.size());
    for (int i = 0; i < ends.length; i += 2) {
      if (member.test(ends[i]) && member.test(ends[i + 1])) {
        clusters.join(ends[i], ends[i + 1]);
      }
    }
    return IntStream.range(0, balls.size()).map(clusters::root).toArray();
  }

  private static int[] sizes(int[] clusters) {
    int[] sizes = new int[clusters.length];
    Arrays.stream(clusters).forEach(cluster -> sizes[cluster]++);
    return sizes;
  }

  /** The cells in the patches that these surround. */
  IntStream surroundedBy(IntPredicate around) {
    int[] patches = clusters(around.negate());
    int[] sizes = sizes(patches);
    double[] covered = new double[patches.length];
    double[] free = new double[patches.length];
    for (int end = 0; end < ends.length; end++) {
      // The two ends of a contact differ in the last bit.
      if (!around.test(ends[end]) && around.test(ends[end ^ 1])) {
        covered[patches[ends[end]]] += shapes.contactArea()[end / 2];
      }
    }
    BitSet open = winding(patches);
    for (int cell = 0; cell < patches.length; cell++) {
      free[patches[cell]] += shapes.freeSurface()[cell];
      if (closed ? sizes[patches[cell]] > LARGEST_SIDE * clusterSizes[cell] : outermost.get(cell)) {
        open.set(patches[cell]);
      }
    }
    return IntStream.range(0, patches.length)
        .filter(
            cell -> {
              int patch = patches[cell];
              return !open.get(patch)
                  && covered[patch] > LEAST_COVERAGE * (covered[patch] + free[patch]);
            });
  }

  /** The patches that wind around a periodic box, as a stripe does. */
  private BitSet winding(int[] patches) {
    BitSet winding = new BitSet();
    Lattice lattice = balls.lattice();
    Windings windings = new Windings(patches.length);
    for (int i = 0; i < ends.length && lattice.isPeriodic(); i += 2) {
      int patch = patches[ends[i]];
      if (patch == patches[ends[i + 1]] && !winding.get(patch)) {
        int mark = windings.mark();
        double[] steps =
            lattice.stepsBetween(balls.centers(), 3 * ends[i], balls.centers(), 3 * ends[i + 1]);
        windings.join(ends[i], ends[i + 1], Windings.pack(steps));
        if (windings.rank() > 0) {
          winding.set(patch);
          windings.undo(mark);
        }
      }
    }
    return winding;
  }
}
