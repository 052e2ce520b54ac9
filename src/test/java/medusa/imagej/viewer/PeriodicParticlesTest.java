package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.analysis.packing.Stackings;
import medusa.analysis.packing.Structure;
import medusa.analysis.packing.StructureScores;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.multicover.Mosaic;
import medusa.multicover.RhomboidTiling;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.spacetime.solid.Surfaces;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicParticlesTest {
  private static final double[] ORIGIN = {-3, 2, 1};
  private static final double[] EDGES = {4, 0, 0, 3, 5, 0, -2, 1, 3};
  private static final Lattice SKEWED = Lattice.ofEdges(ORIGIN, EDGES);

  private static ParticleFrame frame(int number, Lattice lattice, double... centers) {
    return new ParticleFrame(number, new PointCloud(3, centers, null), List.of(), List.of())
        .in(lattice);
  }

  /** Most lie outside the box. */
  private static double[] scattered(int points) {
    return new Random(points).doubles(3L * points, -20, 20).toArray();
  }

  private static Mosaic mosaic(ParticleFrame frame, int order, double radius) {
    return Mosaic.ofOrder(RhomboidTiling.of(frame.cloud(), order, radius, 1, Progress.NONE), order);
  }

  private static List<Vector3> triangles(ShapeBoundary shape) {
    return Arrays.stream(shape.triangles()).mapToObj(shape::place).toList();
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "1, 3", "2, 4", "5, 2", "60, 1", "60, 3"})
  void aWholeMosaicIsAClosedBlockWithTheVolumeOfTheBox(int points, int order) {
    ParticleFrame frame = frame(0, SKEWED, scattered(points));
    ShapeBoundary shape = ShapeBoundary.of(mosaic(frame, order, Double.POSITIVE_INFINITY), frame);
    Surfaces.assertClosed(triangles(shape));
    assertEquals(4 * 5 * 3, Surfaces.volume(triangles(shape)), 1e-9);
    assertEquals(shape.triangles().length / 3, shape.seams().cardinality());
    assertEquals(0, shape.loneEdges().length + shape.loneVertices().length);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "2, 0.65", "3, 0.75"})
  void noEdgeOfAShapeStretchesAcrossTheBox(int order, double radius) {
    ParticleFrame frame = frame(0, SKEWED, scattered(150));
    ShapeBoundary shape = ShapeBoundary.of(mosaic(frame, order, radius), frame);
    int outside = 0;
    for (int[] ends : List.of(shape.edges(), shape.loneEdges())) {
      assertTrue(ends.length > 0);
      for (int at = 0; at < ends.length; at++) {
        Vector3 end = shape.place(ends[at]);
        // Two vertices differ in one of their points, and both of these are on one sphere.
        assertTrue(end.minus(shape.place(ends[at ^ 1])).length() <= 2 * radius / order);
        assertTrue(Boxes.overhang(SKEWED, end) < 2 * radius);
        outside += Boxes.overhang(SKEWED, end) > 0 ? 1 : 0;
      }
    }
    assertTrue(outside > 0);
  }

  @Test
  void aFlatMosaicCoversTheAreaOfItsBoxInItsOwnPlane() {
    double[] centers = scattered(7);
    IntStream.range(0, 7).forEach(point -> centers[3 * point + 1] = 9);
    Lattice plane = Lattice.ofEdges(ORIGIN, new double[] {4, 0, 0, 3, 0, 5});
    ParticleFrame frame = ParticleFrame.flat(0, centers, null, List.of(), List.of(), 1).in(plane);
    ShapeBoundary shape = ShapeBoundary.of(mosaic(frame, 2, Double.POSITIVE_INFINITY), frame);
    List<Vector3> corners = triangles(shape);
    double area = 0;
    for (int at = 0; at < corners.size(); at += 3) {
      Vector3 first = corners.get(at);
      area += corners.get(at + 1).minus(first).cross(corners.get(at + 2).minus(first)).length() / 2;
      assertEquals(9, first.y());
    }
    assertEquals(20, area, 1e-9);

    ParticleSeries series = new ParticleSeries(List.of(frame), null, null);
    ScenePicture picture = drawn(new ShapeDrawing("", series, List.of(shape)), 0, ScenePart.BOX);
    assertEquals(2 * 4, picture.part(ScenePart.BOX).vertices());
    assertEquals(
        Set.of(
            new Vector3(-3, 9, 1),
            new Vector3(1, 9, 1),
            new Vector3(0, 9, 6),
            new Vector3(4, 9, 6)),
        Set.copyOf(DrawnSurfaces.of(picture.part(ScenePart.BOX))));
  }

  private static ScenePicture drawn(ParticleDrawing drawing, int position, ScenePart... parts) {
    ScenePicture picture = new ScenePicture(drawing.bounds(), 0);
    drawing.draw(position, Set.of(parts), place -> true, picture);
    return picture;
  }

  private static ScoreDrawing scored(ParticleFrame... frames) {
    List<StructureScores> scores = new ArrayList<>();
    for (ParticleFrame frame : frames) {
      scores.add(Stackings.allOf(Structure.OTHER, frame.size()));
    }
    return new ScoreDrawing(new ParticleSeries(List.of(frames), null, null), scores, 0.2);
  }

  @Test
  void eachFrameHasItsOwnBoxWithItsParticlesInIt() {
    Lattice grown = Lattice.ofEdges(ORIGIN, Arrays.stream(EDGES).map(x -> 2 * x).toArray());
    ScoreDrawing drawing = scored(frame(0, SKEWED, scattered(20)), frame(1, grown, scattered(20)));
    for (int position = 0; position < 2; position++) {
      Lattice lattice = position == 0 ? SKEWED : grown;
      ScenePicture picture = drawn(drawing, position, ScenePart.BOX, ScenePart.OTHER);
      Boxes.assertOutlines(lattice, picture.part(ScenePart.BOX));
      List<Vector3> balls = DrawnSurfaces.of(picture.part(ScenePart.OTHER));
      assertEquals(20 * 512 * 3, balls.size());
      balls.forEach(corner -> assertTrue(Boxes.overhang(lattice, corner) < 0.1001));
    }
    assertEquals(-3 + 2 * 7 + 0.1, drawing.bounds().max().x(), 1e-12);
  }

  @Test
  void aChannelIsAsWideAsItsParticlesReach() {
    Lattice channel = Lattice.ofEdges(ORIGIN, new double[] {0, 4, 0});
    ScenePicture picture =
        drawn(scored(frame(0, channel, 10, 99, 20, 12, -7, 25)), 0, ScenePart.BOX);
    assertEquals(2 * 12, picture.part(ScenePart.BOX).vertices());
    assertEquals(
        Set.copyOf(BoundingBox.between(new Vector3(10, 2, 20), new Vector3(12, 6, 25)).corners()),
        Set.copyOf(DrawnSurfaces.of(picture.part(ScenePart.BOX))));
  }
}
