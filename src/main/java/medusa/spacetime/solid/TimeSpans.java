package medusa.spacetime.solid;

import gnu.trove.list.array.TDoubleArrayList;
import medusa.work.Internal;

/** Intervals of time, ascending, that neither touch nor are empty. */
@Internal
public final class TimeSpans {
  private final TDoubleArrayList ends = new TDoubleArrayList(2);

  static TimeSpans of(double start, double end) {
    TimeSpans one = new TimeSpans();
    one.append(start, end);
    return one;
  }

  /** Adds one that does not start before the last has ended. */
  void append(double start, double end) {
    if (!(start < end)) {
      return;
    }
    if (count() > 0 && end(count() - 1) == start) {
      ends.set(ends.size() - 1, end);
    } else {
      ends.add(start);
      ends.add(end);
    }
  }

  public int count() {
    return ends.size() / 2;
  }

  public double start(int span) {
    return ends.get(2 * span);
  }

  public double end(int span) {
    return ends.get(2 * span + 1);
  }

  public TimeSpans within(TimeSpans other) {
    TimeSpans both = new TimeSpans();
    for (int own = 0, theirs = 0; own < count() && theirs < other.count(); ) {
      both.append(Math.max(start(own), other.start(theirs)), Math.min(end(own), other.end(theirs)));
      if (end(own) < other.end(theirs)) {
        own++;
      } else {
        theirs++;
      }
    }
    return both;
  }

  /** Whether a time lies in one of the intervals, ends included. */
  public boolean holds(double time) {
    int found = ends.binarySearch(time);
    return found >= 0 || (-found - 1) % 2 == 1;
  }
}
