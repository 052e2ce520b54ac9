package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.lineage.RowTest;
import medusa.io.lineage.SpotColumns;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.io.table.CoordinateTable.Frame;
import medusa.io.text.FieldText;
import medusa.io.text.RowFields;
import medusa.tracks.Tracks;

/** Turns the rows of a {@link CoordinateTable} into frames, and tells how. */
final class CoordinateRows {
  private static final double LARGEST = 1e50;

  private final RowSource rows;
  private final ReadLog log;
  private final NumberParser numbers;
  private final List<ColumnHeading> axes;
  private final ColumnRoles columns;
  // Each of these two is null if there is none.
  private final ColumnHeading frameColumn;
  private final ColumnHeading idColumn;
  private final Map<RowTest, ColumnHeading> tests = new LinkedHashMap<>();
  private final TreeMap<Double, List<Row>> byTime = new TreeMap<>();

  private record Row(int number, String id, double[] point) {}

  CoordinateRows(RowSource rows, int dimension, ReadOptions options, ReadLog log) {
    this.rows = rows;
    this.log = log;
    numbers = new NumberParser(log);
    axes = rows.isHeaded() ? namedAxes(dimension) : bareAxes(dimension, options);
    List<String> places = axes.stream().map(axis -> String.valueOf(axis.index() + 1)).toList();
    ColumnChoices choices =
        rows.isHeaded()
            ? CoordinateTable.choices(options, "x1", "x2")
            : CoordinateTable.choices(options, places.get(0), places.get(1));
    columns = new ColumnRoles(rows, choices, false, log);
    frameColumn = columns.get(ColumnRole.FRAME);
    idColumn =
        Stream.of(ColumnRole.SPOT, ColumnRole.TRACK, ColumnRole.CELL, ColumnRole.LABEL)
            .map(columns::get)
            .filter(column -> column != null && !choices.forbids(ColumnRole.SPOT))
            .findFirst()
            .orElse(null);
    for (RowCondition condition : options.where()) {
      tests.put(new RowTest(condition), columns.named("--where", condition.column()));
    }
  }

  /** How many of the columns x1, x2 and so on there are, up to the first that is missing. */
  static int axesAmong(List<ColumnHeading> headings) {
    Set<String> keys = headings.stream().map(ColumnHeading::key).collect(Collectors.toSet());
    int count = 0;
    while (keys.contains("x" + (count + 1))) {
      count++;
    }
    return count;
  }

  private List<ColumnHeading> namedAxes(int dimension) {
    List<ColumnHeading> headings = ColumnHeading.all(rows.header());
    if (axesAmong(headings) < dimension) {
      throw log.errorAt(
          rows.line(),
          "the column x%d is missing; the header has %s. With --dimension %d, the coordinates are"
              + " the columns x1 to x%3$d.",
          axesAmong(headings) + 1,
          quote(rows.header()),
          dimension);
    }
    List<ColumnHeading> found = new ArrayList<>();
    for (int axis = 1; axis <= dimension; axis++) {
      String key = "x" + axis;
      headings.stream().filter(heading -> heading.key().equals(key)).forEach(found::add);
      if (found.size() > axis) {
        throw log.errorAt(rows.line(), "several columns are called %s. Keep one of them.", key);
      }
    }
    List<String> others =
        headings.stream()
            .filter(heading -> heading.key().matches("x\\d+") && !found.contains(heading))
            .map(ColumnHeading::text)
            .toList();
    if (!others.isEmpty()) {
      log.warn("--dimension %d takes x1 to x%1$d, and leaves out %s.", dimension, quote(others));
    }
    return found;
  }

  /** Without a header, they are all columns that the user gives no other role. */
  private List<ColumnHeading> bareAxes(int dimension, ReadOptions options) {
    Map<String, String> given = new ColumnChoices(options).byWord();
    List<ColumnHeading> free =
        ColumnHeading.all(rows.header()).stream()
            .filter(heading -> !heading.text().isEmpty())
            .filter(
                heading ->
                    Stream.of("id", "frame", "time")
                        .map(given::get)
                        .noneMatch(heading.text()::equals))
            .toList();
    if (free.size() != dimension) {
      throw log.errorAt(
          rows.line(),
          "the table has no header, and %s for %d coordinates. Add a first line that names the"
              + " columns, with x1 to x%2$d among them.",
          count(free.size(), "column"),
          dimension);
    }
    return free;
  }

