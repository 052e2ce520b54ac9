package medusa.io.table;

import gnu.trove.list.array.TIntArrayList;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.io.text.FieldText;
import medusa.io.text.NameCodes;
import medusa.io.text.RowFields;

/** A column of names. Each distinct name is stored once, and each row holds its code. */
final class TextColumn {
  /** The code of the empty name. */
  static final int EMPTY = 0;

  private static final int MOST_SLOTS = 1 << 18;

  /**
   * Marks a spelling such as 1.000, which may be one or a thousand, until {@link #settle} decides.
   * No trimmed field begins with it.
   */
  private static final String AMBIGUOUS = " ";

  private final ColumnHeading heading;
  private final NameCodes names = new NameCodes();
  private final TIntArrayList codes = new TIntArrayList();
  private String[] spellings = new String[64];
  private int[] spelledCodes = new int[spellings.length];
  private int filled;
  private boolean hasAmbiguous;
  private char groupMark;

  TextColumn(ColumnHeading heading) {
    this.heading = heading;
  }

  /** A column that is made, not read. */
  static TextColumn of(ColumnHeading heading, int rows, IntFunction<String> nameInRow) {
    TextColumn column = new TextColumn(heading);
    for (int row = 0; row < rows; row++) {
      column.add(column.names.intern(nameInRow.apply(row)));
    }
    return column;
  }

  /**
   * Adds a row from the field in this column. A cache of spellings saves making a string for each
   * row.
   */
  void add(RowFields fields) {
    long number = fields.wholeNumber(heading.index());
    if (number >= 0) {
      add(names.intern(number));
      return;
    }
    if (2 * names.size() > spellings.length && spellings.length < MOST_SLOTS) {
      spellings = new String[4 * spellings.length];
      spelledCodes = new int[spellings.length];
    }
    // The cache's size is a power of two, so the mask gives the remainder.
    int slot = fields.hash(heading.index()) & (spellings.length - 1);
    if (spellings[slot] == null || !fields.holds(heading.index(), spellings[slot])) {
      String spelling = fields.text(heading.index());
      boolean doubtful = FieldText.groupMark(spelling) != 0;
      hasAmbiguous |= doubtful;
      spellings[slot] = spelling;
      spelledCodes[slot] = names.intern(doubtful ? AMBIGUOUS + spelling : FieldText.read(spelling));
    }
    add(spelledCodes[slot]);
  }

  /**
   * Ends the reading, and settles whether 1.000 is one or a thousand.
   *
   * @param decimalMark that of the table's numbers, or 0 if all are whole
   */
  TextColumn settle(char decimalMark) {
    if (!hasAmbiguous) {
      return this;
    }
    groupMark = decimalMark == 0 ? markAmongWholeNumbers() : decimalMark == ',' ? '.' : ',';
    TextColumn settled =
        map(name -> name.startsWith(AMBIGUOUS) ? read(name.substring(1), decimalMark) : name);
    settled.groupMark = groupMark;
    return settled;
  }

  /**
   * The thousands separator, or 0. There is one if the column also holds numbers below 1,000
   * without decimals, since a program that writes 1.000 for one would write 999.000.
   */
  private char markAmongWholeNumbers() {
    if (names().stream().noneMatch(name -> name.matches("[1-9]\\d{0,2}"))) {
      return 0;
    }
    boolean points =
        names().stream().anyMatch(name -> name.startsWith(AMBIGUOUS) && name.contains("."));
    return points ? '.' : ',';
  }

  private String read(String spelling, char decimalMark) {
    if (groupMark != 0 && FieldText.groupMark(spelling) == groupMark) {
      return spelling.replace(String.valueOf(groupMark), "");
    }
    boolean whole = decimalMark == ',' && spelling.matches("\\d+,000");
    return FieldText.read(whole ? spelling.replace(',', '.') : spelling);
  }

  /** The code of a field of another table that was saved in the same way, or {@link #EMPTY}. */
  int find(RowFields fields, int field) {
    long number = fields.wholeNumber(field);
    return number >= 0
        ? names.find(number)
        : find(read(fields.text(field), groupMark == '.' ? ',' : '.'));
  }

  private void add(int code) {
    codes.add(code);
    filled += code == EMPTY ? 0 : 1;
  }

  /** A column in which every name, the empty one too, is replaced. */
  TextColumn map(UnaryOperator<String> replacement) {
    List<String> replaced =
        IntStream.range(0, codeCount()).mapToObj(this::name).map(replacement).toList();
    return of(heading, codes.size(), row -> replaced.get(code(row)));
  }

  ColumnHeading heading() {
    return heading;
  }

  String title() {
    return ReadLog.quote(heading.text());
  }

  int code(int row) {
    return codes.getQuick(row);
  }

  String at(int row) {
    return names.name(code(row));
  }

  String name(int code) {
    return names.name(code);
  }

  /** The whole number that a row holds, or -1. */
  long numberAt(int row) {
    return names.number(code(row));
  }

  /** The code of a name, or {@link #EMPTY} if no row has it. */
  int find(String name) {
    return names.find(name);
  }

  /** One more than the largest code. */
  int codeCount() {
    return names.size();
  }

  /** The distinct names, without the empty one. */
  List<String> names() {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return names.name(index + 1);
      }

      @Override
      public int size() {
        return names.size() - 1;
      }
    };
  }

  int rows() {
    return codes.size();
  }

  /** The number of rows that are not empty. */
  int filled() {
    return filled;
  }

  boolean repeats() {
    return filled > names.size() - 1;
  }
}
