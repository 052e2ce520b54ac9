package medusa.commands;

import ij.macro.Interpreter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import medusa.commands.Definition.Setting;
import medusa.work.BadInputException;

/**
 * Splits the second argument of a macro's {@code run} into settings. ImageJ only searches that text
 * for the keys it expects, so it overlooks a mistyped key and finds keys inside of paths.
 */
final class MacroOptions {
  private final String text;
  private int position;

  private MacroOptions(String text) {
    this.text = text;
  }

  static List<Setting> parse(String text) {
    return new MacroOptions(text).settings();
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
      return enclosed(name, '[', ']');
    }
    if (skip('\'')) {
      return enclosed(name, '\'', '\'');
    }
    return skip('&') ? variable(name, word(' ')) : word(' ');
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

  private String enclosed(String name, char open, char close) {
    int start = position;
    int depth = 1;
    while (position < text.length()) {
      char next = text.charAt(position++);
      if (next == close && --depth == 0) {
        return text.substring(start, position - 1);
      }
      if (next == open) {
        depth++;
      }
    }
    throw new BadInputException(
        "The value of --" + name + " opens with " + open + " and never closes. Add " + close + ".");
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
