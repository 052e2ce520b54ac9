package medusa.pipeline.study;

import java.util.Comparator;
import java.util.regex.Pattern;
import medusa.work.Internal;

/** The order in which people list names: e2 before e10, and 0.25 µM before 0.5 µM. */
@Internal
public enum NaturalOrder implements Comparator<String> {
  INSTANCE;

  private static final Pattern WHOLE_PART = Pattern.compile("(?<![\\d.])\\d+");

  @Override
  public int compare(String a, String b) {
    int order = padded(a).compareTo(padded(b));
    return order == 0 ? a.compareTo(b) : order;
  }

  private static String padded(String name) {
    return WHOLE_PART.matcher(name).replaceAll(n -> "%20s".formatted(n.group()).replace(' ', '0'));
  }
}
