package medusa.io.zarr;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import medusa.work.Internal;

/** An array, whose chunks are unpacked when they are read. Several threads may read at once. */
@Internal
public final class ZarrArray {
  private static final int MOST_CHUNKS = 1_000_000;

  /** Takes elements that follow each other along one axis. */
  @Internal
  public interface Runs {
    /**
     * The elements are those of the chunk at {@code first}, {@code first + step} and so on.
     *
     * @param place of the first, from the corner of the box that is read
     */
    void take(int[] place, int count, ChunkValues chunk, int first, int step);
  }

  /** Takes the element of one row. */
  @Internal
  public interface Rows {
    void take(int row, ChunkValues chunk, int index);
  }

  private final ZarrNode node;
  private final ArrayMetadata metadata;
  private final int[] chunk;
  private final int[] strides;

  ZarrArray(ZarrNode node, ArrayMetadata metadata) {
    this.node = node;
    this.metadata = metadata;
    PlainFormat format = metadata.format.innermost();
    if (format.elements() * Math.max(1, metadata.type.bytes()) > StoredBytes.limit()) {
      throw node.log()
          .error(
              "each chunk of its array %s takes more than the limit of %,d MB, which is 2 GB or a"
                  + " third of Java's memory. Save it with smaller chunks.",
              node.quoted(), StoredBytes.limit() / 1_000_000);
    }
    chunk = format.shape();
    strides = format.strides();
  }

  public int[] shape() {
    return metadata.shape.clone();
  }

  /** Of the pieces that are unpacked at once. */
  public int[] chunkShape() {
    return chunk.clone();
  }

  public ElementType type() {
    return metadata.type;
  }

  /**
   * Hands over all elements in a box, in runs along one axis.
   *
   * @return how many of its chunks are not stored, and so hold the fill value
   */
  public int read(int[] corner, int[] size, int along, Runs runs) {
    int rank = chunk.length;
    if (IntStream.of(size).anyMatch(length -> length == 0)) {
      return 0;
    }
    int[] low = IntStream.range(0, rank).map(i -> corner[i] / chunk[i]).toArray();
    int[] high =
        IntStream.range(0, rank).map(i -> (corner[i] + size[i] - 1) / chunk[i] + 1).toArray();
    if (IntStream.range(0, rank).mapToDouble(i -> high[i] - low[i]).reduce(1, (a, b) -> a * b)
        > MOST_CHUNKS) {
      throw node.log()
          .error(
              "its array %s is cut into too many chunks. Save it with larger ones.", node.quoted());
    }
    Map<String, Optional<ChunkFormat.OpenBlock>> open = new HashMap<>();
    int absent = 0;
    int[] grid = low.clone();
    do {
      int[] start = IntStream.range(0, rank).map(i -> grid[i] * chunk[i]).toArray();
      Optional<ChunkValues> values = unpack(start, open);
      absent += values.isEmpty() ? 1 : 0;
      hand(values.orElse(null), start, corner, size, along, runs);
    } while (advance(grid, low, high));
    return absent;
  }

  /** As {@link #read}, for a list, or for one column of a matrix. */
  public int readColumn(int column, Rows rows) {
    int[] size = shape();
    Arrays.fill(size, 1, size.length, 1);
    int[] corner = IntStream.range(0, size.length).map(i -> i == 1 ? column : 0).toArray();
    return read(
        corner,
        size,
        0,
        (place, count, values, first, step) -> {
          for (int i = 0; i < count; i++) {
            rows.take(place[0] + i, values, first + i * step);
          }
        });
  }

  private Optional<ChunkValues> unpack(
      int[] start, Map<String, Optional<ChunkFormat.OpenBlock>> open) {
    int[] block = metadata.format.shape();
    String key =
        metadata.key(IntStream.range(0, start.length).map(i -> start[i] / block[i]).toArray());
    try {
      if (!open.containsKey(key)) {
        // The shards of one row take turns, and each one's index should be read only once.
        if (metadata.format instanceof PlainFormat || open.size() >= 16) {
          open.clear();
        }
        StoredBytes file = node.file(key).orElse(null);
        open.put(key, file == null ? Optional.empty() : Optional.of(metadata.format.open(file)));
      }
      int[] within = IntStream.range(0, start.length).map(i -> start[i] % block[i]).toArray();
      return open.get(key).isEmpty() ? Optional.empty() : open.get(key).get().chunk(within);
    } catch (DataFormatException e) {
      throw ZarrStore.damaged(node.log(), node.key(key), e.getMessage());
    } catch (IOException e) {
      throw node.cannotRead(e);
    } catch (LinkageError e) {
      throw node.log()
          .error(
              "this Java bars the use of sun.misc.Unsafe, which unpacks Zstandard and LZ4. Run"
                  + " Medusa on Java 21.");
    }
  }

  /** The values are null for a chunk that is not stored. */
  private void hand(
      ChunkValues values, int[] start, int[] corner, int[] size, int along, Runs runs) {
    int[] low = new int[size.length];
    int[] high = new int[size.length];
    for (int i = 0; i < size.length; i++) {
      low[i] = Math.max(0, start[i] - corner[i]);
      high[i] = (int) Math.min(size[i], (long) start[i] + chunk[i] - corner[i]);
    }
    int count = high[along] - low[along];
    high[along] = low[along] + 1;
    int[] place = low.clone();
    do {
      int first = 0;
      for (int i = 0; i < place.length; i++) {
        first += (corner[i] + place[i] - start[i]) * strides[i];
      }
      if (values == null) {
        runs.take(place, count, metadata.fill, 0, 0);
      } else {
        runs.take(place, count, values, first, strides[along]);
      }
    } while (advance(place, low, high));
  }

  /** Steps to the next place below the high corner, with the last axis fastest. */
  private static boolean advance(int[] place, int[] low, int[] high) {
    for (int i = place.length - 1; i >= 0; i--) {
      if (++place[i] < high[i]) {
        return true;
      }
      place[i] = low[i];
    }
    return false;
  }
}