  List<Frame> frames() {
    SkippedRows skipped = new SkippedRows(columns, axes, Stream.empty());
    int count = 0;
    while (rows.next()) {
      if (!skipped.skips(rows.fields(), rows.line())) {
        add(count++);
      }
    }
    if (count == 0) {
      throw log.error("the table has a header but no rows. Add a row for each point.");
    }
    numbers.finish();
    skipped.report(log);
    tests.keySet().forEach(test -> test.report(log));
    if (byTime.isEmpty()) {
      throw SpotColumns.noneWanted(log);
    }
    boolean named = idColumn != null && byTime.values().stream().allMatch(this::hasOwnIds);
    boolean numbered =
        byTime.keySet().stream()
            .allMatch(t -> t == Math.rint(t) && Math.abs(t) <= InputLimits.FRAME);
    List<Frame> frames = new ArrayList<>();
    byTime.forEach(
        (time, own) ->
            frames.add(
                new Frame(
                    numbered ? time.intValue() : frames.size(),
                    own.stream().map(row -> named ? row.id : String.valueOf(row.number)).toList(),
                    own.stream().map(Row::point).toArray(double[][]::new))));
    describe(count, named, numbered);
    return frames;
  }

  private boolean hasOwnIds(List<Row> frame) {
    Set<String> seen = new HashSet<>();
    return frame.stream().allMatch(row -> !row.id.isEmpty() && seen.add(row.id));
  }

  private void add(int number) {
    RowFields fields = rows.fields();
    int width = rows.header().size();
    if (!fields.isEmptyFrom(width) || !rows.isEnded() && fields.size() < width) {
      throw log.errorAt(
          rows.line(),
          "the row has %s, but the table has %s. Correct the row, or save the file again.",
          count(fields.size(), "cell"),
          count(width, "column"));
    }
    if (number == InputLimits.SPOTS) {
      throw InputLimits.tooManySpots(log);
    }
    double[] point = axes.stream().mapToDouble(this::coordinate).toArray();
    if (!rows.isEnded() && axes.stream().anyMatch(axis -> axis.index() == width - 1)) {
      log.warn(
          "The last line (%d) has no line end. If the file is cut off, its last value is"
              + " incomplete.",
          rows.line());
    }
    boolean wanted = true;
    for (Map.Entry<RowTest, ColumnHeading> test : tests.entrySet()) {
      int index = test.getValue().index();
      wanted &= test.getKey().passes(fields.text(index), numbers.number(fields, index));
    }
    if (wanted) {
      double time = frameColumn == null ? 0 : numbers.time(fields, frameColumn, rows.line());
      List<Row> frame = byTime.computeIfAbsent(time + 0.0, key -> new ArrayList<>());
      if (frame.size() == Tracks.MOST_PER_FRAME) {
        throw log.error("a frame has more than the limit of %,d points. Take fewer.", frame.size());
      }
      String id = idColumn == null ? "" : FieldText.read(fields.text(idColumn.index()));
      frame.add(new Row(number, id, point));
    }
  }

  private double coordinate(ColumnHeading axis) {
    double value = numbers.finite(rows.fields(), axis, rows.line());
    if (Math.abs(value) > LARGEST) {
      throw log.errorAt(
          rows.line(),
          "the column %s holds a number beyond 1e50. Correct it, or use a larger unit.",
          quote(axis.text()));
    }
    return value;
  }

  private void describe(int rowCount, boolean named, boolean numbered) {
    List<String> roles = new ArrayList<>();
    List<ColumnHeading> unused = new ArrayList<>(columns.headings());
    if (named) {
      roles.add("id from " + quote(idColumn.text()));
      unused.remove(idColumn);
    }
    if (frameColumn != null) {
      roles.add("frame from " + quote(frameColumn.text()));
    }
    roles.add("x1 to x" + axes.size());
    unused.removeIf(
        each ->
            each.text().isEmpty()
                || each.equals(frameColumn)
                || axes.contains(each)
                || tests.containsValue(each));
    log.note(
        "Columns: %s.%s",
        String.join(", ", roles),
        unused.isEmpty()
            ? ""
            : " Not used: " + quote(unused.stream().map(ColumnHeading::text).toList()) + ".");
    if (idColumn != null && !named) {
      log.warn(
          "The column %s does not give each point of a frame a name of its own, so the points go by"
              + " their rows, counted from 0.",
          quote(idColumn.text()));
    }
    if (!numbered) {
      log.note("The times in %s were numbered as frames, from 0.", quote(frameColumn.text()));
    }
    int kept = byTime.values().stream().mapToInt(List::size).sum();
    if (!tests.isEmpty()) {
      log.note("--where keeps %,d of %s.", kept, count(rowCount, "row"));
    }
    log.note("Found %s in %s.", count(kept, "point"), count(byTime.size(), "frame"));
    if (kept > 1 && kept == byTime.size()) {
      log.warn("Each frame has one point. To take all together, give --columns frame:none.");
    }
  }
}
