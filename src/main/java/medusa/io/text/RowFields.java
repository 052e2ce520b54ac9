package medusa.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * The trimmed fields of one row. Each is a range of a longer text, so that reading a number makes
 * no garbage. Fields past the row's end are empty.
 */
@Internal
public final class RowFields {
  private String[] texts = new String[16];
  private int[] ranges = new int[32];
  private int size;

  /** Holds no fields. */
  public RowFields() {}

  /**
   * Replaces the fields by the line's words, which may be quoted. If a quote stays open, all quotes
   * count as apostrophes.
   */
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

  public String text(int field) {
    return field < size ? texts[field].substring(ranges[2 * field], ranges[2 * field + 1]) : "";
  }

  /** NaN if the field holds no number. */
  public double number(int field) {
    return field < size
        ? Decimals.parse(texts[field], ranges[2 * field], ranges[2 * field + 1])
        : Double.NaN;
  }

  /** The number of a field such as 7 or 7.0, which is also its name, or else -1. */
  public long wholeNumber(int field) {
    if (field >= size) {
      return -1;
    }
    int from = ranges[2 * field];
    int to = ranges[2 * field + 1];
    boolean asFloat = to - from > 2 && texts[field].startsWith(".0", to - 2);
    return NameCodes.wholeNumber(texts[field], from, asFloat ? to - 2 : to);
  }

  /**
   * A hash of the field. Its base is 10, so that names that end in consecutive numbers get
   * consecutive hashes and do not collide.
   */
  public int hash(int field) {
    int hash = 0;
    if (field < size) {
      for (int i = ranges[2 * field]; i < ranges[2 * field + 1]; i++) {
        hash = 10 * hash + texts[field].charAt(i) - '0';
      }
    }
    return hash;
  }

  public boolean holds(int field, String text) {
    if (field >= size) {
      return text.isEmpty();
    }
    int start = ranges[2 * field];
    return ranges[2 * field + 1] - start == text.length() && texts[field].startsWith(text, start);
  }

  public boolean contains(int field, char c) {
    for (int i = ranges[2 * field]; i < ranges[2 * field + 1]; i++) {
      if (texts[field].charAt(i) == c) {
        return true;
      }
    }
    return false;
  }

  public boolean isEmptyFrom(int first) {
    for (int field = first; field < size; field++) {
      if (ranges[2 * field] < ranges[2 * field + 1]) {
        return false;
      }
    }
    return true;
  }

  public List<String> toList() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }
}
