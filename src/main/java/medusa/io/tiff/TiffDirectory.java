package medusa.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import medusa.work.Internal;

/** The tags of one page of a TIFF, whose values are read from the file when they are asked for. */
@Internal
public final class TiffDirectory {
  /** The bytes in one value of each field type; 0 for a type that does not exist. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private static final int RATIONAL = 5;

  /** A tag. Its field holds the value where that fits, and else the value's offset in the file. */
  private record Entry(int type, long count, ByteBuffer field) {}

  private final TiffInput input;
  private final Map<Integer, Entry> entries = new HashMap<>();

  /** Micro-Manager writes two descriptions, under the same tag. */
  private final Map<Integer, Entry> repeated = new HashMap<>();

  private final long next;

  public TiffDirectory(TiffInput input, long offset) throws IOException {
    this.input = input;
    int word = input.offsetBytes();
    int countBytes = word == Long.BYTES ? Long.BYTES : Short.BYTES;
    long count = unsigned(input.read(offset, countBytes), countBytes);
    if (count <= 0 || count > 0xFFFF) {
      throw input.damaged();
    }
    ByteBuffer table = input.read(offset + countBytes, count * (4 + 2 * word) + word);
    for (int i = 0; i < count; i++) {
      int tag = (int) unsigned(table, Short.BYTES);
      int type = (int) unsigned(table, Short.BYTES);
      long values = unsigned(table, word);
      ByteBuffer field = table.slice(table.position(), word).order(table.order());
      table.position(table.position() + word);
      (entries.containsKey(tag) ? repeated : entries).put(tag, new Entry(type, values, field));
    }
    next = unsigned(table, word);
  }

  /** The offsets of all directories in a file. A loop among them is refused as damage. */
  public static List<Long> offsets(TiffInput input, IntConsumer countCheck) throws IOException {
    Set<Long> seen = new LinkedHashSet<>();
    for (long offset = input.start(); offset != 0; offset = new TiffDirectory(input, offset).next) {
      if (!seen.add(offset)) {
        throw input.damaged();
      }
      countCheck.accept(seen.size());
    }
    return List.copyOf(seen);
  }

  /** The offset of the next directory, or 0 after the last. */
  public long next() {
    return next;
  }

  /** How many values the tag has, which is 0 if it is absent. */
  public long count(int tag) {
    return entries.containsKey(tag) ? entries.get(tag).count : 0;
  }

  /** The tag's first value, which must lie between 0 and the largest int. */
  public int number(int tag, int otherwise) throws IOException {
    if (count(tag) == 0) {
      return otherwise;
    }
    long value = numbers(tag)[0];
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw input.damaged();
    }
    return (int) value;
  }

  public long[] numbers(int tag) throws IOException {
    ByteBuffer values = bytes(tag);
    long[] numbers = new long[(int) count(tag)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = unsigned(values, TYPE_BYTES[entries.get(tag).type]);
    }
    return numbers;
  }

  /** The tag's fraction, or NaN if it holds none. */
  public double ratio(int tag) throws IOException {
    if (count(tag) == 0 || entries.get(tag).type != RATIONAL) {
      return Double.NaN;
    }
    ByteBuffer value = bytes(tag);
    return (double) unsigned(value, Integer.BYTES) / unsigned(value, Integer.BYTES);
  }

  public String text(int tag) throws IOException {
    return decoded(bytes(tag));
  }

  /** The text of the tag's second entry, or the empty string. */
  public String secondText(int tag) throws IOException {
    return decoded(bytes(repeated.get(tag), Long.MAX_VALUE));
  }

  /** No more of the text than so many bytes. */
  public String opening(int tag, int length) throws IOException {
    return decoded(bytes(entries.get(tag), length));
  }

  /** Text should be UTF-8, but a micro sign is often the one byte of Latin-1. */
  private static String decoded(ByteBuffer bytes) {
    String text = StandardCharsets.UTF_8.decode(bytes.duplicate()).toString();
    if (text.contains("\uFFFD")) {
      text = StandardCharsets.ISO_8859_1.decode(bytes).toString();
    }
    return text.indexOf('\0') < 0 ? text : text.substring(0, text.indexOf('\0'));
  }

  public ByteBuffer bytes(int tag) throws IOException {
    return bytes(entries.get(tag), Long.MAX_VALUE);
  }

  private ByteBuffer bytes(Entry entry, long most) throws IOException {
    if (entry == null || entry.count == 0) {
      return ByteBuffer.allocate(0);
    }
    if (entry.type >= TYPE_BYTES.length
        || TYPE_BYTES[entry.type] == 0
        || entry.count < 0
        || entry.count > Integer.MAX_VALUE) {
      throw input.damaged();
    }
    long length = entry.count * TYPE_BYTES[entry.type];
    ByteBuffer field = entry.field.duplicate().order(entry.field.order());
    return length <= field.capacity()
        ? field.limit((int) length)
        : input.read(unsigned(field, field.capacity()), Math.min(length, most));
  }

  /** The next number of so many bytes. Only one of 8 bytes can be negative. */
  static long unsigned(ByteBuffer buffer, int bytes) {
    return switch (bytes) {
      case Byte.BYTES -> Byte.toUnsignedLong(buffer.get());
      case Short.BYTES -> Short.toUnsignedLong(buffer.getShort());
      case Integer.BYTES -> Integer.toUnsignedLong(buffer.getInt());
      default -> buffer.getLong();
    };
  }
}
