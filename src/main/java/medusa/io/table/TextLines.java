package medusa.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import medusa.io.Limits;
import medusa.io.ReadLog;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The one place where bytes become text. It reads UTF-8, UTF-16 and UTF-32, takes bytes that are no
 * UTF-8 for Windows-1252, accepts any line end, and refuses binary data.
 */
@Internal
public final class TextLines {
  /**
   * A line without its end.
   *
   * @param number counted from 1
   * @param ended false only for a last line that has no line end
   */
  public record Line(String text, int number, boolean ended) {}

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** UTF-32 comes first, since its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = 26;
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final long size;
  private final ReadLog log;
  private final Progress progress;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final char[] chars = new char[BUFFER];
  private final CharsetDecoder decoder;
  private long bytesRead;
  private boolean exhausted;
  private int position;
  private int limit;
  private int number;
  private boolean afterReturn;
  private boolean warned;

  /** The size in bytes serves only to show progress. The caller closes the stream. */
  public TextLines(InputStream in, long size, ReadLog log, Progress progress) {
    this.in = in;
    this.size = size;
    this.log = log;
    this.progress = progress;
    readBytes();
    decoder =
        WIDE.stream()
            .filter(this::startsAs)
            .findFirst()
            .orElse(StandardCharsets.UTF_8)
            .newDecoder();
  }

  /** Text starts with a byte-order mark or with ASCII, which no other wide encoding reads alike. */
  private boolean startsAs(Charset charset) {
    int width = (int) charset.newEncoder().averageBytesPerChar();
    if (bytes.limit() < width) {
      return false;
    }
    // A decoder for UTF-32 swallows the mark.
    String first = new String(bytes.array(), 0, width, charset);
    return first.isEmpty() || first.charAt(0) == BYTE_ORDER_MARK || first.charAt(0) < 128;
  }

  /** The next line, or null at the end. */
  public Line next() {
    StringBuilder begun = null;
    while (position < limit || decode()) {
      if (afterReturn) {
        afterReturn = false;
        position += chars[position] == '\n' ? 1 : 0;
        continue;
      }
      int start = position;
      position = lineEnd(start);
      String piece = new String(chars, start, position - start);
      if (begun == null && position < limit) {
        return end(piece);
      }
      begun = begun == null ? new StringBuilder(piece) : begun.append(piece);
      if (begun.length() > Limits.LINE_LENGTH) {
        throw log.errorAt(
            number + 1,
            "the line is longer than the limit of %,d characters. Give a table with one spot per"
                + " line.",
            Limits.LINE_LENGTH);
      }
      if (position < limit) {
        return end(begun.toString());
      }
    }
    return begun == null ? null : line(begun.toString(), false);
  }

  private int lineEnd(int start) {
    for (int i = start; i < limit; i++) {
      char c = chars[i];
      if (c >= ' ' || c == '\t') {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return i;
      }
      if (c == 0) {
        throw log.errorAt(
            number + 1,
            "this is binary data, not text. Give a table saved as CSV, or a label image saved as"
                + " TIFF.");
      }
      chars[i] = c == DOS_END_OF_FILE ? ' ' : c;
    }
    return limit;
  }

  private Line end(String text) {
    afterReturn = chars[position++] == '\r';
    return line(text, true);
  }

  private Line line(String text, boolean ended) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    return new Line(text.substring(start), ++number, ended);
  }

  private boolean decode() {
    CharBuffer out = CharBuffer.wrap(chars);
    while (out.position() == 0 && (bytes.hasRemaining() || !exhausted)) {
      CoderResult result = decoder.decode(bytes, out, exhausted);
      if (result.isError() && out.position() == 0) {
        out.put(decodeStrayByte());
      } else if (result.isUnderflow() && !exhausted) {
        readBytes();
      }
    }
    position = 0;
    limit = out.position();
    return limit > 0;
  }

  private String decodeStrayByte() {
    if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
      throw log.errorAt(
          number + 1,
          "the text is no valid %s, so the file is cut off or damaged. Save it again as CSV.",
          decoder.charset());
    }
    if (!warned) {
      warned = true;
      log.warn(
          "The text is no UTF-8 (%s) and was read as Windows-1252. If names look wrong, save the"
              + " file as UTF-8.",
          log.place(number + 1));
    }
    return new String(new byte[] {bytes.get()}, WINDOWS);
  }

  private void readBytes() {
    progress.checkCanceled();
    bytes.compact();
    try {
      int length = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      exhausted = length < bytes.remaining();
      bytesRead += length;
      bytes.position(bytes.position() + length).flip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    progress.report("Reading", size > 0 ? Math.min(1, (double) bytesRead / size) : 0);
  }
}
