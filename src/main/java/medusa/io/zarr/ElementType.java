package medusa.io.zarr;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.work.Internal;

/**
 * What each element of an array is.
 *
 * @param kind NumPy's letter: b, i, u or f, or for text S (bytes), U (UTF-32) or O (of any length)
 * @param bytes 0 for text of any length
 */
@Internal
public record ElementType(char kind, int bytes) {
  private static final Pattern OF_NUMPY = Pattern.compile("[<>|=]?([biufSUO])(\\d{0,6})");
  private static final Pattern OF_VERSION_3 = Pattern.compile("(u?int|float)(8|16|32|64)");

  static Optional<ElementType> ofNumpy(String name) {
    Matcher parts = OF_NUMPY.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    char kind = parts.group(1).charAt(0);
    int size = kind == 'O' ? 0 : Integer.parseInt("0" + parts.group(2));
    return valid(kind, kind == 'U' ? 4 * size : size);
  }

  static Optional<ElementType> ofVersion3(ZarrJson type) {
    Matcher parts = OF_VERSION_3.matcher(type.name());
    if (parts.matches()) {
      return valid(type.name().charAt(0), Integer.parseInt(parts.group(2)) / Byte.SIZE);
    }
    int length = (int) type.get("configuration").get("length_bytes").number(0);
    return switch (type.name()) {
      case "bool" -> valid('b', 1);
      case "string", "bytes", "variable_length_bytes" -> valid('O', 0);
      case "fixed_length_utf32" -> valid('U', length);
      case "null_terminated_bytes" -> valid('S', length);
      default -> Optional.empty();
    };
  }

  private static Optional<ElementType> valid(char kind, int bytes) {
    boolean valid =
        switch (kind) {
          case 'b' -> bytes == 1;
          case 'i', 'u' -> Integer.bitCount(bytes) == 1 && bytes <= 8;
          case 'f' -> bytes == 2 || bytes == 4 || bytes == 8;
          case 'U' -> bytes > 0 && bytes % 4 == 0;
          default -> kind == 'O' || bytes > 0;
        };
    return valid ? Optional.of(new ElementType(kind, bytes)) : Optional.empty();
  }

  public boolean isText() {
    return Character.isUpperCase(kind);
  }

  public boolean isInteger() {
    return kind == 'i' || kind == 'u';
  }

  /** The bits of an element, with their sign extended if it is a signed integer. */
  long bits(ByteBuffer data, int index) {
    long signed =
        switch (bytes) {
          case 1 -> data.get(index);
          case 2 -> data.getShort(2 * index);
          case 4 -> data.getInt(4 * index);
          default -> data.getLong(8 * index);
        };
    return kind == 'i' || bytes == 8 ? signed : signed & (1L << Byte.SIZE * bytes) - 1;
  }

  double number(long bits) {
    if (kind != 'f') {
      return kind == 'u' && bits < 0 ? bits + 0x1p64 : bits;
    }
    return switch (bytes) {
      case 2 -> half((int) bits);
      case 4 -> Float.intBitsToFloat((int) bits);
      default -> Double.longBitsToDouble(bits);
    };
  }

  /** IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction. */
  private static double half(int bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    double size = Math.scalb(exponent == 0 ? 2.0 * fraction : 1024.0 + fraction, exponent - 25);
    if (exponent == 31) {
      size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return bits >> 15 == 0 ? size : -size;
  }

  /** Of fixed width, without the zeros that pad it. */
  String text(ByteBuffer data, int index) {
    Charset charset =
        kind == 'S'
            ? StandardCharsets.UTF_8
            : Charset.forName(data.order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
    String padded = new String(data.array(), index * bytes, bytes, charset);
    int end = padded.indexOf(0);
    return end < 0 ? padded : padded.substring(0, end);
  }
}
