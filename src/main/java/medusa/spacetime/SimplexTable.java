package medusa.spacetime;

/**
 * The numbers of the living simplices of one dimension. A simplex is known by a face's number and
 * the vertex beyond it, but placed by a hash of its vertices, so that a step can fetch all its
 * slots from memory at once. It uses linear probing, and a removal moves later entries back, since
 * a library's tombstones would pile up.
 */
final class SimplexTable {
  // A key, which is never 0, and then the hash above the number.
  private long[] slots = new long[32];
  private int size;

  /**
   * Reads the slot of a hash into the cache. The result means nothing, but must be used, or the
   * compiler would drop the read.
   */
  long touch(int hash) {
    return slots[home(hash)];
  }

  int get(int hash, int face, int vertex) {
    return (int) slots[present(hash, key(face, vertex)) + 1];
  }

  void put(int hash, int face, int vertex, int number) {
    if (5 * ++size > slots.length) {
      grow();
    }
    long key = key(face, vertex);
    int at = find(hash, key);
    if (slots[at] != 0) {
      throw new IllegalStateException("A simplex left the alpha complex twice");
    }
    slots[at] = key;
    slots[at + 1] = (long) hash << 32 | number;
  }

  int remove(int hash, int face, int vertex) {
    int gap = present(hash, key(face, vertex));
    int number = (int) slots[gap + 1];
    int mask = slots.length - 1;
    for (int at = gap + 2 & mask; slots[at] != 0; at = at + 2 & mask) {
      if ((at - home(hashIn(slots, at)) & mask) >= (at - gap & mask)) {
        slots[gap] = slots[at];
        slots[gap + 1] = slots[at + 1];
        gap = at;
      }
    }
    slots[gap] = 0;
    size--;
    return number;
  }

  boolean isEmpty() {
    return size == 0;
  }

  private static long key(int face, int vertex) {
    return (long) face << 32 | vertex + 1;
  }

  private static int hashIn(long[] slots, int at) {
    return (int) (slots[at + 1] >> 32);
  }

  private int present(int hash, long key) {
    int at = find(hash, key);
    if (slots[at] == 0) {
      throw new IllegalStateException("A simplex is missing from the alpha complex");
    }
    return at;
  }

  private int find(int hash, long key) {
    int at = home(hash);
    while (slots[at] != key && slots[at] != 0) {
      at = at + 2 & slots.length - 1;
    }
    return at;
  }

  private int home(int hash) {
    return 2 * hash & slots.length - 1;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        System.arraycopy(old, i, slots, find(hashIn(old, i), old[i]), 2);
      }
    }
  }
}
