package medusa.multicover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.delaunay.Clouds;
import medusa.delaunay.PointCloud;
import medusa.multicover.BruteCovers.Face;
import medusa.persistence.CellComplex;
import medusa.space.Lattice;
import medusa.work.Progress;
import medusa.work.UnionFind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterSizesTest {
  private static Map<Integer, Long> sizes(int cells, BiPredicate<Integer, Integer> adjacent) {
    UnionFind clusters = new UnionFind(cells);
    for (int one = 0; one < cells; one++) {
      for (int other = 0; other < one; other++) {
        if (adjacent.test(one, other)) {
          clusters.join(one, other);
        }
      }
    }
    return IntStream.range(0, cells)
        .boxed()
        .collect(Collectors.groupingBy(clusters::root, Collectors.counting()))
        .values()
        .stream()
        .collect(Collectors.groupingBy(Long::intValue, Collectors.counting()));
  }

  /** A cell's vertices are the points inside its sphere, with one of those on it. */
  @ParameterizedTest
  @CsvSource({"2, Infinity", "3, Infinity", "2, 0.3", "3, 0.55"})
  void theyAreThoseOfAllSpheres(int dimension, double limit) {
    for (int seed = 0; seed < Integer.getInteger("seeds", 2); seed++) {
      PointCloud cloud = Clouds.UNIFORM.make(new Random(seed), dimension, 8);
      RhomboidTiling tiling = RhomboidTiling.of(cloud, 8, limit, 1, Progress.NONE);
      Map<Face, Double> rhomboids = new BruteCovers(cloud).rhomboids();
      for (int order = 1; order <= 8; order++) {
        List<List<Integer>> cells = new ArrayList<>();
        for (Face face : rhomboids.keySet()) {
          if (face.depth() == order - 1
              && face.width() == dimension + 1
              && rhomboids.get(face) <= limit) {
            cells.add(
                IntStream.range(0, 8)
                    .filter(point -> (face.on() >> point & 1) != 0)
                    .mapToObj(point -> face.inside() | 1 << point)
                    .toList());
          }
        }
        assertEquals(
            sizes(
                cells.size(),
                (a, b) ->
                    cells.get(a).stream().filter(cells.get(b)::contains).count() == dimension),
            ClusterSizes.of(tiling, order));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1, Infinity", "3, 2, Infinity", "2, 12, 0.25", "3, 8, 0.42"})
  void inABoxTheyFollowTheMosaicsFacets(int dimension, int size, double limit) {
    double[] edges = Arrays.copyOf(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, 3 * dimension);
    PointCloud cloud =
        Clouds.UNIFORM
            .make(new Random(1), dimension, size)
            .in(Lattice.ofEdges(new double[3], edges));
    RhomboidTiling tiling = RhomboidTiling.of(cloud, 3, limit, 1, Progress.NONE);
    for (int order = 1; order <= 3; order++) {
      Mosaic mosaic = Mosaic.ofOrder(tiling, order);
      List<List<Integer>> cells = new ArrayList<>();
      int[] facets = new int[CellComplex.MOST_FACETS];
      for (int cell = 0; cell < mosaic.size(dimension); cell++) {
        if (mosaic.generation(dimension, cell) == 1) {
          int count = mosaic.boundary(dimension, cell, facets, 0);
          cells.add(Arrays.stream(facets, 0, count).boxed().toList());
        }
      }
      assertEquals(
          sizes(cells.size(), (a, b) -> !Collections.disjoint(cells.get(a), cells.get(b))),
          ClusterSizes.of(tiling, order));
    }
  }

  /** Section 5.7 of Edelsbrunner and Osang. */
  @Test
  void theLastClustersAreSingleCells() {
    PointCloud cloud = Clouds.UNIFORM.make(new Random(1), 3, 14);
    RhomboidTiling tiling =
        RhomboidTiling.of(cloud, 14, Double.POSITIVE_INFINITY, 1, Progress.NONE);
    assertEquals(Set.of(1), ClusterSizes.of(tiling, 11).keySet());
    assertEquals(Map.of(), ClusterSizes.of(tiling, 12));
  }
}
