package medusa.voronoi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.delaunay.Lattices;
import medusa.delaunay.PointCloud;
import medusa.space.Lattice;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class PeriodicCellsTest {
  private static final double WHOLE = Double.POSITIVE_INFINITY;

  private final Random random = new Random(1);

  private PointCloud cloud(int dimension, int rank, int size, boolean weighted) {
    Lattice lattice = Lattices.random(random, dimension, rank);
    double[] centers = Lattices.uniform(random, dimension, lattice, size).centers();
    double largest = 0.7 * Math.pow(size, -1.0 / dimension);
    double[] radii = weighted ? random.doubles(size, 0, largest).toArray() : null;
    return new PointCloud(dimension, centers, radii, lattice);
  }

  private static CellShapes measure(PointCloud cloud, double radius) {
    return Clouds.frame(cloud, radius).shapes();
  }

  @Test
  void wholeCellsFillTheBoxAndAreClosed() {
    for (int size : new int[] {1, 1, 2, 2, 3, 4, 5, 8, 13, 30, 90, 500}) {
      for (int kind = 0; kind < 4; kind++) {
        int dimension = 2 + kind % 2;
        PointCloud cloud = cloud(dimension, dimension, size, kind > 1);
        VoronoiFrame frame = Clouds.frame(cloud, WHOLE);
        assertEquals(
            cloud.lattice().measure(), Arrays.stream(frame.shapes().volume()).sum(), 1e-11);
        assertArrayEquals(new double[size], frame.shapes().freeSurface());
        assertArrayEquals(new double[3 * size], sumsOfNormals(frame), 1e-9);
        assertSameCells(frame.shapes(), measure(cloud, 1e40), size, 0);
      }
    }
  }

  /** Each weighted by its face's area, which for a closed body leaves nothing. */
  private static double[] sumsOfNormals(VoronoiFrame frame) {
    double[] sums = new double[3 * frame.balls().size()];
    IntFunction<double[]> ways = frame.displacements();
    for (int edge : frame.shapes().contacts().stream().toArray()) {
      double[] way = ways.apply(edge);
      double length = Math.sqrt(Arrays.stream(way).map(x -> x * x).sum());
      for (int axis = 0; axis < 3; axis++) {
        double part = frame.shapes().contactArea()[edge] * way[axis] / length;
        sums[3 * frame.shapes().edgeEnds()[2 * edge] + axis] += part;
        sums[3 * frame.shapes().edgeEnds()[2 * edge + 1] + axis] -= part;
      }
    }
    return sums;
  }

  @Test
  void cellsAreThoseAmidTheirCopiesInOpenSpace() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      for (int rank = 1; rank <= dimension; rank++) {
        for (int trial = 0; trial < 12; trial++) {
          int size = new int[] {1, 2, 7}[trial % 3];
          PointCloud cloud = cloud(dimension, rank, size, trial % 2 == 1);
          double radius = new double[] {0.3, 0.6, 2, 50}[trial % 4];
          CellShapes open = measure(Clouds.amidCopies(cloud, rank == 3 ? 2 : 3), radius);
          assertSameCells(open, measure(cloud, radius), size, 1e-9);
        }
      }
    }
  }

  @Test
  void aSkewedBasisShiftedCentersAndOtherCopiesChangeNothing() {
    for (int trial = 0; trial < 40; trial++) {
      int dimension = 2 + trial % 2;
      int rank = random.nextInt(1, dimension + 1);
      int size = (int) Math.pow(500, trial / 39.0);
      PointCloud cloud = cloud(dimension, rank, size, random.nextBoolean());
      double[][] edges = new double[rank][];
      Arrays.setAll(edges, cloud.lattice()::edge);
      double[] centers = Clouds.moved(dimension, cloud.centers(), 1, random.nextDouble(-9, 9));
      for (int i = 0; i < rank; i++) {
        int[] times = random.ints(size + 1, -20, 21).toArray();
        for (int at = 0; at < centers.length; at++) {
          centers[at] += times[at / 3] * cloud.lattice().edge(i)[at % 3];
        }
        for (int axis = 0; axis < 3 && i > 0; axis++) {
          edges[i][axis] += times[size] * edges[i - 1][axis];
        }
      }
      Lattice skewed = Lattice.of(new double[] {3, -2, 5}, edges);
      PointCloud other = new PointCloud(dimension, centers, cloud.radii(), skewed);
      double radius = random.nextBoolean() ? 5 : 0.6 * Math.pow(size, -1.0 / dimension);
      assertSameCells(measure(cloud, radius), measure(other, radius), size, 1e-9);
    }
  }

  @Test
  void aPlaneMayLackAnyAxisAlsoWithOnePoint() {
    for (int trial = 0; trial < 12; trial++) {
      PointCloud cloud = cloud(2, 1 + trial % 2, 1 + trial / 4, false);
      int turn = 1 + trial / 2 % 2;
      double[] centers = new double[3 * cloud.size()];
      Arrays.setAll(centers, i -> cloud.centers()[i - i % 3 + (i + turn) % 3] + 4);
      Lattice lattice = cloud.lattice().turned(turn, (turn + 1) % 3, (turn + 2) % 3);
      CellShapes turned = RestrictedVoronoi.measure(2, centers, 0.8, lattice, Progress.NONE);
      assertSameCells(measure(cloud, 0.8), turned, cloud.size(), 1e-11);
    }
  }

  @Test
  void givenEdgesJoinTheNearestCopiesAndComeFirst() {
    for (int trial = 0; trial < 12; trial++) {
      int dimension = 2 + trial % 2;
      PointCloud cloud = cloud(dimension, random.nextInt(1, dimension + 1), 60, false);
      double[] centers = cloud.centers();
      Lattice lattice = cloud.lattice();
      // A close pair makes the given edges unreliable.
      for (int axis = 0; axis < dimension && trial % 4 > 1; axis++) {
        centers[3 + axis] = centers[axis] + 2 * lattice.edge(0)[axis] + 1e-7;
      }
      double radius = 0.24 * lattice.shortest();
      CellShapes found = measure(cloud, radius);
      int[] ends = found.edgeEnds();
      int[] backward =
          IntStream.range(0, ends.length).map(i -> ends[ends.length - 1 - i]).toArray();
      CellShapes given = RestrictedVoronoi.measure(dimension, centers, radius, backward, lattice);
      assertSameCells(found, given, 60, 1e-11);
      assertArrayEquals(backward, given.edgeEnds());
      assertTrue(Arrays.stream(found.shifts()).anyMatch(shift -> shift != 0));
      for (int edge = 0, last = ends.length / 2 - 1; edge <= last; edge++) {
        assertEquals(found.contactArea()[edge], given.contactArea()[last - edge], 1e-11);
        assertEquals(found.shifts()[edge], -given.shifts()[last - edge]);
      }
    }
  }

  @Test
  void closeCentersOnEitherSideOfAFaceShareTheirRoom() {
    for (int trial = 0; trial < 20; trial++) {
      PointCloud cloud = cloud(3, 3, 6, false);
      double[] centers = cloud.centers();
      // Around the corner of the box.
      for (int at = 0; at < 9; at++) {
        centers[at] = random.nextDouble(-1e-10, 1e-10);
      }
      CellShapes shapes = measure(cloud, WHOLE);
      assertEquals(cloud.lattice().measure(), Arrays.stream(shapes.volume()).sum(), 1e-9);
      assertTrue(Arrays.stream(shapes.volume()).allMatch(volume -> volume > 0));
    }
  }

  private static void assertSameCells(CellShapes wanted, CellShapes got, int size, double error) {
    for (int cell = 0; cell < size; cell++) {
      double slack = error * (1 + wanted.surface()[cell]);
      assertEquals(wanted.volume()[cell], got.volume()[cell], slack);
      assertEquals(wanted.surface()[cell], got.surface()[cell], slack);
      assertEquals(wanted.freeSurface()[cell], got.freeSurface()[cell], slack);
      assertEquals(wanted.neighbors()[cell], got.neighbors()[cell]);
    }
  }
}
