package medusa.results.saved;

import static medusa.io.reading.ReadLog.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.TimelineRow;
import medusa.io.reading.ReadLog;
import medusa.io.table.PlainTable;
import medusa.io.text.Decimals;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * Reads a table of results back. An instance is the current row, with its fields by the names of
 * their columns.
 */
final class SavedTable {
  static final String AGAIN = "Analyze the movie again.";
  static final String RESTORE = "Restore the file, or analyze the movie again.";

  private static final int ROWS_BETWEEN_CHECKS = 1 << 12;

  private final PlainTable table;
  private final Map<String, Integer> columns = new HashMap<>();

  private SavedTable(PlainTable table) {
    this.table = table;
  }

  /** What the parser makes of each row. Other columns than those needed may come and go. */
  static <T> List<T> read(
      Path file, List<String> needed, Function<SavedTable, T> parser, Progress progress) {
    List<T> rows = new ArrayList<>();
    forEach(file, needed, row -> rows.add(parser.apply(row)), progress);
    return rows;
  }

  static void forEach(
      Path file, List<String> needed, Consumer<SavedTable> action, Progress progress) {
    ReadLog log = new ReadLog(file.toString(), "line");
    List<String> keys = needed.stream().map(PlainTable::key).toList();
    if (PlainTable.read(
            file,
            found -> found.containsAll(keys) ? keys.size() : 0,
            log,
            table -> new SavedTable(table).visit(action, progress))
        .isEmpty()) {
      throw log.error("no line names the columns %s. %s", String.join(", ", needed), RESTORE);
    }
  }

  static boolean hasColumn(Path file, String column) {
    String key = PlainTable.key(column);
    return PlainTable.read(
            file,
            found -> found.contains(key) ? 1 : 0,
            new ReadLog(file.toString(), "line"),
            table -> true)
        .isPresent();
  }

  /** Returns the number of rows. */
  private long visit(Consumer<SavedTable> action, Progress progress) {
    long rows = 0;
    while (table.next()) {
      if (table.isCutOff()) {
        throw cutOff();
      }
      if (rows++ % ROWS_BETWEEN_CHECKS == 0) {
        progress.checkCanceled();
      }
      action.accept(this);
    }
    return rows;
  }

  /** Whether no line break follows the row. Its last field may then be cut off, or may be whole. */
  boolean lacksLineBreak() {
    return !table.isEnded();
  }

  BadInputException cutOff() {
    return error("the file is cut off within this row.");
  }

  /** Empty also if there is no such column. */
  String text(String column) {
    return table.text(
        columns.computeIfAbsent(column, name -> table.keys().indexOf(PlainTable.key(name))));
  }

  double number(String column) {
    String text = text(column);
    double value =
        text.equalsIgnoreCase("inf")
            ? Double.POSITIVE_INFINITY
            : text.equalsIgnoreCase("-inf") ? Double.NEGATIVE_INFINITY : Decimals.parse(text);
    if (Double.isNaN(value)) {
      throw misfit(column, "no number");
    }
    return value;
  }

  double numberOrNaN(String column) {
    return text(column).isEmpty() ? Double.NaN : number(column);
  }

  int whole(String column) {
    double value = number(column);
    if (value != (int) value) {
      throw misfit(column, "no whole number");
    }
    return (int) value;
  }

  /** The name that the field stands for, also if a spreadsheet has made 7 of 007. */
  String oneOf(String column, Collection<String> names, String what) {
    return name(text(column), column, names, what);
  }

  /** The same for names between spaces. */
  List<String> someOf(String column, Collection<String> names, String what) {
    return Stream.of(text(column).split(" "))
        .filter(text -> !text.isEmpty())
        .map(text -> name(text, column, names, what))
        .toList();
  }

  /** As {@link #oneOf}, but empty if there is no such name. */
  Optional<String> find(String column, Collection<String> names) {
    return match(text(column), names);
  }

  private String name(String text, String column, Collection<String> names, String what) {
    return match(text, names).orElseThrow(() -> misfit(column, "no " + what));
  }

  private static Optional<String> match(String text, Collection<String> names) {
    if (names.contains(text)) {
      return Optional.of(text);
    }
    List<String> alike = names.stream().filter(name -> isAlike(name, text)).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private static boolean isAlike(String name, String text) {
    return name.equalsIgnoreCase(text)
        || name.equals("'" + text)
        || Decimals.parse(name) == Decimals.parse(text);
  }

  /**
   * The row of a timeline. A measure that has no column is undefined. The common radius of weighted
   * balls may be 0.
   */
  TimelineRow timelineRow(String type, boolean weighted) {
    double radius = number("radius");
    if (!((radius > 0 || weighted && radius == 0) && Double.isFinite(radius))) {
      throw misfit("radius", "no positive number");
    }
    return new TimelineRow(
        whole("frame"),
        type,
        radius,
        whole("cells"),
        whole("tunnels"),
        whole("cavities"),
        whole("contacts"),
        Stream.of(Measure.values()).mapToDouble(m -> numberOrNaN(m.column())).toArray());
  }

  BadInputException misfit(String column, String isWhat) {
    return error(
        "%s in the column %s is %s.".formatted(quote(text(column)), quote(column), isWhat));
  }

  private BadInputException error(String cause) {
    return table.log().errorAt(table.line(), "%s %s", cause, RESTORE);
  }
}
