package medusa.spacetime;

/**
 * The numbers of the living simplices of one dimension, each found by a face's number and the
 * vertex beyond it. Linear probing that closes its gaps, since simplices come and go by the million
 * and the tombstones of a library's table would pile up.
 */
final class SimplexTable {
  // A key, which is never 0, and then its number.
  private long[] slots = new long[32];
  private int size;

  int get(int face, int vertex) {
    return (int) slots[present(key(face, vertex)) + 1];
  }

  void put(int face, int vertex, int number) {
    if (6 * ++size > slots.length) {
      grow();
    }
    long key = key(face, vertex);
    int at = find(key);
    if (slots[at] != 0) {
      throw new IllegalStateException("A simplex left the alpha complex twice");
    }
    slots[at] = key;
    slots[at + 1] = number;
  }

  int remove(int face, int vertex) {
    int gap = present(key(face, vertex));
    int number = (int) slots[gap + 1];
    int mask = slots.length - 1;
    for (int at = gap + 2 & mask; slots[at] != 0; at = at + 2 & mask) {
      if ((at - home(slots[at]) & mask) >= (at - gap & mask)) {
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

  private int present(long key) {
    int at = find(key);
    if (slots[at] == 0) {
      throw new IllegalStateException("A simplex is missing from the alpha complex");
    }
    return at;
  }

  private int find(long key) {
    int at = home(key);
    while (slots[at] != key && slots[at] != 0) {
      at = at + 2 & slots.length - 1;
    }
    return at;
  }

  private int home(long key) {
    return (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(slots.length - 1)) & ~1;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        System.arraycopy(old, i, slots, find(old[i]), 2);
      }
    }
  }
}
