package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** What the user gave as --types, which is empty if nothing. */
@Internal
public record TypeOption(String text) {
  private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern TYPE_WORD =
      Pattern.compile(
          "(cell|spot|track)?(types?|class(es)?|fates?|identity|phenotypes?|populations?|tissues?"
              + "|species|germlayers?)(id|name)?\\d*");

  public static TypeOption of(ReadOptions options) {
    return new TypeOption(options.typeColumn());
  }

  /** Whether a feature or tag set of this name plainly holds cell types. */
  static boolean saysType(String name) {
    return TYPE_WORD.matcher(plain(name)).matches();
  }

  private static String plain(String name) {
    String letters = NO_LETTERS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    return letters.isEmpty() ? name.strip() : letters;
  }

  public boolean isGiven() {
    return !text.isEmpty();
  }

  /** Whether the user wants no types, though the file has some. */
  public boolean isNone() {
    return names("none");
  }

  /** Whether it is this name, apart from case, spaces and punctuation. */
  public boolean names(String name) {
    return isGiven() && plain(name).equals(plain(text));
  }

  /** For a format with fixed choices: the one that is named, "none", or else the fallback. */
  public String among(List<String> choices, String fallback, ReadLog log) {
    if (!isGiven() || isNone()) {
      return isGiven() ? "none" : fallback;
    }
    return choices.stream()
        .filter(choice -> names(choice) || names(choice + "s"))
        .findFirst()
        .orElseThrow(() -> unknown("source of types", choices, log));
  }

  public BadInputException unknown(String kind, List<String> choices, ReadLog log) {
    return unknown("--types", kind, choices, log);
  }

  /** For another option that names a feature or a tag set in the same way. */
  public BadInputException unknown(String option, String kind, List<String> choices, ReadLog log) {
    return log.error(
        "%s names %s, but there is no such %s here. %s",
        option,
        quote(text),
        kind,
        choices.isEmpty() ? "Leave it out." : "Name one of " + quote(choices) + ".");
  }

  /** For a format that cannot hold types. */
  void warnIfGiven(ReadLog log) {
    if (isGiven() && !isNone()) {
      log.warn("This format holds no cell types, so --types has no effect.");
    }
  }
}
