package medusa.io.zarr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.Trackers;
import medusa.work.BadInputException;

/** The base of the tests of Zarr: it builds stores as maps from keys to bytes. */
public abstract class Stores extends Trackers {
  public final Map<String, byte[]> store = new TreeMap<>();

  /** With apostrophes for quotation marks. */
  public void json(String key, String text, Object... arguments) {
    store.put(key, text.formatted(arguments).replace('\'', '"').getBytes(UTF_8));
  }

  /** A group of Zarr 2. The prefix is empty or ends in a slash. */
  public void group(String prefix, String attributes, Object... arguments) {
    json(prefix + ".zgroup", "{'zarr_format': 2}");
    json(prefix + ".zattrs", attributes, arguments);
  }

  /** The metadata of an array of Zarr 2. The further keys go before the defaults. */
  public void describe(String prefix, String type, int[] shape, int[] chunks, String further) {
    json(
        prefix + ".zarray",
        "{'zarr_format': 2, 'shape': %s, 'chunks': %s, 'dtype': '%s', 'order': 'C', 'fill_value':"
            + " 0, 'compressor': null, 'filters': null%s}",
        Arrays.toString(shape),
        Arrays.toString(chunks),
        type,
        further.isEmpty() ? "" : ", " + further);
  }

  /** An array of Zarr 2 in C order, without compression. */
  public void array(
      String prefix, String type, int[] shape, int[] chunks, ToDoubleFunction<int[]> value) {
    describe(prefix, type, shape, chunks, "");
    for (int[] place : grid(shape, chunks)) {
      store.put(
          prefix + key(place, "."),
          chunk(type, shape, chunks, place, ascending(shape.length), value));
    }
  }

  /** A list in chunks of 3. */
  public void list(String prefix, String type, double... values) {
    array(prefix, type, new int[] {values.length}, new int[] {3}, at -> values[at[0]]);
  }

  /** A list in the codec vlen-utf8. */
  public void texts(String prefix, String... values) {
    int[] shape = {values.length};
    describe(prefix, "|O", shape, shape, "'filters': [{'id': 'vlen-utf8'}]");
    ByteBuffer data = little(1000).putInt(values.length);
    Stream.of(values)
        .map(text -> text.getBytes(UTF_8))
        .forEach(text -> data.putInt(text.length).put(text));
    store.put(prefix + "0", written(data));
  }

  public static int[] ints(int... values) {
    return values;
  }

  static int[] ascending(int count) {
    return IntStream.range(0, count).toArray();
  }

  static ByteBuffer little(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] written(ByteBuffer data) {
    return Arrays.copyOf(data.array(), data.position());
  }

  static String key(int[] place, String separator) {
    return IntStream.of(place).mapToObj(Integer::toString).collect(Collectors.joining(separator));
  }

  /** All places in a box, with the last axis fastest. */
  static List<int[]> places(int... size) {
    List<int[]> places = List.of(new int[0]);
    for (int length : size) {
      places =
          places.stream()
              .flatMap(
                  start ->
                      IntStream.range(0, length)
                          .mapToObj(
                              i ->
                                  IntStream.concat(IntStream.of(start), IntStream.of(i)).toArray()))
              .toList();
    }
    return places;
  }

  static List<int[]> grid(int[] shape, int[] chunks) {
    return places(
        IntStream.range(0, shape.length)
            .map(i -> (shape[i] + chunks[i] - 1) / chunks[i])
            .toArray());
  }

  /** The bytes of the chunk at a place in the grid, with its axes in this order. */
  static byte[] chunk(
      String type,
      int[] shape,
      int[] chunks,
      int[] place,
      int[] order,
      ToDoubleFunction<int[]> value) {
    List<int[]> stored = places(IntStream.of(order).map(axis -> chunks[axis]).toArray());
    ByteBuffer data =
        little(8 * stored.size())
            .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int[] within : stored) {
      int[] at = new int[shape.length];
      IntStream.range(0, at.length)
          .forEach(i -> at[order[i]] = place[order[i]] * chunks[order[i]] + within[i]);
      double number =
          IntStream.range(0, at.length).allMatch(i -> at[i] < shape[i])
              ? value.applyAsDouble(at)
              : 99;
      switch (type.substring(1)) {
        case "f4" -> data.putFloat((float) number);
        case "f8" -> data.putDouble(number);
        case "i8", "u8" -> data.putLong((long) number);
        case "i4", "u4" -> data.putInt((int) (long) number);
        case "i2", "u2" -> data.putShort((short) (int) number);
        default -> data.put((byte) number);
      }
    }
    return written(data);
  }

  /**
   * Changes one file at a time, and counts the readings that end in an error that names the store.
   */
  public int refusalsOfMutations(int rounds, Consumer<Path> reading) throws IOException {
    Path top = unpacked(store);
    List<String> keys = List.copyOf(store.keySet());
    List<String> values =
        List.of(
            "0",
            "-1",
            "2000000000",
            "1e300",
            "null",
            "[]",
            "{}",
            "\"..\"",
            "[[1]]",
            "\"\"",
            "0.5",
            "true");
    Random random = new Random(rounds);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      String key = keys.get(random.nextInt(keys.size()));
      byte[] bytes = store.get(key).clone();
      if (key.matches(".*(\\.z.*|json)")) {
        String text = new String(bytes, UTF_8);
        List<MatchResult> parts =
            Pattern.compile("\"[^\"]*\"|\\[[^\\[\\]{}]*]|[-\\w.]+")
                .matcher(text)
                .results()
                .toList();
        MatchResult part = parts.get(random.nextInt(parts.size()));
        String other = values.get(random.nextInt(values.size()));
        other = random.nextBoolean() ? other : part.group().replaceFirst("\\d+", other);
        bytes =
            (text.substring(0, part.start()) + other + text.substring(part.end())).getBytes(UTF_8);
      } else if (random.nextInt(4) == 0) {
        bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
      } else {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Files.write(top.resolve(key), bytes);
      try {
        reading.accept(top);
      } catch (BadInputException e) {
        assertTrue(e.getMessage().contains(top.toString()), e.getMessage());
        refused++;
      }
      Files.write(top.resolve(key), store.get(key));
    }
    return refused;
  }
}
