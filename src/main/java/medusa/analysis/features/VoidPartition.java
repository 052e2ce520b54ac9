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
 * The parts into which one type's alpha complex cuts space at one time: the outside, and its
 * cavities, or its holes in the plane. Each is a set of Delaunay simplices, here called rooms. In a
 * periodic space, a part that winds around the box is no cavity, and the largest of those, or else
 * of all, stands for the outside.
 */
final class VoidPartition {
  /** The label of a room in the complex, and of an unused one. */
  static final int SOLID = -1;

  /** The label of the void without bounds. The others follow it. */
  static final int OUTSIDE = 0;

  private final StaticComplex still;
  private final Triangulation mesh;
  private final AlphaComplex complex;
  private final boolean[] ofType;
  private final int[] labels;
  private final int[] corners = new int[4];
  // For each room, what takes it beside the one from which its void was flooded.
  private final int[] shifts;
  private final BitSet unbounded = new BitSet();
  private int outside;
  private int count;

  /** Takes each trajectory's type, and the type or {@link FrameComplex#ALL}. */
  VoidPartition(StaticComplex still, int[] types, int type) {
    this.still = still;
    mesh = still.triangulation();
    complex = still.complex(1);
    ofType = new boolean[still.points().count()];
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
    for (int room = 0; room < labels.length; room++) {
      if (labels[room] == SOLID && mesh.isUsed(room) && !isSolid(room)) {
        flood(room);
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
        room -> labels[room] == best ? OUTSIDE : labels[room] == OUTSIDE ? best : labels[room]);
    boolean bestWinds = unbounded.get(best);
    unbounded.set(best, unbounded.get(OUTSIDE));
    unbounded.set(OUTSIDE, bestWinds);
    outside =
        IntStream.range(0, labels.length)
            .filter(room -> labels[room] == OUTSIDE)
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

  private boolean isSolid(int room) {
    mesh.copySimplex(room, corners);
    return areOfType(mesh.dimension() + 1) && complex.hasSimplex(room);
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

  /** Whether a room is outside the complex of all cells too. */
  boolean isEmpty(int room) {
    return !complex.hasSimplex(room);
  }

  /** None if the complex fills a torus. */
  int roomOutside() {
    return outside;
  }

  boolean isBounded(int label) {
    return !unbounded.get(label);
  }

  /** A room's vertex, as it lies among the other rooms of a bounded void. */
  int vertex(int room, int index) {
    return mesh.vertex(room, index) + shifts[room];
  }

  /** The number of voids, with the outside. */
  int count() {
    return count;
  }

  int label(int room) {
    return labels[room];
  }

  StaticComplex still() {
    return still;
  }

  int trajectory(int vertex) {
    return still.cells()[still.indexOf(vertex)];
  }

  /** The trajectories of other types that lie in a bounded void, ascending. */
  int[] enclosed() {
    return IntStream.range(mesh.sentinels(), ofType.length)
        .filter(vertex -> !ofType[vertex] && isBounded(labels[mesh.anySimplexAt(vertex)]))
        .map(this::trajectory)
        .sorted()
        .toArray();
  }
}
