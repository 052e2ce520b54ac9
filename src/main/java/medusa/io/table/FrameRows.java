package medusa.io.table;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.TIntObjectMap;
import gnu.trove.map.hash.TIntObjectHashMap;
import java.util.Collection;

/** A table's rows by frame, to tell how far apart two spots are among their neighbors. */
final class FrameRows {
  private final SpotTable table;
  private final TIntObjectMap<TIntArrayList> rows = new TIntObjectHashMap<>();

  FrameRows(SpotTable table) {
    this.table = table;
    for (int row = 0; row < table.size(); row++) {
      if (!rows.containsKey(table.frame(row))) {
        rows.put(table.frame(row), new TIntArrayList());
      }
      rows.get(table.frame(row)).add(row);
    }
  }

  int frameCount() {
    return rows.size();
  }

  Collection<TIntArrayList> frames() {
    return rows.valueCollection();
  }

  /** The rows in this one's frame, itself included. */
  TIntArrayList beside(int row) {
    return rows.get(table.frame(row));
  }

  double squaredDistance(int first, int second) {
    double sum = 0;
    for (int axis = 0; axis < table.axes().size(); axis++) {
      double step = table.coordinate(first, axis) - table.coordinate(second, axis);
      sum += step * step;
    }
    return sum;
  }

  /** How many other spots in the frame of {@code to} lie nearer to {@code from} than it does. */
  int nearer(int from, int to) {
    double length = squaredDistance(from, to);
    TIntArrayList frame = beside(to);
    int nearer = 0;
    for (int i = 0; i < frame.size(); i++) {
      int other = frame.getQuick(i);
      nearer += other != from && squaredDistance(from, other) < length ? 1 : 0;
    }
    return nearer;
  }

  /**
   * Whether one spot in the frame of {@code to} is three times as near to {@code from} as all
   * others.
   */
  boolean hasPlainSuccessor(int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    double second = least;
    TIntArrayList frame = beside(to);
    for (int i = 0; i < frame.size(); i++) {
      double square = squaredDistance(from, frame.getQuick(i));
      second = Math.min(second, Math.max(least, square));
      least = Math.min(least, square);
    }
    return 9 * least < second;
  }
}
