package medusa.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import medusa.work.Internal;

/**
 * How a TIFF's rows encode their values, and the way from there to ImageJ's pixels.
 *
 * @param format {@link #UNSIGNED}, {@link #SIGNED} or {@link #FLOATING}
 * @param interleaved the samples of a pixel that lie side by side
 * @param predictor 1 for none, 2 for differences of values, 3 for differences of a float's bytes
 */
@Internal
public record TiffSamples(int bits, int format, int interleaved, int predictor, ByteOrder order) {
  public static final int UNSIGNED = 1;
  public static final int SIGNED = 2;
  public static final int FLOATING = 3;

  boolean isKnown() {
    boolean whole = bits == 8 || bits == 16 || bits == 32 || bits == 64;
    boolean readable =
        switch (format) {
          case UNSIGNED -> whole || bits >= 1 && bits < 16;
          case SIGNED -> whole;
          default -> format == FLOATING && whole && bits > 8;
        };
    return readable
        && (predictor == 1 || predictor == 2 && whole || predictor == 3 && format == FLOATING);
  }

  public PixelType type() {
    if (bits > 16 || format == FLOATING) {
      return PixelType.FLOAT;
    }
    if (format == SIGNED) {
      return PixelType.SIGNED_SHORT;
    }
    return bits > 8 ? PixelType.SHORT : PixelType.BYTE;
  }

  /** Decodes a plane whose values follow each other, with one sample and without a predictor. */
  public Object plane(byte[] bytes, int pixels) {
    Object plane = type().newPlane(pixels);
    copy(ByteBuffer.wrap(bytes).order(order), 0, 0, plane, 0, pixels);
    return plane;
  }

  long rowBytes(int width) {
    return ((long) width * interleaved * bits + 7) / 8;
  }

  /** Turns the differences in a row into values, in place. */
  void undoPredictor(ByteBuffer data, int start, int length) {
    if (predictor == 1) {
      return;
    }
    int size = predictor == 2 ? bits / 8 : 1;
    int back = size * interleaved;
    for (int at = start + back; at < start + length; at += size) {
      switch (size) {
        case 1 -> data.put(at, (byte) (data.get(at) + data.get(at - back)));
        case 2 -> data.putShort(at, (short) (data.getShort(at) + data.getShort(at - back)));
        case 4 -> data.putInt(at, data.getInt(at) + data.getInt(at - back));
        default -> data.putLong(at, data.getLong(at) + data.getLong(at - back));
      }
    }
    if (predictor == 3) {
      gatherBytes(data.array(), start, length);
    }
  }

  /** The row holds the highest byte of every value first, then the next highest, and so on. */
  private void gatherBytes(byte[] data, int start, int length) {
    int size = bits / 8;
    int values = length / size;
    byte[] row = new byte[length];
    System.arraycopy(data, start, row, 0, length);
    for (int rank = 0; rank < size; rank++) {
      int place = order == ByteOrder.BIG_ENDIAN ? rank : size - 1 - rank;
      for (int i = 0; i < values; i++) {
        data[start + i * size + place] = row[rank * values + i];
      }
    }
  }

  /** Copies one sample of a row's first pixels into a plane of {@link #type}. */
  void copy(ByteBuffer data, int start, int sample, Object plane, int to, int pixels) {
    if (interleaved == 1 && copyAsIs(data.position(start), plane, to, pixels)) {
      return;
    }
    if (plane instanceof float[] floats) {
      for (int i = 0; i < pixels; i++) {
        floats[to + i] = real(data, start + (i * interleaved + sample) * (bits / 8));
      }
    } else if (plane instanceof short[] shorts) {
      int shift = format == SIGNED ? -Short.MIN_VALUE : 0;
      for (int i = 0; i < pixels; i++) {
        shorts[to + i] = (short) (whole(data, start, i * interleaved + sample) + shift);
      }
    } else {
      byte[] bytes = (byte[]) plane;
      int white = bits == 1 ? 255 : 1;
      for (int i = 0; i < pixels; i++) {
        bytes[to + i] = (byte) (white * whole(data, start, i * interleaved + sample));
      }
    }
  }

  private boolean copyAsIs(ByteBuffer data, Object plane, int to, int pixels) {
    if (format == UNSIGNED && bits == 8) {
      data.get((byte[]) plane, to, pixels);
    } else if (format == UNSIGNED && bits == 16) {
      data.asShortBuffer().get((short[]) plane, to, pixels);
    } else if (format == FLOATING && bits == 32) {
      data.asFloatBuffer().get((float[]) plane, to, pixels);
    } else {
      return false;
    }
    return true;
  }

  /** A value of up to 16 bits. */
  private int whole(ByteBuffer data, int start, int index) {
    if (bits == 8) {
      return format == SIGNED ? data.get(start + index) : data.get(start + index) & 0xFF;
    }
    if (bits == 16) {
      return data.getShort(start + 2 * index);
    }
    // Values of other widths are packed without padding, the highest bit first.
    int value = 0;
    for (long bit = (long) index * bits; bit < (index + 1L) * bits; bit++) {
      value = value << 1 | data.get(start + (int) (bit >> 3)) >> (int) (7 - (bit & 7)) & 1;
    }
    return value;
  }

  private float real(ByteBuffer data, int at) {
    if (format == FLOATING) {
      return switch (bits) {
        case 16 -> half(data.getShort(at));
        case 32 -> data.getFloat(at);
        default -> (float) data.getDouble(at);
      };
    }
    if (bits == 32) {
      return format == SIGNED ? data.getInt(at) : Integer.toUnsignedLong(data.getInt(at));
    }
    long value = data.getLong(at);
    // An unsigned value of 2^63 or more reads as a long that is 2^64 too low.
    return format == UNSIGNED && value < 0 ? 0x1p64f + value : value;
  }

  /**
   * An IEEE 754 half-precision number: a sign, 5 bits of exponent with a bias of 15, and 10 bits of
   * fraction.
   */
  private static float half(short bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    float size;
    if (exponent == 31) {
      size = fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
    } else {
      size = exponent == 0 ? fraction * 0x1p-24f : Math.scalb(1024f + fraction, exponent - 25);
    }
    return bits < 0 ? -size : size;
  }
}
