package medusa.multicover;

import static medusa.delaunay.BruteSpheres.subset;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.delaunay.Clouds;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteTriangulation;
import medusa.multicover.BruteCovers.Face;
import medusa.multicover.Pairs.Cell;
import medusa.persistence.CellComplex;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sets of up to eight points, in all orders up to their number. */
class BruteForceTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final int ROUNDS = Integer.getInteger("rounds", 22);

  /** Of each 24 rounds, the last 8 have five or more unequal balls, which may overlap heavily. */
  private static PointCloud cloud(Clouds kind, int round) {
    Random random = new Random(round);
    if (round % 24 < 16) {
      return kind.make(random, 2 + round % 2, 1 + round / 2 % 8);
    }
    PointCloud cloud = kind.weighted(random, 2 + round % 2, 5 + round / 2 % 4);
    double[] radii = cloud.radii();
    double[] sizes = Arrays.stream(radii).sorted().distinct().toArray();
    // An attached ball takes the next larger size, until none is left.
    for (int[] left; (left = WeightedOrdersTest.attached(cloud)).length > 0; ) {
      radii[left[0]] = sizes[Arrays.binarySearch(sizes, radii[left[0]]) + 1];
    }
    return cloud;
  }

  private static double unit(Clouds kind) {
    return kind == Clouds.TINY ? 1e-60 : kind == Clouds.HUGE ? 9e49 : 1;
  }

  /** It ties with no radius. */
  private static double limit(Clouds kind, int round) {
    return unit(kind) * (kind == Clouds.UNIFORM ? 0.13 : 0.41) * (1 + round % 5);
  }

  private static RhomboidTiling tiling(PointCloud cloud, int order, double limit) {
    return RhomboidTiling.of(cloud, order, limit, 1, Progress.NONE);
  }

  private static void assertDiagrams(PointCloud cloud, int highest, double limit, double unit) {
    BruteCovers brute = new BruteCovers(cloud);
    RhomboidTiling tiling = tiling(cloud, highest, limit);
    for (int order = 1; order <= highest; order++) {
      List<double[]> expected = brute.inScale(order, limit, CoverDiagram.threshold(tiling));
      Pairs.assertSame(
          expected, Pairs.of(CoverDiagram.inScale(tiling, order, 1, Progress.NONE)), 1e-9 * unit);
      Pairs.assertSame(
          expected.stream().filter(pair -> pair[0] == 0).toList(),
          Pairs.of(
              CoverDiagram.ofComponents(
                  SiteTriangulation.of(cloud, Progress.NONE), order, limit, 1, Progress.NONE)),
          1e-9 * unit);
    }
  }

  @ParameterizedTest
  @EnumSource
  void diagramsInScale(Clouds kind) {
    for (int round = 0; round < ROUNDS; round++) {
      PointCloud cloud = cloud(kind, round);
      assertDiagrams(cloud, cloud.size() + 1, NO_LIMIT, unit(kind));
      assertDiagrams(cloud, 1 + round % cloud.size(), limit(kind, round), unit(kind));
      if (cloud.isWeighted()) {
        assertDiagrams(cloud, 4, -limit(kind, round) / 3, unit(kind));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anyWeightsInOrderOne(Clouds kind) {
    for (int round = 0; round < ROUNDS; round++) {
      PointCloud cloud = kind.weighted(new Random(round), 2 + round % 2, 1 + round / 2 % 8);
      assertDiagrams(cloud, 1, round % 3 == 0 ? limit(kind, round) : NO_LIMIT, unit(kind));
    }
  }

  @ParameterizedTest
  @EnumSource
  void diagramsInDepth(Clouds kind) {
    for (int round = 0; round < ROUNDS; round++) {
      PointCloud cloud = cloud(kind, round);
      double radius = limit(kind, round);
      Pairs.assertSame(
          new BruteCovers(cloud).inDepth(radius),
          Pairs.of(CoverDiagram.inDepth(cloud, radius, 1, Progress.NONE)),
          0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachOrderOfTheBifiltrationIsTheCover(Clouds kind) {
    for (int round = 0; round < ROUNDS; round++) {
      PointCloud cloud = cloud(kind, round);
      int highest = 1 + round % cloud.size();
      RhomboidTiling tiling = tiling(cloud, highest, NO_LIMIT);
      Bifiltration both = Bifiltration.of(tiling, Progress.NONE);
      BruteCovers brute = new BruteCovers(cloud);
      // Radii that tie are told apart by their rounding, which grows with the unit.
      double threshold = Math.max(CoverDiagram.threshold(tiling), 1e-10 * unit(kind));
      for (int order = 1; order <= highest; order++) {
        Pairs.assertSame(
            brute.inScale(order, NO_LIMIT, threshold),
            Pairs.reduce(cellsFrom(both, order), threshold),
            1e-9 * unit(kind));
      }
    }
  }

  private static List<Cell> cellsFrom(Bifiltration both, int order) {
    List<Cell> cells = new ArrayList<>();
    for (int d = 0; d <= both.dimension(); d++) {
      for (int cell = 0; cell < both.size(d); cell++) {
        int below = d - 1;
        if (both.order(d, cell) >= order) {
          List<?> facets = facets(both, d, cell).mapToObj(facet -> List.of(below, facet)).toList();
          cells.add(new Cell(List.of(d, cell), d, both.radius(d, cell), facets));
        }
      }
    }
    return cells;
  }

  private static IntStream facets(CellComplex complex, int dimension, int cell) {
    int[] facets = new int[CellComplex.MOST_FACETS];
    return Arrays.stream(
        facets, 0, dimension == 0 ? 0 : complex.boundary(dimension, cell, facets, 0));
  }

  @ParameterizedTest
  @EnumSource
  void mosaicsOfOrdersAndDegrees(Clouds kind) {
    for (int round = 0; round < ROUNDS; round++) {
      PointCloud cloud = cloud(kind, round);
      double limit = round % 3 == 2 ? limit(kind, round) : NO_LIMIT;
      Map<Face, Double> rhomboids = new BruteCovers(cloud).rhomboids();
      rhomboids.values().removeIf(radius -> radius > limit);
      RhomboidTiling tiling = tiling(cloud, cloud.size(), limit);
      for (int order = 1; order <= cloud.size(); order++) {
        Mosaic mosaic = Mosaic.ofOrder(tiling, order);
        assertSlice(rhomboids, order, mosaic, unit(kind));
        assertCensus(rhomboids.keySet(), order, tiling.span(), MosaicCounts.of(tiling, order));
        assertArrayEquals(sizes(mosaic), MosaicCounts.of(tiling, order).cells());
        Mosaic ofDegree = Mosaic.ofDegree(tiling, order);
        assertSlice(rhomboids, order - 0.5, ofDegree, unit(kind));
        assertArrayEquals(sizes(ofDegree), MosaicCounts.cellsOfDegree(tiling, order));
      }
    }
  }

  private static long[] sizes(Mosaic mosaic) {
    return IntStream.rangeClosed(0, mosaic.dimension()).mapToLong(mosaic::size).toArray();
  }

  private static Face face(Mosaic mosaic, int dimension, int cell) {
    return new Face(subset(mosaic.inside(dimension, cell)), subset(mosaic.on(dimension, cell)));
  }

  private static boolean holds(Face whole, Face part) {
    return (whole.inside() & ~part.inside()) == 0
        && ((part.inside() | part.on()) & ~(whole.inside() | whole.on())) == 0;
  }

  private static void assertSlice(Map<Face, Double> all, double level, Mosaic mosaic, double unit) {
    Map<Face, Double> left = new HashMap<>(all);
    left.keySet().removeIf(f -> !f.crosses(level) && (f.width() > 0 || f.depth() != level));
    for (int d = 0; d <= mosaic.dimension(); d++) {
      for (int cell = 0; cell < mosaic.size(d); cell++) {
        Face face = face(mosaic, d, cell);
        assertTrue(left.containsKey(face), face::toString);
        double radius = left.remove(face);
        assertEquals(radius, mosaic.radius(d, cell), 1e-9 * Math.max(unit, Math.abs(radius)));
        int below = d - 1;
        assertArrayEquals(
            IntStream.range(0, d == 0 ? 0 : mosaic.size(below))
                .filter(other -> holds(face, face(mosaic, below, other)))
                .toArray(),
            facets(mosaic, d, cell).sorted().toArray());
      }
    }
    assertEquals(Map.of(), left);
  }

  private static void assertCensus(Set<Face> all, int order, int span, MosaicCounts census) {
    List<Face> highest = all.stream().filter(f -> f.width() > span && f.crosses(order)).toList();
    long[] generations = new long[span + 1];
    highest.forEach(face -> generations[order - face.depth()]++);
    assertArrayEquals(generations, census.generations());
    long[] degrees = new long[census.degrees().length];
    all.stream()
        .filter(face -> face.width() == 0 && face.depth() == order)
        .forEach(vertex -> degrees[(int) highest.stream().filter(f -> holds(f, vertex)).count()]++);
    assertArrayEquals(degrees, census.degrees());
  }
}
