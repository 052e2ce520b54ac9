package medusa.analysis.features;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import medusa.delaunay.AlphaComplex;
import medusa.delaunay.Triangulation;
import medusa.kinetic.StaticComplex;

/**
 * The voids into which one type's alpha complex cuts space at one time: the outside, and its
 * cavities, or its holes in the plane. Each is a set of Delaunay simplices of full dimension. In a
 * periodic space, a void that winds around the box is no cavity. The largest of those, or else the
 * largest of all, stands for the outside.
 */
final class VoidPartition {
  /** The label of a simplex in the complex, and of an unused one. */
  static final int SOLID = -1;

  /** The label of the void without bounds. The others follow it. */
  static final int OUTSIDE = 0;

  private final StaticComplex staticComplex;
  private final Triangulation mesh;
  private final AlphaComplex complex;
  private final boolean[] ofType;
  private final int[] labels;
  private final int[] corners = new int[4];
  // For each simplex, the periodic shift that puts it beside the one from which it was flooded.
  private final int[] shifts;
  private final BitSet unbounded = new BitSet();
  private int outside;
  private int count;

  /** Takes each trajectory's type, and the type or {@link FrameComplex#ALL}. */
  VoidPartition(StaticComplex staticComplex, int[] types, int type) {
    this(staticComplex, 1, types, type);
  }

  /** The same at a multiple of the radius. */
  VoidPartition(StaticComplex staticComplex, double factor, int[] types, int type) {
    this.staticComplex = staticComplex;
    mesh = staticComplex.triangulation();
    complex = staticComplex.complex(factor);
    ofType = new boolean[staticComplex.points().count()];
    for (int vertex = mesh.sentinels(); vertex < ofType.length; vertex++) {
      ofType[vertex] = type == FrameComplex.ALL || types[trajectory(vertex)] == type;
    }
    labels = new int[mesh.simplexLimit()];
    Arrays.fill(labels, SOLID);
    shifts = new int[labels.length];
    if (!mesh.isFolded()) {
      outside = mesh.anySimplexAt(0);
      unbounded.set(OUTSIDE);
      flood(outside);
    }
    for (int simplex = 0; simplex < labels.length; simplex++) {
      if (labels[simplex] == SOLID && mesh.isUsed(simplex) && !isSolid(simplex)) {
        flood(simplex);
      }
    }
    if (mesh.isFolded()) {
      chooseOutside();
    }
  }

  private void chooseOutside() {
    int[] sizes = new int[count];
    Arrays.stream(labels).filter(label -> label != SOLID).forEach(label -> sizes[label]++);
    int best =
        IntStream.range(0, count)
            .boxed()
            .max(
                Comparator.<Integer, Boolean>comparing(unbounded::get)
                    .thenComparingInt(label -> sizes[label]))
            .orElse(OUTSIDE);
    Arrays.setAll(
        labels,
        simplex ->
            labels[simplex] == best
                ? OUTSIDE
                : labels[simplex] == OUTSIDE ? best : labels[simplex]);
    boolean bestWinds = unbounded.get(best);
    unbounded.set(best, unbounded.get(OUTSIDE));
    unbounded.set(OUTSIDE, bestWinds);
    outside =
        IntStream.range(0, labels.length)
            .filter(simplex -> labels[simplex] == OUTSIDE)
            .findFirst()
            .orElse(NONE);
  }

  private void flood(int start) {
    TIntArrayList queue = new TIntArrayList();
    queue.add(start);
    labels[start] = count;
    for (int head = 0; head < queue.size(); head++) {
      for (int i = 0; i <= mesh.dimension(); i++) {
        int facet = facet(queue.getQuick(head), i);
        int mirror = mesh.mirror(facet);
        if (mirror == NONE) {
          continue;
        }
        int next = simplexOf(mirror);
        int shift = shifts[simplexOf(facet)] + mesh.shift(facet);
        if (labels[next] == SOLID && !isWall(facet)) {
          labels[next] = count;
          shifts[next] = shift;
          queue.add(next);
        } else if (labels[next] == count && shifts[next] != shift && !isWall(facet)) {
          unbounded.set(count);
        }
      }
    }
    count++;
  }

  private boolean isSolid(int simplex) {
    mesh.copySimplex(simplex, corners);
    return areOfType(mesh.dimension() + 1) && complex.hasSimplex(simplex);
  }

  /** Whether a facet is in the type's complex. */
  boolean isWall(int facet) {
    mesh.copyFacet(facet, corners);
    return areOfType(mesh.dimension()) && complex.hasFacet(facet);
  }

  private boolean areOfType(int cornerCount) {
    for (int i = 0; i < cornerCount; i++) {
      if (!ofType[mesh.offsets().point(corners[i])]) {
        return false;
      }
    }
    return true;
  }

  /** Whether a simplex is outside the complex of all cells too. */
  boolean isEmpty(int simplex) {
    return !complex.hasSimplex(simplex);
  }

  /** A simplex of the outside, or {@code NONE} if the complex fills a torus. */
  int simplexOutside() {
    return outside;
  }

  /** Whether a simplex is part of a bounded void. */
  boolean isInCavity(int simplex) {
    return labels[simplex] != SOLID && isBounded(labels[simplex]);
  }

  boolean isBounded(int label) {
    return !unbounded.get(label);
  }

  /** A simplex's vertex, as it lies among the other simplices of a bounded void. */
  int vertex(int simplex, int index) {
    return mesh.vertex(simplex, index) + shifts[simplex];
  }

  /** The number of voids, with the outside. */
  int count() {
    return count;
  }

  int label(int simplex) {
    return labels[simplex];
  }

  StaticComplex staticComplex() {
    return staticComplex;
  }

  int trajectory(int vertex) {
    return staticComplex.cells()[staticComplex.indexOf(vertex)];
  }

  /** Whether a vertex, or the one that it is a copy of, is in the complex of all cells. */
  boolean hasRoom(int vertex) {
    return complex.hasVertex(mesh.offsets().point(vertex));
  }

  /**
   * The trajectories of other types that lie in a bounded void, ascending. A hidden cell lies
   * nowhere.
   */
  int[] enclosed() {
    return IntStream.range(mesh.sentinels(), ofType.length)
        .filter(
            vertex ->
                !ofType[vertex] && hasRoom(vertex) && isBounded(labels[mesh.anySimplexAt(vertex)]))
        .map(this::trajectory)
        .sorted()
        .toArray();
  }
}
