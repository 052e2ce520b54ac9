package medusa.io.table;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import medusa.io.CellText;
import medusa.io.ReadLog;

/** A column of names. Each distinct name is stored once, and each row holds its code. */
final class TextColumn {
  /** The code of the empty name. */
  static final int EMPTY = 0;

  private static final int MOST_SLOTS = 1 << 18;

  private final Heading heading;
  private final List<String> names = new ArrayList<>(List.of(""));
  private final Map<String, Integer> codeOfName = new HashMap<>(Map.of("", EMPTY));
  private final TIntArrayList codes = new TIntArrayList();
  private String[] spellings = new String[64];
  private int[] spelledCodes = new int[spellings.length];
  private int filled;

  TextColumn(Heading heading) {
    this.heading = heading;
  }

  /** Adds a row from the cell in this column. A spelling seen before makes no garbage. */
  void add(Cells cells) {
    if (2 * names.size() > spellings.length && spellings.length < MOST_SLOTS) {
      spellings = new String[4 * spellings.length];
      spelledCodes = new int[spellings.length];
    }
    int slot = cells.hash(heading.index()) & (spellings.length - 1);
    if (spellings[slot] == null || !cells.holds(heading.index(), spellings[slot])) {
      spellings[slot] = cells.text(heading.index());
      spelledCodes[slot] = intern(CellText.read(spellings[slot]));
    }
    add(spelledCodes[slot]);
  }

  private int intern(String name) {
    Integer code = codeOfName.get(name);
    if (code != null) {
      return code;
    }
    codeOfName.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  private void add(int code) {
    codes.add(code);
    filled += code == EMPTY ? 0 : 1;
  }

  /** A column in which every name, the empty one too, is replaced. */
  TextColumn map(UnaryOperator<String> replacement) {
    List<String> replaced = names.stream().map(replacement).toList();
    TextColumn mapped = new TextColumn(heading);
    for (int row = 0; row < codes.size(); row++) {
      mapped.add(mapped.intern(replaced.get(code(row))));
    }
    return mapped;
  }

  Heading heading() {
    return heading;
  }

  String title() {
    return ReadLog.quote(heading.text());
  }

  int code(int row) {
    return codes.getQuick(row);
  }

  String at(int row) {
    return names.get(code(row));
  }

  String name(int code) {
    return names.get(code);
  }

  /** The code of a name, or {@link #EMPTY} if no row has it. */
  int find(String name) {
    return codeOfName.getOrDefault(name, EMPTY);
  }

  /** One more than the largest code. */
  int codeCount() {
    return names.size();
  }

  /** The distinct names, without the empty one. */
  List<String> names() {
    return names.subList(1, names.size());
  }

  /** The number of rows that are not empty. */
  int filled() {
    return filled;
  }

  boolean repeats() {
    return filled > names.size() - 1;
  }
}
