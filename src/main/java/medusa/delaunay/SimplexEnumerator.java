package medusa.delaunay;

import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;

import java.util.Arrays;
import medusa.work.Internal;

/** Visits the edges, triangles or tetrahedra without a sentinel, each once and with its link. */
@Internal
public final class SimplexEnumerator {
  /** Is given arrays that are used again for the next face. */
  @FunctionalInterface
  public interface Visitor {
    /** The link holds the other vertices of the cells at the face, but for sentinels. */
    void visit(int[] face, int size, int[] link, int linkSize);
  }

  private final Triangulation mesh;
  private final int dimension;
  private final int[] corners = new int[4];
  private final int[] face = new int[4];
  private int[] link = new int[16];
  private int linkSize;

  public SimplexEnumerator(Triangulation mesh) {
    this.mesh = mesh;
    dimension = mesh.dimension();
  }

  /** Visits those with this many vertices, which are two or more. */
  public void forEach(int size, Visitor visitor) {
    forEach(size, 0, mesh.cellLimit(), visitor);
  }

  /** Visits those whose lowest cell is in a range, so that threads can share the work. */
  public void forEach(int size, int fromCell, int toCell, Visitor visitor) {
    for (int cell = fromCell; cell < toCell; cell++) {
      if (!mesh.isUsed(cell)) {
        continue;
      }
      mesh.copyCell(cell, corners);
      // As bits: the indices of the sentinels, and of the facets that lead to a higher cell.
      int sentinels = 0;
      int higher = 0;
      for (int i = 0; i <= dimension; i++) {
        sentinels |= mesh.isSentinel(corners[i]) ? 1 << i : 0;
        higher |= cellOf(mesh.mirror(facet(cell, i))) > cell ? 1 << i : 0;
      }
      if (size == dimension + 1 && sentinels == 0) {
        visitor.visit(corners, size, link, 0);
      } else if (size == dimension) {
        visitFacets(cell, sentinels, higher, visitor);
      } else if (size < dimension) {
        visitEdges(cell, sentinels, higher, visitor);
      }
    }
  }

  private void visitFacets(int cell, int sentinels, int higher, Visitor visitor) {
    for (int rest = higher; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      if ((sentinels & ~(1 << i)) == 0) {
        mesh.copyFacet(facet(cell, i), face);
        linkSize = 0;
        addToLink(corners[i]);
        addToLink(mesh.beyond(facet(cell, i)));
        visitor.visit(face, dimension, link, linkSize);
      }
    }
  }

  private void visitEdges(int cell, int sentinels, int higher, Visitor visitor) {
    for (int i = 0; i < 3; i++) {
      for (int j = i + 1; j < 4; j++) {
        int others = 0b1111 ^ (1 << i | 1 << j);
        if ((sentinels & ~others | others & ~higher) == 0 && isLowestAround(cell, others)) {
          face[0] = corners[i];
          face[1] = corners[j];
          visitor.visit(face, 2, link, linkSize);
        }
      }
    }
  }

  /**
   * Gathers the link of the edge that lacks two of a cell's indices, unless a lower cell has it.
   */
  private boolean isLowestAround(int cell, int others) {
    int exit = facet(cell, Integer.numberOfTrailingZeros(others));
    int behind = mesh.vertex(cell, 31 - Integer.numberOfLeadingZeros(others));
    linkSize = 0;
    int shift = 0;
    while (true) {
      int entry = mesh.mirror(exit);
      addToLink(behind);
      if (cellOf(entry) <= cell) {
        return cellOf(entry) == cell;
      }
      shift += mesh.shift(exit);
      exit = facet(cellOf(entry), mesh.find(cellOf(entry), behind));
      behind = mesh.apex(entry) + shift;
    }
  }

  private void addToLink(int vertex) {
    if (linkSize == link.length) {
      link = Arrays.copyOf(link, 2 * linkSize);
    }
    link[linkSize] = vertex;
    linkSize += mesh.isSentinel(vertex) ? 0 : 1;
  }
}
