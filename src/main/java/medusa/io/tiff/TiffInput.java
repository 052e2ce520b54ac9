package medusa.io.tiff;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** An open TIFF or BigTIFF file. Whatever points past its end is refused as damage. */
@Internal
public final class TiffInput implements AutoCloseable {
  private static final int BIG_TIFF = 43;
  private static final int LARGEST_TAG_BYTES = 1 << 28;

  private final RandomAccessFile file;
  private final ReadLog log;
  private final long length;
  private ByteOrder order = ByteOrder.BIG_ENDIAN;
  private int offsetBytes = Integer.BYTES;
  private long headerBytes;

  public TiffInput(Path path, ReadLog log) throws IOException {
    this.log = log;
    file = InputFiles.openRandomAccess(path);
    length = file.length();
  }

  /** Reads the file's header, and gives the offset of the first directory. */
  public long start() throws IOException {
    order = read(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    offsetBytes = read(2, Short.BYTES).getShort() == BIG_TIFF ? Long.BYTES : Integer.BYTES;
    return TiffDirectory.unsigned(read(offsetBytes, offsetBytes), offsetBytes);
  }

  public ByteOrder order() {
    return order;
  }

  int offsetBytes() {
    return offsetBytes;
  }

  public long length() {
    return length;
  }

  /**
   * Reads a part of a directory. The sum of all such reads is bounded, so that directories that
   * point to the same data cannot make reading endless.
   */
  public ByteBuffer read(long offset, long count) throws IOException {
    checkWithin(offset, count);
    headerBytes += count;
    if (count > LARGEST_TAG_BYTES || headerBytes > 16 * length) {
      throw damaged();
    }
    byte[] bytes = new byte[(int) count];
    read(offset, bytes, bytes.length);
    return ByteBuffer.wrap(bytes).order(order);
  }

  void read(long offset, byte[] target, int count) throws IOException {
    checkWithin(offset, count);
    file.seek(offset);
    file.readFully(target, 0, count);
  }

  void checkWithin(long offset, long count) {
    if (offset < 0 || count < 0 || offset > length - count) {
      throw damaged();
    }
  }

  public BadInputException damaged() {
    return damaged(log);
  }

  public static BadInputException damaged(ReadLog log) {
    return log.error("this TIFF file is cut off or damaged. Copy or save it again.");
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
