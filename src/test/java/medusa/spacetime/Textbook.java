package medusa.spacetime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.kinetic.ComplexHistory;
import medusa.kinetic.KineticAlphaComplex;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.persistence.Ends;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import medusa.work.ResultCache;

/** Homology by plain matrix reduction, slow and with no shortcut. */
final class Textbook {
  static final Comparator<Bar> BAR_ORDER =
      Comparator.comparingInt(Bar::dimension)
          .thenComparingDouble(Bar::birth)
          .thenComparingDouble(Bar::death)
          .thenComparing(Bar::ends);

  private static final class Cell {
    int dimension;
    List<Integer> faces;
    double birth;
    double death;
  }

  private Textbook() {}

  static Set<Set<String>> simplices(Snapshot snapshot) {
    Set<Set<String>> simplices = new HashSet<>();
    snapshot.cells().forEach(cell -> simplices.add(Set.of(cell.track())));
    for (int size = 2; size <= 4; size++) {
      int[] corners = snapshot.simplices(size - 1);
      for (int at = 0; at < corners.length; at += size) {
        simplices.add(
            IntStream.range(at, at + size)
                .mapToObj(i -> snapshot.cells().get(corners[i]).track())
                .collect(Collectors.toSet()));
      }
    }
    return simplices;
  }

  static List<Integer> betti(Set<Set<String>> complex) {
    List<Set<String>> simplices = complex.stream().sorted(Comparator.comparing(Set::size)).toList();
    Map<Set<String>, Integer> index = new HashMap<>();
    List<BitSet> columns = new ArrayList<>();
    for (Set<String> simplex : simplices) {
      index.put(simplex, columns.size());
      BitSet column = new BitSet();
      faces(simplex).forEach(face -> column.set(index.get(face)));
      columns.add(column);
    }
    int[] betti = new int[4];
    int[] pivots = reduce(columns);
    for (int j = 0; j < pivots.length; j++) {
      int dimension = simplices.get(j).size() - 1;
      betti[pivots[j] < 0 ? dimension : dimension - 1] += pivots[j] < 0 ? 1 : -1;
    }
    return List.of(betti[0], betti[1], betti[2]);
  }

  /** The level-set bars of the simplices on the given vertices, by extended persistence. */
  static List<Bar> barcode(List<ComplexHistory> history, Predicate<Integer> takes) {
    List<Cell> cells = new ArrayList<>();
    List<Integer> down = new ArrayList<>();
    Map<Set<Integer>, Integer> living = new HashMap<>();
    for (ComplexHistory steps : history) {
      for (int step = 0; step < steps.count(); step++) {
        for (Set<Integer> simplex : between(steps, step, steps.entering(step), takes)) {
          Cell cell = new Cell();
          cell.dimension = simplex.size() - 1;
          cell.faces = faces(simplex).stream().map(living::get).toList();
          cell.birth = steps.time(step);
          living.put(simplex, cells.size());
          cells.add(cell);
        }
        List<Set<Integer>> leaving = between(steps, step, steps.leaving(step), takes);
        Collections.reverse(leaving);
        for (Set<Integer> simplex : leaving) {
          cells.get(living.get(simplex)).death = steps.time(step);
          down.add(living.remove(simplex));
        }
      }
    }
    Collections.reverse(down);
    return extendedPersistence(cells, down);
  }

  private static List<Bar> extendedPersistence(List<Cell> cells, List<Integer> down) {
    int count = cells.size();
    int[] cones = new int[count];
    List<BitSet> columns = new ArrayList<>();
    for (Cell cell : cells) {
      columns.add(new BitSet());
      cell.faces.forEach(columns.get(columns.size() - 1)::set);
    }
    for (int cell : down) {
      cones[cell] = columns.size();
      BitSet cone = new BitSet();
      cone.set(cell);
      cells.get(cell).faces.forEach(face -> cone.set(cones[face]));
      columns.add(cone);
    }
    int[] pivots = reduce(columns);
    List<Bar> bars = new ArrayList<>();
    for (int j = 0; j < pivots.length; j++) {
      int i = pivots[j];
      if (i >= 0) {
        Cell first = cells.get(i < count ? i : down.get(i - count));
        Cell second = cells.get(j < count ? j : down.get(j - count));
        bars.add(bar(first, i < count, second, j < count));
      }
    }
    return bars.stream().filter(bar -> bar.length() > 1e-6).sorted(BAR_ORDER).toList();
  }

  private static Bar bar(Cell first, boolean firstUp, Cell second, boolean secondUp) {
    if (secondUp) {
      return new Bar(first.dimension, first.birth, second.birth, Ends.CLOSED_OPEN);
    }
    if (!firstUp) {
      return new Bar(first.dimension, second.death, first.death, Ends.OPEN_CLOSED);
    }
    return first.birth <= second.death
        ? new Bar(first.dimension, first.birth, second.death, Ends.CLOSED_CLOSED)
        : new Bar(first.dimension - 1, second.death, first.birth, Ends.OPEN_OPEN);
  }

  private static List<Set<Integer>> between(
      ComplexHistory steps, int step, int smallest, Predicate<Integer> takes) {
    List<Set<Integer>> simplices = new ArrayList<>();
    for (int mask = 1; smallest != 0 && mask < 1 << steps.size(step); mask++) {
      Set<Integer> simplex = new HashSet<>();
      for (int i = 0; i < steps.size(step); i++) {
        if ((mask >> i & 1) != 0) {
          simplex.add(steps.vertex(step, i));
        }
      }
      if ((mask & smallest) == smallest && simplex.stream().allMatch(takes)) {
        simplices.add(simplex);
      }
    }
    return simplices;
  }

  private static <T> List<Set<T>> faces(Set<T> simplex) {
    return simplex.stream()
        .map(gone -> simplex.stream().filter(v -> !v.equals(gone)).collect(Collectors.toSet()))
        .filter(face -> !face.isEmpty())
        .toList();
  }

  /** Each column's pivot after the reduction, or -1. */
  private static int[] reduce(List<BitSet> columns) {
    Map<Integer, BitSet> owners = new HashMap<>();
    int[] pivots = new int[columns.size()];
    for (int j = 0; j < pivots.length; j++) {
      BitSet column = columns.get(j);
      while (!column.isEmpty() && owners.containsKey(column.length() - 1)) {
        column.xor(owners.get(column.length() - 1));
      }
      pivots[j] = column.length() - 1;
      owners.put(pivots[j], column);
    }
    return pivots;
  }

  /** For each frame, the steps that lead to it. */
  static List<ComplexHistory> history(Tracks tracks, Radius radius) {
    List<ComplexHistory> history = new ArrayList<>();
    new KineticAlphaComplex(tracks, radius, ResultCache.NONE, false)
        .follow(2, Progress.NONE, (steps, frame) -> history.add(0, steps));
    return history;
  }
}
