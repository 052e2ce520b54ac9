package medusa.io.zarr;

import java.nio.ByteBuffer;
import medusa.work.Internal;

/** The elements of one unpacked chunk, in the order in which they are stored. */
@Internal
public interface ChunkValues {
  /** Of a type that is no text. */
  double number(int index);

  /** Of a type of integers, exact also beyond a double's 53 bits. */
  long integer(int index);

  /** Of a type of text. */
  String text(int index);

  /** Elements of fixed width. */
  record Packed(ElementType type, ByteBuffer data) implements ChunkValues {
    @Override
    public double number(int index) {
      return type.number(integer(index));
    }

    @Override
    public long integer(int index) {
      return type.bits(data, index);
    }

    @Override
    public String text(int index) {
      return type.text(data, index);
    }
  }

  /** Texts of any length, or with a single text the fill value that stands for a whole chunk. */
  record Listed(double number, long integer, String[] texts) implements ChunkValues {
    @Override
    public double number(int index) {
      return number;
    }

    @Override
    public long integer(int index) {
      return integer;
    }

    @Override
    public String text(int index) {
      return texts[index];
    }
  }
}
