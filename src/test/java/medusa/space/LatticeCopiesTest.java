package medusa.space;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.delaunay.Lattices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LatticeCopiesTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void listsTheCopiesWhoseFractionsAreWithinBounds(int rank) {
    Random random = new Random(rank);
    for (int trial = 0; trial < 30; trial++) {
      Lattice lattice = Lattices.random(random, 3, rank);
      Vector3 place = BruteCopies.randomPlace(random);
      double[] low = random.doubles(3, -2, 0.5).toArray();
      double[] high = random.doubles(3, 0, 2).toArray();
      List<Vector3> found = new ArrayList<>();
      LatticeCopies.forEachWithin(
          lattice,
          place.toArray(),
          edge -> low[edge],
          edge -> high[edge],
          (copy, steps) -> found.add(Vector3.of(copy, 0)));
      List<Vector3> expected = new ArrayList<>(BruteCopies.of(lattice, place, 7));
      IntStream.range(0, rank)
          .forEach(
              edge ->
                  expected.removeIf(
                      copy ->
                          lattice.fraction(copy.toArray(), edge) < low[edge]
                              || lattice.fraction(copy.toArray(), edge) > high[edge]));
      BruteCopies.assertSamePlaces(expected, found);
    }
  }

  @Test
  void stepsAscendAndIncludeTheirBounds() {
    List<String> found = new ArrayList<>();
    LatticeCopies.forEachStep(
        2,
        edge -> edge == 0 ? -1 : 1.5,
        edge -> edge == 0 ? 0.9 : 3,
        steps -> found.add(Arrays.toString(steps)));
    assertEquals(List.of("[-1.0, 2.0]", "[-1.0, 3.0]", "[0.0, 2.0]", "[0.0, 3.0]"), found);
  }

  @Test
  void theEmptyBoundsOfAHiddenSiteHaveNoCopies() {
    assertEquals(
        List.of(),
        LatticeCopies.translations(
            Lattices.cube(3, 1),
            edge -> Double.POSITIVE_INFINITY,
            edge -> Double.NEGATIVE_INFINITY));
  }

  @Test
  void aPlaceNearACornerHasEightCopiesNearTheCube() {
    List<double[]> found = new ArrayList<>();
    LatticeCopies.forEachNearCell(
        Lattices.cube(3, 10), new double[] {1, 1, 9}, 2, (copy, steps) -> found.add(copy));
    BruteCopies.assertSamePlaces(
        new BoundingBox(new double[] {1, 1, -1}, new double[] {11, 11, 9}).corners(),
        found.stream().map(copy -> Vector3.of(copy, 0)).toList());
  }

  @Test
  void aBallAcrossTwoFacesReachesInThreeTimes() {
    List<double[]> copies =
        new BoxFaces(Lattices.cube(3, 10)).copiesReachingIn(new double[] {1, 5, 9}, 2);
    assertEquals(
        List.of(new Vector3(11, 5, 9), new Vector3(1, 5, -1), new Vector3(11, 5, -1)),
        copies.stream().map(copy -> Vector3.of(copy, 0)).toList());
  }
}
