package medusa.io.workbook;

import gnu.trove.list.array.TIntArrayList;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The container of Office files before 2007: streams in chains of sectors ([MS-CFB]). Damage shows
 * as an {@link IndexOutOfBoundsException}, and no stream is longer than the file.
 */
final class CompoundFile {
  private static final int HEADER_SECTORS = 109;
  private static final int ENTRY = 128;
  private static final int SMALL_SECTOR = 64;
  private static final int SMALL_STREAM = 4096;

  /** Sectors, with each one's successor. Negative numbers end a chain. */
  private record SectorStore(ByteBuffer bytes, int start, int sectorSize, int[] next) {
    ByteBuffer chain(int first) {
      TIntArrayList sectors = new TIntArrayList();
      for (int sector = first; sector >= 0; sector = next[sector]) {
        if ((long) sectors.size() * sectorSize >= bytes.limit()) {
          throw new IndexOutOfBoundsException("a chain of sectors is a loop");
        }
        sectors.add(sector);
      }
      return gather(sectors);
    }

    ByteBuffer gather(TIntArrayList sectors) {
      ByteBuffer joined = ByteBuffer.allocate(sectors.size() * sectorSize);
      for (int i = 0; i < sectors.size(); i++) {
        int at = (int) Math.min(start + (long) sectors.get(i) * sectorSize, Integer.MAX_VALUE);
        // Some writers do not fill up the file's last sector.
        int length = i < sectors.size() - 1 ? sectorSize : Math.min(sectorSize, bytes.limit() - at);
        joined.put(bytes.slice(at, length));
      }
      return joined.flip().order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  private final ByteBuffer header;
  private final SectorStore sectors;
  private final ByteBuffer directory;

  CompoundFile(byte[] file) {
    // The numbers in this class are byte offsets in the header and in a directory entry.
    header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    int size = header.getShort(30) == 12 ? 4096 : 512;
    SectorStore unchained = new SectorStore(header, size, size, null);
    sectors = new SectorStore(header, size, size, ints(unchained.gather(tableSectors(unchained))));
    directory = sectors.chain(header.getInt(48));
  }

  /** The header lists the first sectors of the table of successors, and a chain lists the rest. */
  private TIntArrayList tableSectors(SectorStore store) {
    int count = header.getInt(44);
    if (count < 0 || (long) count * store.sectorSize > header.limit()) {
      throw new IndexOutOfBoundsException("the table of sectors is longer than the file");
    }
    TIntArrayList found = new TIntArrayList(ints(header.slice(76, 4 * HEADER_SECTORS)));
    for (int more = header.getInt(68); found.size() < count; ) {
      found.add(ints(store.gather(new TIntArrayList(new int[] {more}))));
      more = found.removeAt(found.size() - 1);
    }
    return new TIntArrayList(found.toArray(0, count));
  }

  private static int[] ints(ByteBuffer bytes) {
    int[] ints = new int[bytes.limit() / 4];
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(ints);
    return ints;
  }

  /** The stream of this name at the top level, not within an embedded object, or null. */
  ByteBuffer stream(String name) {
    BitSet seen = new BitSet();
    Deque<Integer> entries = new ArrayDeque<>(List.of(directory.getInt(76)));
    while (!entries.isEmpty()) {
      int entry = entries.pop();
      if (entry >= 0 && entry < directory.limit() / ENTRY && !seen.get(entry)) {
        seen.set(entry);
        int at = entry * ENTRY;
        int length = Math.max(0, Math.min(directory.getShort(at + 64), 64) - 2);
        if (name.equalsIgnoreCase(
            new String(directory.array(), at, length, StandardCharsets.UTF_16LE))) {
          return content(directory.getInt(at + 116), directory.getInt(at + 120));
        }
        entries.push(directory.getInt(at + 68));
        entries.push(directory.getInt(at + 72));
      }
    }
    return null;
  }

  private ByteBuffer content(int first, int size) {
    SectorStore store = sectors;
    if (size < SMALL_STREAM) {
      int[] next = ints(sectors.chain(header.getInt(60)));
      store = new SectorStore(sectors.chain(directory.getInt(116)), 0, SMALL_SECTOR, next);
    }
    return store.chain(first).slice(0, size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
