package medusa.multicover;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.list.array.TLongArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.space.PeriodicOffsets;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Ranges;

/**
 * The vertices of a rhomboid tiling, each with its interval of the radius function (Osang 2021,
 * section 5.1). An interval belongs to the smallest sphere through a few sites, its rim. The sites
 * inside form an earlier vertex, the anchor. The vertex itself adds the inner sites of the rim,
 * which come first: those that lie outside the smallest sphere through the others. The interval
 * holds one rhomboid for each subset of the rim, spanned from the vertex.
 *
 * <p>A vertex is found by its key. In a periodic space, only its normal translate is stored; see
 * {@link SiteSetHash}.
 */
final class RadiusIntervals {
  static final int NONE = -1;

  /** The vertex of no site. */
  static final int ORIGIN = 0;

  /** The memory of one vertex, with its share of the table of keys. */
  static final int BYTES = 64;

  static final int MOST = 1 << 29;

  private static final int PAGE_BITS = 12;
  private static final int IN_PAGE = (1 << PAGE_BITS) - 1;
  private static final int ANCHOR = 4;
  private static final int SHAPE = 5;
  private static final int KEY = 6;
  private static final long UPPER_HALF = -1L << 32;
  private static final VarHandle SLOTS = MethodHandles.arrayElementVarHandle(long[].class);

  /** Two vertices have the same key, so the tiling must be built again with another seed. */
  static final class Collision extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final PeriodicOffsets offsets;
  private final SiteSetHash keys;
  private final int unindexed;
  // In a periodic space: the sum of each vertex's offsets, and what moves its anchor beside it.
  private final TLongArrayList offsetSums = new TLongArrayList(new long[1]);
  private final TIntArrayList anchorShifts = new TIntArrayList(new int[1]);
  // Eight numbers for each vertex, in pages, so that growing copies none of them.
  private int[][] records = new int[1][];
  private double[][] radii = new double[1][];
  // Open addressing. A slot holds the upper half of a key above its vertex plus 1, so that a search
  // mostly reads no record. An empty one holds 0.
  private long[] table = new long[16];
  private int count;
  private int indexed = 1;

  /** Vertices of the unindexed depth or more are never sought, and get no slot. */
  RadiusIntervals(PeriodicOffsets offsets, long seed, int unindexed) {
    this.unindexed = unindexed;
    this.offsets = offsets;
    keys = new SiteSetHash(offsets, seed);
    append(Double.NEGATIVE_INFINITY, 0);
  }

  /** Adds the vertex whose rim begins at a place in an array, and lies beside the anchor. */
  void add(int anchor, int[] rim, int at, int rimSize, int innerSize, double radius) {
    long key = key(anchor);
    long sum = offsetSums(anchor);
    for (int i = 0; i < innerSize; i++) {
      key += keys.of(rim[at + i]);
      sum += keys.packedOffsets(rim[at + i]);
    }
    int depth = depth(anchor) + innerSize;
    int shift = keys.normalShift(sum, depth);
    int vertex = append(radius, keys.shifted(key, shift));
    int[] page = records[vertex >> PAGE_BITS];
    int start = 8 * (vertex & IN_PAGE);
    for (int i = 0; i < rimSize; i++) {
      page[start + i] = rim[at + i] + shift;
      if (!offsets.hasSmallOffsets(page[start + i])) {
        throw new BadInputException(
            "The order is too high for so small a box. Give a lower one, or a box of several"
                + " cells.");
      }
    }
    indexed += depth < unindexed ? 1 : 0;
    page[start + ANCHOR] = anchor;
    page[start + SHAPE] = shape(depth(anchor), innerSize, rimSize);
    if (isPeriodic()) {
      offsetSums.add(sum + depth * keys.packedOffsets(shift));
      anchorShifts.add(shift);
    }
  }

  private boolean isPeriodic() {
    return offsets.rank() > 0;
  }

  private long offsetSums(int vertex) {
    return isPeriodic() ? offsetSums.getQuick(vertex) : 0;
  }

