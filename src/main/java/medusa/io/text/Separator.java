package medusa.io.text;

import medusa.work.Internal;

/** What stands between the fields of a line. Fields may be quoted as in RFC 4180. */
@Internal
public enum Separator {
  COMMAS(','),
  SEMICOLONS(';'),
  TABS('\t'),
  BARS('|'),
  SPACES(' ');

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Replaces the fields by those of the line. Returns false if a quote stays open. */
  public boolean split(String text, RowFields fields) {
    fields.clear();
    String line = this == SPACES ? text.replace('\t', ' ').strip() : text;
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
      if (quoted && isBlank(line, close + 1, end)) {
        fields.add(line.substring(start + 1, close).replace("\"\"", "\""));
      } else {
        fields.add(line, start, end);
      }
      start = end + 1;
    }
    return true;
  }

  private boolean isPadding(char c) {
    return RowFields.isBlank(c) && (c != mark || this == SPACES);
  }

  /** The first quote from here on that is not doubled, or -1. */
  public static int closingQuote(String line, int from) {
    int quote = line.indexOf('"', from);
    while (quote >= 0 && line.startsWith("\"", quote + 1)) {
      quote = line.indexOf('"', quote + 2);
    }
    return quote;
  }

  private static boolean isBlank(String text, int from, int to) {
    return from == to
        || text.substring(from, to).chars().allMatch(c -> RowFields.isBlank((char) c));
  }
}
