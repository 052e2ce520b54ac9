package medusa.multicover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.Clouds;
import medusa.delaunay.PointCloud;
import medusa.multicover.RhomboidTiling.Request;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryEstimateTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private static RhomboidTiling tiling(PointCloud cloud, int order, double limit, double memory) {
    return new RhomboidTiling(cloud, new Request(order, limit, false, memory), 1, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2000, 8, Infinity",
    "3, 500, 5, Infinity",
    "3, 2000, 6, 0.08",
    "2, 40, 40, Infinity",
    "3, 500, 3, 1e-9"
  })
  void theForecastIsWithinAFactorOfTwo(int dimension, int size, int order, double limit) {
    PointCloud cloud = Clouds.UNIFORM.make(new Random(1), dimension, size);
    RhomboidTiling tiling = tiling(cloud, order, limit, 1e12);
    double expected = IntStream.range(0, order).mapToDouble(tiling.memoryEstimate()::layer).sum();
    assertEquals(0, Math.log(expected / tiling.intervals().count()), Math.log(2));
  }

  @Test
  void theOrderThatARefusalNamesFits() {
    PointCloud cloud = Clouds.UNIFORM.make(new Random(1), 3, 400);
    TooLargeException refusal =
        assertThrows(TooLargeException.class, () -> tiling(cloud, 30, NO_LIMIT, 5e7));
    assertTrue(refusal.needed() > 5e7 && refusal.memoryHelps());
    int order = refusal.highestOrder();
    assertTrue(
        CoverDiagram.inScale(tiling(cloud, order, NO_LIMIT, 5e7), order, 1, Progress.NONE).size()
            > 0);
    assertThrows(TooLargeException.class, () -> tiling(cloud, order + 1, NO_LIMIT, 5e7));
  }

  @Test
  void pointsOnSkewLinesAreStoppedOnceTheyOutgrowTheMemory() {
    double[] centers = new double[3 * 600];
    for (int i = 0; i < 600; i++) {
      centers[3 * i + i % 2] = i - 300.5;
      centers[3 * i + 2] = i % 2 * 300;
    }
    PointCloud lines = new PointCloud(3, centers, null);
    assertThrows(TooLargeException.class, () -> tiling(lines, 1, NO_LIMIT, 5e6));
  }
}
