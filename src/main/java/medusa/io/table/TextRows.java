package medusa.io.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import medusa.io.Limits;
import medusa.io.ReadLog;
import medusa.io.table.TextLines.Line;

/** The rows of a table saved as text. Finds the header below any title, and the separator. */
final class TextRows implements Rows {
  private record Header(List<String> cells, int line, Separator separator, int score) {}

  private final TextLines lines;
  private final ReadLog log;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final Cells cells = new Cells();
  private final Header header;
  private int line;
  private boolean ended = true;

  TextRows(TextLines lines, ReadLog log) {
    this.lines = lines;
    this.log = log;
    header = findHeader();
    line = header.line;
    ahead.removeIf(above -> above.number() <= line);
    log.note(
        "Read a table with %s between the cells and its header on line %d.",
        header.separator.name().toLowerCase(Locale.ROOT), line);
  }

  /** The header is the line above the numbers that names the most known columns. */
  private Header findHeader() {
    Header best = null;
    for (Line next = lines.next(); next != null; next = lines.next()) {
      ahead.add(next);
      if (best != null && isFirstRow(best, next)) {
        break;
      }
      for (Separator separator : Separator.values()) {
        Header candidate = asHeader(next, separator);
        if (candidate != null && (best == null || candidate.score > best.score)) {
          best = candidate;
        }
      }
      if (ahead.size() > Limits.LINES_ABOVE_HEADER) {
        break;
      }
    }
    if (ahead.stream().allMatch(each -> each.text().isBlank()) || best == null) {
      throw log.error(
          "the file is empty%s. Give a table with a header and a row for each spot.",
          ahead.size() > Limits.LINES_ABOVE_HEADER ? " where its header should be" : "");
    }
    return best;
  }

  private Header asHeader(Line candidate, Separator separator) {
    if (!separator.split(candidate.text(), cells) || cells.isEmptyFrom(0)) {
      return null;
    }
    List<String> names = cells.toList();
    int score = Role.score(names);
    // Prose falls apart at spaces too, so any other separator that finds x and y wins.
    if (separator == Separator.SPACES && score > Role.POSITION_SCORE) {
      score -= Role.POSITION_SCORE / 2;
    }
    return new Header(names, candidate.number(), separator, score);
  }

  private boolean isFirstRow(Header above, Line next) {
    return above.score > Role.POSITION_SCORE
        && above.separator.split(next.text(), cells)
        && cells.size() >= above.cells.size()
        && IntStream.range(0, cells.size()).filter(i -> !Double.isNaN(cells.number(i))).count() > 1;
  }

  @Override
  public List<String> header() {
    return header.cells;
  }

  @Override
  public boolean next() {
    for (Line next = nextLine(); next != null; next = nextLine()) {
      line = next.number();
      ended = next.ended();
      String text = next.text();
      while (!header.separator.split(text, cells)) {
        text = extendToQuote(text);
      }
      if (!cells.isEmptyFrom(0)) {
        return true;
      }
    }
    return false;
  }

  /** A quoted cell may hold line ends. */
  private String extendToQuote(String begun) {
    StringBuilder text = new StringBuilder(begun);
    Line next;
    do {
      next = nextLine();
      if (next == null || text.length() > Limits.LINE_LENGTH) {
        throw log.errorAt(
            line,
            "a quotation mark opens a cell and none closes it. Add the missing mark, or save the"
                + " file again if it is cut off.");
      }
      text.append('\n').append(next.text());
    } while (Separator.closingQuote(next.text(), 0) < 0);
    ended = next.ended();
    return text.toString();
  }

  private Line nextLine() {
    return ahead.isEmpty() ? lines.next() : ahead.poll();
  }

  @Override
  public Cells cells() {
    return cells;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public boolean isEnded() {
    return ended;
  }
}
