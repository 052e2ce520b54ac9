package medusa.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import medusa.io.reading.Units;

/**
 * A column's name, taken apart.
 *
 * @param key the name without its unit, in lower-case letters and digits
 * @param unit as written, or the empty string
 */
record ColumnHeading(int index, String text, String key, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern IN_BRACKETS = Pattern.compile("(.*?)[(\\[](.*)[)\\]]");
  private static final Pattern AS_SUFFIX =
      Pattern.compile("(?i)(.+?)(?:[ _]in)?[ _./,-]+(" + Units.ANY + ")\\.?");
  private static final Pattern OTHER_SIGNS = Pattern.compile("[^a-z0-9]");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  static List<ColumnHeading> all(List<String> header) {
    return IntStream.range(0, header.size()).mapToObj(i -> of(i, header.get(i))).toList();
  }

  static ColumnHeading of(int index, String text) {
    if (text.length() > LONGEST) {
      return new ColumnHeading(index, text, "", "");
    }
    Matcher parts = IN_BRACKETS.matcher(text);
    boolean hasUnit =
        parts.matches() || parts.usePattern(AS_SUFFIX).matches() && isSuffixUnit(parts);
    String name = (hasUnit ? parts.group(1) : text).toLowerCase(Locale.ROOT);
    String key = OTHER_SIGNS.matcher(name).replaceAll("");
    return new ColumnHeading(index, text, key, hasUnit ? parts.group(2).strip() : "");
  }

  /** Frames are the unit of "time_frames", but not of "Spot frame". */
  private static boolean isSuffixUnit(Matcher parts) {
    return !parts.group(2).matches("(?i)frames?") || parts.group(1).matches("(?i)t|time");
  }

  /** Whether the user means this column by that name, in whatever case and punctuation. */
  boolean isCalled(String name) {
    return text.equalsIgnoreCase(name) || !key.isEmpty() && key.equals(of(0, name).key);
  }

  /** Whether one of the name's words, in lower case, matches. A capital may begin a word. */
  boolean hasWord(Pattern words) {
    return text.length() <= LONGEST
        && BETWEEN_WORDS
            .splitAsStream(text)
            .anyMatch(word -> words.matcher(word.toLowerCase(Locale.ROOT)).matches());
  }

  /** The rest follows from the text. Linking a record's own methods would delay every start. */
  @Override
  public boolean equals(Object other) {
    return other instanceof ColumnHeading heading
        && index == heading.index
        && text.equals(heading.text);
  }

  @Override
  public int hashCode() {
    return 31 * index + text.hashCode();
  }
}
