package medusa.analysis.tissue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.voronoi.TangentPlanes;
import medusa.work.Internal;
import medusa.work.UnionFind;

/**
 * Whether the cells of one frame form a single layer, and whether it is closed. It knows no types
 * and no sizes.
 */
@Internal
public final class LayerSurvey {
  /** In spacings, how far a cell can be from one that it lies on. */
  private static final double REACH = 1.65;

  // A cell lies on another if its height is this many spacings, and this share of their distance
  // within the layer. Between two layers of touching balls, both are 0.7 or more.
  private static final double LEAST_HEIGHT = 0.55;
  private static final double LEAST_SLOPE = 0.75;

  /** In spacings. No cell fits between two that face each other at this distance. */
  private static final double NO_ROOM = 2.05;

  /** The cosine of the angle from the normal, which is about 25 degrees. */
  private static final double STRAIGHT_ABOVE = 0.9;

  /** In spacings, where a further layer is looked for on either side, to within one spacing. */
  private static final double[] NEXT_LAYER = {-3, -2, 2, 3};

  /** At most this share of a layer's cells lie in piles. */
  private static final double MOST_PILED = 0.08;

  /** At most this share lie on others at all. More do in a small embryo that is pressed flat. */
  private static final double MOST_STACKED = 0.3;

  /** So many cells suffice to tell a solid tissue, in which nearly all are piled. */
  private static final int PROBES = 40;

  /**
   * The edge of a disk of n cells has about 3.5 times the root of n. A closed layer has at most
   * this multiple.
   */
  private static final double MOST_AT_EDGE = 0.25;

  private final TangentPlanes planes;

  public LayerSurvey(double[] centers, Lattice lattice) {
    planes = new TangentPlanes(centers, lattice);
  }

  boolean isLayer() {
    int probes = Math.min(PROBES, planes.size());
    long stacked =
        IntStream.range(0, probes)
            .filter(i -> isStacked((int) ((long) i * planes.size() / probes)))
            .count();
    if (stacked > 0.9 * probes) {
      return false;
    }
    int[] sheets = sheets();
    BitSet outside = new BitSet();
    IntStream.range(0, planes.size())
        .filter(cell -> isStacked(cell) || planes.isInRow(cell) || facesAnother(cell, sheets))
        .forEach(outside::set);
    // Noise across the layer stacks a cell here and there, but a pile stacks its neighbors too.
    long piled =
        outside.stream()
            .filter(
                cell ->
                    2 * planes.nearest(cell, TangentPlanes.RING).filter(outside::get).count()
                        > TangentPlanes.RING)
            .count();
    return piled <= MOST_PILED * planes.size()
        && outside.cardinality() <= MOST_STACKED * planes.size();
  }

  private boolean isStacked(int cell) {
    return Arrays.stream(planes.neighbors(cell))
        .anyMatch(other -> isNear(cell, other) ? liesOn(cell, other) : isOpposite(cell, other));
  }

  private boolean isOpposite(int cell, int other) {
    Vector3 offset = planes.offset(cell, other);
    return offset.length() <= NO_ROOM * planes.spacing(cell)
        && Math.abs(offset.unit().dot(planes.normal(cell))) > STRAIGHT_ABOVE;
  }

  private boolean isNear(int cell, int other) {
    return planes.offset(cell, other).length() <= REACH * planes.spacing(cell);
  }

  private boolean liesOn(int cell, int other) {
    return planes.height(cell, other)
        > Math.max(
            LEAST_HEIGHT * planes.spacing(cell), LEAST_SLOPE * planes.distanceWithin(cell, other));
  }

  /**
   * For each cell, a number that it shares with those that lie side by side with it, or -1 if they
   * are a few strays.
   */
  private int[] sheets() {
    UnionFind sheets = new UnionFind(planes.size());
    for (int cell = 0; cell < planes.size(); cell++) {
      for (int other : planes.nearest(cell, TangentPlanes.RING).toArray()) {
        if (isNear(cell, other) && isNear(other, cell) && !liesOn(cell, other)) {
          sheets.join(cell, other);
        }
      }
    }
    int[] sizes = new int[planes.size()];
    IntStream.range(0, sizes.length).forEach(cell -> sizes[sheets.root(cell)]++);
    return IntStream.range(0, sizes.length)
        .map(sheets::root)
        .map(root -> sizes[root] > TangentPlanes.RING ? root : -1)
        .toArray();
  }

  /**
   * The nuclei of two layers of tall cells are far apart. Across a small lumen, a layer faces only
   * itself.
   */
  private boolean facesAnother(int cell, int[] sheets) {
    double spacing = planes.spacing(cell);
    return Arrays.stream(NEXT_LAYER)
        .mapToInt(
            height -> planes.cellNear(cell, planes.normal(cell).times(height * spacing), spacing))
        .anyMatch(other -> other >= 0 && sheets[other] >= 0 && sheets[other] != sheets[cell]);
  }

  /** The cells at the layer's edge. A closed layer has none, and so does one with only a few. */
  public BitSet edge() {
    BitSet edge = planes.edge();
    return edge.cardinality() > MOST_AT_EDGE * Math.sqrt(planes.size()) ? edge : new BitSet();
  }
}
