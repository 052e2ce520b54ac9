package medusa.io.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import medusa.io.text.LineSource;
import medusa.io.text.Separator;
import medusa.io.text.TextLines.Line;

/**
 * Lines without the quotes around each whole line. A spreadsheet saves a table so if it expected
 * another separator, and opened the table as a single column.
 */
final class QuotedLines implements LineSource {
  private final Deque<Line> first;
  private final LineSource rest;

  QuotedLines(List<Line> first, LineSource rest) {
    this.first = new ArrayDeque<>(first);
    this.rest = rest;
  }

  /** Whether these are such lines. A title without a separator in it has no quotes. */
  static boolean prevail(List<Line> lines) {
    return 2 * lines.stream().filter(line -> isQuoted(line.text())).count() > lines.size();
  }

  private static boolean isQuoted(String text) {
    return text.startsWith("\"") && Separator.closingQuote(text, 1) == text.length() - 1;
  }

  @Override
  public Line next() {
    Line line = first.isEmpty() ? rest.next() : first.poll();
    if (line == null || !isQuoted(line.text())) {
      return line;
    }
    String inner = line.text().substring(1, line.text().length() - 1).replace("\"\"", "\"");
    return new Line(inner, line.number(), line.ended());
  }
}
