package medusa.analysis.features;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.hash.TIntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.analysis.features.Feature.Shape;
import medusa.delaunay.Simplex;
import medusa.delaunay.Triangulation;
import medusa.exact.Points;
import medusa.spacetime.Medusa;

/**
 * Finds the shells around a frame's voids. Each void is reached by a path from one that was reached
 * before, and a cycle's coordinates tell which of those paths it crosses an odd number of times. On
 * a torus, one more loop in each direction tells the sheets that wind around the box from the
 * shells.
 */
final class VoidShells {
  private final VoidPartition voids;
  private final Triangulation mesh;
  private final Points points;
  // By void.
  private final TIntArrayList[] simplices;
  private final TIntArrayList[] classes;
  // For a wall, by its trajectories, the paths and loops that cross it.
  private final Map<Simplex, TIntArrayList> crossings = new HashMap<>();
  private final TIntIntHashMap clusters = new TIntIntHashMap(16, 0.5f, -1, -1);

  private VoidShells(FrameComplex complex, VoidPartition voids) {
    this.voids = voids;
    mesh = voids.staticComplex().triangulation();
    points = voids.staticComplex().points();
    simplices = new TIntArrayList[voids.count()];
    classes = new TIntArrayList[voids.count()];
    Arrays.setAll(simplices, label -> new TIntArrayList());
    Arrays.setAll(classes, label -> new TIntArrayList(2));
    findPaths();
    for (int vertex = 0; vertex < complex.count(0); vertex++) {
      clusters.put(complex.trajectory(vertex), complex.cluster(vertex));
    }
  }

  /** The shapes of the wanted bars, by their keys. The smallest voids choose first. */
  static Map<Integer, Shape> of(
      Medusa medusa, FrameComplex complex, VoidPartition voids, int frame, Set<Integer> wanted) {
    if (voids.count() < 2) {
      return Map.of();
    }
    VoidShells shells = new VoidShells(complex, voids);
    BarMatcher bars =
        new BarMatcher(
            complex.cycles(medusa.dimension() - 1),
            voids.count() + medusa.dimension(),
            List.of(),
            walls -> shells.classOf(walls, medusa));
    List<Integer> labels =
        new ArrayList<>(
            IntStream.range(1, voids.count()).filter(voids::isBounded).boxed().toList());
    labels.sort(Comparator.comparingInt(label -> shells.simplices[label].size()));
    Map<Integer, Shape> shapes = new HashMap<>();
    for (int label : labels) {
      int key = bars.claim(shells.classes[label].toArray());
      if (wanted.contains(key)) {
        shapes.put(key, shells.shape(shells.simplices[label].toArray(), frame));
      }
    }
    return shapes;
  }

  private void findPaths() {
    // For each simplex, its own facet through which it was reached.
    int[] entries = new int[mesh.simplexLimit()];
    int[] shifts = new int[mesh.simplexLimit()];
    boolean[] reached = new boolean[mesh.simplexLimit()];
    TIntArrayList queue = new TIntArrayList(new int[] {voids.simplexOutside()});
    reached[queue.get(0)] = true;
    for (int head = 0; head < queue.size(); head++) {
      int simplex = queue.getQuick(head);
      int label = voids.label(simplex);
      if (label > VoidPartition.OUTSIDE) {
        if (simplices[label].isEmpty()) {
          walkBack(label, simplex, entries);
        }
        simplices[label].add(simplex);
      }
      for (int i = 0; i <= mesh.dimension(); i++) {
        int mirror = mesh.mirror(facet(simplex, i));
        if (mirror != NONE && !reached[simplexOf(mirror)]) {
          reached[simplexOf(mirror)] = true;
          entries[simplexOf(mirror)] = mirror;
          shifts[simplexOf(mirror)] = shifts[simplex] + mesh.shift(facet(simplex, i));
          queue.add(simplexOf(mirror));
        }
      }
    }
    if (mesh.isFolded()) {
      findLoops(queue.toArray(), entries, shifts);
    }
  }

