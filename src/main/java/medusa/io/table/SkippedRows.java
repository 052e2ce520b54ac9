package medusa.io.table;

import static medusa.work.Words.count;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.reading.Units;
import medusa.io.text.FieldText;
import medusa.io.text.RowFields;

/** Recognizes the rows of a table that are no spots: more header, comments and summaries. */
final class SkippedRows {
  /** The labels of the rows that ImageJ's Summarize command appends. */
  private static final List<String> IMAGEJ_SUMMARY = List.of("Mean", "SD", "Min", "Max");

  /** TrackMate has the most: two of names and one of units. */
  private static final int MOST_EXTRA_HEADERS = 3;

  private final ColumnRoles columns;
  private final List<ColumnHeading> axes;
  private final Map<ColumnHeading, String> units = new HashMap<>();
  private final boolean typeComesFirst;
  private boolean inHeader = true;
  private int extraHeaders;
  private int comments;
  private int imageJSummaries;
  private int summaries;
  private int firstSummaryLine;

  SkippedRows(ColumnRoles columns, List<ColumnHeading> axes, Stream<ColumnHeading> times) {
    this.columns = columns;
    this.axes = axes;
    Stream.concat(
            Stream.concat(axes.stream(), times),
            Stream.of(ColumnRole.FRAME, ColumnRole.RADIUS).filter(columns::has).map(columns::get))
        .forEach(column -> units.put(column, column.unit()));
    typeComesFirst = columns.types().stream().anyMatch(type -> type.index() == 0);
  }

  /** Whether to skip the row. Ask once for each, in order. */
  boolean skips(RowFields fields, int line) {
    if (fields.contains(0, '#') && isComment(fields)) {
      comments++;
      return true;
    }
    inHeader = inHeader && extraHeaders < MOST_EXTRA_HEADERS && isExtraHeader(fields);
    if (inHeader) {
      extraHeaders++;
      takeUnits(fields);
      return true;
    }
    if (isSummary(fields)) {
      firstSummaryLine = summaries++ == 0 ? line : firstSummaryLine;
      return true;
    }
    return false;
  }

  /** A name such as "#12", or a spreadsheet's "#N/A", may also begin a spot's row. */
  private boolean isComment(RowFields fields) {
    return axes.stream().allMatch(axis -> Double.isNaN(fields.number(axis.index())))
        && fields.text(0).startsWith("#")
        && !fields.text(0).matches("#[A-Z/0]+[!?]?");
  }

  private boolean isExtraHeader(RowFields fields) {
    if (IntStream.range(0, fields.size()).anyMatch(field -> !Double.isNaN(fields.number(field)))) {
      return false;
    }
    return ColumnRole.X.rank(ColumnHeading.of(0, fields.text(axes.get(0).index()))) >= 0
        || fields.toList().stream()
            .anyMatch(text -> Units.isUnit(text) || text.matches("-+|[(\\[].*[)\\]]"));
  }

  private void takeUnits(RowFields fields) {
    units.replaceAll(
        (column, earlier) -> {
          ColumnHeading below = ColumnHeading.of(0, fields.text(column.index()));
          String unit = Units.isUnit(below.text()) ? below.text() : below.unit();
          return unit.isEmpty() ? earlier : unit;
        });
  }

  private boolean isSummary(RowFields fields) {
    if (columns.isFromImageJ()
        && columns.has(ColumnRole.LABEL)
        && imageJSummaries < IMAGEJ_SUMMARY.size()
        && fields.holds(
            columns.get(ColumnRole.LABEL).index(), IMAGEJ_SUMMARY.get(imageJSummaries))) {
      imageJSummaries++;
      return true;
    }
    return !typeComesFirst && Double.isNaN(fields.number(0)) && FieldText.isSummary(fields.text(0));
  }

  /**
   * The units of the axes, the frame, the times and the radius, as stated in or below the header,
   * or empty.
   */
  Map<ColumnHeading, String> units() {
    return units;
  }

  void report(ReadLog log) {
    if (extraHeaders + comments > 0) {
      log.note("Skipped %s of names, units or comments.", count(extraHeaders + comments, "line"));
    }
    if (summaries > 0) {
      log.warn(
          "Skipped %s, such as a total or a mean, first on %s.",
          count(summaries, "summary row"), log.place(firstSummaryLine));
    }
  }
}
