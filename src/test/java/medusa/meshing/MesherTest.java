package medusa.meshing;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static medusa.meshing.MeshChecks.meshed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import medusa.Cancel;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

/** Meshes of solids whose measures are known. */
class MesherTest {
  private static final double[] LOW = {0, 0, 0};
  private static final double[] HIGH = {1, 1, 1};
  private static final MeshSpace CUBE = MeshSpace.walled(LOW, HIGH);
  private static final MeshDomain FULL = (x, y, z) -> 1;
  private static final MeshDomain BALL = (x, y, z) -> distance(x, y, z, 0.5) < 0.3 ? 1 : 0;

  private static double distance(double x, double y, double z, double center) {
    return Math.sqrt(ElementShape.square(x - center, y - center, z - center));
  }

  private static void assertHalvesTheCell(MeshDomain domain, int euler, double area) {
    MeshSpace cell = MeshSpace.periodic(LOW, new double[] {2 * PI, 2 * PI, 2 * PI});
    SolidMesh mesh = meshed(domain, cell, MeshCriteria.of(0.5, true));
    assertEquals(euler, mesh.eulerCharacteristic());
    assertEquals(area, mesh.area() / (4 * PI * PI), 0.01 * area);
    assertEquals(0.5, mesh.volume() / (8 * PI * PI * PI), 0.002);
    assertTrue(mesh.periodicPairs().length > 0);
  }

  @Test
  void nodalSurfacesHaveTheirGenusAndArea() {
    assertHalvesTheCell((x, y, z) -> cos(x) + cos(y) + cos(z) > 0 ? 1 : 0, -4, 2.3526);
    assertHalvesTheCell(
        (x, y, z) -> sin(x) * cos(y) + sin(y) * cos(z) + sin(z) * cos(x) > 0 ? 1 : 0, -8, 3.0916);
    assertHalvesTheCell(
        (x, y, z) -> cos(x) * cos(y) * cos(z) > sin(x) * sin(y) * sin(z) ? 1 : 0, -16, 3.8381);
  }

  @Test
  void aFullBoxKeepsItsEdgesInAnyUnit() {
    for (double unit : new double[] {1e-9, 1e7}) {
      double[] low = {-0.3 * unit, 7 * unit, 0};
      double[] high = {0.7 * unit, 9 * unit, 0.1 * unit};
      SolidMesh mesh = meshed(FULL, MeshSpace.walled(low, high), MeshCriteria.of(unit, true));
      assertEquals(0.2, mesh.volume() / Math.pow(unit, 3), 1e-9);
      assertEquals(4.6, mesh.wallArea() / (unit * unit), 1e-9);
      assertEquals(0, mesh.area());
      assertEquals(2, mesh.eulerCharacteristic());
    }
  }

  @Test
  void wallsCloseABallInACorner() {
    MeshDomain octant = (x, y, z) -> distance(x, y, z, 0) < 0.8 ? 1 : 0;
    SolidMesh mesh = meshed(octant, CUBE, MeshCriteria.of(0.08, true));
    assertEquals(PI * 0.64 / 2, mesh.area(), 0.005);
    assertEquals(3 * PI * 0.64 / 4, mesh.wallArea(), 0.01);
    assertEquals(0, mesh.unmet().bevels());

    SolidMesh whole = meshed(CUBE.mirror(octant), CUBE.mirrored(), MeshCriteria.of(0.1, false));
    assertEquals(4 * PI * 0.512 / 3, whole.volume(), 0.03);
    assertEquals(2, whole.eulerCharacteristic());
    assertEquals(0, whole.tetrahedronCount());
  }

  @Test
  void aTubeHasRimsOrRepeats() {
    MeshSpace.Tube tube = new MeshSpace.Tube(1, new double[] {0.5, 0, 0.5}, 0.5);
    for (boolean repeats : new boolean[] {false, true}) {
      MeshSpace space = new MeshSpace(LOW, HIGH, new boolean[] {false, repeats, false}, tube);
      SolidMesh mesh = meshed(FULL, space, MeshCriteria.of(0.08, true));
      assertEquals(PI / 4, mesh.volume(), 0.01);
      assertEquals(repeats ? PI : 1.5 * PI, mesh.wallArea(), 0.03);
      assertEquals(repeats ? 0 : 2, mesh.eulerCharacteristic());
      assertEquals(0, mesh.area());
    }
  }

  @Test
  void regionsShareTheirFaces() {
    MeshDomain layers = (x, y, z) -> z < 0.3 ? 7 : z < 0.6 ? 2 : 0;
    SolidMesh mesh = meshed(layers, CUBE, MeshCriteria.of(0.15, true));
    double shared =
        IntStream.range(0, mesh.triangleCount())
            .filter(triangle -> mesh.inner()[triangle] == 7 && mesh.outer()[triangle] == 2)
            .mapToDouble(mesh::area)
            .sum();
    assertEquals(1, shared, 1e-5);
    assertEquals(0.6, mesh.volume(), 1e-5);
    assertEquals(4, mesh.eulerCharacteristic());
  }

