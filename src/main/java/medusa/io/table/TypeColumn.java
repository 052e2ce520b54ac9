package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.util.List;
import medusa.io.lineage.TypeNames;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.text.Decimals;
import medusa.tracks.Spot;

/** Chooses the column that holds the cell types, and checks them. */
final class TypeColumn {
  /** A column filled in less than this share of the rows holds remarks, not types. */
  private static final double USABLE_SHARE = 0.1;

  /** A column that is not plainly named holds no types if it has more names than this. */
  private static final int MOST_GUESSED = 50;

  private TypeColumn() {}

  /** Gives the table its types, if it has any, and the labels that tell daughters apart. */
  static void settle(SpotTable table, ReadOptions options, ReadLog log) {
    if (table.columns().dialect() == TableDialect.IMARIS) {
      table.set(ColumnRole.DAUGHTER, daughters(table));
    }
    if (table.asked().values().cutsTypes()) {
      table.set(ColumnRole.TYPE, null);
      return;
    }
    TextColumn types = byName(table, log);
    types = types == null ? guessed(table, log) : types;
    types = types == null ? ChannelTracks.asTypes(table) : types;
    if (table.columns().dialect() == TableDialect.IMARIS && types != null) {
      new ImarisLabels(table.text(types.heading()), table.size()).report(types, log);
    }
    boolean hasParents =
        table.text(ColumnRole.PARENT) != null || table.text(ColumnRole.PARENT_TRACK) != null;
    if (!hasParents && AceTreeNames.describes(table)) {
      types = withFounders(table, types, options, log);
    }
    if (types == null) {
      log.note("There are no cell types. If a column holds them, name it with --types.");
    }
    table.set(ColumnRole.TYPE, types == null ? null : checked(types, table.size(), log));
  }

  private static TextColumn byName(SpotTable table, ReadLog log) {
    boolean named = table.columns().has(ColumnRole.TYPE);
    for (ColumnHeading heading : table.columns().types()) {
      TextColumn column = typesIn(table, heading);
      if (column.filled() == 0) {
        if (named) {
          log.warn(
              "The column %s, which %s names, is empty.",
              column.title(), table.columns().choices().option(ColumnRole.TYPE));
        }
      } else if (named || heading.text().equals("type") || isFilled(column, table)) {
        return column;
      } else {
        log.warn(
            "The column %s is filled in only %,d of %s, so it is not used as the cell type. To use"
                + " it anyway, name it with --types.",
            column.title(), column.filled(), count(table.size(), "row"));
      }
    }
    return null;
  }

  private static boolean isFilled(TextColumn column, SpotTable table) {
    return column.filled() >= USABLE_SHARE * table.size();
  }

  private static TextColumn typesIn(SpotTable table, ColumnHeading heading) {
    TextColumn column = table.text(heading);
    return table.columns().dialect() == TableDialect.IMARIS
        ? new ImarisLabels(column, table.size()).types(table.columns().has(ColumnRole.TYPE))
        : column;
  }

  /** The likeliest of the other columns that hold a few words, or null. */
  private static TextColumn guessed(SpotTable table, ReadLog log) {
    List<TextColumn> fitting =
        table.columns().possibleTypes().stream()
            .filter(heading -> table.text(heading) != null)
            .filter(heading -> table.text(heading).names().stream().anyMatch(TypeColumn::isWord))
            .map(heading -> typesIn(table, heading))
            .filter(column -> isFilled(column, table) && column.names().size() <= MOST_GUESSED)
            .filter(column -> column.names().size() > 1 || isLabels(column, table))
            .toList();
    if (fitting.size() > 1) {
      log.warn(
          "The cell types were taken from %s, but may also be in %s. Choose with --types.",
          fitting.get(0).title(),
          quote(fitting.stream().skip(1).map(column -> column.heading().text()).toList()));
    }
    return fitting.isEmpty() ? null : fitting.get(0);
  }

  private static boolean isLabels(TextColumn column, SpotTable table) {
    return table.columns().dialect().holdsLabels(column.heading());
  }

  private static boolean isWord(String name) {
    return Double.isNaN(Decimals.parse(name)) && !name.matches("(?i)true|false|-?inf(inity)?");
  }

  private static TextColumn daughters(SpotTable table) {
    return table.columns().headings().stream()
        .filter(heading -> table.columns().dialect().holdsLabels(heading))
        .map(table::text)
        .filter(column -> column != null)
        .map(ImarisLabels::daughters)
        .filter(column -> column.filled() > 0)
        .findFirst()
        .orElse(null);
  }

  private static TextColumn withFounders(
      SpotTable table, TextColumn given, ReadOptions options, ReadLog log) {
    boolean founders = given == null && !table.columns().choices().forbids(ColumnRole.TYPE);
    log.note(
        "This is an AceTree table: the lineage comes from the cell names%s.",
        founders ? ", and the type from the founder cell" : "");
    if (options.voxel() == null && table.columns().withKey("celltime") != null) {
      log.warn(
          "AceTree gives x and y in pixels and z in slices, which lie several pixels apart."
              + " Give --voxel, or the embryo is flattened.");
    }
    return founders ? table.text(ColumnRole.CELL).map(AceTreeNames::founder) : given;
  }

  /** The types under names that the results can use. */
  private static TextColumn checked(TextColumn types, int rows, ReadLog log) {
    String other = TypeNames.report(types.names(), rows - types.filled(), rows, log);
    return types.find(Spot.ALL_TYPES) == TextColumn.EMPTY
        ? types
        : types.map(type -> type.equals(Spot.ALL_TYPES) ? other : type);
  }
}
