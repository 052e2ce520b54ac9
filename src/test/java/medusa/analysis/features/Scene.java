package medusa.analysis.features;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.spacetime.Snapshot;

/** A snapshot as sets of track names, with its topology by brute force. */
final class Scene {
  private final Map<String, Snapshot.Cell> cells = new HashMap<>();
  private final List<Set<String>> simplices = new ArrayList<>();

  Scene(Snapshot snapshot) {
    snapshot.cells().forEach(cell -> cells.put(cell.track(), cell));
    cells.keySet().forEach(track -> simplices.add(Set.of(track)));
    for (int size = 2; size <= 4; size++) {
      int[] corners = snapshot.simplices(size - 1);
      for (int at = 0; at < corners.length; at += size) {
        simplices.add(
            IntStream.range(at, at + size)
                .mapToObj(i -> snapshot.cells().get(corners[i]).track())
                .collect(Collectors.toSet()));
      }
    }
  }

  Set<String> tracks(String type) {
    return cells.keySet().stream()
        .filter(track -> type.equals("all") || cells.get(track).type().equals(type))
        .collect(Collectors.toSet());
  }

  boolean has(Set<String> simplex) {
    return simplices.contains(simplex);
  }

  private List<Set<String>> simplices(int dimension, Set<String> among) {
    return simplices.stream()
        .filter(s -> s.size() == dimension + 1 && among.containsAll(s))
        .toList();
  }

  private static Set<Set<String>> faces(Set<String> simplex) {
    return simplex.stream()
        .map(gone -> simplex.stream().filter(v -> !v.equals(gone)).collect(Collectors.toSet()))
        .filter(face -> !face.isEmpty())
        .collect(Collectors.toSet());
  }

  List<Set<Set<String>>> boundaries(int dimension, Set<String> among) {
    return simplices(dimension + 1, among).stream().map(Scene::faces).toList();
  }

  List<Set<Set<String>>> cycles(int dimension, Set<String> among) {
    List<Set<Set<String>>> withFaces = new ArrayList<>();
    for (Set<String> simplex : simplices(dimension, among)) {
      withFaces.add(new HashSet<>(faces(simplex)));
      withFaces.get(withFaces.size() - 1).add(simplex);
    }
    return Span.within(withFaces, simplex -> simplex.size() == dimension + 1);
  }

  /** How many of the cycles are independent in the complex on some cells. */
  int independent(List<Set<Set<String>>> cycles, int dimension, Set<String> among) {
    List<Set<Set<String>>> all = new ArrayList<>(boundaries(dimension, among));
    int before = Span.rank(all);
    all.addAll(cycles);
    return Span.rank(all) - before;
  }

  Set<String> clusterOf(String track, Set<String> among) {
    Set<String> cluster = new HashSet<>(Set.of(track));
    for (int size = 0; size < cluster.size(); ) {
      size = cluster.size();
      simplices(1, among).stream()
          .filter(edge -> edge.stream().anyMatch(cluster::contains))
          .forEach(cluster::addAll);
    }
    return cluster;
  }

  /** The other cells from which a ray crosses some cycle on the walls an odd number of times. */
  Set<String> enclosedBy(Set<String> walls, int dimension) {
    List<Set<Set<String>>> cycles = cycles(dimension - 1, walls);
    return cells.keySet().stream()
        .filter(track -> !walls.contains(track))
        .filter(
            track ->
                cycles.stream()
                    .anyMatch(
                        cycle -> cycle.stream().filter(f -> isHit(track, f)).count() % 2 == 1))
        .collect(Collectors.toSet());
  }

  /** The ray is askew, and hits if it is a positive sum of the vectors to the facet's corners. */
  private boolean isHit(String from, Set<String> facet) {
    Snapshot.Cell origin = cells.get(from);
    double[][] rows = {null, null, {0, 0, 1}};
    int count = 0;
    for (String track : facet) {
      Snapshot.Cell to = cells.get(track);
      rows[count++] = new double[] {to.x() - origin.x(), to.y() - origin.y(), to.z() - origin.z()};
    }
    boolean hit = true;
    for (int i = 0; i < count; i++) {
      double[][] swapped = rows.clone();
      swapped[i] = new double[] {1, Math.sqrt(2), Math.PI};
      hit &= determinant(swapped) * determinant(rows) > 0;
    }
    return hit;
  }

  private static double determinant(double[][] m) {
    return m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1])
        - m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0])
        + m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
  }
}
