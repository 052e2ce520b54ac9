package medusa.kinetic;

import java.util.Arrays;

/**
 * The events that are not due yet, unsorted within slots of time. Most are outdated before their
 * slot comes, so each is only a few numbers until then.
 */
final class DistantEvents {
  /** The numbers of one event. */
  static final int EVENT = 4;

  /** Eight events. Blocks are used again while they are still in the cache. */
  private static final int BLOCK = 8 * EVENT;

  private static final int NONE = -1;

  // For each slot, where its next event goes. At the end of a block, it needs a new one.
  private final int[] ends;
  private long[] blocks = new long[64 * BLOCK];
  // For each block, the one before it in its slot, or the next free one.
  private int[] links = new int[64];
  private long[] opened = new long[4 * BLOCK];
  private int blockCount;
  private int firstFree = NONE;
  private int openSlot = -1;

  DistantEvents(int slotCount) {
    ends = new int[slotCount + 1];
  }

  private int slotOf(double time) {
    return (int) (time * (ends.length - 1));
  }

  /** Whether the slot of a time has yet to come. */
  boolean isDistant(double time) {
    return slotOf(time) > openSlot;
  }

  /** The first two numbers are the caller's business. */
  void add(long place, long kind, double lower, double upper) {
    int slot = slotOf(lower);
    int at = ends[slot] % BLOCK == 0 ? newBlock(ends[slot] / BLOCK - 1) : ends[slot];
    blocks[at] = place;
    blocks[at + 1] = kind;
    blocks[at + 2] = Double.doubleToRawLongBits(lower);
    blocks[at + 3] = Double.doubleToRawLongBits(upper);
    ends[slot] = at + EVENT;
  }

  private int newBlock(int before) {
    int block = firstFree;
    if (block != NONE) {
      firstFree = links[block];
    } else {
      block = blockCount++;
      if (block == links.length) {
        links = Arrays.copyOf(links, 2 * block);
        blocks = Arrays.copyOf(blocks, Math.multiplyExact(2 * BLOCK, block));
      }
    }
    links[block] = before;
    return BLOCK * block;
  }

  /**
   * Those of the slot that was opened last, with the times as their bits. The caller may change
   * them.
   */
  long[] opened() {
    return opened;
  }

  /** Returns how many numbers of {@link #opened} it fills. */
  int openNextSlot() {
    int length = 0;
    for (int end = ends[++openSlot]; end > 0; ) {
      int block = (end - 1) / BLOCK;
      if (length + BLOCK > opened.length) {
        opened = Arrays.copyOf(opened, 2 * opened.length);
      }
      System.arraycopy(blocks, BLOCK * block, opened, length, end - BLOCK * block);
      length += end - BLOCK * block;
      end = BLOCK * (links[block] + 1);
      links[block] = firstFree;
      firstFree = block;
    }
    return length;
  }
}
