package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.work.Internal;

/** The triangles around an edge between two vertices that are no sentinels, in space. */
@Internal
public final class EdgeRing {
  private final Triangulation mesh;
  private final TIntArrayList facets = new TIntArrayList();
  private final TIntArrayList star = new TIntArrayList();
  private int[] visits = new int[0];
  private int visit;
  private int start;

  public EdgeRing(Triangulation mesh) {
    this.mesh = mesh;
  }

  /** A cell that has the edge, or {@link Triangulation#NONE}. The hint may be any cell number. */
  public int findCell(int u, int v, int hint) {
    if (mesh.isUsed(hint) && has(hint, u, v)) {
      return hint;
    }
    if (visits.length < mesh.cellLimit()) {
      visits = Arrays.copyOf(visits, 2 * mesh.cellLimit());
    }
    star.resetQuick();
    star.add(mesh.anyCellAt(u));
    visits[star.get(0)] = ++visit;
    for (int next = 0; next < star.size(); next++) {
      int cell = star.getQuick(next);
      if (has(cell, u, v)) {
        return cell;
      }
      int own = mesh.find(cell, u);
      for (int i = 0; i < 4; i++) {
        int neighbor = cellOf(mesh.mirror(facet(cell, i)));
        if (i != own && visits[neighbor] != visit) {
          visits[neighbor] = visit;
          star.add(neighbor);
        }
      }
    }
    return NONE;
  }

  /** On a torus, two points may be joined in several ways. */
  private boolean has(int cell, int u, int v) {
    int from = mesh.find(cell, u);
    int to = mesh.find(cell, v);
    return from != NONE && to != NONE && mesh.vertex(cell, to) - mesh.vertex(cell, from) == v - u;
  }

  /** Walks around the edge from a cell that has it, and returns the number of triangles. */
  public int walk(int cell, int u, int v) {
    int others = 0b1111 & ~(1 << mesh.find(cell, u) | 1 << mesh.find(cell, v));
    int exit = facet(cell, Integer.numberOfTrailingZeros(others));
    int behind = mesh.vertex(cell, 31 - Integer.numberOfLeadingZeros(others));
    facets.resetQuick();
    start = u;
    do {
      int entry = mesh.mirror(exit);
      facets.add(entry);
      exit = facet(cellOf(entry), mesh.find(cellOf(entry), behind));
      behind = mesh.apex(entry);
    } while (cellOf(exit) != cell);
    return facets.size();
  }

  /** A triangle of the last walk. Their cells are those around the edge. */
  public int triangle(int i) {
    return facets.getQuick(i);
  }

  /** A vertex of the link, as it lies beside the edge that the last walk was given. */
  public int link(int i) {
    int cell = cellOf(triangle(i));
    int apex = mesh.apex(triangle(i));
    return mesh.isFolded() ? apex + start - mesh.vertex(cell, mesh.find(cell, start)) : apex;
  }
}
