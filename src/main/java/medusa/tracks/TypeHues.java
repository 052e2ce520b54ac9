package medusa.tracks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import medusa.work.Internal;

/**
 * Gives each type one of Okabe and Ito's colors for color-blind readers, the same wherever it is
 * drawn.
 */
@Internal
public final class TypeHues {

  /** Their palette without black. */
  public static final List<Integer> RGB =
      List.of(0xE69F00, 0x56B4E9, 0x009E73, 0xF0E442, 0xCC79A7, 0xD55E00, 0x0072B2);

  /** The color number of a type that is drawn gray. */
  public static final int NONE = -1;

  private static final int GRAY = 0x999999;
  private static final List<String> NAMES =
      List.of("orange", "cyan", "green", "yellow", "magenta", "red", "blue");

  private final Map<String, Integer> numbers = new HashMap<>();

  /** Takes the types without the empty one, in any order. */
  public TypeHues(List<String> types) {
    types.forEach(type -> numbers.put(type, NAMES.indexOf(type.toLowerCase(Locale.ROOT))));
    long named = numbers.values().stream().filter(number -> number != NONE).distinct().count();
    // A type called blue must not be drawn orange.
    if (named < types.size() || types.isEmpty()) {
      numbers.clear();
      types.stream().sorted().forEach(type -> numbers.put(type, numbers.size()));
      numbers.put("", types.size() < RGB.size() ? types.size() : NONE);
    }
  }

  /**
   * The number of a type's color. Beyond the last color, the numbers go on and the colors repeat.
   */
  public int number(String type) {
    return numbers.getOrDefault(type, NONE);
  }

  public int rgb(String type) {
    return number(type) == NONE ? GRAY : RGB.get(number(type) % RGB.size());
  }
}
