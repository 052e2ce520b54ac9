package medusa.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's name, taken apart.
 *
 * @param key the name without its unit, in lower-case letters and digits
 * @param unit as written, or the empty string
 */
record Heading(int index, String text, String key, String unit) {
  private static final int LONGEST = 200;
  private static final String GRID = "px|pix|pixels?|vox|voxels?|slices?|planes?|frames?";
  private static final String UNITS =
      "[uµμnmc]m|microns?|micromet(?:er|re)s?|m?s|sec|seconds|min|minutes|h|hours|" + GRID;
  private static final Pattern IN_BRACKETS = Pattern.compile("(.*?)[(\\[](.*)[)\\]]");
  private static final Pattern AS_SUFFIX =
      Pattern.compile("(?i)(.+?)(?:[ _]in)?[ _./,-]+(" + UNITS + ")\\.?");
  private static final Pattern OTHER_SIGNS = Pattern.compile("[^a-z0-9]");

  static Heading of(int index, String text) {
    if (text.length() > LONGEST) {
      return new Heading(index, text, "", "");
    }
    Matcher parts = IN_BRACKETS.matcher(text);
    boolean hasUnit = parts.matches() || parts.usePattern(AS_SUFFIX).matches();
    String name = (hasUnit ? parts.group(1) : text).toLowerCase(Locale.ROOT);
    String key = OTHER_SIGNS.matcher(name).replaceAll("");
    return new Heading(index, text, key, hasUnit ? parts.group(2).strip() : "");
  }

  /** Whether the unit counts pixels, slices or frames, and so is no calibration. */
  static boolean isGrid(String unit) {
    return unit.matches("(?i)" + GRID);
  }

  static boolean isUnit(String text) {
    return text.matches("(?i)" + UNITS);
  }

  /** One spelling for each unit of length, and the empty string for none. */
  static String lengthUnit(String unit) {
    if (unit.matches("(?i)[uµμ]m|microns?|micromet(er|re)s?")) {
      return "µm";
    }
    return isGrid(unit) ? "" : unit.strip();
  }
}
