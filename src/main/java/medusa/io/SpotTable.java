package medusa.io;

import static medusa.io.ReadLog.count;
import static medusa.io.ReadLog.quote;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import medusa.work.BadInputException;

/** The columns of a table that Medusa may use, parsed and checked, with one row for each spot. */
final class SpotTable {
  /** The rows that ImageJ's Summarize command appends. */
  private static final List<String> SUMMARY = List.of("Mean", "SD", "Min", "Max");

  /** TrackMate has the most: two of names and one of units. */
  private static final int MOST_EXTRA_HEADERS = 3;

  private final Columns columns;
  private final ReadLog log;
  private final NumberCells numbers;
  private final Heading[] axes;
  private final Heading frameColumn;
  private final String[] units;
  private final List<TextColumn> texts = new ArrayList<>();
  private final TIntArrayList lines = new TIntArrayList();
  private final TIntArrayList frames = new TIntArrayList();
  private final TDoubleArrayList coordinates = new TDoubleArrayList();
  private final int width;
  private int extraHeaders;
  private int summaryRows;
  private int comments;
  private int shortRows;
  private int firstShortLine;

  SpotTable(Rows rows, Columns columns, ReadLog log) {
    this.columns = columns;
    this.log = log;
    numbers = new NumberCells(log);
    Heading depth = columns.get(columns.has(Role.Z) ? Role.Z : Role.SLICE);
    axes =
        Stream.of(columns.get(Role.X), columns.get(Role.Y), depth)
            .filter(axis -> axis != null)
            .toArray(Heading[]::new);
    frameColumn = columns.get(Role.FRAME);
    units = Stream.of(axes).map(Heading::unit).toArray(String[]::new);

    Stream<Heading> names =
        Stream.of(Role.TRACK, Role.CELL, Role.SPOT, Role.LABEL, Role.PARENT, Role.PARENT_TRACK)
            .map(columns::get);
    Stream.of(names, columns.types().stream(), Stream.of(columns.withKey("unit")))
        .flatMap(headings -> headings)
        .filter(heading -> heading != null)
        .distinct()
        .forEach(heading -> texts.add(new TextColumn(heading)));
    width =
        1
            + columns.headings().stream()
                .filter(heading -> !heading.text().isEmpty())
                .mapToInt(Heading::index)
                .max()
                .orElseThrow();
    read(rows);
  }

  private void read(Rows rows) {
    while (rows.next()) {
      if (!isOtherThanSpot(rows.cells())) {
        checkWidth(rows);
        add(rows.cells(), rows.line());
        if (!rows.isEnded()) {
          checkLastCell(rows.cells(), rows.line());
        }
      }
    }
    if (size() == 0) {
      throw log.error("the table has a header but no rows. Add a row for each spot.");
    }
    numbers.finish();
    if (extraHeaders + comments > 0) {
      log.note("Skipped %s of names, units or comments.", count(extraHeaders + comments, "line"));
    }
    if (summaryRows > 0) {
      log.warn("Skipped ImageJ's summary rows, from the one labeled Mean on.");
    }
    if (shortRows > 0) {
      log.warn(
          "The last cells are missing in %s, first on %s, and were taken as empty.",
          count(shortRows, "row"), log.place(firstShortLine));
    }
  }

  private boolean isOtherThanSpot(Cells cells) {
    if (cells.contains(0, '#') && isComment(cells)) {
      comments++;
      return true;
    }
    if (size() == 0 && extraHeaders < MOST_EXTRA_HEADERS && isExtraHeader(cells)) {
      extraHeaders++;
      return true;
    }
    if (columns.isFromImageJ()
        && columns.has(Role.LABEL)
        && summaryRows < SUMMARY.size()
        && SUMMARY.get(summaryRows).equals(cell(cells, columns.get(Role.LABEL)))) {
      summaryRows++;
      return true;
    }
    return false;
  }

