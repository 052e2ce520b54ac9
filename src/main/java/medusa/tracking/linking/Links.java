package medusa.tracking.linking;

import java.util.Arrays;

/** Which spot follows which, by the ids of {@link SpotFrames}. A spot has up to two successors. */
final class Links {
  static final int NONE = -1;

  private final int[] before;
  private final int[] after;
  private final int[] second;

  Links(int spots) {
    before = new int[spots];
    Arrays.fill(before, NONE);
    after = before.clone();
    second = before.clone();
  }

  int size() {
    return before.length;
  }

  void add(int from, int to) {
    before[to] = from;
    if (after[from] == NONE) {
      after[from] = to;
    } else {
      second[from] = to;
    }
  }

  /** Removes the link that leads to this spot. */
  void cut(int to) {
    int from = before[to];
    before[to] = NONE;
    after[from] = after[from] == to ? second[from] : after[from];
    second[from] = NONE;
  }

  int before(int id) {
    return before[id];
  }

  /** The only successor, or the first daughter. */
  int after(int id) {
    return after[id];
  }

  /** The second daughter. */
  int second(int id) {
    return second[id];
  }

  boolean divides(int id) {
    return second[id] != NONE;
  }

  boolean isDaughter(int id) {
    return before[id] != NONE && divides(before[id]);
  }

  int divisions() {
    return (int) Arrays.stream(second).filter(id -> id != NONE).count();
  }

  /** The number of spots that have another predecessor there. */
  int differences(Links other) {
    int count = 0;
    for (int id = 0; id < before.length; id++) {
      count += before[id] == other.before[id] ? 0 : 1;
    }
    return count;
  }
}
