package medusa.io.zarr;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.DeflaterInputStream;
import medusa.io.reading.ReadLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZarrArrayTest extends Stores {
  private static final int[] SHAPE = {5, 4, 7};
  private static final int[] CHUNK = {2, 3, 4};

  /** What Blosc itself makes of i / 37 * 300 for i below 1,003, with its codecs and shuffles. */
  private static final List<String> BLOSC =
      List.of(
          """
          AgEBAtYHAADWBwAAcAEAABQAAACqAAAAIwAAAADgFwMBACzgGgABLFjgGgABWITgGgABhLDgGgABsNzgGgAB3Ajg
          GgABCDTgGgABNGDgGgABYIzgGgABjLjgGgABuOTgGgAB5BDgGgABEDzgGgABPGjgGgABaJTgGgABlMDgGgABwOzg
          GgAB7BjgGgABGETgGgABRHDgGgABcJzgGgABnMjgGgAByPTgGgAB9CDgGgABIEzgGgABTHjgGgAEeKSkpKSqAAAA
          IwAAAADgFwMBAAHgGgABAQLgGgABAgPgGgABAwTgGgABBAXgGgABBQfgGgABBwjgGgABCAngGgABCQrgGgABCgvg
          GgABCwzgGgABDA7gGgABDg/gGgABDxDgGgABEBHgGgABERLgGgABEhPgGgABExXgGgABFRbgGgABFhfgGgABFxjg
          GgABGBngGgABGRrgGgABGhzgGgABHB3gGgABHR7gGgAEHh8fHx8=

          AgEEAtYHAADWBwAA8AAAABQAAABnAAAAIwAAAADgPAMCACwB4D4BAgFYAuA+AQIChAPgPgECA7AE4D4BAgTcBeA+
          AQIFCAfgPgECBzQI4D4BAghgCeA+AQIJjArgPgECCrgL4D4BAgvkDOA+AQIMEA7gPgECDjwP4BsBAjwPPG0AAAAj
          DzwPPOATAwIPaBDgPgECEJQR4D4BAhHAEuA+AQIS7BPgPgECExgV4D4BAhVEFuA+AQIWcBfgPgECF5wY4D4BAhjI
          GeA+AQIZ9BrgPgECGiAc4D4BAhxMHeA+AQIdeB7gPgEIHqQfpB+kH6Qf

          AgEhAtYHAADWBwAANgEAABQAAACNAAAAHwABABEfLAEAER9YAQARH4QBABEfsAEAER/cAQARHwgBABEfNAEAER9g
          AQARH4wBABEfuAEAER/kAQARHxABABEfPAEAER9oAQARH5QBABEfwAEAER/sAQARHxgBABEfRAEAER9wAQARH5wB
          ABEfyAEAER/0AQARHyABABEfTAEAER94AQAQUHikpKSkjQAAAB8AAQARHwEBABEfAgEAER8DAQARHwQBABEfBQEA
          ER8HAQARHwgBABEfCQEAER8KAQARHwsBABEfDAEAER8OAQARHw8BABEfEAEAER8RAQARHxIBABEfEwEAER8VAQAR
          HxYBABEfFwEAER8YAQARHxkBABEfGgEAER8cAQARHx0BABEfHgEAEFAeHx8fHw==

          AgEgAtYHAADWBwAA0gAAABQAAABZAAAAHwABADYvLAECADUvWAICADUvhAMCADUvsAQCADUv3AUCADUvCAcCADUv
          NAgCADUvYAkCADUvjAoCADUvuAsCADUv5AwCADUvEA4CADUvPA8CAA9QPA88DzxdAAAALw88AgAML2gQAgA1L5QR
          AgA1L8ASAgA1L+wTAgA1LxgVAgA1L0QWAgA1L3AXAgA1L5wYAgA1L8gZAgA1L/QaAgA1LyAcAgA1L0wdAgA1L3ge
          AgA1gKQfpB+kH6Qf

          AgFkAtYHAADWBwAAoQAAABQAAABAAAAAeNpjYKAW0GGkFoxgohZsYaYW3MBCLXiHlVqQg51a0ISDWjCBk1qwh4ta
          cAc3teATHmpBAT5qQRt+IiEAFWnaj0UAAAB42uO34ccPMwSoBacIUgseEKIWfCNMLSghSi3oIkYtWCBOLThHglrw
          hCS14BcpakEFGWpBH1lqwQo5asEl8hAIAMltKl0=

          AgGRAtYHAADWBwAAcgAAABQAAABaAAAAKLUv/WDWBoUCALQDACxYhLDcCDRgjLjkEDxolMDsGERwnMj0IEx4pAAB
          AgMEBQcICQoLDA4PEBESExUWFxgZGhwdHh8fHx83WAEAIQT//88f////r////28H

          AgEkAtYHAADWBwAA0gAAABQAAABZAAAAHwABADYvLAECADUvWAICADUvhAMCADUvsAQCADUv3AUCADUvCAcCADUv
          NAgCADUvYAkCADUvjAoCADUvuAsCADUv5AwCADUvEA4CADUvPA8CAA9QPA88DzxdAAAALw88AgAML2gQAgA1L5QR
          AgA1L8ASAgA1L+wTAgA1LxgVAgA1L0QWAgA1L3AXAgA1L5wYAgA1L8gZAgA1L/QaAgA1LyAcAgA1L0wdAgA1L3ge
          AgA1gKQfpB+kH6Qf
          """
              .split("\n\n"));

  private static double value(int[] at) {
    return 28 * at[0] + 7 * at[1] + at[2] - 20;
  }

  private static double[] expected() {
    return places(SHAPE).stream().mapToDouble(ZarrArrayTest::value).toArray();
  }

  private static double[] readAll(Path path) {
    try (ZarrNode top = ZarrNode.open(path, new ReadLog(path.toString(), "line"))) {
      ZarrArray array = top.search(ZarrNode::isArray).stream().findAny().orElse(top).array();
      int[] shape = IntStream.of(array.shape()).map(size -> Math.min(size, 2000)).toArray();
      double[] values = new double[IntStream.of(shape).reduce(1, (a, b) -> a * b)];
      array.read(
          new int[shape.length],
          shape,
          shape.length - 1,
          (place, count, chunk, first, step) -> {
            int start =
                IntStream.range(0, shape.length).reduce(0, (sum, i) -> sum * shape[i] + place[i]);
            IntStream.range(0, count)
                .forEach(i -> values[start + i] = chunk.number(first + i * step));
          });
      return values;
    }
  }

  private double[] read() throws IOException {
    return readAll(unpacked(store));
  }

  private static byte[] compressed(Compressor compressor, byte[] bytes) {
    byte[] packed = new byte[compressor.maxCompressedLength(bytes.length)];
    return Arrays.copyOf(
        packed, compressor.compress(bytes, 0, bytes.length, packed, 0, packed.length));
  }

  private static byte[] withChecksum(byte[] bytes) {
    CRC32C sum = new CRC32C();
    sum.update(bytes);
    return little(bytes.length + 4).put(bytes).putInt((int) sum.getValue()).array();
  }

  private static byte[] encoded(String codec, byte[] bytes) throws IOException {
    ByteBuffer out = little(2 * bytes.length + 100);
    return switch (codec) {
      case "zlib" -> new DeflaterInputStream(new ByteArrayInputStream(bytes)).readAllBytes();
      case "gzip" -> gzip(bytes);
      case "zstd" -> compressed(new ZstdCompressor(), bytes);
      case "lz4" -> written(out.putInt(bytes.length).put(compressed(new Lz4Compressor(), bytes)));
      case "crc32c" -> withChecksum(bytes);
      default -> {
        // Blosc with Snappy, in one block.
        byte[] block = compressed(new SnappyCompressor(), bytes);
        out.put(new byte[] {2, 1, 0x50, 1}).putInt(bytes.length).putInt(bytes.length);
        yield written(out.putInt(24 + block.length).putInt(20).putInt(block.length).put(block));
      }
    };
  }

  private void version2(String codec, String type, String order, String separator)
      throws IOException {
    describe(
        "",
        type,
        SHAPE,
        CHUNK,
        "'compressor': {'id': '%s'}, 'order': '%s', 'dimension_separator': '%s'"
            .formatted(codec, order, separator));
    int[] axes = order.equals("C") ? ints(0, 1, 2) : ints(2, 1, 0);
    for (int[] place : grid(SHAPE, CHUNK)) {
      store.put(
          key(place, separator),
          encoded(codec, chunk(type, SHAPE, CHUNK, place, axes, ZarrArrayTest::value)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "zlib,<i2,C,.",
    "gzip,>i4,F,/",
    "zstd,>f8,C,/",
    "lz4,<f4,F,.",
    "crc32c,|i1,C,.",
    "blosc,<i8,C,."
  })
  void readsVersion2AlsoFromZips(String codec, String type, String order, String separator)
      throws IOException {
    version2(codec, type, order, separator);
    assertArrayEquals(expected(), read());
    assertArrayEquals(expected(), readAll(save(zip(under("top.zarr/", store)))));
    assertTrue(refusalsOfMutations(60, ZarrArrayTest::readAllOfAnyShape) > 10);
  }

  private static void readAllOfAnyShape(Path path) {
    if (ZarrNode.open(path, new ReadLog(path.toString(), "line")).array().shape().length > 0) {
      readAll(path);
    }
  }

  private void version3(int[] chunk, String keys, String codecs) {
    json(
        "zarr.json",
        "{'zarr_format': 3, 'node_type': 'array', 'shape': [5, 4, 7], 'data_type': 'int16',"
            + " 'fill_value': -7, 'chunk_key_encoding': %s, 'codecs': [%s], 'chunk_grid': {'name':"
            + " 'regular', 'configuration': {'chunk_shape': %s}}}",
        keys,
        codecs,
        Arrays.toString(chunk));
  }

  @ParameterizedTest
  @CsvSource({"default,/,c/", "default,.,c.", "v2,.,''"})
  void readsVersion3WithTransposition(String keys, String separator, String prefix)
      throws IOException {
    version3(
        CHUNK,
        "{'name': '%s', 'configuration': {'separator': '%s'}}".formatted(keys, separator),
        "{'name': 'transpose', 'configuration': {'order': [2, 0, 1]}}, {'name': 'bytes',"
            + " 'configuration': {'endian': 'big'}}, {'name': 'zstd'}, {'name': 'crc32c'}");
    for (int[] place : grid(SHAPE, CHUNK)) {
      byte[] bytes = chunk(">i2", SHAPE, CHUNK, place, ints(2, 0, 1), ZarrArrayTest::value);
      store.put(prefix + key(place, separator), withChecksum(encoded("zstd", bytes)));
    }
    assertArrayEquals(expected(), read());
    store.get(prefix + key(ints(0, 0, 0), separator))[9]++;
    assertRefused(this::read, "fails its checksum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"start", "end"})
  void readsShardsWithAbsentChunks(String location) throws IOException {
    version3(
        ints(4, 3, 8),
        "{'name': 'default'}",
        "{'name': 'sharding_indexed', 'configuration': {'chunk_shape': [2, 3, 4], 'codecs':"
            + " [{'name': 'bytes'}, {'name': 'gzip'}], 'index_codecs': [{'name': 'bytes'}, {'name':"
            + " 'crc32c'}], 'index_location': '"
            + location
            + "'}}");
    boolean first = location.equals("start");
    for (int[] shard : places(2, 2, 1)) {
      ByteBuffer index = little(64);
      ByteBuffer data = little(1000);
      for (int[] inner : places(2, 1, 2)) {
        int[] place = {2 * shard[0] + inner[0], shard[1], inner[2]};
        byte[] bytes = gzip(chunk("<i2", SHAPE, CHUNK, place, ascending(3), ZarrArrayTest::value));
        boolean absent = place[0] == 1 && place[2] == 1;
        index
            .putLong(absent ? -1 : data.position() + (first ? 68 : 0))
            .putLong(absent ? -1 : bytes.length);
        data.put(bytes);
      }
      byte[][] parts = {withChecksum(index.array()), written(data)};
      store.put(
          "c/" + key(shard, "/"),
          written(little(2000).put(parts[first ? 0 : 1]).put(parts[first ? 1 : 0])));
    }
    store.remove("c/1/1/0");
    assertArrayEquals(
        places(SHAPE).stream()
            .mapToDouble(
                at -> at[0] / 2 == 1 && at[2] >= 4 || at[0] == 4 && at[1] == 3 ? -7 : value(at))
            .toArray(),
        read());
    assertTrue(refusalsOfMutations(150, ZarrArrayTest::readAllOfAnyShape) > 30);
  }

  @Test
  void readsWhatBloscWrote() throws IOException {
    describe("", "<u2", ints(1003), ints(1003), "'compressor': {'id': 'blosc'}");
    for (String chunk : BLOSC) {
      store.put("0", Base64.getMimeDecoder().decode(chunk));
      assertArrayEquals(
          IntStream.range(0, 1003).mapToDouble(i -> i / 37 * 300).toArray(), read(), chunk);
      assertTrue(refusalsOfMutations(40, ZarrArrayTest::readAllOfAnyShape) > 5);
    }
  }

  @Test
  void readsZstandardWithAWideWindow() throws IOException {
    describe("", "|u1", ints(300), ints(300), "'compressor': {'id': 'zstd'}");
    // The same frame, with a header that states a window of 128 MB.
    byte[] frame =
        compressed(new ZstdCompressor(), "5".repeat(300).getBytes(StandardCharsets.UTF_8));
    ByteBuffer wide = little(frame.length + 1).put(frame, 0, 4).put((byte) (frame[4] & ~0x20));
    store.put("0", wide.put((byte) (17 << 3)).put(frame, 5, frame.length - 5).array());
    assertArrayEquals(DoubleStream.generate(() -> '5').limit(300).toArray(), read());
  }

  @Test
  void absentChunksHoldTheFillValueOfConsolidatedMetadata() throws IOException {
    list("a/", "<f4", 1, 2, 3, 4);
    describe("a/", "<f4", ints(4), ints(3), "'fill_value': 'NaN'");
    store.remove("a/0");
    json(
        ".zmetadata",
        "{'metadata': {'a/.zarray': %s}}",
        new String(store.remove("a/.zarray"), StandardCharsets.UTF_8));
    assertArrayEquals(new double[] {Double.NaN, Double.NaN, Double.NaN, 4}, read());
  }

  @Test
  void readsHalvesAndLargeUnsignedNumbers() throws IOException {
    list("", "<u2", 0x3c00, 0xc100, 1, 0x7c00);
    describe("", "<f2", ints(4), ints(3), "");
    assertArrayEquals(new double[] {1, -2.5, 0x1p-24, Double.POSITIVE_INFINITY}, read());
    list("", "<u4", 4e9, 1, 2, 3);
    assertEquals(4e9, read()[0]);
  }

  @Test
  void refusesWhatItDoesNotKnowByName() {
    describe("", "<u2", SHAPE, CHUNK, "'compressor': {'id': 'bz2'}");
    assertRefused(this::read, "the codec \"bz2\"");
    describe("", "<u2", SHAPE, CHUNK, "'filters': [{'id': 'delta'}]");
    assertRefused(this::read, "the codec \"delta\"");
    describe("", "<c8", SHAPE, CHUNK, "");
    assertRefused(this::read, "the data type \"<c8\"");
    version3(CHUNK, "{'name': 'default'}", "{'name': 'bitround'}, {'name': 'bytes'}");
    assertRefused(this::read, "the codec \"bitround\"");
  }

  @Test
  void boundsWhatIsUnpacked() {
    describe("", "|u1", ints(10), ints(10), "'compressor': {'id': 'gzip'}");
    store.put("0", gzip(new byte[1 << 20]));
    assertRefused(this::read, "unpacks to more than a chunk can hold");
    describe("", "<f8", ints(10, 10), ints(1 << 20, 1 << 20), "");
    assertRefused(this::read, "Save it with smaller chunks");
    describe("", "|u1", ints(2000, 2000), ints(1, 1), "");
    assertRefused(this::read, "too many chunks");
  }

  @Test
  void noLinkLeadsOutOfTheFolder() throws IOException {
    list("", "|u1", 1, 2, 3);
    Path outside = save(store.remove("0"));
    Path top = unpacked(store);
    Files.createSymbolicLink(top.resolve("0"), outside);
    assertRefused(() -> readAll(top), "leads out of the Zarr folder");
  }
}
