package medusa.io.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A table's rows, gathered by their name in one column and ordered by frame. */
final class RowGroups {
  private final SpotTable table;
  private final TextColumn names;
  private final int[] starts;

  /**
   * Each holds a frame in its high 32 bits and a row in its low ones, so that sorting orders the
   * rows by frame.
   */
  private final long[] entries;

  RowGroups(SpotTable table, TextColumn names) {
    this.table = table;
    this.names = names;
    starts = new int[names.codeCount() + 1];
    for (int row = 0; row < table.size(); row++) {
      starts[names.code(row) + 1]++;
    }
    for (int code = 1; code < starts.length; code++) {
      starts[code] += starts[code - 1];
    }
    entries = new long[table.size()];
    int[] free = starts.clone();
    for (int row = 0; row < table.size(); row++) {
      entries[free[names.code(row)]++] = (long) table.frame(row) << 32 | row;
    }
    for (int code = 0; code < names.codeCount(); code++) {
      Arrays.sort(entries, starts[code], starts[code + 1]);
    }
  }

  TextColumn names() {
    return names;
  }

  /**
   * The codes of all names but the empty one, sorted by name, so that the order of the rows does
   * not matter.
   */
  int[] codesByName() {
    return names.names().stream().sorted().mapToInt(names::find).toArray();
  }

  int size(int code) {
    return starts[code + 1] - starts[code];
  }

  int row(int code, int index) {
    return (int) entries[starts[code] + index];
  }

  int firstFrame(int code) {
    return table.frame(row(code, 0));
  }

  int lastFrame(int code) {
    return table.frame(row(code, size(code) - 1));
  }

  /** The index of a row that is in the same frame as the one before it, or -1. */
  int repeatedFrame(int code) {
    for (int i = 1; i < size(code); i++) {
      if (table.frame(row(code, i)) == table.frame(row(code, i - 1))) {
        return i;
      }
    }
    return -1;
  }

  boolean hasOneRowPerFrame() {
    return IntStream.range(1, names.codeCount()).allMatch(code -> repeatedFrame(code) < 0);
  }
}
