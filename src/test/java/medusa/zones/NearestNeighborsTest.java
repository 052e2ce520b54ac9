package medusa.zones;

import static medusa.zones.OrderTessellationTest.WHOLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.PointCloud;
import medusa.multicover.AttachedBalls;
import medusa.space.Lattice;
import medusa.space.LatticeCopies;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells and zones against Monte Carlo over the nearest particles of places in the unit cube. */
class NearestNeighborsTest {
  private static final int ORDER = 3;
  private static final int SAMPLES = Integer.getInteger("samples", 6000);

  @ParameterizedTest
  @CsvSource({
    "2, 0, box, Infinity, false", "2, 2, none, Infinity, true", "2, 1, box, 0.3, true",
    "2, 0, round, Infinity, false", "2, 0, round, 0.3, false", "3, 3, none, Infinity, false",
    "3, 3, none, 0.45, true", "3, 2, box, Infinity, false", "3, 0, box, 0.5, false",
    "3, 0, round, Infinity, true"
  })
  void volumesAndCentroidsAgree(
      int dimension, int rank, String shape, double radius, boolean weighted) {
    for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
      Random random = new Random(seed);
      int size = rank > 0 ? 1 + (seed + 4) % 7 : 4 + (seed + 3) % 5;
      double[] edges = Arrays.copyOf(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, 3 * rank);
      PointCloud cloud =
          new PointCloud(
              dimension,
              OrderTessellationTest.uniform(random, dimension, size),
              weighted ? random.doubles(size, 0, 0.1).toArray() : null,
              Lattice.ofEdges(new double[3], edges));
      if (!weighted || AttachedBalls.of(cloud, 1, Progress.NONE).isEmpty()) {
        compare(cloud, radius, walls(dimension, rank, shape), random);
      } else {
        assertTrue(seed > 0);
      }
    }
  }

  private static Walls walls(int dimension, int rank, String shape) {
    Walls walls = OrderTessellationTest.box(dimension, 0, 1);
    for (int axis = 0; axis < rank; axis++) {
      walls = walls.openAlong(axis);
    }
    Vector3 middle = new Vector3(0.5, 0.5, 0.5);
    Walls round =
        dimension == 2
            ? Walls.cylinder(2, middle, 0.5)
            : Walls.cylinder(0, middle, 0.5).between(0, 0, 1);
    return shape.equals("round") ? round : walls;
  }

  private static void compare(PointCloud cloud, double radius, Walls walls, Random random) {
    List<OrderTessellation> orders = OrderTessellationTest.of(cloud, ORDER, radius, walls);
    double[] copies =
        LatticeCopies.translations(cloud.lattice(), edge -> -1, edge -> 1).stream()
            .flatMapToDouble(
                step ->
                    IntStream.range(0, 3 * cloud.size())
                        .mapToDouble(i -> cloud.centers()[i] + step[i % 3]))
            .toArray();
    double[][] zones = new double[ORDER][cloud.size()];

    // By the members, as digits of a number: the volume and the moment, sampled minus measured.
    Map<Long, double[]> cells = new HashMap<>();
    for (int sample = 0; sample < SAMPLES; sample++) {
      Vector3 place = Vector3.of(OrderTessellationTest.uniform(random, cloud.dimension(), 1), 0);
      int[] nearest = walls.contains(place) ? nearest(cloud, copies, place, radius) : new int[0];
      for (int k = 0; k < nearest.length; k++) {
        zones[k][nearest[k]] += 1.0 / SAMPLES;
        add(cells, Arrays.copyOf(nearest, k + 1), 1.0 / SAMPLES, place);
      }
    }
    for (OrderTessellation order : orders) {
      order
          .cells()
          .forEach(cell -> add(cells, cell.members(), -cell.size().volume(), cell.centroid()));
      for (int particle = 0; particle < cloud.size(); particle++) {
        double volume = order.zones().get(particle).size().volume();
        assertEquals(volume, zones[order.order() - 1][particle], tolerance(volume));
      }
      if (radius == WHOLE) {
        double room = walls.volume(cloud.lattice(), cloud.dimension() == 2 ? 2 : -1);
        assertEquals(room, order.volume(), 1e-10);
        assertEquals(room, order.zones().stream().mapToDouble(z -> z.size().volume()).sum(), 1e-8);
      }
    }
    boolean placed =
        !cloud.lattice().isPeriodic() && (radius == WHOLE || !walls.has(Walls.CYLINDER));
    for (double[] sums : cells.values()) {
      for (int i = 0; i < (placed ? 4 : 1); i++) {
        assertEquals(0, sums[i], tolerance(sums[4]));
      }
    }
  }

  /** Five standard deviations. */
  private static double tolerance(double volume) {
    return 5 * Math.sqrt((volume + 1.0 / SAMPLES) / SAMPLES);
  }

  private static void add(Map<Long, double[]> cells, int[] members, double volume, Vector3 place) {
    long key = 0;
    for (int member : members) {
      key += 1L << 2 * member;
    }
    double[] sums = cells.computeIfAbsent(key, any -> new double[5]);
    sums[0] += volume;
    for (int axis = 0; axis < 3; axis++) {
      sums[1 + axis] += volume * place.along(axis);
    }
    sums[4] += Math.max(0, -volume);
  }

  /** The nearest by power, as far as their balls hold the place. */
  private static int[] nearest(PointCloud cloud, double[] copies, Vector3 place, double radius) {
    double[] powers = new double[ORDER + 1];
    int[] points = new int[ORDER + 1];
    int found = 0;
    for (int copy = 0; copy < copies.length / 3; copy++) {
      Vector3 step = Vector3.of(copies, copy).minus(place);
      double own = cloud.isWeighted() ? cloud.radii()[copy % cloud.size()] : 0;
      double power = step.dot(step) - own * own;
      if (power <= radius * radius) {
        int at = found;
        for (; at > 0 && powers[at - 1] > power; at--) {
          powers[at] = powers[at - 1];
          points[at] = points[at - 1];
        }
        powers[at] = power;
        points[at] = copy % cloud.size();
        found = Math.min(ORDER, found + 1);
      }
    }
    return Arrays.copyOf(points, found);
  }
}
