package medusa.io.tracker;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.zarr.ChunkValues;
import medusa.io.zarr.ElementType;
import medusa.io.zarr.ZarrArray;
import medusa.io.zarr.ZarrNode;
import medusa.work.BadInputException;
import medusa.work.Words;

/** The properties of a GEFF's nodes or edges. Each is read when it is asked for. */
final class GeffProperties {
  private static final long MOST_CHARACTERS = 200_000_000;

  private final ZarrNode group;
  private final List<String> names;
  private final int count;
  private final ReadLog log;

  /** Whether the property that was read last lacks a chunk. */
  private boolean incomplete;

  /** The owner is the group of so many nodes or edges. */
  GeffProperties(ZarrNode owner, int count, ReadLog log) {
    // The first versions called them attributes.
    group = owner.child(owner.childNames().contains("attrs") ? "attrs" : "props");
    names = group.childNames();
    this.count = count;
    this.log = log;
  }

  List<String> names() {
    return names;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  /** The first of these names that a property has, whatever its case. They are between spaces. */
  Optional<String> first(String wanted) {
    return Stream.of(wanted.split(" "))
        .flatMap(name -> names.stream().filter(name::equalsIgnoreCase))
        .findFirst();
  }

  private ZarrArray array(String name, String part) {
    ZarrArray array = group.child(name).child(part).array();
    if (array.shape().length == 0 || array.shape()[0] != count) {
      throw log.error(
          "its property %s does not have the %,d rows that it should. Save the tracks again.",
          ReadLog.quote(name), count);
    }
    return array;
  }

  private boolean hasPart(String name, String part) {
    return group.child(name).child(part).isArray();
  }

  /** How many numbers each row holds. It is 0 for texts, matrices and lists of any length. */
  int width(String name) {
    ZarrArray values = array(name, "values");
    int[] shape = values.shape();
    if (values.type().isText() || shape.length > 2 || hasPart(name, "data")) {
      return 0;
    }
    return shape.length == 1 ? 1 : shape[1];
  }

  /** NaN where it is missing. */
  double[] numbers(String name) {
    if (width(name) != 1) {
      throw log.error(
          "its property %s does not hold one number in each row. Save the tracks again.",
          ReadLog.quote(name));
    }
    return numbers(name, 0);
  }

  /** One column of a property of several numbers. */
  double[] numbers(String name, int column) {
    double[] numbers = column(array(name, "values"), column);
    boolean lacking = incomplete;
    missing(name).stream().forEach(row -> numbers[row] = Double.NaN);
    incomplete = lacking;
    return numbers;
  }

  boolean lastLackedChunks() {
    return incomplete;
  }

  private double[] column(ZarrArray array, int column) {
    double[] numbers = new double[array.shape()[0]];
    incomplete = array.readColumn(column, (row, chunk, at) -> numbers[row] = chunk.number(at)) > 0;
    return numbers;
  }

  private BitSet missing(String name) {
    BitSet missing = new BitSet();
    if (group.child(name).childNames().contains("missing")) {
      ZarrArray mask = array(name, "missing");
      if (mask.type().isText() || mask.shape().length > 1) {
        throw log.error(
            "its property %s does not say which values are missing. Save the tracks again.",
            ReadLog.quote(name));
      }
      mask.readColumn(0, (row, chunk, at) -> missing.set(row, chunk.number(at) != 0));
    }
    return missing;
  }

  /** As a table would spell them, with the empty string where one is missing. */
  String[] texts(String name) {
    ZarrArray values = array(name, "values");
    String[] texts = new String[count];
    Map<String, String> shared = new HashMap<>();
    long[] characters = {0};
    ObjIntConsumer<String> put =
        (text, row) -> {
          texts[row] = shared.computeIfAbsent(text.strip(), same -> same);
          characters[0] += text.length();
          if (characters[0] > MOST_CHARACTERS) {
            throw log.error(
                "its property %s holds more than the limit of %,d characters. Save the tracks"
                    + " without it.",
                ReadLog.quote(name), MOST_CHARACTERS);
          }
        };
    if (hasPart(name, "data")) {
      readSpelled(name, values, put);
    } else if (IntStream.of(values.shape()).skip(1).allMatch(size -> size == 1)) {
      values.readColumn(0, (row, chunk, at) -> put.accept(spell(values.type(), chunk, at), row));
    } else {
      throw severalValues(name);
    }
    missing(name).stream().forEach(row -> texts[row] = "");
    return texts;
  }

  private BadInputException severalValues(String name) {
    return log.error(
        "its property %s holds several values for each spot. Name another.", ReadLog.quote(name));
  }

  static String spell(ElementType type, ChunkValues chunk, int at) {
    if (type.isText()) {
      return chunk.text(at);
    }
    if (type.isInteger()) {
      return type.kind() == 'u'
          ? Long.toUnsignedString(chunk.integer(at))
          : Long.toString(chunk.integer(at));
    }
    double number = chunk.number(at);
    if (type.kind() == 'b') {
      return Boolean.toString(number != 0);
    }
    if (!Double.isFinite(number)) {
      return "";
    }
    // In a double's digits, the float 0.1 would not equal what the user types.
    return Words.exact(
        type.bytes() == 8 || number == Math.rint(number)
            ? number
            : Double.parseDouble(Float.toString((float) number)));
  }

  /** TrackMate saves a name as a list of bytes. Each row holds the start and the length of one. */
  private void readSpelled(String name, ZarrArray places, ObjIntConsumer<String> put) {
    ZarrArray data = group.child(name).child("data").array();
    if (!Arrays.equals(places.shape(), new int[] {count, 2})
        || places.type().isText()
        || !data.type().equals(new ElementType('u', 1))
        || data.shape().length != 1
        || data.shape()[0] > MOST_CHARACTERS) {
      throw severalValues(name);
    }
    byte[] bytes = new byte[data.shape()[0]];
    data.readColumn(0, (row, chunk, at) -> bytes[row] = (byte) chunk.integer(at));
    double[] starts = column(places, 0);
    double[] lengths = column(places, 1);
    for (int row = 0; row < count; row++) {
      boolean within =
          starts[row] >= 0 && lengths[row] >= 0 && starts[row] + lengths[row] <= bytes.length;
      put.accept(
          within
              ? new String(bytes, (int) starts[row], (int) lengths[row], StandardCharsets.UTF_8)
              : "",
          row);
    }
  }

  /** The rows in which a property is 0 or false. None if there is no such property. */
  BitSet zeros(String name) {
    BitSet zeros = new BitSet();
    if (has(name) && width(name) == 1) {
      double[] values = numbers(name);
      IntStream.range(0, count).filter(row -> values[row] == 0).forEach(zeros::set);
    }
    return zeros;
  }
}
