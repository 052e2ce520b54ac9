package medusa.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.zip.DataFormatException;

/**
 * A shard: inner blocks in any order, and an index with the offset and the length of each.
 *
 * @param axes the order of the array's axes in the index
 * @param codecs those that were applied to the whole shard, which is rare
 */
record ShardFormat(
    int[] shape, int[] axes, ChunkFormat inner, Index index, List<Compression> codecs)
    implements ChunkFormat {
  private static final int ENTRY_BYTES = 2 * Long.BYTES;

  record Index(boolean atStart, ByteOrder order, boolean hasChecksum) {}

  @Override
  public PlainFormat innermost() {
    return inner.innermost();
  }

  @Override
  public OpenBlock open(StoredBytes stored) throws IOException, DataFormatException {
    StoredBytes bytes =
        codecs.isEmpty()
            ? stored
            : StoredBytes.of(Compression.undo(codecs, stored.readAll(), StoredBytes.limit()));
    ByteBuffer entries = readIndex(bytes);
    return corner -> {
      int entry = 0;
      int[] within = new int[axes.length];
      for (int axis : axes) {
        int size = inner.shape()[axis];
        entry = entry * (shape[axis] / size) + corner[axis] / size;
        within[axis] = corner[axis] % size;
      }
      long offset = entries.getLong(ENTRY_BYTES * entry);
      long length = entries.getLong(ENTRY_BYTES * entry + Long.BYTES);
      return offset == -1 && length == -1
          ? Optional.empty()
          : inner.open(bytes.part(offset, length)).chunk(within);
    };
  }

  private ByteBuffer readIndex(StoredBytes bytes) throws IOException, DataFormatException {
    double entries = 1;
    for (int axis : axes) {
      entries *= shape[axis] / inner.shape()[axis];
    }
    long length = (long) (ENTRY_BYTES * entries + (index.hasChecksum ? Integer.BYTES : 0));
    byte[] table = bytes.part(index.atStart ? 0 : bytes.size() - length, length).readAll();
    return ByteBuffer.wrap(index.hasChecksum ? Compression.checked(table, false) : table)
        .order(index.order);
  }
}
