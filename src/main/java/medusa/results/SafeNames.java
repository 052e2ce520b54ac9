package medusa.results;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import medusa.work.Internal;

/** Turns users' names into file names that are harmless and distinct on every system. */
@Internal
public final class SafeNames {
  /** In characters, each of which takes at most 4 of the 255 bytes that a name may have. */
  private static final int LONGEST = 48;

  /** The devices of Windows. */
  private static final String DEVICE = "(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)";

  private SafeNames() {}

  /** In the same order. A name that is safe as it is stays, unless only its case sets it apart. */
  public static List<String> of(List<String> names) {
    List<String> safe = new ArrayList<>(names.stream().map(SafeNames::safe).toList());
    Set<String> taken = new HashSet<>();
    List<Integer> changed = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (!safe.get(i).equals(names.get(i)) || !taken.add(folded(safe.get(i)))) {
        changed.add(i);
      }
    }
    Map<String, Integer> uses = new HashMap<>();
    for (int i : changed) {
      String stem = safe.get(i);
      while (!taken.add(folded(safe.get(i)))) {
        safe.set(i, stem + "_" + (uses.merge(folded(stem), 1, Integer::sum) + 1));
      }
    }
    return safe;
  }

  private static String safe(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFC)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}._+-]+", "_")
            .replaceFirst("^(.{" + LONGEST + "}).+", "$1")
            .replaceAll("^[.+-]+|\\.+$", "_")
            // A folder must not be named as one of the tables beside it.
            .replaceFirst("(?i)\\.(csv|html)$", "_$1")
            .replaceFirst(DEVICE, "$1_");
    try {
      return plain.isEmpty() ? "_" : Path.of(plain).toString();
    } catch (InvalidPathException notInThisLocale) {
      return plain.replaceAll("\\P{ASCII}", "_");
    }
  }

  private static String folded(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
