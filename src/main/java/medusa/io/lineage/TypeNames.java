package medusa.io.lineage;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.work.Internal;

/** Tells the user of an input's cell types, and of what is doubtful in their names. */
@Internal
public final class TypeNames {
  private TypeNames() {}

  /**
   * Notes the types in the log, and returns the name that replaces a type called "all".
   *
   * @param given the distinct types, without the empty one
   * @param untyped how many of all the spots have none
   */
  public static String report(Collection<String> given, int untyped, int spots, ReadLog log) {
    String insteadOfAll = new TrackNames(given).unused(Spot.ALL_TYPES + "_type");
    if (given.contains(Spot.ALL_TYPES)) {
      log.warn(
          "The cell type \"all\" was renamed %s, because \"all\" stands for all cells together"
              + " in the results.",
          quote(insteadOfAll));
    }
    List<String> names =
        given.stream().map(t -> t.equals(Spot.ALL_TYPES) ? insteadOfAll : t).sorted().toList();
    log.note("Cell types: %s.", quote(names));
    if (untyped > 0) {
      log.warn(
          "No type is given for %s of %,d. Those count only among all cells.",
          count(untyped, "spot"), spots);
    }
    warnOfSimilarNames(names, log);
    return insteadOfAll;
  }

  private static void warnOfSimilarNames(List<String> names, ReadLog log) {
    Map<String, String> byPlainSpelling = new HashMap<>();
    for (String name : names) {
      String similar = byPlainSpelling.put(plainSpelling(name), name);
      if (similar != null) {
        log.warn(
            "%s and %s count as two cell types. If they are one, spell them alike.",
            quote(similar), quote(name));
        return;
      }
    }
  }

  private static String plainSpelling(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\\p{Cf}]|\\.$", "");
  }
}
