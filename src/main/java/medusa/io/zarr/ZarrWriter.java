package medusa.io.zarr;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import medusa.work.files.StagedFiles;

/** Writes the groups and arrays of a Zarr 2 folder, which every reader of Zarr opens. */
final class ZarrWriter {
  private static final int CHUNK_BYTES = 1 << 22;
  private static final Gson JSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();

  /** Puts one row of an array into its chunk. */
  interface RowWriter {
    void write(ByteBuffer chunk, int row);
  }

  private final StagedFiles.FolderDraft folder;

  ZarrWriter(StagedFiles.FolderDraft folder) {
    this.folder = folder;
  }

  /** An object of JSON, from its keys and values in turn. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  void json(String key, Map<String, Object> content) {
    folder.write(key, (JSON.toJson(content) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** The prefix is empty or ends in a slash. */
  void group(String prefix) {
    json(prefix + ".zgroup", object("zarr_format", 2));
  }

  /** A list, or with two lengths a matrix. The type is as NumPy spells it. */
  void array(String path, String type, List<Integer> shape, RowWriter rows) {
    int count = shape.get(0);
    int rowBytes =
        ElementType.ofNumpy(type).orElseThrow().bytes() * (shape.size() == 1 ? 1 : shape.get(1));
    int perChunk = Math.max(1, Math.min(count, CHUNK_BYTES / rowBytes));
    List<Integer> chunks = new ArrayList<>(shape);
    chunks.set(0, perChunk);
    Map<String, Object> metadata = object("zarr_format", 2, "shape", shape, "chunks", chunks);
    metadata.putAll(object("dtype", type, "order", "C", "filters", null));
    metadata.put("fill_value", type.contains("U") ? "" : type.contains("b") ? false : 0);
    metadata.put("compressor", object("id", "zlib", "level", Deflater.BEST_SPEED));
    json(path + "/.zarray", metadata);
    for (int first = 0; first < count; first += perChunk) {
      ByteBuffer chunk = ByteBuffer.allocate(perChunk * rowBytes).order(ByteOrder.LITTLE_ENDIAN);
      for (int row = first; row < Math.min(count, first + perChunk); row++) {
        rows.write(chunk.position((row - first) * rowBytes), row);
      }
      folder.write(
          path + "/" + first / perChunk + (shape.size() == 1 ? "" : ".0"), deflated(chunk.array()));
    }
  }

  private static byte[] deflated(byte[] bytes) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(bytes);
      deflater.finish();
      byte[] packed = new byte[bytes.length + bytes.length / 4 + 64];
      int length = 0;
      while (!deflater.finished()) {
        length += deflater.deflate(packed, length, packed.length - length);
      }
      return Arrays.copyOf(packed, length);
    } finally {
      deflater.end();
    }
  }
}
