package medusa.io.table;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.work.Internal;

/**
 * The lineage of C. elegans as its cell names spell it out: a founder cell, then a letter for each
 * division (anterior, posterior, left, right, dorsal or ventral).
 */
@Internal
public final class AceTreeNames {
  private static final Map<String, String> EARLY_MOTHERS =
      Map.ofEntries(
          Map.entry("AB", "P0"),
          Map.entry("P1", "P0"),
          Map.entry("EMS", "P1"),
          Map.entry("P2", "P1"),
          Map.entry("MS", "EMS"),
          Map.entry("E", "EMS"),
          Map.entry("C", "P2"),
          Map.entry("P3", "P2"),
          Map.entry("D", "P3"),
          Map.entry("P4", "P3"),
          Map.entry("Z2", "P4"),
          Map.entry("Z3", "P4"));
  private static final Pattern SOMATIC = Pattern.compile("(AB|EMS|MS|E|C|D)[aplrdv]*");
  private static final Pattern GERM_LINE = Pattern.compile("P[0-4]|P4[aplrdv]+|Z[23]");

  /** Names that no other table would use by chance, unlike C, D or P1. */
  private static final Pattern DISTINCTIVE = Pattern.compile("(AB|MS)[aplrdv]+|EMS");

  private AceTreeNames() {}

  /** Whether the table has AceTree's own first column, or mostly names of this lineage. */
  static boolean describes(SpotTable table) {
    TextColumn cells = table.text(ColumnRole.CELL);
    if (cells == null || table.text(ColumnRole.TRACK) != null) {
      return false;
    }
    long known = cells.names().stream().filter(name -> !founder(name).isEmpty()).count();
    return known > 0 && table.columns().withKey("celltime") != null
        || 2 * known > cells.names().size()
            && cells.names().stream().anyMatch(DISTINCTIVE.asMatchPredicate());
  }

  /** AB, MS, E, C or D; P for the germ line; EMS for itself; else the empty string. */
  public static String founder(String name) {
    Matcher somatic = SOMATIC.matcher(name);
    if (somatic.matches()) {
      return somatic.group(1);
    }
    return GERM_LINE.matcher(name).matches() ? "P" : "";
  }

  /**
   * Each row's mother. For the cells of the first frame, a mother that is not in the table is left
   * out, since she divided before the movie.
   */
  static TextColumn mothers(RowGroups cells) {
    TextColumn names = cells.names();
    int start =
        names.names().stream()
            .mapToInt(name -> cells.firstFrame(names.find(name)))
            .min()
            .orElseThrow();
    return names.map(
        name -> {
          String mother = mother(name);
          boolean expected = !founder(name).isEmpty() && cells.firstFrame(names.find(name)) > start;
          return expected || names.find(mother) != TextColumn.EMPTY ? mother : "";
        });
  }

  private static String mother(String name) {
    boolean daughter = name.length() > 1 && "aplrdv".indexOf(name.charAt(name.length() - 1)) >= 0;
    return daughter ? name.substring(0, name.length() - 1) : EARLY_MOTHERS.getOrDefault(name, "");
  }
}
