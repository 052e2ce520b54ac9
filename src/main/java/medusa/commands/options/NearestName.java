package medusa.commands.options;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import medusa.work.Internal;

/** Finds the name that a mistyped one was meant to be. */
@Internal
public final class NearestName {
  private NearestName() {}

  /** A sentence that suggests the nearest name, if one is near, and else lists them all. */
  public static String hint(String typed, List<String> names, String prefix) {
    String lower = typed.toLowerCase(Locale.ROOT);
    return names.stream()
        .filter(name -> isNear(lower, name))
        .min(Comparator.comparingInt(name -> edits(lower, name)))
        .map(name -> "Did you mean " + prefix + name + "?")
        .orElse("Choose from " + prefix + String.join(", " + prefix, names) + ".");
  }

  private static boolean isNear(String typed, String name) {
    return edits(typed, name) <= 2
        || (!typed.isEmpty() && name.startsWith(typed))
        || typed.contains(name);
  }

  /** Levenshtein's distance. */
  private static int edits(String a, String b) {
    int[] above = new int[b.length() + 1];
    for (int j = 0; j < above.length; j++) {
      above[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[above.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
      }
      above = row;
    }
    return above[b.length()];
  }
}
