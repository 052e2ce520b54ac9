package medusa.io.lineage;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import medusa.work.Internal;

/** Hands out names that are unique and hold no spaces. The same requests give the same names. */
@Internal
public final class TrackNames {
  private static final Pattern SPACES = Pattern.compile("[\\p{javaWhitespace}\\p{Z}]+");

  private final Set<String> taken;
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  /** No new name will be one of these, which the input uses. */
  public TrackNames(Collection<String> given) {
    taken = new HashSet<>(given);
  }

  /** One of the input's names, changed only if it holds spaces. Ask once for each. */
  public String keep(String given) {
    return SPACES.matcher(given).find() ? unused(given) : given;
  }

  /** The preferred name if it is free, else the first that is free of name_2, name_3 and so on. */
  public String unused(String preferred) {
    String base = SPACES.matcher(preferred).replaceAll("_");
    String name = base;
    while (!taken.add(name)) {
      name = base + "_" + (1 + lastSuffix.merge(base, 1, Integer::sum));
    }
    return name;
  }
}
