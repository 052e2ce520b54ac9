package medusa.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import medusa.delaunay.Lattices;
import org.junit.jupiter.api.Test;

class CopyPlacementTest {
  @Test
  void anEdgeAcrossAFaceGetsOneNewCopy() {
    CopyPlacement copies = CopyPlacement.of(Lattices.cube(3, 10), new double[] {2, 5, 5, 9, 5, 5});
    int beside = copies.beside(0, 1);
    assertArrayEquals(new double[] {-1, 5, 5}, copies.place(beside));
    assertEquals(1, copies.source(beside));
    assertArrayEquals(new int[] {beside, 0}, copies.inBox(new int[] {1, 0}));
    assertEquals(3, copies.count());
  }
}
