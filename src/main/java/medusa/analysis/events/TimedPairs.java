package medusa.analysis.events;

import java.util.Arrays;
import java.util.function.IntPredicate;
import medusa.work.CountingSort;
import medusa.work.Indices;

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

  /** Overwrites a pair with another. */
  void move(int from, int to) {
    set(to, firsts[from], seconds[from], starts[from], ends[from]);
  }

  void truncate(int count) {
    size = count;
  }

  void clear() {
    size = 0;
  }

  /** Drops the others, and keeps the order. */
  void retain(IntPredicate keeps) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (keeps.test(i)) {
        move(i, kept++);
      }
    }
    size = kept;
  }

  /** By the first number and then the second, both below a bound. Ties keep their order. */
  void sort(int bound) {
    int[] order =
        CountingSort.order(Arrays.copyOf(firsts, size), Arrays.copyOf(seconds, size), bound);
    firsts = Indices.select(firsts, order);
    seconds = Indices.select(seconds, order);
    starts = Indices.select(starts, order);
    ends = Indices.select(ends, order);
  }
}
