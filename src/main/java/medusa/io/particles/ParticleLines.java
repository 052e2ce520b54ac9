package medusa.io.particles;

import static medusa.io.reading.ReadLog.quote;

import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.io.text.RowFields;
import medusa.io.text.TextLines;
import medusa.io.text.TextLines.Line;
import medusa.work.BadInputException;

/** Steps through the lines of a dump or an XYZ file, and can look one line ahead. */
final class ParticleLines {
  private final RowFields fields = new RowFields();
  private TextLines lines;
  private ReadLog log;
  private String name;
  private Line line;
  private Line ahead;

  /**
   * Begins a file.
   *
   * @param inSeries its name if it is one of several, and else the empty string
   */
  void open(TextLines text, ReadLog ofFile, String inSeries) {
    lines = text;
    log = ofFile;
    name = inSeries;
    line = new Line("", 0, true);
    ahead = null;
  }

  /** Whether the file has had a line so far. */
  boolean hasBegun() {
    return line.number() > 0;
  }

  /** The current line, as a warning names it. */
  String place() {
    return "line " + line.number() + (name.isEmpty() ? "" : " of " + quote(name));
  }

  /** Moves to the next line that is neither blank nor a comment. At the end it stays. */
  boolean next() {
    return peek() != null && moveTo(ahead);
  }

  /** The line that {@link #next} would move to, or null. */
  Line peek() {
    while (ahead == null || isBlankOrComment(ahead.text())) {
      ahead = lines.next();
      if (ahead == null) {
        break;
      }
    }
    return ahead;
  }

  private static boolean isBlankOrComment(String text) {
    int start = 0;
    while (start < text.length() && RowFields.isBlank(text.charAt(start))) {
      start++;
    }
    return start == text.length() || text.charAt(start) == '#';
  }

  private boolean moveTo(Line next) {
    line = next;
    ahead = null;
    fields.splitAtSpaces(next.text());
    return true;
  }

  /** As {@link #next}, to a line that must be there and whole. */
  void nextInHeader() {
    if (!next()) {
      throw CutOffException.inHeader();
    }
    checkWholeInHeader();
  }

  void checkWholeInHeader() {
    if (!line.ended()) {
      throw CutOffException.inHeader();
    }
  }

  /** The very next line, whatever it holds. Not to be asked for after {@link #peek}. */
  String freeText() {
    Line next = lines.next();
    if (next == null) {
      throw CutOffException.inHeader();
    }
    moveTo(next);
    checkWholeInHeader();
    return next.text();
  }

  Line line() {
    return line;
  }

  /** The current line's fields, which are valid until the next move. */
  RowFields fields() {
    return fields;
  }

  /** NaN if the word is no number. Fortran writes its exponents with a D. */
  double number(int word) {
    double value = fields.number(word);
    return Double.isNaN(value) ? parse(fields.text(word)) : value;
  }

  static double parse(String word) {
    return Decimals.parse(word.replace('D', 'e').replace('d', 'e'));
  }

  double finite(int word, String what) {
    double value = number(word);
    if (!Double.isFinite(value)) {
      throw error(
          "%s is %s, which is no finite number. Correct it.", what, quote(fields.text(word)));
    }
    return value;
  }

  /** The number of particles, which is all that the line holds. */
  int count(String remedy) {
    if (fields.size() != 1 || !fields.text(0).matches("\\+?\\d+")) {
      throw error(
          "a frame's number of particles should stand here, but the line is %s. %s.",
          quote(line.text().strip()), remedy);
    }
    if (fields.number(0) > InputLimits.SPOTS) {
      throw InputLimits.tooManySpots(log);
    }
    return (int) fields.number(0);
  }

  BadInputException error(String format, Object... arguments) {
    return log.errorAt(line.number(), format, arguments);
  }
}
