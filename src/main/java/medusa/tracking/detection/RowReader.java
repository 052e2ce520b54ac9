package medusa.tracking.detection;

import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.converter.Converters;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;

/** Copies rows of an imglib2 image, in bulk where its storage allows that. For one thread. */
final class RowReader {
  private final PrimitiveBlocks<?> blocks;
  private final Object buffer;
  private final long[] start = new long[3];
  private final int[] size;

  RowReader(RandomAccessibleInterval<? extends RealType<?>> image) {
    int width = (int) image.dimension(0);
    size = new int[] {width, 1, 1};
    RealType<?> type = image.getType();
    if (type.getClass() == UnsignedByteType.class) {
      blocks = blocks(image, UnsignedByteType.class);
      buffer = new byte[width];
    } else if (type.getClass() == UnsignedShortType.class) {
      blocks = blocks(image, UnsignedShortType.class);
      buffer = new short[width];
    } else {
      blocks = blocks(type.getClass() == FloatType.class ? image : floats(image), FloatType.class);
      buffer = null;
    }
  }

  static int[] size(RandomAccessibleInterval<?> image) {
    return new int[] {(int) image.dimension(0), (int) image.dimension(1), (int) image.dimension(2)};
  }

  @SuppressWarnings("unchecked")
  private static <T extends NativeType<T>> PrimitiveBlocks<T> blocks(
      RandomAccessibleInterval<?> image, Class<T> type) {
    return PrimitiveBlocks.of(
        (RandomAccessibleInterval<T>) image, PrimitiveBlocks.OnFallback.ACCEPT);
  }

  private static <T extends RealType<?>> RandomAccessibleInterval<FloatType> floats(
      RandomAccessibleInterval<T> image) {
    return Converters.convert(image, (from, to) -> to.set(from.getRealFloat()), new FloatType());
  }

  void read(int y, int z, float[] row) {
    start[1] = y;
    start[2] = z;
    blocks.copy(start, buffer == null ? row : buffer, size);
    if (buffer instanceof byte[] bytes) {
      for (int x = 0; x < bytes.length; x++) {
        row[x] = bytes[x] & 0xFF;
      }
    } else if (buffer instanceof short[] shorts) {
      for (int x = 0; x < shorts.length; x++) {
        row[x] = shorts[x] & 0xFFFF;
      }
    }
  }
}
