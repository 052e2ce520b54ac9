package medusa.io.zarr;

import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;

/** What {@code .zarray} or {@code zarr.json} says of an array. */
final class ArrayMetadata {
  private static final int MOST_DIMENSIONS = 32;

  final int[] shape;
  final ElementType type;
  final ChunkValues fill;

  /** Of what each file holds, which is a chunk or a shard. */
  final ChunkFormat format;

  private final ZarrNode node;
  private final String separator;
  private final boolean keysHavePrefix;

  ArrayMetadata(ZarrJson json, boolean ofVersion3, ZarrNode node) {
    this.node = node;
    if (json.get("zarr_format").number(0) != (ofVersion3 ? 3 : 2)) {
      throw unknown("Zarr version", json.get("zarr_format").text());
    }
    shape = json.get("shape").counts();
    if (shape.length > MOST_DIMENSIONS || IntStream.of(shape).anyMatch(size -> size < 0)) {
      throw invalid("shape");
    }
    ZarrJson stated = json.get(ofVersion3 ? "data_type" : "dtype");
    type =
        (ofVersion3 ? ElementType.ofVersion3(stated) : ElementType.ofNumpy(stated.text()))
            .orElseThrow(
                () -> unknown("data type", stated.list().isEmpty() ? stated.name() : "record"));
    fill = fill(json.get("fill_value"));
    ZarrJson keys = json.get("chunk_key_encoding");
    keysHavePrefix = ofVersion3 && !keys.name().equals("v2");
    ZarrJson mark = keys.get("configuration").get("separator").or(json.get("dimension_separator"));
    separator = mark.isPresent() ? mark.text() : keysHavePrefix ? "/" : ".";
    if (!separator.matches("[./]")) {
      throw invalid("separator");
    }
    format = ofVersion3 ? formatOfVersion3(json) : formatOfVersion2(json);
  }

  BadInputException unknown(String what, String name) {
    return node.log()
        .error(
            "its array %s uses the %s %s, which Medusa does not read. Save it again with Zarr's"
                + " defaults.",
            node.quoted(), what, ReadLog.quote(name));
  }

  BadInputException invalid(String what) {
    return node.log()
        .error("its array %s states no valid %s. Copy or save it again.", node.quoted(), what);
  }

  private ChunkValues fill(ZarrJson value) {
    String text = value.text();
    try {
      if (type.isText()) {
        // Zarr 2 writes 0 as the fill value of objects.
        String own = type.kind() == 'O' && text.equals("0") ? "" : text;
        if (type.kind() == 'S') {
          own =
              new String(Base64.getDecoder().decode(text), StandardCharsets.UTF_8)
                  .replace("\0", "");
        }
        return new ChunkValues.Listed(0, 0, new String[] {own});
      }
      double number =
          switch (text) {
            case "", "false" -> 0;
            case "true" -> 1;
            default ->
                text.startsWith("0x")
                    ? type.number(Long.parseUnsignedLong(text.substring(2), 16))
                    : Double.parseDouble(text);
          };
      long integer = text.matches("-?\\d{1,20}") ? new BigDecimal(text).longValue() : (long) number;
      return new ChunkValues.Listed(number, integer, null);
    } catch (IllegalArgumentException e) {
      throw invalid("fill value");
    }
  }

  private ChunkFormat formatOfVersion2(ZarrJson json) {
    List<ZarrJson> codecs = new ArrayList<>(json.get("filters").list());
    if (json.get("compressor").isPresent()) {
      codecs.add(json.get("compressor"));
    }
    if (type.kind() == 'O') {
      String first = codecs.isEmpty() ? "none" : codecs.remove(0).get("id").text();
      if (!PlainFormat.isOfTexts(first)) {
        throw unknown("codec", first);
      }
    }
    String order = json.get("order").text();
    if (!order.matches("[CF]")) {
      throw invalid("order");
    }
    int[] axes =
        IntStream.range(0, shape.length)
            .map(i -> order.equals("C") ? i : shape.length - 1 - i)
            .toArray();
    return new PlainFormat(
        type,
        chunkShape(json.get("chunks")),
        axes,
        json.get("dtype").text().startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        codecs.stream().map(codec -> compression(codec.get("id").text(), codec)).toList());
  }