  private int append(double radius, long key) {
    int number = count >> PAGE_BITS;
    if (number == records.length) {
      records = Arrays.copyOf(records, 2 * number);
      radii = Arrays.copyOf(radii, 2 * number);
    }
    if (records[number] == null) {
      records[number] = new int[8 << PAGE_BITS];
      radii[number] = new double[1 << PAGE_BITS];
    }
    radii[number][count & IN_PAGE] = radius;
    records[number][8 * (count & IN_PAGE) + KEY] = (int) key;
    records[number][8 * (count & IN_PAGE) + KEY + 1] = (int) (key >> 32);
    return count++;
  }

  /** Lets {@link #find} know the vertices from this one on. */
  void index(int from, int threads) {
    boolean grows = indexed > table.length / 2;
    int first = grows ? 0 : from;
    table = grows ? new long[Integer.highestOneBit(indexed - 1) << 2] : table;
    Ranges.forEach(
        count - first,
        Ranges.LONG,
        threads,
        Progress.NONE,
        (start, end) -> {
          for (int vertex = first + start; vertex < first + end; vertex++) {
            if (depth(vertex) < unindexed) {
              enter(vertex);
            }
          }
        });
  }

  /** Which thread gets a slot first changes where a vertex is stored, but not what is found. */
  private void enter(int vertex) {
    long key = key(vertex);
    int slot = home(key);
    long entry = key & UPPER_HALF | vertex + 1;
    for (long old; (old = (long) SLOTS.compareAndExchange(table, slot, 0L, entry)) != 0; ) {
      if (matches(old, key)) {
        throw new Collision();
      }
      slot = slot + 1 & table.length - 1;
    }
  }

  /** The vertex with this key, or {@link #NONE}. */
  private int find(long key) {
    int slot = home(key);
    while (table[slot] != 0 && !matches(table[slot], key)) {
      slot = slot + 1 & table.length - 1;
    }
    return (int) table[slot] - 1;
  }

  /** The lowest bits of a sum of keys are poorly mixed. */
  private int home(long key) {
    return (int) (key >>> 16) & table.length - 1;
  }

  private boolean matches(long entry, long key) {
    return isAlike(entry, key) && key((int) entry - 1) == key;
  }

  private static boolean isAlike(long entry, long key) {
    return ((entry ^ key) & UPPER_HALF) == 0;
  }

  /** The first entry that may be that of a key, or 0. It reads no record. */
  private long firstAlike(long key) {
    int slot = home(key);
    while (table[slot] != 0 && !isAlike(table[slot], key)) {
      slot = slot + 1 & table.length - 1;
    }
    return table[slot];
  }

  /** The vertex of these unshifted sites, or {@link #NONE}. */
  int findSites(IntStream sites) {
    return find(sites.mapToLong(keys::of).sum());
  }

  long key(int vertex) {
    int[] page = records[vertex >> PAGE_BITS];
    int at = 8 * (vertex & IN_PAGE) + KEY;
    return (long) page[at + 1] << 32 | page[at] & 0xFFFFFFFFL;
  }

  /**
   * The vertex that differs from one in the sites of its rim that a mask names, or {@link #NONE}.
   */
  int corner(int vertex, int mask) {
    int known = knownCorner(vertex, mask);
    return known == NONE ? find(cornerKey(vertex, mask)) : known;
  }

  /**
   * Replaces the first vertices of an array by their {@link #corner}s. Slots and records lie all
   * over memory, and short loops fetch many at once, where each search would wait for its own.
   */
  void toCorners(int[] vertices, int[] masks, int size) {
    int[] places = new int[size];
    long[] sought = new long[size];
    int open = 0;
    for (int i = 0; i < size; i++) {
      int known = knownCorner(vertices[i], masks[i]);
      if (known == NONE) {
        places[open] = i;
        sought[open++] = cornerKey(vertices[i], masks[i]);
      }
      vertices[i] = known;
    }
    long[] found = new long[open];
    for (int i = 0; i < open; i++) {
      found[i] = table[home(sought[i])];
    }
    for (int i = 0; i < open; i++) {
      vertices[places[i]] =
          (int) (isAlike(found[i], sought[i]) ? found[i] : firstAlike(sought[i])) - 1;
    }
    for (int i = 0; i < open; i++) {
      found[i] = key(Math.max(ORIGIN, vertices[places[i]]));
    }
    for (int i = 0; i < open; i++) {
      if (found[i] != sought[i]) {
        vertices[places[i]] = find(sought[i]);
      }
    }
  }

