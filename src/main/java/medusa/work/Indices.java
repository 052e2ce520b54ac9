package medusa.work;

import java.util.function.IntPredicate;

/** Arrays of indices, in plain loops. Streams cost Java's compilers more than they cost to run. */
@Internal
public final class Indices {
  private Indices() {}

  /** From 0 to below the count. */
  public static int[] upTo(int count) {
    int[] indices = new int[count];
    for (int i = 0; i < count; i++) {
      indices[i] = i;
    }
    return indices;
  }

  /** How many indices below the count pass a test that the first ones pass and the rest fail. */
  public static int countLeading(int count, IntPredicate test) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The value at each of the indices. */
  public static int[] select(int[] values, int[] indices) {
    int[] selected = new int[indices.length];
    for (int i = 0; i < selected.length; i++) {
      selected[i] = values[indices[i]];
    }
    return selected;
  }

  /** The value at each of the indices. */
  public static double[] select(double[] values, int[] indices) {
    double[] selected = new double[indices.length];
    for (int i = 0; i < selected.length; i++) {
      selected[i] = values[indices[i]];
    }
    return selected;
  }

  /** The three coordinates of the point at each of the indices. */
  public static double[] selectPoints(double[] points, int[] indices) {
    double[] selected = new double[3 * indices.length];
    for (int i = 0; i < indices.length; i++) {
      selected[3 * i] = points[3 * indices[i]];
      selected[3 * i + 1] = points[3 * indices[i] + 1];
      selected[3 * i + 2] = points[3 * indices[i] + 2];
    }
    return selected;
  }
}
