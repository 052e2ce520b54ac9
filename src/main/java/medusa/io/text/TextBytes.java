package medusa.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import medusa.work.Internal;

/** A text that grows as UTF-8, so that a large table is not made as characters and then encoded. */
@Internal
public final class TextBytes {
  /** A long's digits, or 22 places, with a 0 and a point before them. */
  private static final int LONGEST_NUMBER = 24;

  private static final long BILLION = 1_000_000_000;

  /** 2^35 / 10, rounded up. It gives the exact tenth of any int. */
  private static final long TENTH = 0xCCCCCCCDL;

  private byte[] bytes = new byte[LONGEST_NUMBER + 1];
  private int length;
  private final byte[] digits = new byte[LONGEST_NUMBER];

  public int length() {
    return length;
  }

  private void makeRoom(int more) {
    if (bytes.length - length < more) {
      bytes = Arrays.copyOf(bytes, 2 * (length + more));
    }
  }

  /** The character must be ASCII. */
  public TextBytes append(char ascii) {
    makeRoom(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  public TextBytes append(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    makeRoom(encoded.length);
    System.arraycopy(encoded, 0, bytes, length, encoded.length);
    length += encoded.length;
    return this;
  }

  public void append(long number) {
    if (number < 0) {
      append(Long.toString(number));
    } else {
      appendScaled(number, 0);
    }
  }

  /** Appends a text of ASCII letters, digits and underscores. For any other it returns false. */
  public boolean appendIfWord(String text) {
    makeRoom(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!(c >= '0' && c <= '9' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_')) {
        return false;
      }
      bytes[length + i] = (byte) c;
    }
    length += text.length();
    return true;
  }

  /** A number from 0 up, with a point before its last few digits and without trailing zeros. */
  void appendScaled(long number, int places) {
    int count = 0;
    long rest = number;
    while (rest > Integer.MAX_VALUE) {
      long higher = rest / BILLION;
      count = putDigits((int) (rest - BILLION * higher), count, count + 9);
      rest = higher;
    }
    count = putDigits((int) rest, count, places + 1);
    int last = 0;
    while (last < places && digits[last] == '0') {
      last++;
    }
    makeRoom(LONGEST_NUMBER);
    int end = length;
    for (int digit = count - 1; digit >= last; digit--) {
      if (digit == places - 1) {
        bytes[end++] = '.';
      }
      bytes[end++] = digits[digit];
    }
    length = end;
  }

  /**
   * From the lowest digit up, with zeros up to an end. Returns where they end. A product stands in
   * for the division by ten, which is slow until the optimizing compiler gets to it.
   */
  private int putDigits(int number, int start, int leastEnd) {
    int end = start;
    for (int rest = number; rest > 0 || end < leastEnd; end++) {
      int higher = (int) (rest * TENTH >>> 35);
      digits[end] = (byte) ('0' + rest - 10 * higher);
      rest = higher;
    }
    return end;
  }

  /** Writes the text, and starts anew. */
  public void drainTo(OutputStream out) throws IOException {
    int count = length;
    length = 0;
    out.write(bytes, 0, count);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }
}
