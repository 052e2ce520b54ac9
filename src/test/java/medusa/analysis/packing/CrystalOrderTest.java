package medusa.analysis.packing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrystalOrderTest {
  private static final Vector3 UP = new Vector3(0, 0, 1);

  private final Random random = new Random(4);

  private static CrystalOrder order(PointCloud cloud) {
    return CrystalOrder.of(cloud, 1, 2, Progress.NONE);
  }

  private static Lattice box(double x, double y, double z) {
    return Lattice.ofEdges(new double[3], new double[] {x, 0, 0, 0, y, 0, 0, 0, z});
  }

  /** So many unit cells each way, in their periodic box, with neighbors 1 apart. */
  private static PointCloud crystal(String kind, int cells) {
    double[] basis =
        switch (kind) {
          case "FCC" -> new double[] {0, 0, 0, 0.5, 0.5, 0, 0.5, 0, 0.5, 0, 0.5, 0.5};
          case "HCP" -> new double[] {0, 0, 0, 0.5, 0.5, 0, 0.5, 1 / 6.0, 0.5, 0, 2 / 3.0, 0.5};
          case "BCC" -> new double[] {0, 0, 0, 0.5, 0.5, 0.5};
          default -> new double[3];
        };
    double cube = kind.equals("FCC") ? Math.sqrt(2) : kind.equals("BCC") ? 2 / Math.sqrt(3) : 1;
    double[] cell =
        kind.equals("HCP")
            ? new double[] {1, Math.sqrt(3), Math.sqrt(8 / 3.0)}
            : new double[] {cube, cube, cube};
    double[] centers = new double[basis.length * cells * cells * cells];
    int[] strides = {1, cells, cells * cells};
    Arrays.setAll(
        centers,
        at ->
            (at / basis.length / strides[at % 3] % cells + basis[at % basis.length])
                * cell[at % 3]);
    return new PointCloud(3, centers, null, box(cells * cell[0], cells * cell[1], cells * cell[2]));
  }

  private PointCloud shaken(PointCloud cloud, double noise) {
    double[] centers = cloud.centers().clone();
    Arrays.setAll(
        centers,
        at -> centers[at] + (at % 3 < cloud.dimension() ? noise * random.nextGaussian() : 0));
    return new PointCloud(cloud.dimension(), centers, null, cloud.lattice());
  }

  /** A ball of a crystal, turned about an axis and moved. */
  private static List<Vector3> ball(
      String kind, double radius, Vector3 axis, double degrees, Vector3 center) {
    PointCloud crystal = crystal(kind, 10);
    Vector3 middle =
        Vector3.of(crystal.lattice().edges(), 0)
            .plus(Vector3.of(crystal.lattice().edges(), 1))
            .plus(Vector3.of(crystal.lattice().edges(), 2))
            .times(0.5);
    return IntStream.range(0, crystal.size())
        .mapToObj(i -> Vector3.of(crystal.centers(), i).minus(middle))
        .filter(at -> at.length() < radius)
        .map(at -> at.turned(axis, Math.toRadians(degrees)).plus(center))
        .toList();
  }

  private static PointCloud cloud(int dimension, List<Vector3> points) {
    return new PointCloud(
        dimension,
        points.stream().flatMapToDouble(at -> Arrays.stream(at.toArray())).toArray(),
        null);
  }

  @ParameterizedTest
  @CsvSource({"FCC, 5", "HCP, 5", "BCC, 6"})
  void aCrystalNearMeltingKeepsItsStructureAndIsOneGrain(String kind, int cells) {
    PointCloud cloud = shaken(crystal(kind, cells), 0.08);
    CrystalOrder order = order(cloud);
    int right = order.count(Structure.valueOf(kind));
    assertTrue(right > 0.95 * cloud.size(), right + " of " + cloud.size());
    assertTrue(cloud.size() - right - order.count(Structure.OTHER) < 0.005 * cloud.size());
    assertEquals(1, order.grains().size());
    assertEquals(right, order.grains().get(0).size(), 2);
    assertTrue(order.grains().get(0).spansBox());
  }

  @ParameterizedTest
  @ValueSource(strings = {"FCC", "HCP", "BCC"})
  void oneUnitCellIsMatchedAmidItsCopies(String kind) {
    PointCloud cell = crystal(kind, 1);
    CrystalOrder order = order(cell);
    assertEquals(cell.size(), order.count(Structure.valueOf(kind)));
    assertEquals(0, order.misfits()[0], 1e-6);
  }

  @Test
  void theMisfitOfAMovedParticleIsItsShareOfTheWay() {
    PointCloud cloud = crystal("FCC", 3);
    cloud.centers()[0] += 0.1;
    // The template moves by a thirteenth of the way.
    assertEquals(0.1 * Math.sqrt(12) / 13, order(cloud).misfits()[0], 1e-6);
  }

  /** The second neighbors in a simple cubic lattice lie as the first do in FCC. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05})
  void aSimpleCubicLatticeIsNoneOfThem(double noise) {
    assertEquals(216, order(shaken(crystal("simple", 6), noise)).count(Structure.OTHER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"FCC", "HCP", "BCC"})
  void aGrainAcrossTheBoxsCornerHasItsCenterAndOrientation(String kind) {
    Vector3 axis = new Vector3(2, -1, 2).unit();
    Vector3 center = new Vector3(0.5, 19, 1);
    PointCloud open = shaken(cloud(3, ball(kind, 4.05, axis, 20, center)), 0.02);
    Lattice box = box(20, 20, 20);
    List<Grain> grains =
        order(new PointCloud(3, box.wrapIntoBox(open.centers()), null, box)).grains();
    assertEquals(1, grains.size());
    assertFalse(grains.get(0).spansBox());
    assertArrayEquals(center.toArray(), grains.get(0).center(), 0.1);
    Vector3 part = axis.times(Math.sin(Math.toRadians(10)));
    assertArrayEquals(
        new double[] {Math.cos(Math.toRadians(10)), part.x(), part.y(), part.z()},
        grains.get(0).orientation(),
        0.003);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "90, 1", "12, 2", "37, 2"})
  void twoHalvesAreOneGrainOnlyIfTheirLatticesAgree(double degrees, int grains) {
    List<Vector3> points = new ArrayList<>();
    ball("FCC", 5, UP, 0, Vector3.ZERO).stream().filter(at -> at.z() < 0.1).forEach(points::add);
    ball("FCC", 5, UP, degrees, Vector3.ZERO).stream()
        .filter(at -> at.z() > 0.1)
        .forEach(points::add);
    assertEquals(grains, order(shaken(cloud(3, points), 0.04)).grains().size());
  }

  @ParameterizedTest
  @CsvSource({"ABCABACBA, 1, 3", "ABCABCBCABCA, 2, 3"})
  void twinsAndFaultsBelongToTheirGrain(String stacking, int faulted, int domains) {
    CrystalOrder order = order(Stackings.block(stacking, 9, stacking.length(), 0.03));
    assertEquals(1, order.grains().size());
    Grain grain = order.grains().get(0);
    assertEquals(Structure.FCC, grain.structure());
    assertEquals(49 * faulted, grain.count(Structure.HCP), 8 * faulted);
    assertEquals(domains, grain.domains());
  }

  @Test
  void disksAreHexagonalInTheirOrientationAndNotInASquareLattice() {
    List<Vector3> layer =
        ball("HCP", 5, UP, 77, Vector3.ZERO).stream().filter(at -> Math.abs(at.z()) < 0.1).toList();
    CrystalOrder order = order(shaken(cloud(2, layer), 0.02));
    assertEquals(1, order.grains().size());
    assertEquals(17, order.grains().get(0).angle(), 0.5);
    assertEquals(1, order.bondOrder(order.grains().get(0).core()), 0.05);
    List<Vector3> squares =
        IntStream.range(0, 100).mapToObj(i -> new Vector3(i % 10, i / 10, 0)).toList();
    assertEquals(100, order(shaken(cloud(2, squares), 0.02)).count(Structure.OTHER));
  }

  @Test
  void threadsChangeNothing() {
    PointCloud cloud = shaken(crystal("BCC", 9), 0.11);
    CrystalOrder one = CrystalOrder.of(cloud, 1, 1, Progress.NONE);
    CrystalOrder three = CrystalOrder.of(cloud, 1, 3, Progress.NONE);
    assertArrayEquals(one.matches(), three.matches());
    assertArrayEquals(one.grainOf(), three.grainOf());
  }

  @Test
  void roundedCopiesOfEveryParticleAreMerged() {
    PointCloud crystal = crystal("FCC", 3);
    int size = crystal.size();
    double[] centers = new double[9 * size];
    Arrays.setAll(
        centers, at -> crystal.centers()[at % (3 * size)] + (at >= 6 * size ? 4.2426 : 0));
    List<String> names = Collections.nCopies(3 * size, "");
    DistinctParticles distinct =
        DistinctParticles.of(
            new ParticleFrame(
                0, new PointCloud(3, centers, null, crystal.lattice()), names, names));
    assertArrayEquals(crystal.centers(), distinct.frame().cloud().centers());
    assertEquals(List.of(size, size), List.of(distinct.duplicates(), distinct.copies()));
  }

  @Test
  void aStrayMakesNoDuplicatesOfAFew() {
    List<String> names = Collections.nCopies(4, "");
    PointCloud few = new PointCloud(3, new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1e6}, null);
    assertEquals(4, DistinctParticles.of(new ParticleFrame(0, few, names, names)).frame().size());
  }
}
