package medusa.kinetic;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * An interval of the alpha complex's history, in the order of the events.
 *
 * <p>A step names a simplex and up to two of its faces, as bit masks of its vertices. First all
 * simplices between the entering face and the whole simplex enter; then all between the leaving
 * face and the whole leave. A radius event has one of the two faces. A flip has both, so that the
 * simplex on its five vertices lives for an instant. A step without vertices marks a frame.
 */
@Internal
public final class ComplexHistory {
  /** The most vertices in a step. */
  public static final int MAX_SIZE = 5;

  private static final int STRIDE = MAX_SIZE + 1;

  private int[] data = new int[16 * STRIDE];
  private double[] times = new double[16];
  private int count;

  /** Adds a step on vertices in any order. */
  void add(double time, int[] vertices, int size, int entering, int leaving) {
    if (count == times.length) {
      resize(2 * count);
    }
    int at = STRIDE * count;
    int header = size;
    for (int i = 0; i < size; i++) {
      int rank = 0;
      for (int j = 0; j < size; j++) {
        rank += vertices[j] - vertices[i] >>> 31;
      }
      data[at + 1 + rank] = vertices[i];
      header |= ((entering >> i & 1) << 8 | (leaving >> i & 1) << 16) << rank;
    }
    data[at] = header;
    times[count++] = time;
  }

  void markFrame(double time) {
    add(time, null, 0, 0, 0);
  }

  void trim() {
    resize(count);
  }

  private void resize(int capacity) {
    data = Arrays.copyOf(data, STRIDE * capacity);
    times = Arrays.copyOf(times, capacity);
  }

  public int count() {
    return count;
  }

  /** In the input's frame numbers, within 1e-9 frame intervals of the exact time. */
  public double time(int step) {
    return times[step];
  }

  /** Whether the complex is now that of a frame's own spots. */
  public boolean marksFrame(int step) {
    return size(step) == 0;
  }

  /**
   * Whether a step begins a <i>moment</i>, which is one step, or several at one time in which
   * simplices only enter. A mark of a frame is in none.
   */
  public boolean beginsMoment(int step) {
    return step == 0
        || marksFrame(step - 1)
        || leaving(step - 1) != 0
        || time(step) != time(step - 1);
  }

  public int size(int step) {
    return data[STRIDE * step] & 0xff;
  }

  /** The number of a trajectory. They ascend with the index. */
  public int vertex(int step, int index) {
    return data[STRIDE * step + 1 + index];
  }

  /** The smallest face that enters, or 0 for none. */
  public int entering(int step) {
    return data[STRIDE * step] >> 8 & 0xff;
  }

  /** The smallest face that leaves, or 0 for none. */
  public int leaving(int step) {
    return data[STRIDE * step] >> 16;
  }
}
