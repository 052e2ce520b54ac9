package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;

import java.util.Arrays;
import medusa.work.Internal;

/** Visits the edges, triangles or tetrahedra without a sentinel, each once and with its link. */
@Internal
public final class Faces {
  /** Is given arrays that are used again for the next face. */
  @FunctionalInterface
  public interface Visitor {
    /** The link holds the other vertices of the cells at the face, but for sentinels. */
    void visit(int[] face, int size, int[] link, int linkSize);
  }

  private final Triangulation mesh;
  private final int[] face = new int[4];
  private int[] link = new int[16];
  private int linkSize;

  public Faces(Triangulation mesh) {
    this.mesh = mesh;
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
      if (size == mesh.dimension() + 1) {
        mesh.copyCell(cell, face);
        if (!mesh.hasSentinel(face, size)) {
          visitor.visit(face, size, link, 0);
        }
      } else if (size == mesh.dimension()) {
        visitFacets(cell, visitor);
      } else if (size < mesh.dimension()) {
        visitEdges(cell, visitor);
      }
    }
  }

  private void visitFacets(int cell, Visitor visitor) {
    for (int i = 0; i <= mesh.dimension(); i++) {
      int mirror = mesh.mirror(facet(cell, i));
      if (mirror != NONE && cellOf(mirror) > cell) {
        mesh.copyFacet(facet(cell, i), face);
        if (!mesh.hasSentinel(face, mesh.dimension())) {
          linkSize = 0;
          addToLink(mesh.vertex(cell, i));
          addToLink(mesh.beyond(facet(cell, i)));
          visitor.visit(face, mesh.dimension(), link, linkSize);
        }
      }
    }
  }

  private void visitEdges(int cell, Visitor visitor) {
    for (int i = 0; i < 3; i++) {
      for (int j = i + 1; j < 4; j++) {
        face[0] = mesh.vertex(cell, i);
        face[1] = mesh.vertex(cell, j);
        if (!mesh.hasSentinel(face, 2) && isLowestAround(cell, 0b1111 ^ (1 << i | 1 << j))) {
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
