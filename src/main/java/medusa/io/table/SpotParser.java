package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.CountedTableException;
import medusa.io.reading.FrameCensus;
import medusa.io.reading.InputLimits;
import medusa.io.reading.RadiusColumn;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.text.RowFields;
import medusa.work.BadInputException;

/** Parses and checks the columns of a table that Medusa may use. */
final class SpotParser {
  private static final int MOST_GUESSES = 12;

  private final ColumnRoles columns;
  private final ReadLog log;
  private final NumberParser numbers;
  private final ColumnHeading[] axes;
  private final ColumnHeading frameColumn;

  /** Null if there is none. */
  private final SizeColumn sizes;

  private final RadiusColumn radii;
  private final TimeColumns clocks;
  private final AskedColumns asked;
  private final SpareColumns spare;
  private final SkippedRows skipped;
  private final FrameCensus census;
  private final List<TextColumn> texts = new ArrayList<>();
  private final TIntArrayList lines = new TIntArrayList();
  private final TDoubleArrayList times = new TDoubleArrayList();
  private final TDoubleArrayList coordinates = new TDoubleArrayList();
  private final int width;
  private final long uncountedRows;

  private int shortRows;
  private int firstShortLine;

  private SpotParser(ColumnRoles columns, ReadOptions options, ReadLog log) {
    this.columns = columns;
    this.log = log;
    numbers = new NumberParser(log);
    census = new FrameCensus(options, log);
    uncountedRows = options.uncountedRows();
    ColumnHeading depth = columns.get(columns.has(ColumnRole.Z) ? ColumnRole.Z : ColumnRole.SLICE);
    axes =
        Stream.of(columns.get(ColumnRole.X), columns.get(ColumnRole.Y), depth)
            .filter(axis -> axis != null)
            .toArray(ColumnHeading[]::new);
    frameColumn = columns.get(ColumnRole.FRAME);
    sizes = columns.size();
    radii = new RadiusColumn(log);
    clocks = new TimeColumns(columns, numbers);
    asked = new AskedColumns(columns, options, numbers);
    spare = new SpareColumns(columns);
    skipped = new SkippedRows(columns, List.of(axes), clocks.headings());

    Stream.of(
            ColumnRoles.NAMING.stream().map(columns::get),
            Stream.of(
                    ColumnRole.SPECIMEN,
                    ColumnRole.CONDITION,
                    ColumnRole.BLOCK,
                    ColumnRole.PARENT_FRAME)
                .map(columns::get),
            columns.types().stream(),
            columns.possibleTypes().stream().limit(MOST_GUESSES),
            columns.headings().stream().filter(columns.dialect()::needs).limit(MOST_GUESSES),
            columns.possibleSpecimens().stream().limit(MOST_GUESSES),
            ChannelTracks.candidates(columns).limit(MOST_GUESSES),
            Stream.of(columns.withKey("unit")))
        .flatMap(headings -> headings)
        .filter(heading -> heading != null)
        .distinct()
        .forEach(heading -> texts.add(new TextColumn(heading)));
    width =
        1
            + columns.headings().stream()
                .filter(heading -> !heading.text().isEmpty())
                .mapToInt(ColumnHeading::index)
                .max()
                .orElseThrow();
  }

  static SpotTable parse(RowSource rows, ColumnRoles columns, ReadOptions options, ReadLog log) {
    SpotParser parser = new SpotParser(columns, options, log);
    parser.read(rows);
    return parser.finish();
  }

  private SpotTable finish() {
    Map<ColumnHeading, TextColumn> settled = new HashMap<>();
    Stream.concat(spare.kept().stream(), texts.stream())
        .forEach(text -> settled.put(text.heading(), text.settle(numbers.decimalMark())));
    Map<ColumnHeading, String> units = new HashMap<>(skipped.units());
    if (!numbers.timeUnit().isEmpty()) {
      units.put(frameColumn, numbers.timeUnit());
    }
    return new SpotTable(
        new SpotTable.Layout(columns, List.of(axes), units, settled, radii, clocks, asked),
        IntStream.range(0, size()).toArray(),
        lines.toArray(),
        times.toArray(),
        coordinates.toArray());
  }

