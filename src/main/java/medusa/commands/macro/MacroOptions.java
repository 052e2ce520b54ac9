package medusa.commands.macro;

import ij.macro.Interpreter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * Splits the second argument of a macro's {@code run} into settings. ImageJ only searches that text
 * for the keys it expects, so it overlooks a mistyped key and finds keys inside of paths.
 */
@Internal
public final class MacroOptions {
  /** The end, or the next option. */
  private static final Pattern AFTER_VALUE =
      Pattern.compile("\\s*$|\\s*\\w+=|\\s+\\w+(\\s+\\w+)*(=|\\s*$)");

  private final String text;
  private int position;

  private MacroOptions(String text) {
    this.text = text;
  }

  public static List<Setting> parse(String text) {
    return new MacroOptions(text).settings();
  }

  /** The value as {@link #parse} reads it back. */
  static String quote(String value) {
    if (value.matches("[^\\['&].*") && value.chars().noneMatch(Character::isWhitespace)) {
      return value;
    }
    // Between apostrophes, nothing that a value holds can be taken for its end.
    boolean brackets = value.contains("[") || value.contains("]");
    return brackets ? "'" + value.replace("'", "''") + "'" : "[" + value + "]";
  }

  private List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    while (position < text.length()) {
      if (Character.isWhitespace(text.charAt(position))) {
        position++;
        continue;
      }
      String name = word('=').toLowerCase(Locale.ROOT);
      settings.add(new Setting(name, skip('=') ? value(name) : null));
    }
    return settings;
  }

  private String value(String name) {
    if (skip('[')) {
      return bracketed(name);
    }
    if (skip('\'')) {
      return quoted(name);
    }
    return skip('&') ? variable(name, word(' ')) : word(' ');
  }

  /** Two apostrophes in a row stand for one. */
  private String quoted(String name) {
    int end = text.indexOf('\'', position);
    while (end >= 0 && text.startsWith("''", end)) {
      end = text.indexOf('\'', end + 2);
    }
    return upTo(name, "'", end).replace("''", "'");
  }

  private String word(char end) {
    int start = position;
    while (position < text.length()
        && text.charAt(position) != end
        && !Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  /** A path may hold brackets of its own, which need not come in pairs. */
  private String bracketed(String name) {
    int unpaired = -1;
    int depth = 1;
    for (int at = position; at < text.length(); at++) {
      depth += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
      if (text.charAt(at) == ']' && AFTER_VALUE.matcher(text.substring(at + 1)).lookingAt()) {
        if (depth <= 0) {
          return upTo(name, "]", at);
        }
        // Unless the bracket is that of a later option, and this one's was forgotten.
        if (unpaired < 0 && !text.substring(position, at).contains("=[")) {
          unpaired = at;
        }
      }
    }
    return upTo(name, "]", unpaired);
  }

  private String upTo(String name, String mark, int end) {
    if (end < 0) {
      throw new BadInputException(
          "The value of --%s opens with %s and never closes. Add %s."
              .formatted(name, text.charAt(position - 1), mark));
    }
    String value = text.substring(position, end);
    position = end + 1;
    return value;
  }

  private static String variable(String name, String variable) {
    Interpreter macro = Interpreter.getInstance();
    String value = macro == null ? null : macro.getVariableAsString(variable);
    if (value == null) {
      throw new BadInputException(
          "--" + name + " names the variable " + variable + ", which the macro has not set.");
    }
    return value;
  }

  private boolean skip(char expected) {
    boolean found = position < text.length() && text.charAt(position) == expected;
    if (found) {
      position++;
    }
    return found;
  }
}
