package medusa.sphere;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class CapDiagramTest {
  private static List<CapDiagram> diagrams(List<Vector3> set, boolean axes, int order) {
    return CapDiagram.upTo(DirectionSets.directions(set, axes), order, Math.PI, Progress.NONE);
  }

  private static List<double[]> numbers(CapDiagram diagram) {
    return diagram.pairs().stream()
        .map(pair -> new double[] {pair.dimension(), pair.birth(), pair.death()})
        .toList();
  }

  private static void assertSame(List<double[]> expected, CapDiagram diagram) {
    List<double[]> left = new ArrayList<>(numbers(diagram));
    String message = "Order " + diagram.order() + ": " + Arrays.deepToString(expected.toArray());
    message += " but " + Arrays.deepToString(left.toArray());
    assertEquals(expected.size(), left.size(), message);
    for (double[] pair : expected) {
      Optional<double[]> match =
          left.stream()
              .filter(
                  own -> IntStream.range(0, 3).noneMatch(i -> Math.abs(own[i] - pair[i]) > 1e-9))
              .findAny();
      assertTrue(match.isPresent(), message);
      left.remove(match.get());
    }
  }

  @Test
  void everyOrderMatchesBruteForce() {
    DirectionSets.forEach(
        random -> {
          List<List<Vector3>> sets = DirectionSets.small(random);
          sets.addAll(List.of(DirectionSets.CUBE, DirectionSets.random(7, random)));
          if (DirectionSets.SEEDS > 1) {
            sets.addAll(List.of(DirectionSets.ICOSAHEDRON, DirectionSets.patch(9, 1, random)));
          }
          return sets;
        },
        (set, axes) -> {
          CircleNet net = new CircleNet(set, axes);
          List<CapDiagram> diagrams = diagrams(set, axes, 99);
          assertEquals(set.size(), diagrams.size());
          diagrams.forEach(diagram -> assertSame(net.pairs(diagram.order()), diagram));
        });
  }

  @Test
  void isometriesAndOtherCopiesChangeNoDiagram() {
    Random random = new Random(5);
    DirectionSets.forEach(
        own ->
            List.of(
                DirectionSets.DODECAHEDRON, DirectionSets.grid(1), DirectionSets.random(30, own)),
        (set, axes) -> {
          Vector3 axis = DirectionSets.random(1, random).get(0);
          List<Vector3> moved = new ArrayList<>();
          set.forEach(
              v -> moved.add(v.turned(axis, 1).times(axes && random.nextBoolean() ? 3 : -2)));
          Collections.shuffle(moved, random);
          List<CapDiagram> before = diagrams(set, axes, 3);
          for (CapDiagram after : diagrams(moved, axes, 3)) {
            assertSame(numbers(before.get(after.order() - 1)), after);
            assertArrayEquals(new int[] {1, axes ? 1 : 0, 1}, after.betti(Math.PI));
          }
        });
  }

  @Test
  void mosaicsHaveTheirKnownSizes() {
    for (List<Vector3> set :
        List.of(DirectionSets.ICOSAHEDRON, DirectionSets.patch(11, 0.3, new Random(1)))) {
      int n = set.size();
      for (CapDiagram diagram : diagrams(set, false, n - 1)) {
        assertEquals(4 * diagram.order() * (n - diagram.order()) - 2 * n, diagram.triangles());
      }
      assertEquals(2 * n - 2, diagrams(set, true, 1).get(0).triangles());
    }
  }

  @Test
  void pairsLieWhereTheirAnglesAreReachedAndEndAtTheLimit() {
    DirectionSets.forEach(
        random -> List.of(DirectionSets.random(25, random)),
        (set, axes) -> {
          Directions directions = DirectionSets.directions(set, axes);
          CapDiagram cut = CapDiagram.upTo(directions, 2, 0.5, Progress.NONE).get(1);
          CapDiagram whole = diagrams(set, axes, 2).get(1);
          assertArrayEquals(whole.betti(0.5), cut.betti(Double.POSITIVE_INFINITY));
          ToDoubleFunction<Vector3> second =
              at ->
                  set.stream()
                      .mapToDouble(v -> DirectionSets.distance(v, at, axes))
                      .sorted()
                      .toArray()[1];
          for (CapDiagram.Pair pair : whole.pairs()) {
            assertEquals(pair.birth(), second.applyAsDouble(pair.birthCenter()), 1e-10);
            if (Double.isFinite(pair.death())) {
              assertEquals(pair.death(), second.applyAsDouble(pair.deathCenter()), 1e-10);
            }
          }
        });
  }

  @Test
  void refusesWhatWouldNotFit() {
    Directions many = DirectionSets.directions(DirectionSets.random(1000, new Random(1)), false);
    String message =
        assertThrows(BadInputException.class, () -> CapDiagram.requireMemory(many, 50, 10_000_000))
            .getMessage();
    assertTrue(message.contains("--order to 2 or less"), message);
  }
}
