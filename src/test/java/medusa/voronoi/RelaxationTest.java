package medusa.voronoi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.delaunay.Sharing;
import medusa.space.Lattice;
import medusa.voronoi.Relaxation.Step;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelaxationTest {
  private static Relaxation relax(PointCloud cloud, int steps) {
    return Relaxation.of(cloud, steps, Progress.NONE);
  }

  private static PointCloud random(int dimension, int size) {
    Random random = new Random(31L * size + dimension);
    return Lattices.uniform(random, dimension, Lattices.random(random, dimension, dimension), size);
  }

  private static PointCloud crystal(int dimension, double... edges) {
    return new PointCloud(
        dimension,
        new double[] {0.1, 0.7, dimension == 2 ? 0 : 0.3},
        null,
        Lattice.ofEdges(new double[3], edges));
  }

  static Stream<Object[]> crystals() {
    double root = Math.sqrt(3);
    return Stream.of(
        new Object[] {crystal(2, 1, 0, 0, 0, 1, 0), 1.0 / 12},
        new Object[] {crystal(2, 2, 0, 0, 1, root, 0), 5 / (36 * root)},
        new Object[] {crystal(2, 1, 0, 0, 0, 100, 0), 10_001 / 2400.0},
        new Object[] {crystal(3, 1, 0, 0, 0, 1, 0, 0, 0, 1), 1.0 / 12},
        new Object[] {crystal(3, 2, 0, 0, 0, 2, 0, 1, 1, 1), 19 / (192 * Math.cbrt(2))},
        new Object[] {crystal(3, 1, 1, 0, 1, 0, 1, 0, 1, 1), Math.pow(2, -11.0 / 3)});
  }

  @ParameterizedTest
  @MethodSource("crystals")
  void aLatticeRestsAtItsKnownEnergy(PointCloud cell, double energy) {
    for (int times = 1; times <= 4; times++) {
      PointCloud cloud = Lattices.supercell(cell, times);
      Relaxation relaxed = relax(cloud, 500);
      assertEquals(501, relaxed.steps().size());
      assertEquals(energy, relaxed.steps().get(0).dimensionless(), 1e-12 * energy);
      assertEquals(energy, relaxed.last().dimensionless(), 1e-12 * energy);
      assertSamePlaces(cloud.lattice(), cloud.centers(), relaxed.centers(), 1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("crystals")
  void nearTiesGiveNearlyTheSameEnergy(PointCloud cell, double energy) {
    Random random = new Random(1);
    for (double noise : new double[] {1e-15, 1e-12, 1e-9}) {
      PointCloud cloud = Lattices.supercell(cell, 3);
      double[] centers = cloud.centers();
      Arrays.setAll(
          centers, i -> centers[i] + (i % 3 < cell.dimension() ? noise * random.nextDouble() : 0));
      assertEquals(energy, relax(cloud, 1).last().dimensionless(), 1e-10 * energy);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,1", "2,2", "2,7", "2,400", "3,1", "3,2", "3,3", "3,20", "3,400"})
  void theCellsFillTheBoxAndTheEnergyNeverRises(int dimension, int size) {
    PointCloud cloud = random(dimension, size);
    CellMoments cells = new CellMoments(cloud, Sharing.NONE, Progress.NONE);
    double total = IntStream.range(0, size).mapToDouble(cells::volume).sum();
    assertEquals(cloud.lattice().measure(), total, 1e-11);
    Relaxation relaxed = relax(cloud, 15);
    List<Step> steps = relaxed.steps();
    for (int i = 1; i < steps.size(); i++) {
      assertTrue(steps.get(i).energy() <= steps.get(i - 1).energy() * (1 + 1e-12), "step " + i);
    }
    assertTrue(relaxed.last().dimensionless() > Relaxation.bestEnergy(dimension));
    assertTrue(size < 100 || relaxed.last().dimensionless() < 0.086);
    assertArrayEquals(cloud.lattice().wrapIntoBox(relaxed.centers()), relaxed.centers());
  }

  @ParameterizedTest
  @CsvSource({"2,2", "2,12", "3,2", "3,9"})
  void aStepAgreesWithQuadrature(int dimension, int size) {
    PointCloud cloud = random(dimension, size);
    Lattice lattice = cloud.lattice();
    int side = dimension == 2 ? 200 : 36;
    int samples = (int) Math.pow(side, dimension);
    double[] centers = lattice.wrap(cloud.centers());
    double[] sums = new double[3 * size];
    int[] counts = new int[size];
    double energy = 0;
    for (int sample = 0; sample < samples; sample++) {
      double[] place = new double[3];
      for (int edge = 0, rest = sample; edge < dimension; edge++, rest /= side) {
        for (int axis = 0; axis < 3; axis++) {
          place[axis] += lattice.reducedEdge(edge)[axis] * (rest % side) / side;
        }
      }
      double[] squares = new double[size];
      int nearest = 0;
      for (int i = 0; i < size; i++) {
        squares[i] = square(lattice.displacement(centers, 3 * i, place, 0));
        nearest = squares[i] < squares[nearest] ? i : nearest;
      }
      energy += squares[nearest] * lattice.measure() / samples;
      counts[nearest]++;
      for (int axis = 0; axis < 3; axis++) {
        sums[3 * nearest + axis] += lattice.displacement(centers, 3 * nearest, place, 0)[axis];
      }
    }
    Arrays.setAll(sums, i -> sums[i] / counts[i / 3]);
    Relaxation relaxed = relax(cloud, 1);
    assertEquals(energy, relaxed.steps().get(0).energy(), 2e-4 * energy);
    assertEquals(Math.sqrt(square(sums) / size), relaxed.last().rmsMove(), 2e-3);
    Arrays.setAll(sums, i -> sums[i] + centers[i]);
    assertSamePlaces(lattice, sums, relaxed.centers(), 4e-3);
  }

  @ParameterizedTest
  @CsvSource({"2,3", "2,200", "3,3", "3,200"})
  void neitherTheBasisNorTheOriginMatters(int dimension, int size) {
    PointCloud cloud = random(dimension, size);
    double[] edges = cloud.lattice().edges();
    for (int axis = 0; axis < 3; axis++) {
      edges[axis] += 17 * edges[3 + axis];
      edges[3 + axis] = -edges[3 + axis] - 3 * edges[axis];
    }
    Lattice skewed = Lattice.ofEdges(new double[] {-3.3, 70, 0}, edges);
    Relaxation plain = relax(cloud, 5);
    Relaxation other = relax(cloud.in(skewed), 5);
    assertEquals(plain.last().dimensionless(), other.last().dimensionless(), 1e-10);
    assertSamePlaces(skewed, plain.centers(), other.centers(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void duplicatesAddNoEnergyAndComeApart(int dimension) {
    PointCloud cloud = random(dimension, 10);
    double[] thrice = new double[90];
    Arrays.setAll(thrice, i -> cloud.centers()[i % 30]);
    Relaxation relaxed = relax(new PointCloud(dimension, thrice, null, cloud.lattice()), 30);
    assertEquals(relax(cloud, 0).last().energy(), relaxed.steps().get(0).energy(), 1e-12);
    assertEquals(List.of(20, 0), List.of(relaxed.duplicates(), relaxed.duplicatesLeft()));
    assertTrue(relaxed.last().dimensionless() < 0.086);
  }

  private static double square(double[] vector) {
    double sum = 0;
    for (double along : vector) {
      sum += along * along;
    }
    return sum;
  }

  private static void assertSamePlaces(Lattice lattice, double[] a, double[] b, double slack) {
    for (int at = 0; at < a.length; at += 3) {
      assertArrayEquals(new double[3], lattice.displacement(a, at, b, at), slack);
    }
  }

  @Test
  void threadsChangeNoDigit() {
    Lattice cube = Lattice.ofEdges(new double[3], new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
    PointCloud cloud = new PointCloud(3, new Random(4).doubles(3000).toArray(), null, cube);
    assertArrayEquals(
        relax(cloud, 2).centers(),
        Relaxation.of(cloud, 2, Sharing.among(3), Progress.NONE).centers());
  }
}
