package medusa.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.NavigableMap;
import java.util.TreeMap;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingLatticeTest {
  private static MovingLattice of(Lattice... lattices) {
    NavigableMap<Integer, Lattice> byFrame = new TreeMap<>();
    for (Lattice lattice : lattices) {
      byFrame.put(byFrame.size(), lattice);
    }
    return MovingLattice.of(byFrame);
  }

  private static Lattice tilted(double tilt, boolean centered) {
    double[] corner = centered ? new double[] {-5 - tilt / 2, -5, 0} : new double[3];
    return Lattice.of(corner, new double[] {10, 0, 0}, new double[] {tilt, 10, 0});
  }

  /** Flips to either side, a tilt that is kept from 0 to 10, and one that never flips. */
  @ParameterizedTest
  @CsvSource({"4.5, -4.5, 1", "-4, 3, -3", "0.5, 9.5, -1", "6, 12, 6", "31, 32, 1"})
  void aShearGoesOnThroughAFlip(double first, double second, double shear) {
    for (boolean centered : new boolean[] {false, true}) {
      MovingLattice boxes = of(tilted(first, centered), tilted(second, centered));
      Vector3 carried = boxes.carry(new Vector3(1, 3, 0), 0, 1);
      assertArrayEquals(new double[] {1 + 0.3 * shear, 3, 0}, carried.toArray(), 1e-12);
      assertEquals(first + shear / 2, boxes.at(0.5).edge(1)[0], 1e-12);
      assertArrayEquals(new double[] {1, 3, 0}, boxes.carry(carried, 1, 0).toArray(), 1e-12);
    }
  }

  @Test
  void theWallsOfAnOpenAxisCarryNothing() {
    double[] edge = {10, 0, 0};
    Lattice first = Lattice.of(new double[3], edge);
    assertFalse(of(first, Lattice.of(new double[] {0, 4, 0}, edge)).changes());
    MovingLattice boxes = of(first, Lattice.of(new double[] {-1, 4, 0}, new double[] {12, 0, 0}));
    assertArrayEquals(
        new double[] {5, 2, 0}, boxes.carry(new Vector3(5, 2, 0), 0, 1).toArray(), 1e-12);
  }

  @Test
  void boxesThatCannotBecomeEachOtherAreRefused() {
    Lattice line = Lattice.of(new double[3], new double[] {10, 0, 0});
    for (Lattice next :
        new Lattice[] {
          Lattice.NONE,
          tilted(0, false),
          Lattice.of(new double[3], new double[] {10, 1, 0}),
          Lattice.of(new double[3], new double[] {1, 0, 0})
        }) {
      assertThrows(BadInputException.class, () -> of(line, next));
    }
  }
}
