package medusa.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import medusa.io.TextLines.Line;

/** The rows of a table saved as text. Finds the header below any title, and the separator. */
final class TextRows implements Rows {
  private record Header(List<String> cells, int line, Separator separator, int score) {}

  private final TextLines lines;
  private final ReadLog log;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final List<String> cells = new ArrayList<>();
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

  /** The header is the early line that names the most known columns. */
  private Header findHeader() {
    Header best = null;
    for (Line next = lines.next(); next != null; next = lines.next()) {
      ahead.add(next);
      for (Separator separator : Separator.values()) {
        if (separator.split(next.text(), cells) && !isEmptyRow()) {
          // Prose falls apart at spaces too, so any other separator that finds x and y wins.
          int score = Role.score(cells);
          score = separator == Separator.SPACES ? Math.min(score, Role.POSITION_SCORE) : score;
          if (best == null || score > best.score) {
            best = new Header(List.copyOf(cells), next.number(), separator, score);
          }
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

  private boolean isEmptyRow() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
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
      if (!isEmptyRow()) {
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
  public List<String> cells() {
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
