package medusa.analysis.sorting;

import gnu.trove.map.TIntObjectMap;
import gnu.trove.map.hash.TIntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.voronoi.CellShapes;

/** The contacts of one frame, by the pair of types that they join. */
final class TypePairs {
  /** With more types in a frame, pairs that do not touch get no row. */
  private static final int MOST_FULLY_LISTED = 10;

  private static final class Sum {
    private int contacts;
    private double area;
  }

  private final int[] cells;
  private final TIntObjectMap<Sum> sums = new TIntObjectHashMap<>();

  TypePairs(FrameGeometry geometry, int[] types, int typeCount) {
    cells = new int[typeCount];
    Arrays.stream(types).filter(type -> type >= 0).forEach(type -> cells[type]++);
    CellShapes shapes = geometry.shapes();
    for (int edge = 0; edge < shapes.contactArea().length; edge++) {
      int one = types[shapes.edgeEnds()[2 * edge]];
      int other = types[shapes.edgeEnds()[2 * edge + 1]];
      if (one >= 0 && other >= 0) {
        Sum sum = sum(one, other);
        sum.contacts += 2 * edge < geometry.edgeEnds().length ? 1 : 0;
        sum.area += shapes.contactArea()[edge];
      }
    }
  }

  private int key(int one, int other) {
    return Math.min(one, other) * cells.length + Math.max(one, other);
  }

  private Sum sum(int one, int other) {
    Sum sum = sums.get(key(one, other));
    if (sum == null) {
      sum = new Sum();
      sums.put(key(one, other), sum);
    }
    return sum;
  }

  double area(int one, int other) {
    Sum sum = sums.get(key(one, other));
    return sum == null ? 0 : sum.area;
  }

  List<PairRow> rows(int frameNumber, List<String> names) {
    int[] present = IntStream.range(0, cells.length).filter(type -> cells[type] > 0).toArray();
    if (present.length <= MOST_FULLY_LISTED) {
      Arrays.stream(present).forEach(a -> Arrays.stream(present).forEach(b -> sum(a, b)));
    }
    double typed = Arrays.stream(cells).sum();
    double contacts = sums.valueCollection().stream().mapToInt(sum -> sum.contacts).sum();
    double perPair = contacts == 0 ? 0 : contacts / (typed * (typed - 1) / 2);
    List<PairRow> rows = new ArrayList<>();
    for (int key : Arrays.stream(sums.keys()).sorted().toArray()) {
      int one = key / cells.length;
      int other = key % cells.length;
      double pairs = cells[one] * (one == other ? (cells[one] - 1) / 2.0 : cells[other]);
      Sum sum = sums.get(key);
      rows.add(
          new PairRow(
              frameNumber,
              names.get(one),
              names.get(other),
              sum.contacts,
              sum.area,
              pairs * perPair));
    }
    return rows;
  }
}
