package medusa.io;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import medusa.work.Progress;

/** What a gzip stream unpacks to, within the bound that holds for an {@link Archive}. */
final class Gunzipped extends InputStream {
  private final ReadLog log;
  private final Progress progress;
  private final InputStream content;
  private final long limit;
  private long unpacked;

  /** The packed size is 0 for a pipe. */
  Gunzipped(InputStream packed, long size, ReadLog log, Progress progress) throws IOException {
    limit = Archive.limit(size);
    this.log = log;
    this.progress = progress;
    try {
      content = new GZIPInputStream(new NeverDry(packed), 1 << 16);
    } catch (ZipException | EOFException e) {
      throw Archive.damaged(log, e.getMessage());
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    progress.checkCanceled();
    try {
      int read = content.read(bytes, offset, length);
      unpacked += Math.max(read, 0);
      if (unpacked > limit) {
        throw Archive.tooLarge(limit, log);
      }
      return read;
    } catch (ZipException | EOFException e) {
      throw Archive.damaged(log, e.getMessage());
    }
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  /** Before Java 23, gzip's later members are lost where a pipe has no bytes ready. */
  private static final class NeverDry extends FilterInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
