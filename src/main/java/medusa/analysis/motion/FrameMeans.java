package medusa.analysis.motion;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The means of a quantity in each frame, for all cells and for each type. */
final class FrameMeans {
  // By row and frame.
  private final double[][] sums;
  private final int[][] counts;

  FrameMeans(CellPaths paths) {
    sums = new double[paths.rowCount()][paths.frameCount()];
    counts = new int[paths.rowCount()][paths.frameCount()];
  }

  /** Adds a value to the row of all cells and to its own, unless it is NaN. */
  void add(int row, int frame, double value) {
    add(row, frame, value, 1);
  }

  /** The same, so many times. */
  void add(int row, int frame, double value, int times) {
    if (!Double.isNaN(value)) {
      sums[0][frame] += times * value;
      counts[0][frame] += times;
      if (row > 0) {
        sums[row][frame] += times * value;
        counts[row][frame] += times;
      }
    }
  }

  int count(int row, int frame) {
    return counts[row][frame];
  }

  /** In the whole movie. */
  long count(int row) {
    return Arrays.stream(counts[row]).asLongStream().sum();
  }

  /** NaN if there is no value. */
  double mean(int row, int frame) {
    return sums[row][frame] / counts[row][frame];
  }

  /** In the whole movie. */
  double mean(int row) {
    return Arrays.stream(sums[row]).sum() / count(row);
  }

  /** That of the cells that have a type. */
  double meanOfTypes(int frame) {
    return IntStream.range(1, sums.length).mapToDouble(row -> sums[row][frame]).sum()
        / IntStream.range(1, sums.length).map(row -> counts[row][frame]).sum();
  }
}