  /** A facet between simplices that were reached from different sides of the box closes a loop. */
  private void findLoops(int[] reached, int[] entries, int[] shifts) {
    // The directions that sums of the loops have, with one bit for the parity along each edge.
    Set<Integer> spanned = new HashSet<>(Set.of(0));
    int coordinate = voids.count();
    for (int at = 0; spanned.size() < 1 << mesh.dimension(); at++) {
      int facet = facet(reached[at / (mesh.dimension() + 1)], at % (mesh.dimension() + 1));
      int beyond = simplexOf(mesh.mirror(facet));
      int around = shifts[simplexOf(facet)] + mesh.shift(facet) - shifts[beyond];
      int direction =
          IntStream.range(0, mesh.dimension())
              .map(edge -> (mesh.offsets().offset(around, edge) & 1) << edge)
              .sum();
      if (!spanned.contains(direction)) {
        spanned.addAll(spanned.stream().map(other -> other ^ direction).toList());
        cross(facet, coordinate);
        for (int start : new int[] {simplexOf(facet), beyond}) {
          for (int simplex = start;
              simplex != reached[0];
              simplex = simplexOf(mesh.mirror(entries[simplex]))) {
            cross(entries[simplex], coordinate);
          }
        }
        coordinate++;
      }
    }
  }

  private void cross(int facet, int coordinate) {
    int[] corners = new int[4];
    mesh.copyFacet(facet, corners);
    if (voids.isWall(facet)) {
      Simplex wall = Simplex.of(corners, (1 << mesh.dimension()) - 1).renamed(voids::trajectory);
      crossings.computeIfAbsent(wall, key -> new TIntArrayList(1)).add(coordinate);
    }
  }

  private void walkBack(int label, int start, int[] entries) {
    int simplex = start;
    do {
      cross(entries[simplex], label);
      simplex = simplexOf(mesh.mirror(entries[simplex]));
    } while (voids.label(simplex) == VoidPartition.SOLID);
    classes[label].add(label);
    classes[voids.label(simplex)].add(label);
  }

  private int[] classOf(int[] walls, Medusa medusa) {
    TIntArrayList crossed = new TIntArrayList();
    for (int wall : walls) {
      int[] corners = medusa.corners(mesh.dimension() - 1, wall);
      TIntArrayList paths = crossings.get(Simplex.of(corners, (1 << corners.length) - 1));
      if (paths != null) {
        crossed.add(paths.toArray());
      }
    }
    return crossed.toArray();
  }

  private Shape shape(int[] voidSimplices, int frame) {
    int[] vertices =
        Arrays.stream(voidSimplices)
            .flatMap(
                simplex ->
                    IntStream.rangeClosed(0, mesh.dimension()).map(i -> voids.vertex(simplex, i)))
            .filter(vertex -> !mesh.isSentinel(vertex) && voids.hasRoom(vertex))
            .distinct()
            .toArray();
    // The leftmost vertex is on the shell, since cells within the void lie between its walls.
    int leftmost =
        Arrays.stream(vertices)
            .reduce((a, b) -> points.difference(a, b, 0) < 0 ? b : a)
            .orElseThrow();
    int wall = clusters.get(voids.trajectory(leftmost));
    int[] cells = Arrays.stream(vertices).map(voids::trajectory).distinct().sorted().toArray();
    double empty =
        Arrays.stream(voidSimplices).filter(voids::isEmpty).mapToDouble(this::size).sum();
    return new Shape(
        frame,
        Arrays.stream(cells).filter(cell -> clusters.get(cell) == wall).toArray(),
        Arrays.stream(cells).filter(cell -> clusters.get(cell) != wall).toArray(),
        empty / Arrays.stream(voidSimplices).mapToDouble(this::size).sum());
  }

  /** In proportion to the simplex's volume. It is at least 1, since a sliver's could round to 0. */
  private double size(int simplex) {
    double[][] sides = {{0, 0, 0}, {0, 0, 0}, {0, 0, 1}};
    for (int i = 0; i < mesh.dimension(); i++) {
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        sides[i][axis] =
            points.difference(mesh.vertex(simplex, 0), mesh.vertex(simplex, i + 1), axis);
      }
    }
    double determinant = 0;
    for (int axis = 0; axis < 3; axis++) {
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      determinant +=
          sides[0][axis] * (sides[1][next] * sides[2][last] - sides[1][last] * sides[2][next]);
    }
    return Math.max(1, Math.abs(determinant));
  }
}
