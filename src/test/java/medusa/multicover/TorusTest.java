package medusa.multicover;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.space.Lattice;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TorusTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int ROUNDS = Integer.getInteger("rounds", 3);

  private static RhomboidTiling tiling(PointCloud cloud, int order, double limit) {
    return RhomboidTiling.of(cloud, order, limit, 2, Progress.NONE);
  }

  private static List<double[]> pairs(RhomboidTiling tiling, int order) {
    return Pairs.of(CoverDiagram.inScale(tiling, order, 2, Progress.NONE));
  }

  private static long[] lasting(List<double[]> pairs, double death) {
    return IntStream.range(0, 4)
        .mapToLong(d -> pairs.stream().filter(pair -> pair[0] == d && pair[2] == death).count())
        .toArray();
  }

  private static long[] bettiNumbers(int rank) {
    return new long[] {1, rank, rank * (rank - 1) / 2, rank / 3};
  }

  @ParameterizedTest
  @CsvSource({
    "3, 3, 1",
    "3, 3, 2",
    "3, 3, 9",
    "3, 3, 70",
    "3, 3, 500",
    "2, 2, 1",
    "2, 2, 5",
    "2, 2, 300",
    "3, 2, 1",
    "3, 2, 30",
    "3, 1, 1",
    "3, 1, 2",
    "3, 1, 30",
    "2, 1, 20"
  })
  void everyOrderEndsWithTheHomologyOfTheSpace(int dimension, int rank, int size) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(100L * size + round);
      PointCloud cloud =
          Lattices.uniform(random, dimension, Lattices.random(random, dimension, rank), size);
      RhomboidTiling tiling = tiling(cloud, size < 100 ? 5 : 2, NEVER);
      for (int order = 1; order <= tiling.order(); order++) {
        assertArrayEquals(bettiNumbers(rank), lasting(pairs(tiling, order), NEVER));
        long[] cells = MosaicCounts.of(tiling, order).cells();
        assertEquals(
            0,
            IntStream.range(0, cells.length)
                .mapToLong(d -> d % 2 == 0 ? cells[d] : -cells[d])
                .sum());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "3, 4", "3, 40", "3, 500", "2, 3", "2, 200"})
  void aSupercellHasEachCellAndEachSmallPairOnceForEachCopy(int dimension, int size) {
    Random random = new Random(size);
    Lattice lattice = Lattices.random(random, dimension, dimension);
    PointCloud cloud = Lattices.uniform(random, dimension, lattice, size);
    int highest = size < 100 ? 3 : 1;
    RhomboidTiling one = tiling(cloud, highest, NEVER);
    RhomboidTiling many = tiling(Lattices.supercell(cloud, 2), highest, NEVER);
    int copies = 1 << dimension;
    for (int order = 1; order <= highest; order++) {
      long[] cells = MosaicCounts.of(one, order).cells();
      assertArrayEquals(
          IntStream.range(0, cells.length).mapToLong(d -> copies * cells[d]).toArray(),
          MosaicCounts.of(many, order).cells());
      // Until a class winds around the box, the larger cover is just so many copies.
      List<double[]> pairs = pairs(one, order);
      double winding =
          pairs.stream()
              .filter(p -> p[0] == 1 && p[2] == NEVER)
              .mapToDouble(p -> p[1])
              .min()
              .orElseThrow();
      List<double[]> expected = new ArrayList<>();
      pairs.stream()
          .filter(p -> p[2] < winding - 1e-9)
          .forEach(p -> expected.addAll(Collections.nCopies(copies, p)));
      Pairs.assertSame(
          expected, pairs(many, order).stream().filter(p -> p[2] < winding - 1e-9).toList(), 1e-9);
    }
  }

  @Test
  void aClusterAcrossTheCornerIsAsInOpenSpace() {
    PointCloud open = new PointCloud(3, new Random(1).doubles(60, -1, 1).toArray(), null);
    PointCloud boxed = open.in(Lattices.cube(3, 10));
    for (int order = 1; order <= 4; order++) {
      Pairs.assertSame(
          pairs(tiling(open, 4, 1.5), order), pairs(tiling(boxed, 4, 1.5), order), 1e-9);
    }
    Pairs.assertSame(
        Pairs.of(CoverDiagram.inDepth(open, 0.7, 1, Progress.NONE)),
        Pairs.of(CoverDiagram.inDepth(boxed, 0.7, 1, Progress.NONE)),
        0);
  }

  @Test
  void theSquareLatticeHasItsClosedForms() {
    PointCloud one = new PointCloud(2, new double[3], null, Lattices.cube(2, 1));
    double corner = Math.sqrt(0.5);
    RhomboidTiling tiling = tiling(one, 2, NEVER);
    Pairs.assertSame(
        List.of(
            new double[] {0, 0, NEVER},
            new double[] {1, 0.5, NEVER},
            new double[] {1, 0.5, NEVER},
            new double[] {2, corner, NEVER}),
        pairs(tiling, 1),
        1e-12);
    Pairs.assertSame(
        List.of(
            new double[] {0, 0.5, NEVER},
            new double[] {0, 0.5, corner},
            new double[] {1, corner, NEVER},
            new double[] {1, corner, NEVER},
            new double[] {2, 1, NEVER}),
        pairs(tiling, 2),
        1e-12);
    // At 0.8, the 4-fold cover is around the corner, the 2-fold one lacks a hole, and the first
    // none.
    Pairs.assertSame(
        List.of(
            new double[] {0, 4, 0},
            new double[] {1, 2, 0},
            new double[] {1, 2, 0},
            new double[] {2, 1, 0}),
        Pairs.of(CoverDiagram.inDepth(one, 0.8, 1, Progress.NONE)),
        0);
  }
}
