package medusa.io.tracker;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.text.TextLines;
import medusa.work.BadInputException;
import medusa.work.Progress;

/** Steps through the lines of a text that are not blank, as words between white space. */
final class WordLines {
  private final TextLines lines;
  private final ReadLog log;
  private final NumberFields fields = new NumberFields(complaint -> error("%s", complaint));
  private final List<String> words = new ArrayList<>();
  private TextLines.Line line;

  /** The size in bytes serves only to show progress. The caller closes the stream. */
  WordLines(InputStream in, long size, ReadLog log, Progress progress) {
    lines = new TextLines(in, size, log, progress);
    this.log = log;
  }

  /** Moves to the next line. False at the end. */
  boolean next() {
    words.clear();
    for (line = lines.next(); line != null; line = lines.next()) {
      if (line.number() > InputLimits.SPOTS + InputLimits.LINES_ABOVE_HEADER) {
        throw InputLimits.tooManySpots(log);
      }
      if (!line.text().chars().allMatch(WordLines::isSpace)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSpace(int c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  String text() {
    return line.text();
  }

  /** Takes the current line as these words instead. */
  void splitInto(List<String> parts) {
    words.clear();
    parts.forEach(part -> words.add(part.strip()));
  }

  int wordCount() {
    if (words.isEmpty()) {
      String text = text();
      int start = 0;
      for (int i = 0; i <= text.length(); i++) {
        if (i == text.length() || isSpace(text.charAt(i))) {
          if (i > start) {
            words.add(text.substring(start, i));
          }
          start = i + 1;
        }
      }
    }
    return words.size();
  }

  /** Counted from 0, and null past the last. */
  String word(int index) {
    return index < wordCount() ? words.get(index) : null;
  }

  double number(int index, String name) {
    return fields.number(name, word(index));
  }

  long id(int index, String name) {
    return fields.id(name, word(index));
  }

  int frame(int index, String name) {
    return fields.frame(name, word(index));
  }

  BadInputException error(String format, Object... arguments) {
    return log.errorAt(line.number(), format, arguments);
  }
}
