package medusa.work;

/** The indices of an array of keys, grouped by their keys with a counting sort. */
@Internal
public final class CountingSort {
  private final int[] starts;
  private final int[] items;

  /** Keys are from 0 to below the bound. */
  public CountingSort(int[] keys, int bound) {
    starts = new int[bound + 1];
    for (int key : keys) {
      starts[key]++;
    }
    for (int bucket = 0; bucket < bound; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    items = new int[keys.length];
    for (int item = keys.length - 1; item >= 0; item--) {
      items[--starts[keys[item]]] = item;
    }
  }

  /** The indices in the order of their first keys, and then their second. Ties keep their order. */
  public static int[] order(int[] firsts, int[] seconds, int bound) {
    int[] bySecond = new CountingSort(seconds, bound).items;
    return Indices.select(
        bySecond, new CountingSort(Indices.select(firsts, bySecond), bound).items);
  }

  /** Where a key's items start. They are in ascending order. */
  public int start(int key) {
    return starts[key];
  }

  public int end(int key) {
    return starts[key + 1];
  }

  public int item(int place) {
    return items[place];
  }
}
