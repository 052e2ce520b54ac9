package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.cli.Solids;
import medusa.meshing.MeshSpace;
import medusa.meshing.SolidMesh;
import org.junit.jupiter.api.Test;

/** The outlines and the drawing of one tetrahedron. */
class MeshedImageTest {
  private static final double[] VOXEL = {1, 1, 2};

  /** Its legs are 8 long, and run along the axes from (1, 1, z). */
  private static MeshedImage tetrahedron(double z) {
    SolidMesh mesh =
        new SolidMesh(
            new double[] {1, 1, z, 9, 1, z, 1, 9, z, 1, 1, z + 8},
            new int[] {0, 1, 2, 3},
            new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3},
            new int[] {1, 1, 1, 1},
            new int[4],
            new int[] {-1, -1, -1, -1},
            new int[] {0, 1, 2, 3},
            new int[] {1},
            512.0 / 6,
            null);
    MeshSpace space =
        MeshSpace.periodic(new double[] {-0.5, -0.5, -1}, new double[] {11.5, 11.5, 23});
    return new MeshedImage(mesh, space, Solids.ball(12, 3), VOXEL, 0);
  }

  @Test
  void outlinesComeBackAcrossThePeriodicFaceAndReplaceEarlierOnes() {
    MeshedImage meshed = tetrahedron(19);
    MeshOutlines.draw(meshed);
    MeshOutlines.draw(meshed);
    Map<Integer, Rectangle> bounds = new TreeMap<>();
    for (Roi roi : meshed.image().getOverlay().toArray()) {
      assertEquals(null, bounds.put(roi.getPosition(), roi.getBounds()));
    }
    assertEquals(List.of(1, 2, 11, 12), List.copyOf(bounds.keySet()));
    // The first slice is also at z = 24, where the legs are 3 long.
    assertEquals(3, bounds.get(1).width, 1);
    assertEquals(7, bounds.get(11).height, 1);
  }

  @Test
  void theMeshLiesBesideTheImageAndIsCutAtItsOwnPlace() {
    MeshDrawing drawing = new MeshDrawing(tetrahedron(1));
    ScenePicture whole = new ScenePicture(drawing.bounds(), 0);
    drawing.draw(0, Set.of(ScenePart.SHAPE), place -> true, whole);
    ColoredMesh faces = whole.part(ScenePart.SHAPE);
    assertEquals(12, faces.vertices());
    assertTrue(IntStream.range(0, 12).allMatch(vertex -> faces.place(vertex).x() > 11.5));
    ScenePicture cut = new ScenePicture(drawing.bounds(), 0);
    drawing.draw(0, Set.of(ScenePart.SHAPE), place -> place.x() < 5, cut);
    assertEquals(3, cut.part(ScenePart.SHAPE).vertices());
  }
}
