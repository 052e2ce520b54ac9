package medusa.space;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Lists copies by trying far more translations than can matter. */
final class BruteCopies {
  private BruteCopies() {}

  /** Up to so many of each reduced edge away. */
  static List<Vector3> of(Lattice lattice, Vector3 place, int most) {
    List<Vector3> copies = List.of(place);
    for (int edge = 0; edge < lattice.rank(); edge++) {
      Vector3 step = Vector3.of(lattice.reducedEdge(edge), 0);
      copies =
          copies.stream()
              .flatMap(
                  copy ->
                      IntStream.rangeClosed(-most, most)
                          .mapToObj(times -> copy.plus(step.times(times))))
              .toList();
    }
    return copies;
  }

  static Vector3 randomPlace(Random random) {
    return Vector3.of(random.doubles(3, -1, 1).toArray(), 0);
  }

  /** Compares two lists of distinct places in any order. */
  static void assertSamePlaces(List<Vector3> expected, List<Vector3> found) {
    assertEquals(expected.size(), found.size());
    for (Vector3 place : expected) {
      assertEquals(1, found.stream().filter(other -> other.minus(place).length() < 1e-9).count());
    }
  }
}
