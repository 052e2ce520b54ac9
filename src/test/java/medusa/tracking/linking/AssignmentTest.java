package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gainsAsMuchAsTheBestOfAllMatchings(boolean ties) {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      int columns = random.nextInt(10);
      double[][] gains = new double[random.nextInt(12)][columns];
      double density = random.nextDouble();
      Assignment assignment = new Assignment(gains.length, columns);
      for (int row = 0; row < gains.length; row++) {
        for (int column = 0; column < columns; column++) {
          if (random.nextDouble() < density) {
            gains[row][column] = ties ? 0.1 * random.nextInt(4) : random.nextGaussian() + 1;
            assignment.offer(row, column, gains[row][column]);
          }
        }
      }
      int[] partners = assignment.solve(Progress.NONE);
      boolean[] taken = new boolean[columns];
      double total = 0;
      for (int row = 0; row < gains.length; row++) {
        if (partners[row] >= 0) {
          assertTrue(gains[row][partners[row]] > 0 && !taken[partners[row]]);
          taken[partners[row]] = true;
          total += gains[row][partners[row]];
        }
      }
      assertEquals(bestTotal(gains, columns), total, 1e-9, "trial " + trial);
    }
  }

  /** Tries every set of columns for the rows so far. */
  private static double bestTotal(double[][] gains, int columns) {
    double[] best = new double[1 << columns];
    for (double[] row : gains) {
      for (int set = best.length - 1; set > 0; set--) {
        for (int column = 0; column < columns; column++) {
          if ((set >> column & 1) == 1) {
            best[set] = Math.max(best[set], best[set ^ 1 << column] + row[column]);
          }
        }
      }
    }
    return Arrays.stream(best).max().orElseThrow();
  }
}
