package medusa.delaunay;

import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import java.util.Arrays;
import medusa.work.Internal;

/** Visits the edges, triangles or tetrahedra without a sentinel, each once and with its link. */
@Internal
public final class SimplexEnumerator {
  /** Is given arrays that are used again for the next face. */
  @FunctionalInterface
  public interface Visitor {
    /** The link holds the other vertices of the top simplices at the face, but for sentinels. */
    void visit(int[] face, int size, int[] link, int linkSize);

    /**
     * False spares the way to the neighboring top simplices, which lie all over memory. Then {@link
     * #wantsEdge} must refuse each edge that it has been asked about before.
     */
    default boolean wantsLinks() {
      return true;
    }

    /** False spares the visit of an edge in space, and the walk around it. */
    default boolean wantsEdge(int one, int other) {
      return true;
    }
  }

  // For each set of indices as bits: the facets and the edges without those vertices, and the edges
  // between two of those facets. The edge from the index i to a higher j is the bit 4 i + j.
  private static final int[] FACETS_WITHOUT = new int[16];
  private static final int[] EDGES_WITHOUT = new int[16];
  private static final int[] EDGES_BETWEEN = new int[16];

  static {
    for (int set = 0; set < 16; set++) {
      for (int i = 0; i < 4; i++) {
        FACETS_WITHOUT[set] |= (set & ~(1 << i)) == 0 ? 1 << i : 0;
        for (int j = i + 1; j < 4; j++) {
          int ends = 1 << i | 1 << j;
          EDGES_WITHOUT[set] |= (set & ends) == 0 ? 1 << 4 * i + j : 0;
          EDGES_BETWEEN[set] |= (set | ends) == 0b1111 ? 1 << 4 * i + j : 0;
        }
      }
    }
  }

  private final Triangulation triangulation;
  private final int dimension;

  private final int[] face = new int[4];
  private int[] link = new int[16];
  private int linkSize;

  public SimplexEnumerator(Triangulation triangulation) {
    this.triangulation = triangulation;
    dimension = triangulation.dimension();
  }

  /** Visits those with this many vertices, which are two or more. */
  public void forEach(int size, Visitor visitor) {
    forEach(size, 0, triangulation.simplexLimit(), visitor);
  }

  /** Visits those whose lowest top simplex is in a range, so that threads can share the work. */
  public void forEach(int size, int fromSimplex, int toSimplex, Visitor visitor) {
    for (int simplex = fromSimplex; simplex < toSimplex; simplex++) {
      if (!triangulation.isUsed(simplex)) {
        continue;
      }
      int sentinels = triangulation.sentinelBits(simplex);
      if (size == dimension + 1 && sentinels == 0) {
        triangulation.copySimplex(simplex, face);
        visitor.visit(face, size, link, 0);
      } else if (size == dimension) {
        visitFacets(simplex, sentinels, visitor);
      } else if (size < dimension) {
        visitEdges(simplex, sentinels, visitor);
      }
    }
  }

  private void visitFacets(int simplex, int sentinels, Visitor visitor) {
    int facets = triangulation.higherBits(simplex) & FACETS_WITHOUT[sentinels];
    for (; facets != 0; facets &= facets - 1) {
      int facet = facet(simplex, Integer.numberOfTrailingZeros(facets));
      triangulation.copyFacet(facet, face);
      linkSize = 0;
      if (visitor.wantsLinks()) {
        addToLink(triangulation.apex(facet));
        addToLink(triangulation.beyond(facet));
      }
      visitor.visit(face, dimension, link, linkSize);
    }
  }

  /** An edge's lowest top simplex has it between two facets that lead higher. */
  private void visitEdges(int simplex, int sentinels, Visitor visitor) {
    int edges = EDGES_WITHOUT[sentinels] & EDGES_BETWEEN[triangulation.higherBits(simplex)];
    for (; edges != 0; edges &= edges - 1) {
      int i = Integer.numberOfTrailingZeros(edges) >> 2;
      int j = Integer.numberOfTrailingZeros(edges) & 3;
      face[0] = triangulation.vertex(simplex, i);
      face[1] = triangulation.vertex(simplex, j);
      if (visitor.wantsEdge(face[0], face[1])
          && (!visitor.wantsLinks() || isLowestAround(simplex, 0b1111 ^ (1 << i | 1 << j)))) {
        visitor.visit(face, 2, link, linkSize);
      }
    }
  }

  /**
   * Gathers the link of the edge that lacks two of a top simplex's indices, unless a lower top
   * simplex has it.
   */
  private boolean isLowestAround(int simplex, int others) {
    int exit = facet(simplex, Integer.numberOfTrailingZeros(others));
    int behind = triangulation.vertex(simplex, 31 - Integer.numberOfLeadingZeros(others));
    linkSize = 0;
    int shift = 0;
    while (true) {
      int entry = triangulation.mirror(exit);
      addToLink(behind);
      if (simplexOf(entry) <= simplex) {
        return simplexOf(entry) == simplex;
      }
      shift += triangulation.shift(exit);
      exit = facet(simplexOf(entry), triangulation.find(simplexOf(entry), behind));
      behind = triangulation.apex(entry) + shift;
    }
  }

  private void addToLink(int vertex) {
    if (linkSize == link.length) {
      link = Arrays.copyOf(link, 2 * linkSize);
    }
    link[linkSize] = vertex;
    linkSize += triangulation.isSentinel(vertex) ? 0 : 1;
  }
}
