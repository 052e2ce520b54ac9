package medusa.io.reading;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import medusa.work.Internal;
import medusa.work.Progress;

/** What a gzip stream unpacks to, within the bound that holds for an {@link Archive}. */
@Internal
public final class BoundedGzipStream extends GZIPInputStream {
  private final ReadLog log;
  private final Progress progress;
  private final long limit;
  private long unpacked;

  private BoundedGzipStream(InputStream packed, long limit, ReadLog log, Progress progress)
      throws IOException {
    super(new AlwaysAvailable(packed), 1 << 16);
    this.limit = limit;
    this.log = log;
    this.progress = progress;
  }

  /** The packed size is 0 for a pipe. */
  public static InputStream open(InputStream packed, long size, ReadLog log, Progress progress)
      throws IOException {
    try {
      return new BoundedGzipStream(packed, Archive.limit(size), log, progress);
    } catch (ZipException | EOFException e) {
      throw Archive.damaged(log, e.getMessage());
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    progress.checkCanceled();
    try {
      int read = super.read(bytes, offset, length);
      unpacked += Math.max(read, 0);
      if (unpacked > limit) {
        throw Archive.tooLarge(limit, log);
      }
      return read;
    } catch (ZipException | EOFException e) {
      throw Archive.damaged(log, e.getMessage());
    }
  }

  /**
   * Always claims to have a byte ready. Otherwise Java 17 stops before a gzip file's next member
   * when a pipe is slow.
   */
  private static final class AlwaysAvailable extends FilterInputStream {
    AlwaysAvailable(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
