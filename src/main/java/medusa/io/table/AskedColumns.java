package medusa.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.lineage.LevelColumn;
import medusa.io.lineage.RowTest;
import medusa.io.lineage.SpotColumns;
import medusa.io.reading.FurtherColumns;
import medusa.io.reading.InputNames;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.io.text.FieldText;
import medusa.io.text.RowFields;

/**
 * The columns of a table that {@code --where} and {@code --marker} name, and that of {@code
 * --types} in case it holds levels, whatever other roles they have.
 */
final class AskedColumns {
  private record Tested(ColumnHeading heading, RowTest test) {}

  private record Measured(ColumnHeading heading, LevelColumn levels) {}

  private final List<Measured> measured = new ArrayList<>();
  private final List<LevelColumn> named = new ArrayList<>();
  private final List<LevelColumn> saved = new ArrayList<>();

  /** Null unless the user names the column of types. */
  private final LevelColumn ofTypes;

  private final MarkerChoice choice;
  private final List<Tested> tested = new ArrayList<>();
  private final SpotColumns values = new SpotColumns();
  private final NumberParser numbers;
  private final InputNames names;

  AskedColumns(ColumnRoles columns, ReadOptions options, NumberParser numbers) {
    this.numbers = numbers;
    names = options.names();
    for (RowCondition condition : options.where()) {
      tested.add(new Tested(columns.named("--where", condition.column()), new RowTest(condition)));
    }
    choice = options.markers();
    for (String name : choice.names(text -> withText(columns, text).isPresent())) {
      named.add(measure(marker(columns, name)));
    }
    for (ColumnHeading heading : columns.headings()) {
      if (choice.carriesSaved() && FurtherColumns.markerIn(heading.text()).isPresent()) {
        saved.add(measure(heading));
      }
    }
    ofTypes = columns.has(ColumnRole.TYPE) ? measure(columns.get(ColumnRole.TYPE)) : null;
  }

  /** Medusa saves the marker GFP as marker_GFP, and that of channel 2 as mean_2. */
  private static ColumnHeading marker(ColumnRoles columns, String name) {
    return Stream.of(name, FurtherColumns.columnOf(name), "mean_" + name)
        .flatMap(text -> withText(columns, text).stream())
        .findFirst()
        .orElseGet(() -> columns.named("--marker", name));
  }

  private static Optional<ColumnHeading> withText(ColumnRoles columns, String text) {
    return columns.headings().stream().filter(heading -> heading.text().equals(text)).findFirst();
  }

  private LevelColumn measure(ColumnHeading heading) {
    LevelColumn levels =
        new LevelColumn(FurtherColumns.markerIn(heading.text()).orElse(heading.text()));
    measured.add(new Measured(heading, levels));
    return levels;
  }

  Stream<ColumnHeading> headings() {
    return Stream.concat(
        tested.stream().map(Tested::heading),
        measured.stream().filter(each -> each.levels.holdsNumbers()).map(Measured::heading));
  }

  void add(RowFields fields, int row) {
    names.addRow(column -> FieldText.read(fields.text(column)));
    for (Measured each : measured) {
      int index = each.heading.index();
      each.levels.set(row, numbers.number(fields, index), () -> fields.text(index));
    }
    for (Tested each : tested) {
      int index = each.heading.index();
      if (!each.test.passes(fields.text(index), numbers.number(fields, index))) {
        values.exclude(row);
      }
    }
  }

  /** By the rows of the whole table. */
  SpotColumns values() {
    return values;
  }

  /**
   * Settles on the markers, and tells of conditions that cannot be meant, once so many rows are
   * read.
   */
  void report(int rows, ReadLog log) {
    values.setMarkers(named, saved, ofTypes, rows, choice, log);
    tested.forEach(each -> each.test.report(log));
    if (IntStream.range(0, rows).noneMatch(values::isWanted)) {
      throw SpotColumns.noneWanted(log);
    }
  }
}
