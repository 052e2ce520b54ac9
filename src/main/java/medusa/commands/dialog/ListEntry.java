package medusa.commands.dialog;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line in the list of a field. It edits the field's text, which is what a macro would hold.
 *
 * @param isChosen tells from the text
 * @param edit gives the text after a click
 * @param within the lines of a submenu
 */
record ListEntry(
    Kind kind,
    String label,
    Predicate<String> isChosen,
    UnaryOperator<String> edit,
    List<ListEntry> within) {
  /** How a line behaves. */
  enum Kind {
    ONE_OF,
    ANY_OF,
    SUBMENU,
    REMARK
  }

  static ListEntry oneOf(String label, String text) {
    return new ListEntry(
        Kind.ONE_OF, label, old -> old.strip().equals(text), old -> text, List.of());
  }

  /** A name that is added to or taken from a list. */
  static ListEntry anyOf(String label, String name, String separator) {
    return new ListEntry(
        Kind.ANY_OF,
        label,
        old -> placeOf(name, separator, old).find(),
        old -> toggled(name, separator, old),
        List.of());
  }

  static ListEntry submenu(String label, List<ListEntry> within) {
    return new ListEntry(Kind.SUBMENU, label, text -> false, text -> text, within);
  }

  static ListEntry remark(String label) {
    return new ListEntry(Kind.REMARK, label, text -> false, text -> text, List.of());
  }

  /** The same line for the part of a text that follows a key, as "Pos X" does in "x:Pos X,z:4". */
  ListEntry under(String key, String separator, String end) {
    Pattern part =
        Pattern.compile(
            "(?:^|" + separator + ")\\s*" + Pattern.quote(key) + "(.*?)(?=" + end + "|$)");
    UnaryOperator<String> value =
        text -> part.matcher(text).results().map(found -> found.group(1)).findFirst().orElse("");
    UnaryOperator<String> editPart =
        text -> {
          String next =
              kind == Kind.ONE_OF && isChosen.test(value.apply(text))
                  ? ""
                  : edit.apply(value.apply(text));
          String rest =
              part.matcher(text).replaceFirst("").replaceFirst("^" + separator, "").strip();
          return next.isEmpty() ? rest : (rest.isEmpty() ? "" : rest + separator) + key + next;
        };
    return new ListEntry(kind, label, text -> isChosen.test(value.apply(text)), editPart, within);
  }

  /** Names may hold the separator themselves, as the type GFP+ does. */
  private static Matcher placeOf(String name, String separator, String text) {
    String mark = Pattern.quote(separator);
    return Pattern.compile("(^|" + mark + ")\\s*" + Pattern.quote(name) + "\\s*(?=$|" + mark + ")")
        .matcher(text);
  }

  private static String toggled(String name, String separator, String text) {
    Matcher place = placeOf(name, separator, text);
    if (place.find()) {
      int end = Math.min(text.length(), place.end() + (place.start() == 0 ? 1 : 0));
      return text.substring(0, place.start()) + text.substring(end);
    }
    return text.strip().matches("(?i)|auto|none") ? name : text + separator + name;
  }
}
