package medusa.flat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.PointCloud;
import medusa.multicover.CoverDiagram;
import medusa.multicover.PairList;
import medusa.multicover.RhomboidTiling;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlatQuotientTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static int[] betti(FlatGroup group) {
    return switch (group) {
      case KLEIN -> new int[] {1, 2, 1};
      case P21, PC, PCA21 -> new int[] {1, 3, 3, 1};
      case P41, P212121, CC, PNA21 -> new int[] {1, 2, 2, 1};
      case P31, P61 -> new int[] {1, 1, 1, 1};
    };
  }

  private static PairList diagram(FlatQuotient quotient) {
    return FlatDiagram.of(quotient, NEVER, Progress.NONE);
  }

  /** It is a closed manifold with the group's homology, which its simplices and its cells fill. */
  private static FlatQuotient checked(FlatSample sample) {
    FlatQuotient quotient = sample.quotient();
    int top = quotient.dimension();
    assertEquals(
        quotient.size(0) + quotient.size(2), quotient.size(1) + quotient.size(3), sample::toString);
    PairList pairs = diagram(quotient);
    int[] lasting = new int[top + 1];
    Arrays.setAll(
        lasting, d -> (int) Arrays.stream(pairs.deaths(d)).filter(Double::isInfinite).count());
    assertArrayEquals(betti(sample.group()), lasting, sample::toString);
    int[] cofaces = new int[quotient.size(top - 1)];
    double filled = 0;
    for (int simplex = 0; simplex < quotient.size(top); simplex++) {
      for (int corner = 0; corner <= top; corner++) {
        cofaces[quotient.facet(top, simplex, corner)]++;
      }
      double[] s = quotient.sides(top, simplex);
      filled +=
          top == 2
              ? Math.abs(s[0] * s[3] - s[1] * s[2]) / 2
              : Math.abs(Vector3.of(s, 0).cross(Vector3.of(s, 1)).dot(Vector3.of(s, 2))) / 6;
    }
    assertArrayEquals(new int[] {2}, Arrays.stream(cofaces).distinct().toArray(), sample::toString);
    double[] edges = sample.edges();
    double volume =
        edges[0] * edges[4] * (top == 2 ? 1 : edges[8]) / sample.copies(new double[3]).size();
    assertEquals(1, filled / volume, 1e-9, sample::toString);
    assertEquals(
        1, Arrays.stream(FlatCells.of(quotient).volume()).sum() / volume, 1e-9, sample::toString);
    return quotient;
  }

  @ParameterizedTest
  @EnumSource
  void fewPointsGiveTheManifold(FlatGroup group) {
    Random random = new Random(group.ordinal());
    for (int round = 0; round < 3 * ROUNDS; round++) {
      checked(FlatSample.random(group, 1 + round % 6, random));
    }
  }

  @ParameterizedTest
  @EnumSource
  void tiesRespectTheGroup(FlatGroup group) {
    Random random = new Random(group.ordinal());
    for (int round = 0; round < 6 * ROUNDS; round++) {
      int parts = new int[] {1, 4, 2, 6, 8, 12}[round % 6];
      double[] lengths = random.ints(3, 0, 4).mapToDouble(power -> 1 << power).toArray();
      int size = 1 + round / 3 % 3;
      checked(
          FlatSample.of(
              group,
              lengths,
              random.nextInt(3) / 2.0 * (round % 2),
              size,
              () -> random.nextInt(parts) / (double) parts));
    }
  }

  @ParameterizedTest
  @EnumSource
  void gridsGiveTheManifold(FlatGroup group) {
    List<double[]> grid = new ArrayList<>();
    for (int i = 0; i < (group.dimension() == 2 ? 16 : 64); i++) {
      grid.add(new double[] {i % 4 / 4.0, i / 4 % 4 / 4.0, i / 16 / 4.0});
    }
    Collections.shuffle(grid, new Random(1));
    FlatSample sample = FlatSample.of(group, new double[] {4, 4, 4}, 0, 0, null).with(grid);
    if (group == FlatGroup.P31 || group == FlatGroup.P61) {
      checked(sample.with(grid.stream().filter(point -> point[2] == 0).toList()));
      return;
    }
    FlatQuotient quotient = checked(sample);
    assertEquals(grid.size() / group.copies(), quotient.size(0));
    CellShapes cubes = FlatCells.of(quotient);
    for (int vertex = 0; vertex < quotient.size(0); vertex++) {
      int point = quotient.points(0, vertex)[0];
      assertEquals(1, cubes.volume()[point], 1e-12);
      assertEquals(2 * group.dimension(), cubes.neighbors()[point]);
    }
  }

  @Test
  void aThousandPointsInP61() {
    assertEquals(1000, checked(FlatSample.random(FlatGroup.P61, 1000, new Random(61))).size(0));
  }

  @ParameterizedTest
  @EnumSource(names = {"KLEIN", "P61", "P212121", "CC"})
  void clustersInThinBoxesGiveTheManifold(FlatGroup group) {
    Random random = new Random(group.ordinal());
    for (int round = 0; round < 2 * ROUNDS; round++) {
      double[] lengths = random.doubles(3, 0, 2.5).map(power -> Math.pow(10, power)).toArray();
      double width = round % 2 == 0 ? 1e-5 : 0.2;
      checked(FlatSample.of(group, lengths, 0.05, 6, () -> width * (random.nextDouble() - 0.5)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void isometriesAndOtherCopiesChangeNoDiagram(FlatGroup group) {
    Random random = new Random(group.ordinal());
    FlatSample sample = FlatSample.random(group, 5, random);
    // Each of these groups is kept by this shift. Only the polar axes allow any other.
    double[] shift =
        switch (group) {
          case KLEIN -> new double[] {0.137, 0.5, 0};
          case P212121 -> new double[] {0.5, 0, 0};
          case PC, CC -> new double[] {0.137, 0.5, 0.291};
          case P31, P61 -> new double[] {0, 0, 0.291};
          default -> new double[] {0.5, 0.5, 0.291};
        };
    double sign =
        group == FlatGroup.P31 || group == FlatGroup.P41 || group == FlatGroup.P61 ? 1 : -1;
    List<double[]> moved = new ArrayList<>();
    for (double[] point : sample.fractions()) {
      double[] copy = sample.copies(point).get(random.nextInt(group.copies())).clone();
      Arrays.setAll(
          copy,
          axis ->
              axis < group.dimension()
                  ? sign * copy[axis] + shift[axis] + random.nextInt(9) - 4
                  : 0);
      moved.add(0, copy);
    }
    assertArrayEquals(
        sorted(diagram(sample.quotient())), sorted(diagram(sample.with(moved).quotient())), 1e-8);
  }

  /** One number for each pair, since rounding may swap pairs that are born together. */
  private static double[] sorted(PairList pairs) {
    return IntStream.range(0, pairs.size())
        .mapToDouble(
            i ->
                100 * pairs.dimensions()[i]
                    + Math.PI * pairs.births()[i]
                    + Math.min(9, pairs.deaths()[i]))
        .sorted()
        .toArray();
  }

  /** The torus has the same cells, and at each radius so many times the Euler characteristic. */
  @ParameterizedTest
  @EnumSource
  void agreesWithTheCopiesInTheTorus(FlatGroup group) {
    FlatSample sample = FlatSample.random(group, 8, new Random(7 + group.ordinal()));
    FlatQuotient quotient = sample.quotient();
    int dimension = group.dimension();
    double[] centers = sample.cover().centers();
    Lattice torus = Lattice.ofEdges(new double[3], Arrays.copyOf(sample.edges(), 3 * dimension));
    List<String> names = Collections.nCopies(centers.length / 3, "");
    Balls balls =
        new Balls(0, dimension == 2 ? 2 : Balls.IN_SPACE, 1, centers, names, names)
            .in(torus)
            .wholeIfEnclosed();
    CellShapes expected = VoronoiFrame.measure(List.of(balls), 1, Progress.NONE).get(0).shapes();
    CellShapes found = FlatCells.of(quotient);
    for (int point = 0; point < 8; point++) {
      int copy = point * group.copies();
      assertEquals(expected.volume()[copy], found.volume()[point], 1e-9);
      assertEquals(expected.surface()[copy], found.surface()[point], 1e-9);
      assertEquals(expected.neighbors()[copy], found.neighbors()[point]);
    }
    RhomboidTiling tiling =
        RhomboidTiling.of(
            new PointCloud(dimension, centers, null, torus), 1, NEVER, 1, Progress.NONE);
    PairList above = PairList.of(CoverDiagram.inScale(tiling, 1, 1, Progress.NONE), false);
    PairList pairs = diagram(quotient);
    for (double radius = 0.001; radius < 2; radius += 0.007) {
      assertEquals(euler(above, radius), group.copies() * euler(pairs, radius));
    }
  }

  private static int euler(PairList pairs, double radius) {
    return IntStream.range(0, pairs.size())
        .filter(pair -> pairs.births()[pair] <= radius && radius < pairs.deaths()[pair])
        .map(pair -> 1 - pairs.dimensions()[pair] % 2 * 2)
        .sum();
  }

  /** The copies are a rectangular lattice of 2 by 3, whose two edges are the lasting loops. */
  @Test
  void onePointInTheKleinBottle() {
    PairList pairs =
        diagram(
            new FlatQuotient(new GroupCell(FlatGroup.KLEIN, 4, 3), new double[3], Progress.NONE));
    assertArrayEquals(new double[] {0, 1, 1.5, Math.sqrt(13) / 2}, pairs.births(), 1e-12);
    assertArrayEquals(new int[] {0, 1, 1, 2}, pairs.dimensions());
  }

  @ParameterizedTest
  @EnumSource(names = {"KLEIN", "P61"})
  void copiesThatRoundApartCountOnce(FlatGroup group) {
    // Halfway between two steps of the grid, rounding goes either way.
    Random random = new Random(3);
    FlatSample sample =
        FlatSample.of(
            group,
            new double[] {1.1, 1.3, 1.7},
            0,
            5,
            () -> (Math.floor(random.nextDouble() * CellMetric.STEPS) + 0.5) / CellMetric.STEPS);
    assertEquals(5, checked(sample.cover()).size(0));
  }
}
