package medusa.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.io.reading.RadiusColumn;

/** The parsed columns of a table, or of one specimen in it, with one row for each spot. */
final class SpotTable {
  /**
   * What all specimens share.
   *
   * @param axes the columns of x, y and, unless the table is flat, z
   * @param texts the columns of names that were kept, with the rows of the whole table
   * @param radii likewise; blank if none were read
   */
  record Layout(
      ColumnRoles columns,
      List<ColumnHeading> axes,
      Map<ColumnHeading, String> units,
      Map<ColumnHeading, TextColumn> texts,
      RadiusColumn radii,
      TimeColumns clocks,
      AskedColumns asked) {}

  private final Layout layout;

  /** Which row of the whole table each row is. */
  private final int[] origins;

  private final int[] lines;
  private final double[] times;
  private final double[] coordinates;
  private final int dimensions;
  private final Map<ColumnRole, TextColumn> byRole = new EnumMap<>(ColumnRole.class);
  private int[] frames;

  SpotTable(Layout layout, int[] origins, int[] lines, double[] times, double[] coordinates) {
    this.layout = layout;
    this.origins = origins;
    this.lines = lines;
    this.times = times;
    this.coordinates = coordinates;
    dimensions = layout.axes.size();
    for (ColumnRole role : ColumnRole.values()) {
      set(role, text(layout.columns.get(role)));
    }
  }

  /** A table of these rows alone, without frames yet. */
  SpotTable select(int[] rows) {
    SpotTable part =
        new SpotTable(
            layout,
            IntStream.of(rows).map(row -> origins[row]).toArray(),
            IntStream.of(rows).map(this::line).toArray(),
            IntStream.of(rows).mapToDouble(this::time).toArray(),
            IntStream.range(0, rows.length * dimensions)
                .mapToDouble(i -> coordinate(rows[i / dimensions], i % dimensions))
                .toArray());
    part.byRole.clear();
    byRole.forEach(
        (role, text) ->
            part.set(role, TextColumn.of(text.heading(), rows.length, row -> text.at(rows[row]))));
    return part;
  }

  int size() {
    return lines.length;
  }

  /** Which row of the whole table this one is. */
  int origin(int row) {
    return origins[row];
  }

  TimeColumns clocks() {
    return layout.clocks;
  }

  AskedColumns asked() {
    return layout.asked;
  }

  /** The rows that {@code --where} keeps. */
  IntStream wanted() {
    return IntStream.range(0, size()).filter(row -> layout.asked.values().isWanted(origins[row]));
  }

  int line(int row) {
    return lines[row];
  }

  /** The frame or time as written, or 0 if the table has neither. */
  double time(int row) {
    return times[row];
  }

  void setFrames(int[] frames) {
    this.frames = frames;
  }

  int frame(int row) {
    return frames[row];
  }

  List<ColumnHeading> axes() {
    return layout.axes;
  }

  /** The coordinate as it is written in the table, without calibration. */
  double coordinate(int row, int axis) {
    return coordinates[row * dimensions + axis];
  }

  boolean isFlat() {
    return dimensions == 2
        || IntStream.range(0, size()).allMatch(row -> coordinate(row, 2) == coordinate(0, 2));
  }

  /** The radius, in the table's unit. */
  double radius(int row) {
    return layout.radii.at(origins[row]);
  }

  RadiusColumn radii() {
    return layout.radii;
  }

  /**
   * The unit of an axis, the frame, a time or the radius, as stated in or below the header, or the
   * empty string.
   */
  String unit(ColumnHeading column) {
    return layout.units.get(column);
  }

  ColumnRoles columns() {
    return layout.columns;
  }

  /** The names that have this role, or null if there are none. */
  TextColumn text(ColumnRole role) {
    return byRole.get(role);
  }

  /** Gives the role to these names, or to none if they are null or empty throughout. */
  void set(ColumnRole role, TextColumn text) {
    byRole.compute(role, (key, earlier) -> text == null || text.filled() == 0 ? null : text);
  }

  /** The names in this column of the whole table, or null if it is null or was not kept. */
  TextColumn text(ColumnHeading heading) {
    return layout.texts.get(heading);
  }

  /** As {@link #text(ColumnHeading)}, by the rows of this specimen. */
  TextColumn ownText(ColumnHeading heading) {
    TextColumn whole = text(heading);
    return whole == null || whole.rows() == size()
        ? whole
        : TextColumn.of(heading, size(), row -> whole.at(origins[row]));
  }
}
