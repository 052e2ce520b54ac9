package medusa.voronoi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import medusa.space.Lattice;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeCellsTest {
  private static DelaunayNeighbors neighbors(int dimension, double[] centers) {
    double[] edges = Arrays.copyOf(new double[] {1, 0, 0, 0.25, 1, 0, 0, 0.5, 1}, 3 * dimension);
    BallGeometry geometry =
        new BallGeometry(dimension, centers, null, Double.POSITIVE_INFINITY)
            .in(Lattice.ofEdges(new double[3], edges));
    assertTrue(geometry.hasWholeCells());
    return DelaunayNeighbors.of(DistinctPlaces.of(geometry), 1, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({"3,2", "3,9", "3,5000", "2,3", "2,5000"})
  void fillTheBoxAndAgreeWithCellsThatAreCutOneByOne(int dimension, int size) {
    Random random = new Random(size);
    double[] centers = new double[3 * size];
    Arrays.setAll(centers, i -> i % 3 < dimension ? random.nextDouble() : 0);
    DelaunayNeighbors found = neighbors(dimension, centers);
    BallGeometry geometry = found.places().geometry();
    CellShapes quick = WholeCells.measure(geometry, found.edges(), 3, Progress.NONE).orElseThrow();
    CellShapes plain = CellMeasurer.measure(geometry, found.edges(), 1, Progress.NONE);
    assertEquals(1, Arrays.stream(quick.volume()).sum(), 1e-13);
    assertEquals(plain.contacts(), quick.contacts());
    assertArrayEquals(plain.neighbors(), quick.neighbors());
    assertArrayEquals(plain.contactArea(), quick.contactArea(), 1e-12);
    assertArrayEquals(plain.surface(), quick.surface(), 1e-12);
    assertArrayEquals(plain.volume(), quick.volume(), 1e-12 / size);
    assertArrayEquals(plain.freeSurface(), quick.freeSurface());
  }

  @Test
  void leaveTiesToTheCellMeasurer() {
    double[] centers = new double[3 * 64];
    Arrays.setAll(centers, i -> (i / 3 >> 2 * (i % 3) & 3) / 4.0);
    DelaunayNeighbors found = neighbors(3, centers);
    assertTrue(
        WholeCells.measure(found.places().geometry(), found.edges(), 1, Progress.NONE).isEmpty());
  }
}
