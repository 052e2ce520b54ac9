package medusa.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.text.LineSource;
import medusa.io.text.RowFields;
import medusa.io.text.Separator;
import medusa.io.text.TextLines;
import medusa.io.text.TextLines.Line;

/** The rows of a table, split from the lines below its header. */
final class TextRows implements RowSource {
  private final LineSource lines;
  private final boolean isText;
  private final ReadLog log;
  private final Deque<Line> ahead;
  private final RowFields fields = new RowFields();
  private final TableHeader header;
  private List<String> title = List.of();
  private int line;
  private boolean ended = true;

  TextRows(LineSource given, ColumnChoices choices, ReadLog log) {
    this(given, (from, read) -> TableHeader.find(from, choices, read), log);
  }

  /** The finder gives the header, and puts the lines that it has read into the list. */
  TextRows(LineSource given, BiFunction<LineSource, List<Line>, TableHeader> finder, ReadLog log) {
    this.log = log;
    isText = given instanceof TextLines;
    List<Line> first = new ArrayList<>();
    TableHeader found = finder.apply(given, first);
    boolean wrapped = found != null && !found.isKnown() && QuotedLines.prevail(first);
    lines = wrapped ? new QuotedLines(first, given) : given;
    if (wrapped) {
      first.clear();
    }
    header = wrapped ? finder.apply(lines, first) : found;
    ahead = new ArrayDeque<>(first);
    if (header != null) {
      for (Line above : first) {
        if (above.number() < header.line() && !above.text().matches("[\\s,;]*")) {
          title = TableHeader.split(above, header.separator());
        }
      }
      ahead.removeIf(above -> above.number() <= header.line());
      line = header.given() ? header.line() : header.line() + 1;
    }
  }

  /** The header, or null if the table is empty. */
  TableHeader found() {
    return header;
  }

  /** The fields of the last line above the header that has any. */
  List<String> title() {
    return title;
  }

  /** Whether any line follows the header. Ask before the first move. */
  boolean hasMore() {
    return ahead.stream().anyMatch(row -> !row.text().isBlank());
  }

  /** Whether most of the first rows hold numbers. Ask before the first move. */
  boolean beginsWithNumbers() {
    List<Line> rows = ahead.stream().filter(row -> !row.text().isBlank()).toList();
    return 2 * TableHeader.numericLines(rows, header.separator()) > rows.size();
  }

  /** Refuses an empty table, and tells how any other is laid out. */
  void describe() {
    if (header == null) {
      throw log.error(
          "the %s is empty%s. Give a table with a header and a row for each spot.",
          isText ? "file" : "sheet",
          ahead.size() > InputLimits.LINES_ABOVE_HEADER ? " where its header should be" : "");
    }
    String separator = header.separator().name().toLowerCase(Locale.ROOT);
    log.note(
        "Read a table with %s%s.",
        isText ? separator + " between the cells and " : "",
        (header.given() ? "its header on " : "no header, from ") + log.place(line));
  }

  @Override
  public List<String> header() {
    return header == null ? List.of() : header.names();
  }

  @Override
  public boolean isHeaded() {
    return header == null || header.given();
  }

  @Override
  public void peek(int most, Consumer<RowFields> viewer) {
    while (ahead.size() < most) {
      Line next = lines.next();
      if (next == null) {
        break;
      }
      ahead.add(next);
    }
    for (Line row : ahead) {
      if (header.separator().split(row.text(), fields)) {
        viewer.accept(fields);
      }
    }
  }

  @Override
  public boolean next() {
    for (Line next = nextLine(); next != null; next = nextLine()) {
      line = next.number();
      ended = next.ended();
      String text = next.text();
      while (!header.separator().split(text, fields)) {
        text = extendToQuote(text);
      }
      if (!fields.isEmptyFrom(0)) {
        return true;
      }
    }
    return false;
  }

  /** A quoted field may hold line ends. */
  private String extendToQuote(String begun) {
    StringBuilder text = new StringBuilder(begun);
    Line next;
    do {
      next = nextLine();
      if (next == null || text.length() > InputLimits.LINE_LENGTH) {
        throw log.errorAt(
            line,
            "a quotation mark opens a cell and none closes it. Add the missing mark, or save the"
                + " file again if it is cut off.");
      }
      text.append('\n').append(next.text());
    } while (Separator.closingQuote(next.text(), 0) < 0);
    ended = next.ended();
    return text.toString();
  }

  private Line nextLine() {
    return ahead.isEmpty() ? lines.next() : ahead.poll();
  }

  @Override
  public RowFields fields() {
    return fields;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public boolean isEnded() {
    return ended;
  }
}