  /** A corner that needs no search, or {@link #NONE}. */
  private int knownCorner(int vertex, int mask) {
    return mask == 0 ? vertex : mask == (1 << innerSize(vertex)) - 1 ? anchor(vertex) : NONE;
  }

  private long cornerKey(int vertex, int mask) {
    int inner = innerSize(vertex);
    long key = key(vertex);
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      int index = Integer.numberOfTrailingZeros(rest);
      key += (index < inner ? -1 : 1) * keys.of(rim(vertex, index));
    }
    return keys.shifted(key, cornerShift(vertex, mask));
  }

  /** Among the intervals of one anchor, it names the sites of a rim without one of them. */
  long facetKey(int vertex, int omitted) {
    int others = (1 << rimSize(vertex)) - 1 ^ 1 << omitted;
    if (anchor(vertex) == ORIGIN) {
      return cornerKey(vertex, others ^ (1 << innerSize(vertex)) - 1);
    }
    int shift = isPeriodic() ? anchorShifts.getQuick(vertex) : 0;
    long key = 0;
    for (int rest = others; rest != 0; rest &= rest - 1) {
      key += keys.of(rim(vertex, Integer.numberOfTrailingZeros(rest)) - shift);
    }
    return key;
  }

  /** What takes a vertex's sites to their places beside that {@link #corner}, as it is stored. */
  int cornerShift(int vertex, int mask) {
    if (!isPeriodic()) {
      return 0;
    }
    long sum = offsetSums(vertex);
    int depth = depth(vertex);
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      int index = Integer.numberOfTrailingZeros(rest);
      int sign = index < innerSize(vertex) ? -1 : 1;
      sum += sign * keys.packedOffsets(rim(vertex, index));
      depth += sign;
    }
    return keys.normalShift(sum, depth);
  }

  /** Some sites of a rim, moved by a shift, as a mask of another's rim, or {@link #NONE}. */
  int maskIn(int vertex, int mask, int other, int shift) {
    int[] page = records[other >> PAGE_BITS];
    int start = 8 * (other & IN_PAGE);
    int size = page[start + SHAPE] & 7;
    int own = 0;
    for (int left = mask; left != 0; left &= left - 1) {
      int site = rim(vertex, Integer.numberOfTrailingZeros(left)) + shift;
      int index = 0;
      while (index < size && page[start + index] != site) {
        index++;
      }
      own |= 1 << index;
    }
    return own >> size == 0 ? own : NONE;
  }

  private int field(int vertex, int index) {
    return records[vertex >> PAGE_BITS][8 * (vertex & IN_PAGE) + index];
  }

  int count() {
    return count;
  }

  double radius(int vertex) {
    return radii[vertex >> PAGE_BITS][vertex & IN_PAGE];
  }

  int rim(int vertex, int index) {
    return field(vertex, index);
  }

  int rimSize(int vertex) {
    return field(vertex, SHAPE) & 7;
  }

  int innerSize(int vertex) {
    return field(vertex, SHAPE) >> 3 & 7;
  }

  /**
   * Tells the depth of the anchor and the two sizes, as {@link #shape(int, int, int)} packs them.
   */
  int shape(int vertex) {
    return field(vertex, SHAPE);
  }

  static int shape(int anchorDepth, int innerSize, int rimSize) {
    return anchorDepth << 6 | innerSize << 3 | rimSize;
  }

  int anchor(int vertex) {
    return field(vertex, ANCHOR);
  }

  /** Never falls from one vertex to the next. */
  int anchorDepth(int vertex) {
    return field(vertex, SHAPE) >> 6;
  }

  /** The number of its sites. */
  int depth(int vertex) {
    return anchorDepth(vertex) + innerSize(vertex);
  }

  /** The first vertex whose anchor is at least this deep, or the count. */
  int firstAnchoredAt(int depth) {
    int low = ORIGIN + 1;
    int high = count;
    while (low < high) {
      int middle = low + high >>> 1;
      if (anchorDepth(middle) < depth) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Writes the vertex's sites, the last added first. */
  void copySites(int vertex, int[] sites) {
    int filled = 0;
    int shift = 0;
    for (int at = vertex; at != ORIGIN; at = anchor(at)) {
      for (int i = 0; i < innerSize(at); i++) {
        sites[filled++] = rim(at, i) + shift;
      }
      shift += isPeriodic() ? anchorShifts.getQuick(at) : 0;
    }
  }
}
