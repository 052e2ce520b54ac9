package medusa.io;

import java.util.List;

/** What stands between the cells of a line. Cells may be quoted as in RFC 4180. */
enum Separator {
  COMMAS(','),
  SEMICOLONS(';'),
  TABS('\t'),
  BARS('|'),
  SPACES(' ');

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Replaces the list's content by the trimmed cells. Returns false if a quote stays open. */
  boolean split(String text, List<String> cells) {
    cells.clear();
    String line = this == SPACES ? trim(text.replace('\t', ' '), 0, text.length()) : text;
    for (int start = 0; start <= line.length(); ) {
      while (start < line.length() && isPadding(line.charAt(start))) {
        start++;
      }
      boolean quoted = start < line.length() && line.charAt(start) == '"';
      int close = quoted ? closingQuote(line, start + 1) : start;
      if (close < 0) {
        return false;
      }
      int end = line.indexOf(mark, close);
      end = end < 0 ? line.length() : end;
      if (quoted && trim(line, close + 1, end).isEmpty()) {
        cells.add(trim(line, start + 1, close).replace("\"\"", "\""));
      } else {
        cells.add(trim(line, start, end));
      }
      start = end + 1;
    }
    return true;
  }

  private boolean isPadding(char c) {
    return isBlank(c) && (c != mark || this == SPACES);
  }

  /** The first quote from here on that is not doubled, or -1. */
  static int closingQuote(String line, int from) {
    int quote = line.indexOf('"', from);
    while (quote >= 0 && line.startsWith("\"", quote + 1)) {
      quote = line.indexOf('"', quote + 2);
    }
    return quote;
  }

  private static String trim(String text, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c >= 128 && Character.isSpaceChar(c);
  }
}
