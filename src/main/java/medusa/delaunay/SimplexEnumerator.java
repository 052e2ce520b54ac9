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

    /** False may spare the visit of an edge in space, and the walk around it. */
    default boolean wantsEdge(int one, int other) {
      return true;
    }
  }

  private final Triangulation triangulation;
  private final int dimension;
  private final int[] corners = new int[4];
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
      triangulation.copySimplex(simplex, corners);
      // As bits: the indices of the sentinels, and of the facets that lead to a higher top simplex.
      int sentinels = 0;
      int higher = 0;
      for (int i = 0; i <= dimension; i++) {
        sentinels |= triangulation.isSentinel(corners[i]) ? 1 << i : 0;
        higher |= simplexOf(triangulation.mirror(facet(simplex, i))) > simplex ? 1 << i : 0;
      }
      if (size == dimension + 1 && sentinels == 0) {
        visitor.visit(corners, size, link, 0);
      } else if (size == dimension) {
        visitFacets(simplex, sentinels, higher, visitor);
      } else if (size < dimension) {
        visitEdges(simplex, sentinels, higher, visitor);
      }
    }
  }

  private void visitFacets(int simplex, int sentinels, int higher, Visitor visitor) {
    for (int rest = higher; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      if ((sentinels & ~(1 << i)) == 0) {
        triangulation.copyFacet(facet(simplex, i), face);
        linkSize = 0;
        addToLink(corners[i]);
        addToLink(triangulation.beyond(facet(simplex, i)));
        visitor.visit(face, dimension, link, linkSize);
      }
    }
  }

  private void visitEdges(int simplex, int sentinels, int higher, Visitor visitor) {
    for (int i = 0; i < 3; i++) {
      for (int j = i + 1; j < 4; j++) {
        int others = 0b1111 ^ (1 << i | 1 << j);
        if ((sentinels & ~others | others & ~higher) == 0
            && visitor.wantsEdge(corners[i], corners[j])
            && isLowestAround(simplex, others)) {
          face[0] = corners[i];
          face[1] = corners[j];
          visitor.visit(face, 2, link, linkSize);
        }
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
