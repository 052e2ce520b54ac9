package medusa.analysis.features;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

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
  // The members of the complex of all cells, and those of them that are of the type.
  private final byte[] members;
  private final byte[] own;
  private final int[] queue;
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
    members = staticComplex.members(factor);
    own = type == FrameComplex.ALL ? members : membersOfType();
    labels = new int[mesh.simplexLimit()];
    queue = new int[labels.length];
    Arrays.fill(labels, SOLID);
    shifts = new int[labels.length];
    if (!mesh.isFolded()) {
      outside = mesh.anySimplexAt(0);
      unbounded.set(OUTSIDE);
      flood(outside);
    }
    for (int simplex = 0; simplex < labels.length; simplex++) {
      if (labels[simplex] == SOLID
          && (own[simplex] & AlphaComplex.SOLID) == 0
          && mesh.isUsed(simplex)) {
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

  private byte[] membersOfType() {
    // By the set of a top simplex's vertices that are of another type, the faces without them.
    int[] faces = new int[1 << 4];
    faces[0] = ~0;
    for (int i = 0; i < 4; i++) {
      faces[1 << i] = 1 << i;
    }
    byte[] kept = new byte[members.length];
    for (int simplex = 0; simplex < kept.length; simplex++) {
      int others = 0;
      for (int i = 0; i <= mesh.dimension() && members[simplex] != 0; i++) {
        others |= (ofType[mesh.offsets().point(mesh.vertex(simplex, i))] ? 0 : 1) << i;
      }
      kept[simplex] = (byte) (members[simplex] & faces[others]);
    }
    return kept;
  }

  private void flood(int start) {
    queue[0] = start;
    labels[start] = count;
    for (int head = 0, tail = 1; head < tail; head++) {
      int simplex = queue[head];
      for (int open = ~own[simplex] & (2 << mesh.dimension()) - 1; open != 0; open &= open - 1) {
        int facet = facet(simplex, Integer.numberOfTrailingZeros(open));
        int mirror = mesh.mirror(facet);
        if (mirror == NONE) {
          continue;
        }
        int next = simplexOf(mirror);
        int shift = shifts[simplex] + mesh.shift(facet);
        if (labels[next] == SOLID) {
          labels[next] = count;
          shifts[next] = shift;
          queue[tail++] = next;
        } else if (shifts[next] != shift) {
          unbounded.set(count);
        }
      }
    }
    count++;
  }

  /** Whether a facet is in the type's complex. */
  boolean isWall(int facet) {
    return (own[simplexOf(facet)] >> Triangulation.indexOf(facet) & 1) != 0;
  }

  /** Whether a simplex is outside the complex of all cells too. */
  boolean isEmpty(int simplex) {
    return (members[simplex] & AlphaComplex.SOLID) == 0;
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