  @Test
  void aShellThinnerThanTheSizeStaysWhole() {
    MeshDomain shell = (x, y, z) -> Math.abs(distance(x, y, z, 0.5) - 0.3) < 0.025 ? 1 : 0;
    SolidMesh mesh = meshed(shell, CUBE, MeshCriteria.of(0.2, true));
    assertEquals(4, mesh.eulerCharacteristic());
    assertEquals(0, mesh.unmet().thinPlaces());
  }

  @Test
  void tellsOfAFinThatIsTooThin() {
    MeshDomain finned =
        (x, y, z) -> z < 0.3 || Math.abs(y - 0.4 * z - 0.2 * x - 0.2) < 0.004 ? 1 : 0;
    assertTrue(meshed(finned, CUBE, MeshCriteria.of(0.2, false)).unmet().thinPlaces() > 0);
  }

  @Test
  void seedsFindASpeckAndCountOneThatIsTooSmall() {
    MeshDomain specks =
        new MeshDomain() {
          @Override
          public int region(double x, double y, double z) {
            boolean speck = distance(x, y, z, 0.1) < 0.025 || distance(x, y, z, 0.9) < 1e-4;
            return speck ? 1 : BALL.region(x, y, z);
          }

          @Override
          public double[] seeds() {
            return new double[] {0.1, 0.1, 0.1, 0.5, 0.5, 0.5, 0.9, 0.9, 0.9, 0, 1, 0};
          }
        };
    SolidMesh mesh = meshed(specks, CUBE, MeshCriteria.of(0.1, true));
    assertEquals(4, mesh.eulerCharacteristic());
    assertEquals(1, mesh.unmet().lostPieces());
  }

  @Test
  void countsWhatIsUnmetBeforeTheRepair() {
    MeshCriteria criteria = MeshCriteria.of(0.1, true);
    SurfaceFinder finder = new SurfaceFinder(BALL, new PaddedBox(CUBE, criteria));
    MeshBudget budget = new MeshBudget(finder, criteria, 1L << 30);
    TorusCells cells =
        new TorusCells(finder.box, StartingNodes.of(finder, budget, Progress.NONE), Progress.NONE);
    new Refinement(cells, finder, criteria, budget, Progress.NONE).refineSurface(List.of());
    MeshCriteria strict = new MeshCriteria(0.1, 0.01, 30, true, 1, 20);
    SolidMesh mesh = new MeshAssembly(cells, strict).assemble(finder, List.of());
    long slivers =
        IntStream.range(0, mesh.tetrahedronCount()).filter(at -> mesh.dihedral(at) < 20).count();
    assertTrue(slivers > 0);
    assertEquals(slivers, mesh.unmet().slivers());
    assertEquals(
        IntStream.range(0, mesh.triangleCount()).filter(at -> mesh.angle(at) < 30).count(),
        mesh.unmet().sharpTriangles());
  }

  @Test
  void givesTheSameMeshAgain() {
    SolidMesh mesh = meshed(BALL, CUBE, MeshCriteria.of(0.25, true));
    SolidMesh again = meshed(BALL, CUBE, MeshCriteria.of(0.25, true));
    assertArrayEquals(mesh.nodes(), again.nodes());
    assertArrayEquals(mesh.tetrahedra(), again.tetrahedra());
  }

  private static String refusal(MeshDomain domain, double size, boolean volume) {
    MeshCriteria criteria = MeshCriteria.of(size, volume);
    return assertThrows(
            BadInputException.class,
            () -> Mesher.mesh(domain, CUBE, criteria, 1L << 28, Progress.NONE))
        .getMessage();
  }

  @Test
  void refusesWithTheCause() {
    assertTrue(refusal(BALL, 0.003, true).contains("GB of memory"));
    assertTrue(refusal(BALL, 1e-6, false).contains("Give a larger --size"));
    assertTrue(refusal(BALL, 1e-300, false).contains("Give a larger --size"));
    assertTrue(refusal((x, y, z) -> 0, 0.1, true).startsWith("No surface"));
  }

  @Test
  void advisesNoLargerSizeForAThinBox() {
    MeshSpace film = MeshSpace.walled(LOW, new double[] {1, 1, 1e-5});
    BadInputException refusal =
        assertThrows(
            BadInputException.class,
            () -> Mesher.mesh(FULL, film, MeshCriteria.of(0.1, true), 1L << 30, Progress.NONE));
    assertTrue(refusal.getMessage().contains("so thin"));
  }

  @Test
  void canBeCanceled() {
    assertThrows(
        CancellationException.class,
        () ->
            Mesher.mesh(BALL, CUBE, MeshCriteria.of(0.1, true), 1L << 30, Cancel.when(() -> true)));
  }
}