  private ChunkFormat formatOfVersion3(ZarrJson json) {
    ZarrJson grid = json.get("chunk_grid");
    ZarrJson transformer = json.get("storage_transformers").get(0);
    String keys = json.get("chunk_key_encoding").name();
    if (transformer.isPresent()) {
      throw unknown("storage transformer", transformer.name());
    }
    if (!grid.name().equals("regular")) {
      throw unknown("chunk grid", grid.name());
    }
    if (!keys.matches("default|v2")) {
      throw unknown("chunk key encoding", keys);
    }
    int[] chunk = chunkShape(grid.get("configuration").get("chunk_shape"));
    int[] axes = IntStream.range(0, shape.length).toArray();
    return format(type, json.get("codecs"), chunk, axes, 0);
  }

  /** Codecs are listed as they are applied: transpositions, one that makes bytes, and the rest. */
  private ChunkFormat format(
      ElementType element, ZarrJson list, int[] chunk, int[] given, int depth) {
    List<ZarrJson> codecs = list.list();
    int[] axes = given;
    int next = 0;
    for (; list.get(next).name().equals("transpose"); next++) {
      axes = transposed(axes, list.get(next).get("configuration").get("order"));
    }
    String name = list.get(next).name();
    ZarrJson settings = list.get(next).get("configuration");
    boolean shards = name.equals("sharding_indexed") && depth < 3;
    if (!shards
        && !(element.kind() == 'O' ? PlainFormat.isOfTexts(name) : name.matches("bytes|endian"))) {
      throw name.isEmpty() ? invalid("codec") : unknown("codec", name);
    }
    List<Compression> outer =
        codecs.stream()
            .skip(next + 1L)
            .map(codec -> compression(codec.name(), codec.get("configuration")))
            .toList();
    if (shards) {
      return shard(element, settings, chunk, axes, outer, depth);
    }
    boolean big = settings.get("endian").text().equals("big");
    return new PlainFormat(
        element, chunk, axes, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, outer);
  }

  private ChunkFormat shard(
      ElementType element,
      ZarrJson settings,
      int[] shard,
      int[] axes,
      List<Compression> outer,
      int depth) {
    int[] stated = chunkShape(settings.get("chunk_shape"));
    int[] inner = new int[axes.length];
    for (int i = 0; i < axes.length; i++) {
      inner[axes[i]] = stated[i];
      if (shard[axes[i]] % stated[i] != 0) {
        throw invalid("chunk shape");
      }
    }
    List<String> ofIndex =
        settings.get("index_codecs").list().stream().map(ZarrJson::name).toList();
    if (!String.join(" ", ofIndex).matches("bytes( crc32c)?")) {
      throw unknown("codecs of a shard's index", String.join(" ", ofIndex));
    }
    boolean big =
        settings.get("index_codecs").get(0).get("configuration").get("endian").text().equals("big");
    return new ShardFormat(
        shard,
        axes,
        format(element, settings.get("codecs"), inner, axes, depth + 1),
        new ShardFormat.Index(
            settings.get("index_location").text().equals("start"),
            big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
            ofIndex.size() > 1),
        outer);
  }

  private int[] transposed(int[] axes, ZarrJson stated) {
    int[] order = stated.counts();
    if (!Arrays.equals(
        IntStream.of(order).sorted().toArray(), IntStream.range(0, axes.length).toArray())) {
      throw invalid("transposition");
    }
    return IntStream.of(order).map(i -> axes[i]).toArray();
  }

  private int[] chunkShape(ZarrJson stated) {
    // Python gives the chunks of an empty array a length of 0.
    boolean empty = IntStream.of(shape).anyMatch(size -> size == 0);
    int[] chunk =
        IntStream.of(stated.counts()).map(size -> empty && size == 0 ? 1 : size).toArray();
    if (chunk.length != shape.length || IntStream.of(chunk).anyMatch(size -> size < 1)) {
      throw invalid("chunk shape");
    }
    return chunk;
  }

  private Compression compression(String name, ZarrJson settings) {
    return Compression.named(name.replaceFirst("^numcodecs\\.", ""), settings)
        .orElseThrow(() -> unknown("codec", name));
  }

  /** The name of the file at this place in the grid. */
  String key(int[] place) {
    return IntStream.of(place)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(separator, keysHavePrefix ? "c" + separator : "", ""));
  }
}
