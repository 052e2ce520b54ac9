package medusa.commands.dialog;

/**
 * What a dialog says below a field.
 *
 * @param suggestion a value that the field could take, or the empty string
 */
record Hint(String text, boolean warning, String suggestion) {
  static final Hint NONE = of("");

  static Hint of(String text) {
    return new Hint(text, false, "");
  }

  static Hint warning(String text) {
    return new Hint(text, true, "");
  }

  Hint suggesting(String value) {
    return new Hint(text, warning, value);
  }
}
