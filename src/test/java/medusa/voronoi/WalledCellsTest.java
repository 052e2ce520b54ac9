package medusa.voronoi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.PointCloud;
import medusa.delaunay.Sharing;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

/** Cells within walls, against closed forms, mirror images and sampling. */
class WalledCellsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 2);
  private static final double WHOLE = Double.POSITIVE_INFINITY;
  private static final Walls BOX = Walls.box(new Vector3(-2, -2, -2), new Vector3(2, 2, 2));
  private static final Walls PIPE = Walls.cylinder(2, Vector3.ZERO, 2);
  private static final Walls CAN = PIPE.between(2, -2, 2);

  private record Space(Walls walls, Lattice lattice, int flatAxis) {}

  private static final List<Space> SPACES =
      List.of(
          new Space(BOX, Lattice.NONE, -1),
          new Space(CAN, Lattice.NONE, -1),
          new Space(CAN.turned(2, 0, 1), Lattice.NONE, -1),
          new Space(PIPE, Lattice.of(new double[] {0, 0, -2}, new double[] {0, 0, 4}), -1),
          new Space(
              BOX.openAlong(0), Lattice.of(new double[] {-2, 0, 0}, new double[] {4, 0, 0}), -1),
          new Space(PIPE, Lattice.NONE, 2),
          new Space(PIPE.turned(0, 2, 1), Lattice.NONE, 1),
          new Space(BOX.openAlong(2), Lattice.NONE, 2));

  private static Balls balls(Space space, double[] centers, double[] radii, double radius) {
    List<String> names = Collections.nCopies(centers.length / 3, "");
    return new Balls(
        0, space.flatAxis, radius, centers, names, names, radii, space.lattice, space.walls);
  }

  private static VoronoiFrame cells(Space space, double[] centers, double[] radii, double radius) {
    return VoronoiFrame.of(balls(space, centers, radii, radius), 1, Progress.NONE);
  }

  private static Vector3 place(Space space, Random random) {
    Vector3 place = Vector3.of(random.doubles(3, -2, 2).toArray(), 0);
    return space.flatAxis < 0 ? place : place.with(space.flatAxis, 0);
  }

  /** On a grid, many lie on the walls and at one place, and the cells have ties. */
  private static double[] centers(Space space, int count, boolean grid, Random random) {
    return Stream.generate(() -> place(space, random))
        .map(p -> grid ? new Vector3(Math.rint(p.x()), Math.rint(p.y()), Math.rint(p.z())) : p)
        .filter(space.walls::contains)
        .limit(count)
        .flatMapToDouble(p -> Arrays.stream(p.toArray()))
        .toArray();
  }

  private static double atWall(VoronoiFrame frame, int wall) {
    return IntStream.range(0, frame.balls().size())
        .mapToDouble(cell -> frame.wallArea(cell, wall))
        .sum();
  }

  @Test
  void wholeCellsFillTheContainerAndCoverItsWall() {
    Random random = new Random(1);
    for (int round = 0; round < 4 * SEEDS; round++) {
      for (Space space : SPACES) {
        int count = 1 + random.nextInt(round % 3 == 0 ? 4 : 60);
        double[] centers = centers(space, count, round % 2 == 0, random);
        double[] radii =
            round % 4 < 2 ? null : random.ints(count, 0, 4).mapToDouble(r -> r / 2.0).toArray();
        VoronoiFrame frame = cells(space, centers, radii, WHOLE);
        double height = space.flatAxis < 0 ? 4 : 1;
        boolean isRound = space.walls.has(Walls.CYLINDER);
        String what = round + " " + space;
        assertEquals(
            height * (isRound ? 4 * Math.PI : 16),
            Arrays.stream(frame.shapes().volume()).sum(),
            1e-9,
            what);
        assertEquals(
            height * (isRound ? 4 * Math.PI : 4),
            atWall(frame, isRound ? Walls.CYLINDER : 2),
            1e-9,
            what);
        assertEquals(0, Arrays.stream(frame.shapes().freeSurface()).sum(), what);
      }
    }
  }

  @Test
  void cellsInABoxAreThoseAmidTheirMirrorImages() {
    Space box = SPACES.get(0);
    Random random = new Random(2);
    double[] centers = centers(box, 25, false, random);
    double[] radii = random.doubles(25, 0, 0.5).toArray();
    double[] images = new double[8 * centers.length];
    Arrays.setAll(images, i -> (i / 75 >> i % 3 & 1) == 0 ? centers[i % 75] : 4 - centers[i % 75]);
    double[] theirs = IntStream.range(0, 200).mapToDouble(i -> radii[i % 25]).toArray();
    Lattice doubled = Lattice.ofEdges(new double[3], new double[] {8, 0, 0, 0, 8, 0, 0, 0, 8});
    for (double radius : new double[] {0, 0.8, WHOLE}) {
      CellShapes cut = cells(box, centers, radii, radius).shapes();
      CellShapes mirrored =
          RestrictedVoronoi.measure(
              new PointCloud(3, images, theirs, doubled), radius, 1, Progress.NONE);
      assertArrayEquals(Arrays.copyOf(mirrored.volume(), 25), cut.volume(), 1e-10);
      assertArrayEquals(Arrays.copyOf(mirrored.surface(), 25), cut.surface(), 1e-10);
      assertArrayEquals(Arrays.copyOf(mirrored.freeSurface(), 25), cut.freeSurface(), 1e-10);
    }
  }

  @Test
  void aBallOnTheWallOfHalfItsRadiusIsVivianisBody() {
    VoronoiFrame frame = cells(new Space(PIPE, Lattice.NONE, -1), new double[] {0, 2, 0}, null, 4);
    double volume = 64 * (2 * Math.PI / 3 - 8.0 / 9);
    assertEquals(volume, frame.shapes().volume()[0], 1e-9);
    assertEquals(16 * (2 * Math.PI - 4), frame.shapes().freeSurface()[0], 1e-9);
    assertEquals(64, frame.wallArea(0, Walls.CYLINDER), 1e-9);
    assertEquals(volume, BallWithinWalls.volume(PIPE, -1, new Vector3(0, 2, 0), 4), 1e-9);
  }

  @Test
  void aSlantedContactInACylinderIsAnEllipse() {
    VoronoiFrame frame =
        cells(SPACES.get(1), new double[] {0.3, 0, 0.4, -0.3, 0, -0.4}, null, WHOLE);
    assertEquals(4 * Math.PI / 0.8, frame.shapes().contactArea()[0], 1e-10);
  }

  /** The free surface is the rate at which the volume grows with the radius. */
  @Test
  void cutBallsAgreeWithSamplingAndWithTheirGrowth() {
    Random random = new Random(3);
    for (int round = 0; round < SEEDS; round++) {
      for (Space space : SPACES) {
        double[] centers = centers(space, 10, round % 2 == 1, random);
        CellShapes shapes = cells(space, centers, null, 1.1).shapes();
        double[] larger = cells(space, centers, null, 1.1 + 1e-5).shapes().volume();
        double[] smaller = cells(space, centers, null, 1.1 - 1e-5).shapes().volume();
        double[] sampled = sample(space, centers, 1.1, random);
        for (int cell = 0; cell < 10; cell++) {
          assertEquals((larger[cell] - smaller[cell]) / 2e-5, shapes.freeSurface()[cell], 1e-5);
          assertEquals(
              sampled[cell],
              shapes.volume()[cell],
              5 * Math.sqrt(shapes.volume()[cell] * 64 / 5_000));
        }
      }
    }
  }

  private static double[] sample(Space space, double[] centers, double radius, Random random) {
    double[] volumes = new double[centers.length / 3];
    for (int i = 0; i < 5_000; i++) {
      Vector3 place = place(space, random);
      int nearest = -1;
      double least = radius;
      for (int cell = 0; cell < volumes.length; cell++) {
        double distance =
            Vector3.of(space.lattice.displacement(place.toArray(), 0, centers, 3 * cell), 0)
                .length();
        nearest = distance < least - 1e-12 ? cell : nearest;
        least = Math.min(least, distance);
      }
      if (nearest >= 0 && space.walls.contains(place)) {
        volumes[nearest] += (space.flatAxis < 0 ? 64.0 : 16.0) / 5_000;
      }
    }
    return volumes;
  }

  @Test
  void meshesAndVoxelsEndAtTheWall() {
    Space can = SPACES.get(2);
    Balls balls = balls(can, centers(can, 12, false, new Random(4)), null, WHOLE);
    VoronoiFrame frame = VoronoiFrame.of(balls, 1, Progress.NONE);
    VoxelGrid grid = VoxelGrid.around(List.of(balls));
    int[] count = grid.count();
    int[] painted = new int[(int) grid.total()];
    VoxelPainter painter = new VoxelPainter(balls, grid, Progress.NONE);
    for (int slice = 0; slice < count[2]; slice++) {
      int start = slice * count[1] * count[0];
      painter.paint(
          slice,
          (row, first, end, cell) ->
              Arrays.fill(
                  painted, start + row * count[0] + first, start + row * count[0] + end, cell + 1),
          Progress.NONE);
    }
    for (int i = 0; i < painted.length; i++) {
      Vector3 index = new Vector3(i % count[0], i / count[0] % count[1], i / count[0] / count[1]);
      Vector3 place = index.scaled(grid.size()).plus(Vector3.of(grid.origin(), 0));
      int nearest =
          IntStream.range(0, 12)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      k -> Vector3.of(balls.centers(), k).minus(place).length()))
              .orElseThrow();
      assertEquals(can.walls.contains(place) ? nearest + 1 : 0, painted[i]);
    }
    for (int cell = 0; cell < 12; cell++) {
      Mesh mesh = new CellMeshes(frame, false).of(cell);
      double volume = 0;
      for (int at = 0; at < mesh.triangles().length; at += 3) {
        Vector3[] corners =
            Arrays.stream(mesh.triangles(), at, at + 3)
                .mapToObj(i -> Vector3.of(mesh.vertices(), i))
                .toArray(Vector3[]::new);
        volume += corners[0].dot(corners[1].cross(corners[2])) / 6;
        assertTrue(can.walls.distance(corners[0]) > -1e-12);
      }
      assertEquals(frame.shapes().volume()[cell], volume, 2e-3);
    }
  }

  @Test
  void shellsHoldWhatSamplingFindsInThem() {
    Random random = new Random(5);
    for (Space space : SPACES) {
      double[] centers = centers(space, 8, false, random);
      double[] radii = random.doubles(8, 0.6, 1).toArray();
      WalledPacking packing =
          new WalledPacking(balls(space, centers, null, 1), null, radii, 1, Progress.NONE);
      List<WalledPacking.Shell> shells = packing.shells();
      double[] hits = new double[shells.size()];
      for (int i = 0; i < 5_000; i++) {
        Vector3 place = place(space, random);
        double depth = space.walls.distance(place);
        for (int k = 0; k < 8 && depth >= 0; k++) {
          if (Vector3.of(centers, k).near(place, space.lattice).minus(place).length() < radii[k]) {
            hits[(int) Math.min(hits.length - 1, depth / shells.get(0).to())] +=
                (space.flatAxis < 0 ? 64.0 : 16.0) / 5_000;
          }
        }
      }
      for (int k = 0; k < hits.length; k++) {
        double solid = shells.get(k).volume() * shells.get(k).fraction();
        assertEquals(hits[k], solid, 5 * Math.sqrt(solid * 64 / 5_000));
      }
      double solid = IntStream.range(0, 8).mapToDouble(packing::solid).sum();
      assertEquals(solid / packing.balls().room(), packing.fraction(), 1e-10);
    }
  }

  @Test
  void twoCentersRelaxToTheCentroidsOfHalfCylinders() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      Walls walls = dimension == 2 ? PIPE : PIPE.between(2, -0.5, 0.5);
      PointCloud cloud = new PointCloud(dimension, new double[] {0.1, 0, 0, -0.1, 0, 0}, null);
      Relaxation relaxed = Relaxation.of(cloud, walls, 2, Sharing.NONE, Progress.NONE);
      double centroid = 8 / (3 * Math.PI);
      assertArrayEquals(new double[] {centroid, 0, 0, -centroid, 0, 0}, relaxed.centers(), 1e-11);
      double meanSquare = 2 - centroid * centroid + (dimension - 2) / 12.0;
      assertEquals(4 * Math.PI * meanSquare, relaxed.last().energy(), 1e-10);
    }
  }

  @Test
  void relaxingLowersTheEnergyAndStaysInside() {
    Random random = new Random(6);
    for (Space space : SPACES.subList(0, 6)) {
      PointCloud cloud =
          new PointCloud(
              space.flatAxis < 0 ? 3 : 2, centers(space, 20, true, random), null, space.lattice);
      Relaxation relaxed = Relaxation.of(cloud, space.walls, 6, Sharing.NONE, Progress.NONE);
      for (int step = 1; step <= 6; step++) {
        assertTrue(relaxed.steps().get(step).energy() < relaxed.steps().get(step - 1).energy());
      }
      assertTrue(
          IntStream.range(0, 20)
              .allMatch(i -> space.walls.contains(Vector3.of(relaxed.centers(), i))));
    }
  }

  @Test
  void theTetrahedraOfBccHaveAnglesOf60And90Degrees() {
    Lattice cube = Lattice.ofEdges(new double[3], new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
    PointCloud bcc = new PointCloud(3, new double[] {0, 0, 0, 0.5, 0.5, 0.5}, null, cube);
    Relaxation.Step step = Relaxation.of(bcc, 0, Progress.NONE).last();
    assertEquals(60, step.leastDihedral(), 1e-9);
    assertEquals(90, step.largestDihedral(), 1e-9);
    PointCloud triangle =
        new PointCloud(2, new double[] {0, 0, 0, 1, 0, 0, 0, Math.sqrt(3), 0}, null);
    step = Relaxation.of(triangle, PIPE, 0, Sharing.NONE, Progress.NONE).last();
    assertEquals(30, step.leastDihedral(), 1e-9);
    assertEquals(90, step.largestDihedral(), 1e-9);
  }
}
