package medusa.tracks;

import java.util.Comparator;
import medusa.work.Internal;

/** Whole numbers first, by value, so that track 9 precedes track 10; then other names as text. */
@Internal
public enum NameOrder implements Comparator<String> {
  INSTANCE;

  @Override
  public int compare(String a, String b) {
    boolean numeric = isNumber(a);
    if (numeric != isNumber(b)) {
      return numeric ? -1 : 1;
    }
    return numeric && a.length() != b.length() ? a.length() - b.length() : a.compareTo(b);
  }

  private static boolean isNumber(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
