package medusa.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.Clouds;
import medusa.delaunay.PointCloud;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The filters never answer otherwise than exact arithmetic does. */
class SiteClusterTest {
  private static final int SIZE = 7;

  private final Random random = new Random(3);

  /**
   * Half of the clouds are shaken by a small share of their size, which leaves near ties. Half have
   * weights.
   */
  private Sites sites(Clouds kind, int dimension) {
    PointCloud cloud = kind.weighted(random, dimension, SIZE);
    double[] centers = cloud.centers();
    double[] radii = random.nextBoolean() ? cloud.radii() : new double[SIZE];
    double shake =
        random.nextBoolean()
            ? 0
            : Math.scalb(BoundingBox.of(centers).longest(), -random.nextInt(15, 55));
    Arrays.setAll(centers, i -> centers[i] + (i % 3 < dimension ? shake * random.nextDouble() : 0));
    Sites sites = new Sites(dimension, SIZE, Lattice.NONE, SIZE);
    for (int i = 0; i < SIZE; i++) {
      sites.add(centers[3 * i], centers[3 * i + 1], centers[3 * i + 2], radii[i], 3 * i % SIZE);
    }
    return sites;
  }

  @ParameterizedTest
  @EnumSource
  void spheresAreTheExactOnes(Clouds kind) {
    for (int round = 0; round < 1200; round++) {
      Sites sites = sites(kind, 2 + round % 2);
      int first = sites.first();
      int size = random.nextInt(2, first + 1);
      int[] simplex = IntStream.range(first, first + 4).toArray();
      SiteCluster cluster = new SiteCluster(sites);
      cluster.load(IntStream.range(0, sites.count()).toArray(), sites.count());
      ExactSphere exact = new ExactSphere(sites, simplex, size);
      assertEquals(exact.isFlat(), cluster.through(simplex, size).isFlat());
      if (exact.isFlat()) {
        continue;
      }
      for (int site = first + size; site < sites.count(); site++) {
        assertEquals(exact.contains(site), cluster.contains(site));
        assertFalse(
            size == 2 && cluster.isClearlyOutside(first, first + 1, site) && !exact.excludes(site));
      }
      double off = Math.scalb(random.nextGaussian(), -random.nextInt(3, 60));
      double square = exact.squaredRadius();
      double limit = Math.copySign(Math.sqrt(Math.abs(square)), square) * (1 + off);
      assertEquals(exact.isWithin(limit), cluster.isWithin(limit));
      SmallestSphere sphere = new SmallestSphere(sites);
      assertEquals(exact.isWithin(limit), sphere.through(simplex, size).isWithin(limit));
      assertEquals(sphere.innerVertices(simplex, size), cluster.innerVertices());
    }
  }

  @ParameterizedTest
  @EnumSource
  void tiesInSpheresGoAsInExactArithmetic(Clouds kind) {
    for (int round = 0; round < 600; round++) {
      Sites sites = sites(kind, 2 + round % 2);
      int first = sites.first();
      int[] simplex = IntStream.range(first, first + 5).toArray();
      int turn =
          Forms.orientation(
                  IntStream.range(1, first)
                      .mapToObj(i -> sites.exactVector(first, first + i))
                      .toList())
              .sign();
      simplex[0] += turn < 0 ? 1 : 0;
      simplex[1] -= turn < 0 ? 1 : 0;
      for (int site = 2 * first; turn != 0 && site < sites.count(); site++) {
        assertEquals(
            new ExactSphere(sites, simplex, first).contains(site),
            new SiteTests(sites).isInSphere(simplex, site));
      }
    }
  }
}
