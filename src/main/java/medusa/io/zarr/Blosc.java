package medusa.io.zarr;

import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Unpacks the format of Blosc 1. After a header come the places of its blocks. A block's bytes or
 * bits may be shuffled, and it may be split into one stream for each byte of an element.
 */
final class Blosc {
  private static final int HEADER_BYTES = 16;

  // The header's flags. Its three highest bits number the inner codec.
  private static final int BYTE_SHUFFLE = 1;
  private static final int UNCOMPRESSED = 2;
  private static final int BIT_SHUFFLE = 4;
  private static final int UNSPLIT = 16;

  private static final int MOST_STREAMS = 16;
  private static final int SHORTEST_STREAM = 128;

  /** BloscLZ counts a distance from here on in two further bytes. */
  private static final int FAR = 8191;

  private final ByteBuffer in;
  private final int flags;
  private final int width;
  private final int blockSize;
  private final Compression inner;

  private Blosc(byte[] packed) throws DataFormatException {
    in = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
    flags = packed[2] & 0xff;
    width = packed[3] & 0xff;
    blockSize = in.getInt(8);
    if (packed[0] < 1 || packed[0] > 2 || width == 0 || blockSize <= 0) {
      throw new DataFormatException("it has no header of Blosc 1");
    }
    if (in.getInt(12) > packed.length) {
      throw new DataFormatException("it ends early");
    }
    inner = innerCodec(flags >> 5);
  }

  private static Compression innerCodec(int number) throws DataFormatException {
    ZstdDecompressor zstd = number == 4 ? new ZstdDecompressor() : null;
    return switch (number) {
      case 0 -> Blosc::bloscLz;
      case 1 -> (bytes, size) -> Compression.exactly(new Lz4Decompressor(), bytes, 0, size);
      case 2 -> (bytes, size) -> Compression.exactly(new SnappyDecompressor(), bytes, 0, size);
      case 3 -> Compression::zlib;
      case 4 ->
          (bytes, size) -> Compression.exactly(zstd, Compression.withSmallWindow(bytes), 0, size);
      default -> throw new DataFormatException("Blosc has no codec " + number);
    };
  }

  static byte[] unpack(byte[] packed, int most) throws IOException, DataFormatException {
    Blosc blosc = new Blosc(packed);
    int size = blosc.in.getInt(4);
    Compression.checkSize(size, most);
    byte[] bytes = new byte[size];
    if ((blosc.flags & UNCOMPRESSED) != 0) {
      blosc.in.get(HEADER_BYTES, bytes);
      return bytes;
    }
    for (int block = 0, start = 0; start < size; block++) {
      byte[] shuffled = blosc.block(block, Math.min(blosc.blockSize, size - start));
      blosc.unshuffle(shuffled, bytes, start);
      start += shuffled.length;
    }
    return bytes;
  }

  private byte[] block(int number, int size) throws IOException, DataFormatException {
    boolean split =
        (flags & UNSPLIT) == 0
            && size == blockSize
            && width <= MOST_STREAMS
            && size / width >= SHORTEST_STREAM;
    int streams = split ? width : 1;
    int length = size / streams;
    ByteBuffer block = ByteBuffer.allocate(size);
    in.position(in.getInt(HEADER_BYTES + Integer.BYTES * number));
    for (int stream = 0; stream < streams; stream++) {
      int stored = in.getInt();
      if (stored < 0 || stored > in.remaining()) {
        throw new DataFormatException("it ends early");
      }
      byte[] bytes = new byte[stored];
      in.get(bytes);
      block.put(stored == length ? bytes : inner.undo(bytes, length));
    }
    if (block.hasRemaining()) {
      throw new DataFormatException("it is not of its stated size");
    }
    return block.array();
  }

  private void unshuffle(byte[] block, byte[] out, int start) {
    int count = block.length / width;
    int done = count * width;
    if ((flags & BYTE_SHUFFLE) != 0 && width > 1) {
      for (int place = 0; place < width; place++) {
        for (int i = 0; i < count; i++) {
          out[start + i * width + place] = block[place * count + i];
        }
      }
    } else if ((flags & BIT_SHUFFLE) != 0 && count % Byte.SIZE == 0) {
      unshuffleBits(block, count / Byte.SIZE, out, start);
    } else {
      done = 0;
    }
    System.arraycopy(block, done, out, start + done, block.length - done);
  }

  /** Each row holds one bit of all elements. */
  private void unshuffleBits(byte[] block, int rowBytes, byte[] out, int start) {
    for (int row = 0; row < Byte.SIZE * width; row++) {
      for (int i = 0; i < rowBytes; i++) {
        for (int bits = block[row * rowBytes + i] & 0xff; bits != 0; bits &= bits - 1) {
          int element = Byte.SIZE * i + Integer.numberOfTrailingZeros(bits);
          out[start + element * width + row / Byte.SIZE] |= (byte) (1 << row % Byte.SIZE);
        }
      }
    }
  }

  /** A control byte below 32 starts literal bytes, and any other a copy of earlier output. */
  private static byte[] bloscLz(byte[] packed, int size) {
    byte[] out = new byte[size];
    int written = 0;
    for (int at = 0; at < packed.length; ) {
      int control = packed[at] & (at++ == 0 ? 31 : 255);
      if (control < 32) {
        System.arraycopy(packed, at, out, written, control + 1);
        at += control + 1;
        written += control + 1;
        continue;
      }
      long length = (control >> 5) + 2;
      for (int more = control >> 5 == 7 ? 255 : 0; more == 255; length += more) {
        more = packed[at++] & 0xff;
      }
      int distance = (control & 31) << 8 | packed[at++] & 0xff;
      if (distance == FAR) {
        distance += (packed[at] & 0xff) << 8 | packed[at + 1] & 0xff;
        at += 2;
      }
      for (; length > 0; length--, written++) {
        out[written] = out[written - distance - 1];
      }
    }
    return written == size ? out : Arrays.copyOf(out, written);
  }
}
