package medusa.io.table;

import static medusa.io.ReadLog.count;
import static medusa.io.ReadLog.quote;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import medusa.io.ReadLog;
import medusa.io.ReadOptions;
import medusa.io.TrackNames;
import medusa.tracks.Spot;

/** Settles which column holds the cell types, and checks them. */
final class CellTypes {
  /** A column filled in less than this share of the rows holds remarks, not types. */
  private static final double USABLE_SHARE = 0.1;

  private CellTypes() {}

  /** The column of types, or null. */
  static TextColumn choose(SpotTable table, ReadOptions options, ReadLog log) {
    boolean named = !options.typeColumn().isEmpty();
    for (Heading heading : table.columns().types()) {
      TextColumn column = table.text(heading);
      if (column.filled() == 0) {
        if (named) {
          log.warn("The column %s, which --types names, is empty.", column.title());
        }
      } else if (named
          || heading.text().equals("type")
          || column.filled() >= USABLE_SHARE * table.size()) {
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

  /** The types under names that the results can use. */
  static TextColumn checked(TextColumn types, int rows, ReadLog log) {
    TextColumn usable = types;
    if (types.find(Spot.ALL_TYPES) != TextColumn.EMPTY) {
      String other = new TrackNames(types.names()).unused(Spot.ALL_TYPES + "_type");
      usable = types.map(type -> type.equals(Spot.ALL_TYPES) ? other : type);
      log.warn(
          "The cell type \"all\" was renamed %s, because \"all\" stands for all cells together"
              + " in the results.",
          quote(other));
    }
    List<String> names = usable.names().stream().sorted().toList();
    log.note("Cell types: %s.", quote(names));
    if (types.filled() < rows) {
      log.warn(
          "No type is given for %s of %,d. Those count only among all cells.",
          count(rows - types.filled(), "spot"), rows);
    }
    Map<String, String> byPlainSpelling = new HashMap<>();
    for (String name : names) {
      String twin = byPlainSpelling.put(plainSpelling(name), name);
      if (twin != null) {
        log.warn(
            "%s and %s count as two cell types. If they are one, spell them alike.",
            quote(twin), quote(name));
        break;
      }
    }
    return usable;
  }

  private static String plainSpelling(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\\p{Cf}]|\\.$", "");
  }
}
