package medusa.space;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import medusa.delaunay.Lattices;
import org.junit.jupiter.api.Test;

class BoundingBoxTest {
  private static final List<double[]> FRAMES =
      List.of(new double[] {1, 5, 7, 3, 2, 7}, new double[0], new double[] {2, 8, 7});

  @Test
  void holdsAllFramesAndPassesOverEmptyOnes() {
    BoundingBox box = BoundingBox.of(FRAMES);
    assertEquals(BoundingBox.between(new Vector3(1, 2, 7), new Vector3(3, 8, 7)), box);
    assertEquals(new Vector3(2, 5, 7), box.center());
    assertEquals(6, box.longest());
    assertEquals(new Vector3(4, 8, 2), box.grown(1).size());
  }

  @Test
  void isFlatOnlyAlongAnOpenAxis() {
    BoundingBox box = BoundingBox.of(FRAMES);
    assertEquals(2, box.flatAxis(Lattices.cube(2, 10)));
    assertEquals(BoundingBox.IN_SPACE, box.flatAxis(Lattices.cube(3, 10)));
  }

  @Test
  void measuresAlongASlantedDirection() {
    DoubleSummaryStatistics range = BoundingBox.rangeAlong(new double[] {0.6, 0.8, 0}, FRAMES);
    assertEquals(3.4, range.getMin(), 1e-12);
    assertEquals(7.6, range.getMax(), 1e-12);
  }

  @Test
  void aCubeIsCutInASquareAndAnOpenAxisEndsAtThePlaces() {
    BoxOutline outline =
        new BoxOutline(Lattices.cube(2, 10), List.of(new double[] {1, 1, -2, 4, 4, 8}));
    assertEquals(
        new BoundingBox(new double[] {0, 0, -2}, new double[] {10, 10, 8}),
        BoundingBox.of(outline.corners()));
    assertEquals(12, outline.edges().size());
    assertEquals(
        List.of(
            new Vector3(0, 0, 3),
            new Vector3(10, 0, 3),
            new Vector3(10, 10, 3),
            new Vector3(0, 10, 3)),
        outline.section(2, 3).stream().map(corner -> Vector3.of(corner, 0)).toList());
  }
}
