package medusa.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import medusa.io.reading.InputLimits;
import medusa.io.text.Decimals;
import medusa.io.text.LineSource;
import medusa.io.text.RowFields;
import medusa.io.text.Separator;
import medusa.io.text.TextLines.Line;

/**
 * The line that names a table's columns, found below any title.
 *
 * @param line where it is; in a table without one, the line before the first row
 * @param score how much it looks like a header of spots or links, as {@link ColumnChoices} judges
 * @param given false if the table has none, and the names are the columns' numbers
 */
record TableHeader(List<String> names, int line, Separator separator, int score, boolean given) {
  /** The separators, from the one that is least likely to occur within a field. */
  private static final List<Separator> BY_CERTAINTY =
      List.of(
          Separator.TABS, Separator.SEMICOLONS, Separator.BARS, Separator.COMMAS, Separator.SPACES);

  /**
   * The line above the numbers that names the most known columns, or null if all lines are empty.
   *
   * @param ahead receives the lines that were read
   */
  static TableHeader find(LineSource lines, ColumnChoices choices, List<Line> ahead) {
    TableHeader best = null;
    for (Line next = lines.next(); next != null; next = lines.next()) {
      ahead.add(next);
      if (best != null && best.isKnown() && best.isFirstRow(next)) {
        break;
      }
      for (Separator separator : Separator.values()) {
        TableHeader candidate = of(next, separator, choices);
        if (candidate != null && (best == null || candidate.beats(best))) {
          best = candidate;
        }
      }
      if (ahead.size() > InputLimits.LINES_ABOVE_HEADER) {
        break;
      }
    }
    if (ahead.stream().allMatch(each -> each.text().isBlank()) || best == null) {
      return null;
    }
    return best.isKnown()
            || best.separator == Separator.SPACES && best.score > ColumnRole.values().length
        ? best.withoutCommentSign(ahead)
        : aboveNumbers(ahead, choices, best).withoutCommentSign(ahead);
  }

  /**
   * Drops a leading # or % if the rows have no column for it. NumPy and gnuplot write the names as
   * a comment, while other programs use # as the name of the row numbers.
   */
  private TableHeader withoutCommentSign(List<Line> ahead) {
    boolean comment =
        separator == Separator.SPACES
            && names.get(0).matches("[#%]+")
            && ahead.stream()
                .filter(row -> row.number() > line)
                .map(row -> split(row, separator))
                .filter(TableHeader::isNumeric)
                .limit(1)
                .anyMatch(first -> first.size() < names.size());
    return comment
        ? new TableHeader(names.subList(1, names.size()), line, separator, score, given)
        : this;
  }

  /**
   * As {@link #find}, but by the caller's score. The header {@link #isKnown is known} if that is
   * positive.
   */
  static TableHeader best(LineSource lines, ToIntFunction<List<String>> scores, List<Line> ahead) {
    TableHeader best = null;
    for (Line next = lines.next(); next != null; next = lines.next()) {
      ahead.add(next);
      for (Separator separator : BY_CERTAINTY) {
        List<String> names = split(next, separator);
        // A title also splits at spaces, and may hold a column's name.
        boolean prose = separator == Separator.SPACES && scores.applyAsInt(names) < names.size();
        int score = ColumnRole.POSITION_SCORE + (prose ? 0 : scores.applyAsInt(names));
        if (best == null || score > best.score) {
          best = new TableHeader(names, next.number(), separator, score, true);
        }
      }
      if (ahead.size() > InputLimits.LINES_ABOVE_HEADER) {
        break;
      }
    }
    return best;
  }

  /** Whether it names the columns that a table of spots, or of links, needs. */
  boolean isKnown() {
    return score > ColumnRole.POSITION_SCORE;
  }

  private static TableHeader of(Line line, Separator separator, ColumnChoices choices) {
    List<String> names = split(line, separator);
    if (names.stream().allMatch(String::isEmpty)) {
      return null;
    }
    int score = choices.score(names);
    // Prose also splits at spaces, so any other separator that finds x and y wins.
    if (separator == Separator.SPACES && score > ColumnRole.POSITION_SCORE) {
      score -= ColumnRole.POSITION_SCORE / 2;
    }
    return new TableHeader(names, line.number(), separator, score, true);
  }

  private boolean beats(TableHeader other) {
    boolean finer = line == other.line && separator != Separator.SPACES && other.names.size() == 1;
    return score > other.score || score == other.score && finer;
  }

  private boolean isFirstRow(Line next) {
    List<String> fields = split(next, separator);
    return fields.size() >= names.size() && isNumeric(fields);
  }

  /** Where no line names known columns, the numbers show the separator and where the rows begin. */
  private static TableHeader aboveNumbers(
      List<Line> lines, ColumnChoices choices, TableHeader fallback) {
    long most = BY_CERTAINTY.stream().mapToLong(each -> numericLines(lines, each)).max().orElse(0);
    if (most == 0) {
      return fallback;
    }
    Separator separator =
        BY_CERTAINTY.stream()
            .filter(each -> 2 * numericLines(lines, each) > most)
            .findFirst()
            .orElseThrow();
    List<List<String>> rows = lines.stream().map(line -> split(line, separator)).toList();
    int first = 0;
    while (!isNumeric(rows.get(first))) {
      first++;
    }
    int width = width(rows.get(first));
    TableHeader best = null;
    for (int i = 0; i < first; i++) {
      TableHeader above =
          2 * width(rows.get(i)) > width ? of(lines.get(i), separator, choices) : null;
      boolean comment = lines.get(i).text().startsWith("#") && width(rows.get(i)) != width;
      boolean prose = separator == Separator.SPACES && width(rows.get(i)) != width;
      if (above != null && !comment && !prose && (best == null || above.score > best.score)) {
        best = above;
      }
    }
    return best != null ? best : numbered(rows.get(first), lines.get(first).number(), separator);
  }

  /**
   * A header of the columns' numbers. If the first row is 0, 1, 2 and so on, as pandas writes it
   * above a bare array, it is skipped.
   */
  private static TableHeader numbered(List<String> first, int line, Separator separator) {
    int index = first.get(0).isEmpty() ? 1 : 0;
    int width = width(first);
    boolean counts =
        width > index + 3
            && IntStream.range(index, width).allMatch(i -> first.get(i).equals("" + (i - index)));
    List<String> names = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      names.add(column < index ? "" : Integer.toString(column + 1));
    }
    return new TableHeader(names, counts ? line : line - 1, separator, 0, false);
  }

  static long numericLines(List<Line> lines, Separator separator) {
    return lines.stream().filter(line -> isNumeric(split(line, separator))).count();
  }

  /** The line's fields, or none if a quote stays open. */
  static List<String> split(Line line, Separator separator) {
    RowFields fields = new RowFields();
    return separator.split(line.text(), fields) ? fields.toList() : List.of();
  }

  private static boolean isNumeric(List<String> fields) {
    return fields.stream().filter(field -> !Double.isNaN(Decimals.parse(field))).limit(2).count()
        > 1;
  }

  private static int width(List<String> fields) {
    int width = fields.size();
    while (width > 0 && fields.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
