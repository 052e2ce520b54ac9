package medusa.io.zarr;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;

/**
 * A chunk. It has its full shape also at the array's edge.
 *
 * @param axes the array's axes as they are stored, from the one that changes slowest
 */
record PlainFormat(
    ElementType type, int[] shape, int[] axes, ByteOrder order, List<Compression> codecs)
    implements ChunkFormat {
  private static final int MOST_TEXT_BYTES = 500_000_000;

  static boolean isOfTexts(String codec) {
    return codec.matches("vlen-(utf8|bytes)");
  }

  @Override
  public PlainFormat innermost() {
    return this;
  }

  /** A double, since the sizes that a damaged file states may overflow a long. */
  double elements() {
    return IntStream.of(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** For each of the array's axes, how many elements lie between two steps along it. */
  int[] strides() {
    int[] strides = new int[axes.length];
    for (int i = axes.length - 1, stride = 1; i >= 0; stride *= shape[axes[i--]]) {
      strides[axes[i]] = stride;
    }
    return strides;
  }

  @Override
  public OpenBlock open(StoredBytes bytes) {
    return corner -> Optional.of(unpack(bytes.readAll()));
  }

  private ChunkValues unpack(byte[] packed) throws DataFormatException {
    if (type.bytes() == 0) {
      return texts(
          Compression.undo(codecs, packed, Math.min(MOST_TEXT_BYTES, StoredBytes.limit() / 2)));
    }
    int size = (int) elements() * type.bytes();
    byte[] bytes = Compression.undo(codecs, packed, size);
    if (bytes.length != size) {
      throw new DataFormatException("it is not of its stated size");
    }
    return new ChunkValues.Packed(type, ByteBuffer.wrap(bytes).order(order));
  }

  /** Their number comes first, and each has its length before it. */
  private ChunkValues texts(byte[] bytes) throws DataFormatException {
    ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    try {
      int count = data.getInt();
      if (count != elements() || count > data.remaining() / Integer.BYTES) {
        throw new DataFormatException("it is not of its stated size");
      }
      String[] texts = new String[count];
      for (int i = 0; i < count; i++) {
        int length = data.getInt();
        texts[i] =
            length == 0 ? "" : new String(bytes, data.position(), length, StandardCharsets.UTF_8);
        data.position(data.position() + length);
      }
      return new ChunkValues.Listed(0, 0, texts);
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new DataFormatException("it ends early");
    }
  }
}
