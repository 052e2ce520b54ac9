package medusa.analysis.events;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A list of pairs of numbers, each with a span of time, such as two tracks while they touch. */
final class TimedPairs {
  private int[] firsts;
  private int[] seconds;
  private double[] starts;
  private double[] ends;
  private int size;

  TimedPairs() {
    this(16);
  }

  TimedPairs(int capacity) {
    firsts = new int[capacity];
    seconds = new int[capacity];
    starts = new double[capacity];
    ends = new double[capacity];
  }

  int size() {
    return size;
  }

  int first(int index) {
    return firsts[index];
  }

  int second(int index) {
    return seconds[index];
  }

  double start(int index) {
    return starts[index];
  }

  double end(int index) {
    return ends[index];
  }

  boolean isSamePair(int one, int other) {
    return firsts[one] == firsts[other] && seconds[one] == seconds[other];
  }

  void add(int first, int second, double start, double end) {
    if (size == firsts.length) {
      int capacity = size + size / 2 + 1;
      firsts = Arrays.copyOf(firsts, capacity);
      seconds = Arrays.copyOf(seconds, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
    }
    set(size++, first, second, start, end);
  }

  void add(TimedPairs source, int index) {
    add(source.first(index), source.second(index), source.start(index), source.end(index));
  }

  private void set(int index, int first, int second, double start, double end) {
    firsts[index] = first;
    seconds[index] = second;
    starts[index] = start;
    ends[index] = end;
  }

  void clear() {
    size = 0;
  }

  /** Drops the others, and keeps the order. */
  void retain(IntPredicate keeps) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (keeps.test(i)) {
        set(kept++, firsts[i], seconds[i], starts[i], ends[i]);
      }
    }
    size = kept;
  }

  /** By the first number, which is below a bound, and then the second. Ties keep their order. */
  void sort(int bound) {
    CountingSort buckets = CountingSort.of(size, bound, this::first);
    TimedPairs sorted = new TimedPairs(size);
    long[] keys = new long[0];
    for (int first = 0; first < bound; first++) {
      int count = buckets.end(first) - buckets.start(first);
      keys = keys.length < count ? new long[2 * count] : keys;
      for (int i = 0; i < count; i++) {
        int index = buckets.item(buckets.start(first) + i);
        keys[i] = (long) seconds[index] << 32 | index;
      }
      Arrays.sort(keys, 0, count);
      for (int i = 0; i < count; i++) {
        int index = (int) keys[i];
        sorted.add(first, (int) (keys[i] >> 32), starts[index], ends[index]);
      }
    }
    firsts = sorted.firsts;
    seconds = sorted.seconds;
    starts = sorted.starts;
    ends = sorted.ends;
  }
}
