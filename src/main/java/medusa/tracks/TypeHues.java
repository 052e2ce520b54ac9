package medusa.tracks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * The colors of a movie's types, wherever they are drawn. A type has the color that the user has
 * set. Otherwise it gets one of Okabe and Ito's hues for color-blind readers when it is first
 * drawn, and keeps it in {@link SavedColors}. It gives way only in a movie where it would look like
 * another type.
 */
@Internal
public final class TypeHues {
  /** Their palette without black. */
  public static final List<Integer> RGB =
      List.of(0xE69F00, 0x56B4E9, 0x009E73, 0xF0E442, 0xCC79A7, 0xD55E00, 0x0072B2);

  /** What users call these hues. */
  public static final List<String> NAMES =
      List.of("orange", "cyan", "green", "yellow", "magenta", "red", "blue");

  /** The color number of a type that is drawn gray. */
  public static final int NONE = -1;

  private static final int GRAY = 0x999999;

  /** Each hue comes plain, paler and darker. */
  private static final int SHADES = 3 * RGB.size();

  /** The simulated types look as in the manual, and use up no hues. */
  private static final List<String> SIMULATED = List.of("inner", "outer");

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> colors = new HashMap<>();
  private final boolean few;

  /** Takes all types of a movie without the empty one, in any order. */
  public TypeHues(List<String> types) {
    this(types, true);
  }

  /** Types that are only tried out, as in a preview, are not remembered and use up no hues. */
  public TypeHues(List<String> types, boolean remembered) {
    List<String> sorted = types.stream().distinct().sorted().toList();
    few = sorted.size() <= RGB.size();
    synchronized (SavedColors.class) {
      Map<String, Integer> fresh = assign(sorted, SavedColors.read());
      SavedColors.remember(remembered ? fresh : Map.of());
    }
    if (sorted.isEmpty() || !sorted.stream().allMatch(type -> NAMES.contains(lower(type)))) {
      free(RGB.size(), "").findFirst().ifPresent(number -> put("", number));
    }
  }

  /** Returns the numbers of the types that are new. */
  private Map<String, Integer> assign(List<String> types, SavedColors saved) {
    for (String type : types) {
      colors.compute(type, (any, none) -> saved.chosen().get(SavedColors.key(type)));
    }
    List<String> byAge = new ArrayList<>(saved.given().keySet());
    List<String> known = new ArrayList<>(types);
    known.removeIf(type -> usual(type, saved) == NONE);
    known.sort(Comparator.comparingInt(type -> byAge.indexOf(SavedColors.key(type))));
    for (String type : known) {
      if (isFree(usual(type, saved), type)) {
        put(type, usual(type, saved));
      }
    }
    Map<String, Integer> fresh = new LinkedHashMap<>();
    for (String type : types) {
      if (!numbers.containsKey(type)) {
        boolean isNew = usual(type, saved) == NONE;
        put(type, next(type, isNew ? saved.given() : Map.of()));
        if (isNew && numbers.get(type) < SHADES) {
          fresh.put(SavedColors.key(type), numbers.get(type));
        }
      }
    }
    return fresh;
  }

  /** A type called blue must not be drawn orange. */
  private static int usual(String type, SavedColors saved) {
    int named = Math.max(NAMES.indexOf(lower(type)), SIMULATED.indexOf(type));
    return named != NONE ? named : saved.given().getOrDefault(SavedColors.key(type), NONE);
  }

  /** The hue that the fewest types have, since those may yet meet this one in a movie. */
  private int next(String type, Map<String, Integer> given) {
    if (numbers.size() >= SHADES) {
      return Math.max(SHADES, Collections.max(numbers.values()) + 1);
    }
    return free(RGB.size(), type)
        .boxed()
        .min(Comparator.comparingInt(number -> Collections.frequency(given.values(), number)))
        .or(() -> free(SHADES, type).boxed().findFirst())
        .orElse(SHADES + numbers.size());
  }

  private IntStream free(int limit, String type) {
    return IntStream.range(0, limit).filter(number -> isFree(number, type));
  }

  /** Of a type whose color the user has set, the number only picks the marker. */
  private boolean isFree(int number, String type) {
    return !numbers.containsValue(number)
        && (colors.containsKey(type)
            || colors.values().stream()
                .allMatch(
                    rgb ->
                        few ? ColorVision.areDistinct(rgb, shade(number)) : rgb != shade(number)));
  }

  private void put(String type, int number) {
    numbers.put(type, number);
    colors.putIfAbsent(type, shade(number));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static int shade(int number) {
    int hue = RGB.get(number % RGB.size());
    return switch (number % SHADES / RGB.size()) {
      case 0 -> hue;
      case 1 -> ColorVision.blend(hue, 0xFFFFFF, 0.6);
      default -> ColorVision.blend(hue, 0, 0.4);
    };
  }

  /** A number that no other type of the movie has, for its marker and dashes. */
  public int number(String type) {
    return numbers.getOrDefault(type, NONE);
  }

  /** The empty type has a color too, and any other name is gray. */
  public int rgb(String type) {
    return colors.getOrDefault(type, GRAY);
  }

  /** The color that a type has unless the user sets one. A type that was never drawn has none. */
  public static Optional<Integer> automatic(String type) {
    return Optional.of(usual(type, SavedColors.read()))
        .filter(number -> number != NONE)
        .map(TypeHues::shade);
  }

  /** As in #E69F00. */
  public static String hex(int rgb) {
    return "#%06X".formatted(rgb & 0xFFFFFF);
  }

  /** Reads one of the {@link #NAMES}, gray, or a color as {@link #hex} writes it. */
  public static OptionalInt parse(String text) {
    String word = lower(text.strip());
    if (word.matches("#?\\p{XDigit}{6}")) {
      return OptionalInt.of(Integer.parseInt(word.replace("#", ""), 16));
    }
    if (word.matches("gr[ae]y")) {
      return OptionalInt.of(GRAY);
    }
    return NAMES.contains(word)
        ? OptionalInt.of(RGB.get(NAMES.indexOf(word)))
        : OptionalInt.empty();
  }
}
