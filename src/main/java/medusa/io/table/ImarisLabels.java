package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;

/**
 * A column in which Imaris lists each spot's labels, as in "Apoptosis;PRE;d1". The types are the
 * labels that exclude each other and together cover the most spots.
 */
final class ImarisLabels {
  private static final Pattern DAUGHTER =
      Pattern.compile("(?i)(g?d|(great|grand)*[ _-]?daughter|sister|child)[ _-]?[12ab]");

  /** The fraction of a type's spots that may carry another type too, since users label by hand. */
  private static final double MISLABELED = 0.1;

  /** Only the most common labels are looked at. */
  private static final int MOST_LABELS = 50;

  private final TextColumn column;
  private final int[] rowsOfCode;

  /** For each label, the codes of the fields that hold it. */
  private final Map<String, Set<Integer>> holders = new TreeMap<>();

  private final Map<String, Integer> spots = new HashMap<>();

  ImarisLabels(TextColumn column, int rows) {
    this.column = column;
    rowsOfCode = new int[column.codeCount()];
    IntStream.range(0, rows).forEach(row -> rowsOfCode[column.code(row)]++);
    for (int code = 1; code < rowsOfCode.length; code++) {
      for (String label : labels(column.name(code)).toList()) {
        holders.computeIfAbsent(label, key -> new TreeSet<>()).add(code);
        spots.merge(label, rowsOfCode[code], Integer::sum);
      }
    }
  }

  private static Stream<String> labels(String field) {
    return Stream.of(field.split(";")).map(String::strip).filter(l -> !l.isEmpty()).distinct();
  }

  /** Each spot's labels that say which daughter it is. */
  static TextColumn daughters(TextColumn column) {
    return column.map(
        field ->
            labels(field)
                .filter(DAUGHTER.asMatchPredicate())
                .sorted()
                .collect(Collectors.joining(";")));
  }

  /** Each spot's type, which is empty if it has none or several. */
  TextColumn types(boolean named) {
    List<String> common =
        holders.keySet().stream()
            .filter(label -> !DAUGHTER.matcher(label).matches())
            .sorted(Comparator.comparing(spots::get).reversed())
            .limit(MOST_LABELS)
            .toList();
    if (column.names().stream().noneMatch(field -> field.contains(";"))
        && (named || common.size() == MOST_LABELS)) {
      return column;
    }
    List<List<String>> sets = common.stream().map(seed -> exclusiveWith(seed, common)).toList();
    int most = sets.stream().mapToInt(this::cover).max().orElse(0);
    // A single label that all spots share says less than several that divide them.
    List<String> types =
        sets.stream()
            .filter(set -> cover(set) >= (1 - MISLABELED / 2) * most)
            .max(
                Comparator.<List<String>, Boolean>comparing(set -> set.size() > 1)
                    .thenComparingInt(this::cover))
            .orElse(List.of());
    return column.map(
        field -> {
          List<String> held = labels(field).filter(types::contains).toList();
          return held.size() == 1 ? held.get(0) : "";
        });
  }

  /** Names the labels that the types leave out. */
  void report(TextColumn types, ReadLog log) {
    List<String> others =
        holders.keySet().stream().filter(label -> types.find(label) == TextColumn.EMPTY).toList();
    if (!others.isEmpty()) {
      log.note("These labels in %s are no cell types: %s.", column.title(), quote(others));
    }
  }

  private List<String> exclusiveWith(String seed, List<String> common) {
    List<String> chosen = new ArrayList<>(List.of(seed));
    Set<Integer> covered = new TreeSet<>(holders.get(seed));
    for (String label : common) {
      int shared =
          holders.get(label).stream().filter(covered::contains).mapToInt(c -> rowsOfCode[c]).sum();
      if (shared <= MISLABELED * Math.min(spots.get(label), spots.get(seed))) {
        chosen.add(label);
        covered.addAll(holders.get(label));
      }
    }
    return chosen;
  }

  /** The spots that hold exactly one of these labels. */
  private int cover(List<String> labels) {
    int[] held = new int[rowsOfCode.length];
    labels.forEach(label -> holders.get(label).forEach(code -> held[code]++));
    return IntStream.range(0, held.length).map(c -> held[c] == 1 ? rowsOfCode[c] : 0).sum();
  }
}
