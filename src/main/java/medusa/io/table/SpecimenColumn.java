package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.TDoubleIntMap;
import gnu.trove.map.hash.TDoubleIntHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.io.lineage.TrackNames;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.tracks.NameOrder;
import medusa.tracks.Spot;

/** Splits a table by the column that names its specimens, such as embryos, wells or movies. */
final class SpecimenColumn {
  /** A column with fewer rows for each name numbers cells, not specimens. */
  private static final int FEWEST_SPOTS = 3;

  private SpecimenColumn() {}

  /** The rows of each name in the column of {@code --split}, in the order of the names. */
  static Map<String, SpotTable> split(SpotTable table, ReadLog log) {
    TextColumn column = table.text(table.columns().get(ColumnRole.SPECIMEN));
    if (column.filled() == 0) {
      throw log.error(
          "the column %s, which --split names, is empty. Name another.", column.title());
    }
    if (column.names().size() > InputLimits.SPECIMENS) {
      throw log.error(
          "the column %s, which --split names, holds more than the limit of %,d specimens. Name"
              + " another.",
          column.title(), InputLimits.SPECIMENS);
    }
    String unnamed = new TrackNames(column.names()).unused("unnamed");
    if (column.filled() < table.size()) {
      log.warn(
          "The column %s is empty in %s, which form the specimen %s.",
          column.title(), count(table.size() - column.filled(), "row"), quote(unnamed));
    }
    TIntArrayList[] rows = new TIntArrayList[column.codeCount()];
    Map<String, TIntArrayList> byName = new TreeMap<>(NameOrder.INSTANCE);
    for (int row = 0; row < table.size(); row++) {
      int code = column.code(row);
      if (rows[code] == null) {
        rows[code] = new TIntArrayList();
        byName.put(code == TextColumn.EMPTY ? unnamed : column.name(code), rows[code]);
      }
      rows[code].add(row);
    }
    Map<String, SpotTable> parts = new LinkedHashMap<>();
    byName.forEach((name, own) -> parts.put(name, table.select(own.toArray())));
    log.note("The column %s splits the table into specimens.", column.title());
    return parts;
  }

  /** The one name that a specimen's rows hold in the column of {@code --condition}, if any. */
  static String condition(String specimen, SpotTable rows, ReadLog log) {
    if (!rows.columns().has(ColumnRole.CONDITION)) {
      return "";
    }
    TextColumn column = rows.text(ColumnRole.CONDITION);
    if (column == null) {
      log.warn("The condition is empty, or a word such as NA or none, and is called \"none\".");
      return "none";
    }
    return onlyName(specimen, column, "conditions", log);
  }

  /** Likewise for {@code --block}. It is empty if the rows hold none. */
  static String block(String specimen, SpotTable rows, ReadLog log) {
    TextColumn column = rows.text(ColumnRole.BLOCK);
    return column == null ? "" : onlyName(specimen, column, "blocks", log);
  }

  private static String onlyName(String specimen, TextColumn column, String plural, ReadLog log) {
    if (column.names().size() > 1) {
      throw log.error(
          "the specimen %s has several %s in the column %s: %s. Give --split a column"
              + " whose names differ between %2$s.",
          quote(specimen), plural, column.title(), quote(column.names()));
    }
    return column.names().get(0);
  }

  /**
   * The rows of the one specimen in this column of which {@code --where} keeps any, if there is
   * just one.
   */
  static Optional<SpotTable> onlyWanted(SpotTable table, TextColumn column, ReadLog log) {
    int[] codes = table.wanted().map(column::code).distinct().limit(2).toArray();
    if (codes.length > 1) {
      return Optional.empty();
    }
    log.note(
        "Of the specimens in the column %s, --where keeps only %s.",
        column.title(), quote(column.name(codes[0])));
    return Optional.of(
        table.select(
            IntStream.range(0, table.size())
                .filter(row -> column.code(row) == codes[0])
                .toArray()));
  }

  /**
   * The column that seems to name several specimens, or null. Of several, it is the one with the
   * most names, joined with any that divide its specimens further, as sites do wells.
   */
  static TextColumn suspected(SpotTable table) {
    TableDialect dialect = table.columns().dialect();
    List<TextColumn> columns =
        table.columns().possibleSpecimens().stream()
            .map(table::text)
            .filter(column -> column != null && column.names().size() > 1)
            .filter(column -> FEWEST_SPOTS * column.names().size() <= column.filled())
            .filter(column -> column != table.text(ColumnRole.TYPE))
            .filter(
                column -> dialect.namesSpecimens(column.heading()) || sharesFrames(table, column))
            .sorted(Comparator.comparingInt(column -> -column.names().size()))
            .toList();
    return columns.stream().reduce((first, other) -> joined(table, first, other)).orElse(null);
  }

  /** The first column, unless the other divides it. Words such as "inner" name no specimens. */
  private static TextColumn joined(SpotTable table, TextColumn first, TextColumn other) {
    if (other.heading().text().contains(",")
        || !other.names().stream().allMatch(name -> name.matches(".*\\d.*"))) {
      return first;
    }
    ColumnHeading heading =
        ColumnHeading.of(-1, first.heading().text() + "," + other.heading().text());
    TextColumn both =
        TextColumn.of(heading, table.size(), row -> first.at(row) + "_" + other.at(row));
    int before = first.names().size() + (first.filled() < table.size() ? 1 : 0);
    return both.names().size() > before && FEWEST_SPOTS * both.names().size() <= table.size()
        ? both
        : first;
  }

  /** A file name that changes with the frame, as in a folder of images, names no specimens. */
  private static boolean sharesFrames(SpotTable table, TextColumn column) {
    TDoubleIntMap codeAt = new TDoubleIntHashMap();
    return IntStream.range(0, table.size())
        .anyMatch(
            row -> {
              codeAt.putIfAbsent(table.time(row), column.code(row));
              return codeAt.get(table.time(row)) != column.code(row);
            });
  }

  /** The spots by the names in a suspected column, or all together if that is null. */
  static Collection<List<Spot>> apart(
      SpotTable rows, TextColumn suspected, IntFunction<Spot> spots) {
    if (suspected == null) {
      return List.of(IntStream.range(0, rows.size()).mapToObj(spots).toList());
    }
    Map<String, List<Spot>> byName = new TreeMap<>(NameOrder.INSTANCE);
    for (int row = 0; row < rows.size(); row++) {
      byName.computeIfAbsent(suspected.at(row), name -> new ArrayList<>()).add(spots.apply(row));
    }
    return byName.values();
  }

  /** A sentence that tells how to read the specimens apart. */
  static String advice(TextColumn column) {
    String name = column.heading().text();
    return (column.heading().index() < 0 ? "The columns %s name " : "The column %s names ")
        .concat("%s: give --split %s to read each on its own.")
        .formatted(
            column.title(),
            count(column.names().size(), "specimen"),
            name.matches("[\\w.,-]+") ? name : '"' + name + '"');
  }
}
