package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.multicover.Mosaic;
import medusa.multicover.RhomboidTiling;
import medusa.space.Vector3;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class ShapeBoundaryTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

  /** Regular, with edges of the root of 8 and a volume of 8/3. */
  private static final ParticleFrame TETRAHEDRON =
      inSpace(1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1);

  private static ParticleFrame inSpace(double... centers) {
    return new ParticleFrame(0, new PointCloud(3, centers, null), List.of(), List.of());
  }

  private static ShapeBoundary shape(ParticleFrame frame, int order, double radius) {
    RhomboidTiling tiling = RhomboidTiling.of(frame.cloud(), order, radius, 1, Progress.NONE);
    return ShapeBoundary.of(Mosaic.ofOrder(tiling, order), frame);
  }

  /** Triangles, their edges, lone edges and lone vertices. */
  private static List<Integer> counts(ShapeBoundary shape) {
    return List.of(
        shape.triangles().length / 3,
        shape.edges().length / 2,
        shape.loneEdges().length / 2,
        shape.loneVertices().length);
  }

  private static double volume(ShapeBoundary shape) {
    int[] corners = shape.triangles();
    double volume = 0;
    for (int at = 0; at < corners.length; at += 3) {
      Vector3 normal = shape.place(corners[at]).cross(shape.place(corners[at + 1]));
      volume += normal.dot(shape.place(corners[at + 2])) / 6;
    }
    return volume;
  }

  @Test
  void aTetrahedronGrowsFromVerticesOverEdgesToTriangles() {
    assertEquals(List.of(0, 0, 0, 4), counts(shape(TETRAHEDRON, 1, 1.4)));
    assertEquals(List.of(0, 0, 6, 0), counts(shape(TETRAHEDRON, 1, 1.5)));
    assertEquals(List.of(4, 6, 0, 0), counts(shape(TETRAHEDRON, 1, 1.7)));
  }

  @Test
  void itsOrdersAreItselfAnOctahedronASmallTetrahedronAndAPoint() {
    assertEquals(8.0 / 3, volume(shape(TETRAHEDRON, 1, ANY)), 1e-12);
    assertEquals(List.of(8, 12, 0, 0), counts(shape(TETRAHEDRON, 2, ANY)));
    assertEquals(4.0 / 3, volume(shape(TETRAHEDRON, 2, ANY)), 1e-12);
    assertEquals(8.0 / 81, volume(shape(TETRAHEDRON, 3, ANY)), 1e-12);
    assertArrayEquals(new double[3], shape(TETRAHEDRON, 4, ANY).places(), 1e-12);
    assertTrue(shape(TETRAHEDRON, 5, ANY).isEmpty());
    assertTrue(shape(TETRAHEDRON, 2, 1.4).isEmpty());
  }

  @Test
  void aWholeMosaicIsBoundedByASphere() {
    DoubleStream corners = DoubleStream.of(-1, -1, -1, 8, -1, -1, -1, 8, -1, -1, -1, 8);
    ParticleFrame frame =
        inSpace(DoubleStream.concat(corners, new Random(1).doubles(3 * 40)).toArray());
    assertEquals(9 * 9 * 9 / 6.0, volume(shape(frame, 1, ANY)), 1e-9);
    for (int order = 1; order <= 4; order++) {
      ShapeBoundary shape = shape(frame, order, ANY);
      List<Integer> counts = counts(shape);
      assertEquals(2, shape.places().length / 3 - counts.get(1) + counts.get(0));
      assertEquals(3 * counts.get(0), 2 * counts.get(1));
    }
  }

  @Test
  void aFlatShapeLiesInItsOwnPlane() {
    double[] centers = {0, 7, 0, 4, 7, 0, 0, 7, 2};
    ParticleFrame frame = ParticleFrame.flat(0, centers, null, List.of(), List.of(), 1);
    ShapeBoundary shape = shape(frame, 2, ANY);
    assertEquals(List.of(1, 3, 0, 0), counts(shape));
    assertEquals(
        Set.of(new Vector3(2, 7, 0), new Vector3(0, 7, 1), new Vector3(2, 7, 1)),
        Set.of(shape.place(0), shape.place(1), shape.place(2)));
  }

  @Test
  void aCutLeavesTheUpperHalfOfTheOctahedron() {
    ParticleSeries series = new ParticleSeries(List.of(TETRAHEDRON), null, null);
    ShapeDrawing drawing = new ShapeDrawing("", series, List.of(shape(TETRAHEDRON, 2, ANY)));
    ScenePicture picture = new ScenePicture(drawing.bounds(), 0);
    drawing.draw(0, Set.of(ScenePart.SHAPE, ScenePart.PARTICLES), place -> place.z() >= 0, picture);
    assertEquals(4 * 3, picture.part(ScenePart.SHAPE).vertices());
    assertEquals(0, picture.part(ScenePart.SHAPE_EDGES).vertices());
  }
}
