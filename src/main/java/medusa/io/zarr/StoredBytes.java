package medusa.io.zarr;

import java.io.IOException;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/** Bytes that are fetched when they are asked for: a file, an entry of a zip, or a part of one. */
record StoredBytes(long size, Source source) {
  interface Source {
    /** Gives fewer bytes where the file ends early. */
    byte[] read(long offset, int length) throws IOException;
  }

  static StoredBytes of(byte[] bytes) {
    return new StoredBytes(
        bytes.length,
        (offset, length) -> Arrays.copyOfRange(bytes, (int) offset, (int) offset + length));
  }

  /** The most that one chunk may take, packed or unpacked. */
  static int limit() {
    return (int) Math.min(2_000_000_000, Runtime.getRuntime().maxMemory() / 3);
  }

  StoredBytes part(long start, long length) throws DataFormatException {
    if (start < 0 || length < 0 || start > size - length) {
      throw new DataFormatException("it ends early");
    }
    return new StoredBytes(length, (offset, count) -> source.read(start + offset, count));
  }

  byte[] readAll() throws IOException, DataFormatException {
    if (size < 0 || size > limit()) {
      throw new DataFormatException("it is too large");
    }
    byte[] bytes = source.read(0, (int) size);
    if (bytes.length < size) {
      throw new DataFormatException("it ends early");
    }
    return bytes;
  }
}
