package medusa.io.tiff;

import java.util.Arrays;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import medusa.work.Internal;

/** Unpacks a strip or tile. ImageJ's own decoders loop forever, or only log, on damaged data. */
@Internal
public enum TiffCompression {
  NONE,
  LZW,
  DEFLATE,
  PACK_BITS,
  /** JPEG and the fax codes, which Java's image readers decode a page at a time. */
  PICTURE;

  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int LZW_CODES = 4096;

  public static Optional<TiffCompression> of(int tagValue) {
    return Optional.ofNullable(
        switch (tagValue) {
          case 1 -> NONE;
          case 5 -> LZW;
          case 8, 32946 -> DEFLATE;
          case 32773 -> PACK_BITS;
          case 2, 3, 4, 7 -> PICTURE;
          default -> null;
        });
  }

  /** Unpacks as much as the target holds, and gives the number of bytes. */
  int unpack(byte[] packed, byte[] target) throws DataFormatException {
    return switch (this) {
      case LZW -> lzw(packed, target);
      case DEFLATE -> inflate(packed, target);
      case PACK_BITS -> packBits(packed, target);
      default -> throw new IllegalStateException(name());
    };
  }

  private static int inflate(byte[] packed, byte[] target) throws DataFormatException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      int length = inflater.inflate(target);
      // Going on to the end tests the checksum.
      if (inflater.inflate(new byte[1]) == 0 && !inflater.finished()) {
        throw new DataFormatException();
      }
      return length;
    } finally {
      inflater.end();
    }
  }

  private static int packBits(byte[] packed, byte[] target) {
    int out = 0;
    int in = 0;
    while (in + 1 < packed.length && out < target.length) {
      int header = packed[in++];
      if (header >= 0) {
        int count = Math.min(header + 1, Math.min(packed.length - in, target.length - out));
        System.arraycopy(packed, in, target, out, count);
        in += count;
        out += count;
      } else if (header != Byte.MIN_VALUE) {
        int end = Math.min(out + 1 - header, target.length);
        Arrays.fill(target, out, end, packed[in++]);
        out = end;
      }
    }
    return out;
  }

  /** TIFF 6.0, section 13. A code stands for a stretch of what has been unpacked already. */
  private static int lzw(byte[] packed, byte[] target) throws DataFormatException {
    // The stretch of a code runs from its start to just past the start of the next code.
    int[] starts = new int[LZW_CODES + 1];
    int next = END + 1;
    int out = 0;
    int in = 0;
    int buffer = 0;
    int buffered = 0;
    while (out < target.length) {
      // Codes have 9 to 12 bits: as many as the next free code needs.
      int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
      for (; buffered < width && in < packed.length; buffered += 8) {
        buffer = buffer << 8 | packed[in++] & 0xFF;
      }
      buffered -= width;
      int code = buffered < 0 ? END : buffer >> buffered & (1 << width) - 1;
      if (code == END) {
        break;
      }
      if (code == CLEAR) {
        next = END + 1;
        continue;
      }
      if (code >= next) {
        throw new DataFormatException();
      }
      if (next <= LZW_CODES) {
        starts[next++] = out;
      }
      if (code < CLEAR) {
        target[out++] = (byte) code;
      } else {
        int last = Math.min(starts[code + 1], starts[code] + target.length - out - 1);
        for (int from = starts[code]; from <= last; from++) {
          target[out++] = target[from];
        }
      }
    }
    return out;
  }
}