  /** A name such as "#12", or a spreadsheet's "#N/A", may also begin a spot's row. */
  private boolean isComment(Cells cells) {
    return Stream.of(axes).allMatch(axis -> Double.isNaN(cells.number(axis.index())))
        && cells.text(0).startsWith("#")
        && !cells.text(0).matches("#[A-Z/0]+[!?]?");
  }

  private boolean isExtraHeader(Cells cells) {
    Heading x = Heading.of(0, cell(cells, axes[0]));
    if (Role.X.rank(x) < 0 && !Heading.isUnit(x.text()) && !x.text().matches("[(\\[].*[)\\]]")) {
      return false;
    }
    if (Stream.of(axes).anyMatch(axis -> !Double.isNaN(cells.number(axis.index())))) {
      return false;
    }
    for (int axis = 0; axis < axes.length; axis++) {
      Heading below = Heading.of(0, cell(cells, axes[axis]));
      String unit = Heading.isUnit(below.text()) ? below.text() : below.unit();
      units[axis] = unit.isEmpty() ? units[axis] : unit;
    }
    return true;
  }

  private void checkWidth(Rows rows) {
    Cells cells = rows.cells();
    if (!cells.isEmptyFrom(columns.headings().size())) {
      throw wrongWidth(
          rows, "Name every column, and put a cell that holds the separator in quotation marks");
    }
    if (cells.size() >= width) {
      return;
    }
    boolean lacksNumber =
        Stream.concat(Stream.of(axes), Stream.ofNullable(frameColumn))
            .anyMatch(column -> column.index() >= cells.size());
    if (lacksNumber || !rows.isEnded()) {
      throw wrongWidth(rows, "Complete the row, or save the file again if it is cut off");
    }
    firstShortLine = shortRows++ == 0 ? rows.line() : firstShortLine;
  }

  private BadInputException wrongWidth(Rows rows, String remedy) {
    return log.errorAt(
        rows.line(),
        "the row has %s, but the header has %d. %s.",
        count(rows.cells().size(), "cell"),
        width,
        remedy);
  }

  private void add(Cells cells, int line) {
    if (size() == Limits.SPOTS) {
      throw Limits.tooManySpots(log);
    }
    lines.add(line);
    frames.add(frameColumn == null ? 0 : numbers.frame(cells, frameColumn, line));
    for (Heading axis : axes) {
      coordinates.add(numbers.finite(cells, axis, line));
    }
    for (TextColumn text : texts) {
      text.add(cells);
    }
  }

  /** Many whole files lack the last line end, so only a stump of a known type proves a cut. */
  private void checkLastCell(Cells cells, int line) {
    Heading column = columns.headings().get(Math.min(cells.size(), columns.headings().size()) - 1);
    String last = cell(cells, column);
    TextColumn text = text(column);
    if (columns.types().contains(column)) {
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
    } else if (text != null || column.equals(frameColumn) || List.of(axes).contains(column)) {
      log.warn(
          "The last line (%d) has no line end. If the file is cut off, its last value, %s, is"
              + " incomplete.",
          line, quote(last));
    }
  }

  private static String cell(Cells cells, Heading column) {
    return cells.text(column.index());
  }

  int size() {
    return lines.size();
  }

  int line(int row) {
    return lines.getQuick(row);
  }

  int frame(int row) {
    return frames.getQuick(row);
  }

  /** The columns of x, y and, unless the table is flat, z. */
  List<Heading> axes() {
    return List.of(axes);
  }

  /** As written in the table. */
  double coordinate(int row, int axis) {
    return coordinates.getQuick(row * axes.length + axis);
  }

  /** As stated in or below the header, or the empty string. */
  String unit(int axis) {
    return units[axis];
  }

  Columns columns() {
    return columns;
  }

  /** The names in the column of this role, or null if there is none or it is empty throughout. */
  TextColumn text(Role role) {
    TextColumn text = text(columns.get(role));
    return text == null || text.filled() == 0 ? null : text;
  }

  /** The names in this column, or null if it is null or was not kept. */
  TextColumn text(Heading heading) {
    return texts.stream().filter(text -> text.heading().equals(heading)).findFirst().orElse(null);
  }
}
