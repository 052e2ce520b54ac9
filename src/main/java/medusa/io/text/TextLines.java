package medusa.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.work.Internal;
import medusa.work.Progress;

/** The lines of a text file in any encoding and with any line ends. It refuses binary data. */
@Internal
public final class TextLines implements LineSource {
  /**
   * A line without its end.
   *
   * @param number counted from 1
   * @param ended false only for a last line that has no line end
   */
  public record Line(String text, int number, boolean ended) {}

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = 26;

  private final Reader text;
  private final long size;
  private final ReadLog log;
  private final Progress progress;
  private final char[] chars = new char[1 << 16];
  private long charsRead;
  private int position;
  private int limit;
  private int number;
  private boolean afterReturn;

  /** The size in bytes serves only to show progress. The caller closes the stream. */
  public TextLines(InputStream in, long size, ReadLog log, Progress progress) {
    this.size = size;
    this.log = log;
    InputStream buffered = new BufferedInputStream(in);
    Charset codePage = CodePages.guess(peek(buffered), log);
    if (codePage == null) {
      text = new DecodedText(buffered, size, log, progress);
      this.progress = Progress.NONE;
    } else {
      text = new InputStreamReader(buffered, codePage);
      this.progress = progress;
    }
  }

  private static byte[] peek(InputStream buffered) {
    try {
      buffered.mark(CodePages.SAMPLE);
      byte[] sample = buffered.readNBytes(CodePages.SAMPLE);
      buffered.reset();
      return sample;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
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
      if (begun.length() > InputLimits.LINE_LENGTH) {
        throw InputLimits.lineTooLong(log, number + 1);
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
    progress.checkCanceled();
    try {
      limit = Math.max(0, text.read(chars));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    position = 0;
    charsRead += limit;
    progress.report("Reading", size > 0 ? Math.min(1, (double) charsRead / size) : 0);
    return limit > 0;
  }
}
