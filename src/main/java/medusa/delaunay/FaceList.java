package medusa.delaunay;

import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import gnu.trove.set.TLongSet;
import gnu.trove.set.hash.TLongHashSet;
import java.util.Arrays;

/**
 * Lists the faces in the order of {@link SimplexEnumerator}, without their links. It reads the top
 * simplices once from first to last and never visits their neighbors, which lie all over memory.
 */
final class FaceList {
  /** A row of known edges fills one cache line, and few vertices have more higher neighbors. */
  private static final int ROW = 16;

  /**
   * For each set of a tetrahedron's facets, the edges between two of them. The edge from the index
   * i to a higher j is the bit 4 i + j.
   */
  private static final int[] EDGES_BETWEEN = edgesBetween();

  private final Triangulation triangulation;
  private final int size;
  private final int[] corners = new int[4];
  private final int[] ends = new int[2];

  // For each vertex, the higher ones to which an edge was listed, followed by zeros.
  private final int[] rows;
  private final TLongSet overflow = new TLongHashSet();

  // Null if the faces are only counted.
  private int[] faces;
  private int count;

  private FaceList(Triangulation triangulation, int size, boolean kept) {
    this.triangulation = triangulation;
    this.size = size;
    int dimension = triangulation.dimension();
    rows = new int[size < dimension ? Math.multiplyExact(ROW, triangulation.vertexLimit()) : 0];
    faces =
        kept ? new int[size * (triangulation.simplexLimit() + triangulation.vertexLimit())] : null;
    for (int simplex = 0;
        simplex < triangulation.simplexLimit() && size <= dimension + 1;
        simplex++) {
      if (triangulation.isUsed(simplex)) {
        addFacesOf(simplex);
      }
    }
  }

  /** The vertices of the faces that have this many, which are two or more. */
  static int[] of(Triangulation triangulation, int size) {
    FaceList list = new FaceList(triangulation, size, true);
    return Arrays.copyOf(list.faces, size * list.count);
  }

  static int count(Triangulation triangulation, int size) {
    return new FaceList(triangulation, size, false).count;
  }

  private void addFacesOf(int simplex) {
    int dimension = triangulation.dimension();
    triangulation.copySimplex(simplex, corners);
    // As bits: the indices of the sentinels, and of the facets that lead to a higher top simplex.
    int sentinels = 0;
    int higher = 0;
    for (int i = 0; i <= dimension; i++) {
      sentinels |= triangulation.isSentinel(corners[i]) ? 1 << i : 0;
      higher |= (simplex - simplexOf(triangulation.mirror(facet(simplex, i))) >>> 31) << i;
    }
    if (size < dimension) {
      addEdges(higher);
    } else if (size == dimension) {
      for (int rest = higher; rest != 0; rest &= rest - 1) {
        if ((sentinels & ~Integer.lowestOneBit(rest)) == 0) {
          triangulation.copyFacet(facet(simplex, Integer.numberOfTrailingZeros(rest)), corners);
          add(corners);
        }
      }
    } else if (sentinels == 0) {
      add(corners);
    }
  }

  /** Only an edge between two facets that lead higher can be met for the first time. */
  private void addEdges(int higher) {
    for (int rest = EDGES_BETWEEN[higher]; rest != 0; rest &= rest - 1) {
      int pair = Integer.numberOfTrailingZeros(rest);
      ends[0] = corners[pair >> 2];
      ends[1] = corners[pair & 3];
      if (isNew(triangulation.offsets().point(ends[0]), triangulation.offsets().point(ends[1]))) {
        add(ends);
      }
    }
  }

  /** False at a sentinel. In a folded triangulation too, two points have one edge at most. */
  private boolean isNew(int one, int other) {
    int low = Math.min(one, other);
    int high = Math.max(one, other);
    if (triangulation.isSentinel(low)) {
      return false;
    }
    for (int at = ROW * low; at < ROW * (low + 1); at++) {
      if (rows[at] == high || rows[at] == 0) {
        boolean unknown = rows[at] == 0;
        rows[at] = high;
        return unknown;
      }
    }
    return overflow.add((long) low * triangulation.vertexLimit() + high);
  }

  private void add(int[] face) {
    if (faces != null) {
      if (faces.length - size < size * count) {
        faces = Arrays.copyOf(faces, Math.addExact(faces.length, faces.length));
      }
      for (int i = 0; i < size; i++) {
        faces[size * count + i] = face[i];
      }
    }
    count++;
  }

  private static int[] edgesBetween() {
    int[] table = new int[16];
    for (int set = 0; set < table.length; set++) {
      for (int i = 0; i < 3; i++) {
        for (int j = i + 1; j < 4; j++) {
          table[set] |= (~set & 0b1111 & ~(1 << i | 1 << j)) == 0 ? 1 << 4 * i + j : 0;
        }
      }
    }
    return table;
  }
}