  private void read(RowSource rows) {
    while (rows.next()) {
      if (!skipped.skips(rows.fields(), rows.line())) {
        checkWidth(rows);
        add(rows.fields(), rows.line());
        if (!rows.isEnded()) {
          checkLastField(rows.fields(), rows.line());
        }
        if (size() > uncountedRows) {
          countRest(rows);
        }
      }
    }
    if (size() == 0) {
      throw log.error("the table has a header but no rows. Add a row for each spot.");
    }
    numbers.finish();
    asked.report(size(), log);
    skipped.report(log);
    if (shortRows > 0) {
      log.warn(
          "The last cells are missing in %s, first on %s, and were taken as empty.",
          count(shortRows, "row"), log.place(firstShortLine));
    }
  }

  /** Refuses a table that is past a limit, before its rows fill the heap. */
  private void countRest(RowSource rows) {
    for (int count = size(); rows.next(); ) {
      if (!skipped.skips(rows.fields(), rows.line())) {
        checkWidth(rows);
        admit(count++, rows.fields(), rows.line());
      }
    }
    throw new CountedTableException();
  }

  /** Counts a row that so many others precede, and returns its frame or time. */
  private double admit(int earlier, RowFields fields, int line) {
    if (earlier == InputLimits.SPOTS) {
      throw InputLimits.tooManySpots(log);
    }
    double time = frameColumn == null ? 0 : numbers.time(fields, frameColumn, line);
    census.add(time);
    return time;
  }

  private void checkWidth(RowSource rows) {
    RowFields fields = rows.fields();
    if (!fields.isEmptyFrom(columns.headings().size())) {
      throw wrongWidth(
          rows, "Name every column, and put a cell that holds the separator in quotation marks");
    }
    if (fields.size() >= width) {
      return;
    }
    boolean lacksNumber =
        Stream.concat(Stream.of(axes), Stream.ofNullable(frameColumn))
            .anyMatch(column -> column.index() >= fields.size());
    if (lacksNumber || !rows.isEnded()) {
      throw wrongWidth(rows, "Complete the row, or save the file again if it is cut off");
    }
    firstShortLine = shortRows++ == 0 ? rows.line() : firstShortLine;
  }

  private BadInputException wrongWidth(RowSource rows, String remedy) {
    return log.errorAt(
        rows.line(),
        "the row has %s, but the %s has %d. %s.",
        count(rows.fields().size(), "cell"),
        columns.isHeaded() ? "header" : "first row",
        width,
        remedy);
  }

  private void add(RowFields fields, int line) {
    times.add(admit(size(), fields, line));
    lines.add(line);
    for (ColumnHeading axis : axes) {
      coordinates.add(numbers.finite(fields, axis, line));
    }
    if (sizes != null) {
      int field = sizes.heading().index();
      double size = sizes.kind().isLength() ? fields.number(field) : numbers.large(fields, field);
      radii.add(sizes.kind(), size, line, () -> fields.text(field));
    }
    clocks.add(fields);
    asked.add(fields, size() - 1);
    spare.add(fields);
    for (TextColumn text : texts) {
      text.add(fields);
    }
  }

  /**
   * Looks for a cut in a last row without a line end. Many whole files end so, and so it is an
   * error only if the row ends in the beginning of a known type.
   */
  private void checkLastField(RowFields fields, int line) {
    ColumnHeading column =
        columns.headings().get(Math.min(fields.size(), columns.headings().size()) - 1);
    String last = fields.text(column.index());
    if (columns.types().contains(column)) {
      TextColumn text =
          texts.stream().filter(each -> each.heading().equals(column)).findFirst().orElseThrow();
      int code = text.code(size() - 1);
      boolean isNew = true;
      for (int row = 0; row < size() - 1; row++) {
        isNew &= text.code(row) != code;
      }
      String type = text.name(code);
      if (isNew && text.names().stream().anyMatch(t -> t.startsWith(type) && !t.equals(type))) {
        throw log.errorAt(
            line,
            "the file seems cut off: it ends in %s, the beginning of another type. Save it"
                + " again, or add a line end if it is whole.",
            quote(last));
      }
    } else if (isNaming(column)
        || column.equals(frameColumn)
        || column.equals(columns.get(ColumnRole.RADIUS))
        || List.of(axes).contains(column)) {
      log.warn(
          "The last line (%d) has no line end. If the file is cut off, its last value, %s, is"
              + " incomplete.",
          line, quote(last));
    }
  }

  private boolean isNaming(ColumnHeading column) {
    return ColumnRoles.NAMING.stream().anyMatch(role -> column.equals(columns.get(role)));
  }

  private int size() {
    return lines.size();
  }
}
