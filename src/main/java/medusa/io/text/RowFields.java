package medusa.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * The trimmed cells of one row. Each is a range of a longer text, so that reading a number makes no
 * garbage. Cells past the row's end are empty.
 */
@Internal
public final class RowFields {
  private String[] texts = new String[16];
  private int[] ranges = new int[32];
  private int size;

  /** Holds no cells. */
  public RowFields() {}

  /** Replaces the cells by the line's words, which may be quoted. An open quote is a letter. */
  public void splitAtSpaces(String line) {
    if (!Separator.SPACES.split(line, this)) {
      Separator.SPACES.split(line.replace('"', '\''), this);
    }
  }

  public void clear() {
    size = 0;
  }

  public void add(String text) {
    add(text, 0, text.length());
  }

  void add(String text, int from, int to) {
    if (size == texts.length) {
      texts = Arrays.copyOf(texts, 2 * size);
      ranges = Arrays.copyOf(ranges, 4 * size);
    }
    int start = from;
    int end = to;
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    texts[size] = text;
    ranges[2 * size] = start;
    ranges[2 * size++ + 1] = end;
  }

  public static boolean isBlank(char c) {
    return c <= ' ' || c >= 128 && Character.isSpaceChar(c);
  }

  public int size() {
    return size;
  }

  public String text(int cell) {
    return cell < size ? texts[cell].substring(ranges[2 * cell], ranges[2 * cell + 1]) : "";
  }

  /** NaN if the cell holds no number. */
  public double number(int cell) {
    return cell < size
        ? Decimals.parse(texts[cell], ranges[2 * cell], ranges[2 * cell + 1])
        : Double.NaN;
  }

  /** The number of a cell such as 7 or 7.0, which is also its name, or else -1. */
  public long wholeNumber(int cell) {
    if (cell >= size) {
      return -1;
    }
    int from = ranges[2 * cell];
    int to = ranges[2 * cell + 1];
    boolean asFloat = to - from > 2 && texts[cell].startsWith(".0", to - 2);
    return NameCodes.wholeNumber(texts[cell], from, asFloat ? to - 2 : to);
  }

  /** Digits count as in a number, so that names such as cell12 and cell13 do not collide. */
  public int hash(int cell) {
    int hash = 0;
    if (cell < size) {
      for (int i = ranges[2 * cell]; i < ranges[2 * cell + 1]; i++) {
        hash = 10 * hash + texts[cell].charAt(i) - '0';
      }
    }
    return hash;
  }

  public boolean holds(int cell, String text) {
    if (cell >= size) {
      return text.isEmpty();
    }
    int start = ranges[2 * cell];
    return ranges[2 * cell + 1] - start == text.length() && texts[cell].startsWith(text, start);
  }

  public boolean contains(int cell, char c) {
    for (int i = ranges[2 * cell]; i < ranges[2 * cell + 1]; i++) {
      if (texts[cell].charAt(i) == c) {
        return true;
      }
    }
    return false;
  }

  public boolean isEmptyFrom(int first) {
    for (int cell = first; cell < size; cell++) {
      if (ranges[2 * cell] < ranges[2 * cell + 1]) {
        return false;
      }
    }
    return true;
  }

  public List<String> toList() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }
}
