package medusa.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * Bytes as text. It reads UTF-8, UTF-16, UTF-32 and the code page that an XML declaration names,
 * and takes other bytes that are no UTF-8 for Windows-1252.
 */
@Internal
public final class DecodedText extends Reader {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** UTF-32 comes first, since its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /**
   * An XML declaration that names a code page. A declared Unicode form is ignored, since an editor
   * that saves in another leaves the declaration as it was.
   */
  private static final Pattern CODE_PAGE =
      Pattern.compile("(?i)<\\?xml[^>]{0,80}encoding=[\"'](?!utf|us-ascii)([a-z][\\w.-]{0,40})");

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final long size;
  private final ReadLog log;
  private final Progress progress;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private long bytesRead;
  private boolean exhausted;
  private boolean warned;

  /** The size in bytes serves only to show progress. The caller closes the stream. */
  public DecodedText(InputStream in, long size, ReadLog log, Progress progress) {
    this.in = in;
    this.size = size;
    this.log = log;
    this.progress = progress;
    readBytes();
    decoder = charsetOf(bytes.array(), bytes.limit()).newDecoder();
  }

  /** Decodes a file's first bytes, and drops a byte-order mark and white space at their start. */
  public static String opening(byte[] first) {
    String text = new String(first, charsetOf(first, first.length));
    return text.replace(BYTE_ORDER_MARK, ' ').stripLeading();
  }

  /**
   * Tells the encoding from the first character, which is a byte-order mark or ASCII in only one of
   * the wide encodings. Otherwise it is the code page of an XML declaration, or UTF-8.
   */
  private static Charset charsetOf(byte[] first, int length) {
    for (Charset charset : WIDE) {
      int width = (int) charset.newEncoder().averageBytesPerChar();
      if (length >= width) {
        // A decoder for UTF-32 swallows the mark.
        String start = new String(first, 0, width, charset);
        if (start.isEmpty() || start.charAt(0) == BYTE_ORDER_MARK || start.charAt(0) < 128) {
          return charset;
        }
      }
    }
    Matcher declared = CODE_PAGE.matcher(new String(first, 0, Math.min(length, 200), WINDOWS));
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : StandardCharsets.UTF_8;
  }

  /** Skips a byte-order mark and white space, and returns how many lines that ended. */
  int skipBlanks() {
    int lines = 0;
    while (lines < InputLimits.LINES_ABOVE_HEADER && (chars.hasRemaining() || decode())) {
      char next = chars.get(chars.position());
      if (next != BYTE_ORDER_MARK && !Character.isWhitespace(next)) {
        break;
      }
      lines += chars.get() == '\n' ? 1 : 0;
    }
    return lines;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int read = Math.min(length, chars.remaining());
    chars.get(into, offset, read);
    return read;
  }

  private boolean decode() {
    chars.clear();
    while (chars.position() == 0 && (bytes.hasRemaining() || !exhausted)) {
      CoderResult result = decoder.decode(bytes, chars, exhausted);
      if (result.isError() && chars.position() == 0) {
        chars.put(decodeStrayByte());
      } else if (result.isUnderflow() && !exhausted) {
        readBytes();
      }
    }
    return chars.flip().hasRemaining();
  }

  private String decodeStrayByte() {
    if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
      throw log.error(
          "the text is no valid %s, so the file is cut off or damaged. Save it again.",
          decoder.charset());
    }
    if (!warned) {
      warned = true;
      log.warn(
          "The text is no UTF-8 and was read as Windows-1252. If names look wrong, save the file"
              + " as UTF-8.");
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

  @Override
  public void close() {}
}
