package medusa.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.Lattices;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatticeTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noCopyIsNearerThanTheShortestWay(int rank) {
    Random random = new Random(rank);
    for (int trial = 0; trial < 60; trial++) {
      Lattice lattice = Lattices.random(random, 3, rank);
      Vector3 from = BruteCopies.randomPlace(random);
      Vector3 to = BruteCopies.randomPlace(random);
      Vector3 nearest =
          Collections.min(
              BruteCopies.of(lattice, to, 7),
              Comparator.comparingDouble(copy -> copy.minus(from).length()));
      assertArrayEquals(
          nearest.minus(from).toArray(),
          lattice.displacement(from.toArray(), 0, to.toArray(), 0),
          1e-12);
      assertArrayEquals(nearest.toArray(), lattice.copyNear(to.toArray(), from.toArray()), 1e-12);
      assertEquals(
          BruteCopies.of(lattice, Vector3.ZERO, 3).stream()
              .mapToDouble(Vector3::length)
              .filter(length -> length > 0)
              .min()
              .orElseThrow(),
          lattice.shortest(),
          1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void wrappingTakesACopyInside(int rank) {
    Random random = new Random(rank);
    for (int trial = 0; trial < 100; trial++) {
      Lattice lattice = Lattices.random(random, 3, rank);
      double[] place = BruteCopies.randomPlace(random).times(50).toArray();
      double[] reduced = lattice.wrap(place);
      double[] boxed = lattice.wrapIntoBox(place);
      for (int edge = 0; edge < rank; edge++) {
        assertEquals(0.5, lattice.fraction(reduced, edge), 0.5);
        assertEquals(0.5, lattice.boxFraction(boxed, edge), 0.5);
      }
      assertArrayEquals(new double[3], lattice.displacement(place, 0, reduced, 0), 1e-10);
      assertArrayEquals(new double[3], lattice.displacement(place, 0, boxed, 0), 1e-10);
      assertArrayEquals(reduced, lattice.wrap(reduced));
    }
  }

  @Test
  void aShearedBoxReducesToItsBrick() {
    Lattice lattice = Lattice.ofEdges(new double[3], new double[] {2, 0, 0, 200, 3, 0, -14, 27, 5});
    assertArrayEquals(
        new double[] {2, 3, 5}, IntStream.range(0, 3).mapToDouble(lattice::width).toArray(), 1e-12);
    assertEquals(30, lattice.measure(), 1e-12);
    assertEquals(Math.sqrt(4 + 9 + 25) / 2, lattice.reach(), 1e-12);
    assertArrayEquals(new long[] {-100, 1, 0}, lattice.steps(new double[] {0, 3, 0}));
  }

  @Test
  void refusesAFlatBox() {
    assertThrows(
        BadInputException.class,
        () -> Lattice.ofEdges(new double[3], new double[] {1, 2, 0, 2, 4, 0}));
    assertThrows(BadInputException.class, () -> Lattice.ofEdges(new double[3], new double[3]));
  }
}
