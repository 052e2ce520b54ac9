package medusa.multicover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Diagrams as lists of dimension, birth and death, and the textbook reduction that finds them. */
final class Pairs {
  /** A cell, whose facets are the names of others. */
  record Cell(Object name, int dimension, double value, List<?> facets) {}

  private Pairs() {}

  static List<double[]> of(CoverDiagram diagram) {
    return IntStream.range(0, diagram.size())
        .mapToObj(i -> new double[] {diagram.dimension(i), diagram.birth(i), diagram.death(i)})
        .toList();
  }

  /** Those longer than a threshold. No cell may have a lower value than a facet. */
  static List<double[]> reduce(List<Cell> unsorted, double threshold) {
    List<Cell> cells =
        unsorted.stream()
            .sorted(Comparator.comparingDouble(Cell::value).thenComparingInt(Cell::dimension))
            .toList();
    Map<Object, Integer> numbers = new HashMap<>();
    Map<Integer, BitSet> byPivot = new HashMap<>();
    BitSet alive = new BitSet();
    List<double[]> pairs = new ArrayList<>();
    for (Cell cell : cells) {
      BitSet column = new BitSet();
      cell.facets().forEach(facet -> column.flip(numbers.get(facet)));
      while (byPivot.containsKey(column.length() - 1)) {
        column.xor(byPivot.get(column.length() - 1));
      }
      if (column.isEmpty()) {
        alive.set(numbers.size());
      } else {
        byPivot.put(column.length() - 1, column);
        alive.clear(column.length() - 1);
        pairs.add(
            new double[] {
              cell.dimension() - 1, cells.get(column.length() - 1).value(), cell.value()
            });
      }
      numbers.put(cell.name(), numbers.size());
    }
    alive.stream()
        .mapToObj(cells::get)
        .forEach(
            cell ->
                pairs.add(new double[] {cell.dimension(), cell.value(), Double.POSITIVE_INFINITY}));
    pairs.removeIf(pair -> pair[2] - pair[1] <= threshold);
    return pairs;
  }

  static void assertSame(List<double[]> expected, List<double[]> found, double tolerance) {
    assertEquals(expected.size(), found.size());
    List<double[]> left = new ArrayList<>(found);
    for (double[] pair : expected) {
      int match = 0;
      while (match < left.size() && !isNear(pair, left.get(match), tolerance)) {
        match++;
      }
      assertTrue(match < left.size(), () -> "missing " + Arrays.toString(pair));
      left.remove(match);
    }
  }

  private static boolean isNear(double[] a, double[] b, double tolerance) {
    return a[0] == b[0]
        && Math.abs(a[1] - b[1]) <= tolerance
        && (a[2] == b[2] || Math.abs(a[2] - b[2]) <= tolerance);
  }
}
