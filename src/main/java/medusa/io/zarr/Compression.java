package medusa.io.zarr;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** A codec from bytes to bytes: a compression or a checksum. */
interface Compression {
  /** Undoes it, and refuses to give more than so many bytes. */
  byte[] undo(byte[] packed, int most) throws IOException, DataFormatException;

  static Optional<Compression> named(String name, ZarrJson settings) {
    boolean atStart = settings.get("location").text().equals("start");
    return Optional.<Compression>ofNullable(
        switch (name) {
          case "blosc" -> Blosc::unpack;
          case "zstd" -> Compression::zstd;
          case "zlib" -> Compression::zlib;
          case "gzip" ->
              (packed, most) ->
                  bounded(new GZIPInputStream(new ByteArrayInputStream(packed)), most);
          case "lz4" -> Compression::lz4;
          case "crc32c" -> (packed, most) -> checked(packed, atStart);
          default -> null;
        });
  }

  /** Undoes all codecs, from the last. */
  static byte[] undo(List<Compression> codecs, byte[] packed, int most) throws DataFormatException {
    // What an earlier codec gave may be a little longer than what it took.
    int between = (int) Math.min(Integer.MAX_VALUE - 16, most + most / 8L + 1024);
    byte[] bytes = packed;
    try {
      for (int i = codecs.size() - 1; i >= 0; i--) {
        bytes = codecs.get(i).undo(bytes, i == 0 ? most : between);
      }
      return bytes;
    } catch (IOException | RuntimeException e) {
      // The decompressors tell of damage by exceptions of many kinds.
      throw new DataFormatException("it cannot be unpacked");
    }
  }

  static void checkSize(long size, int most) throws DataFormatException {
    if (size < 0 || size > most) {
      throw new DataFormatException("it unpacks to more than a chunk can hold");
    }
  }

  private static byte[] bounded(InputStream stream, int most)
      throws IOException, DataFormatException {
    try (InputStream in = stream) {
      byte[] bytes = in.readNBytes(most + 1);
      checkSize(bytes.length, most);
      return bytes;
    }
  }

  static byte[] zlib(byte[] packed, int most) throws IOException, DataFormatException {
    return bounded(new InflaterInputStream(new ByteArrayInputStream(packed)), most);
  }

  private static byte[] zstd(byte[] packed, int most) throws IOException, DataFormatException {
    if (ZstdDecompressor.getDecompressedSize(packed, 0, packed.length) != most) {
      return bounded(new ZstdInputStream(new ByteArrayInputStream(packed)), most);
    }
    return exactly(new ZstdDecompressor(), withSmallWindow(packed), 0, most);
  }

  /**
   * The decompressor refuses a frame that states a window above 8 MB, as the highest levels do. It
   * needs no window where all of the output is in one array. See RFC 8878, section 3.1.1.1.
   */
  static byte[] withSmallWindow(byte[] frame) {
    boolean statesWindow = (frame[4] & 0x20) == 0;
    if (statesWindow) {
      frame[5] = (byte) Math.min(frame[5] & 0xff, 13 << 3);
    }
    return frame;
  }

  /** As numcodecs writes it: the size, and then one block. */
  private static byte[] lz4(byte[] packed, int most) throws DataFormatException {
    int size = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).getInt();
    checkSize(size, most);
    return exactly(new Lz4Decompressor(), packed, Integer.BYTES, size);
  }

  static byte[] exactly(Decompressor decompressor, byte[] packed, int start, int size)
      throws DataFormatException {
    byte[] bytes = new byte[size];
    if (decompressor.decompress(packed, start, packed.length - start, bytes, 0, size) != size) {
      throw new DataFormatException("it is not of its stated size");
    }
    return bytes;
  }

  /** Without its CRC-32C. */
  static byte[] checked(byte[] bytes, boolean atStart) throws DataFormatException {
    int length = bytes.length - Integer.BYTES;
    int start = atStart ? Integer.BYTES : 0;
    CRC32C sum = new CRC32C();
    sum.update(bytes, start, length);
    if ((int) sum.getValue()
        != ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(atStart ? 0 : length)) {
      throw new DataFormatException("it fails its checksum");
    }
    return Arrays.copyOfRange(bytes, start, start + length);
  }
}
