package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import medusa.work.Internal;

/** Walks around a vertex that is no sentinel or, in space, around an edge between two such. */
@Internal
public final class EdgeRing {
  private final Triangulation triangulation;
  private final TIntArrayList facets = new TIntArrayList();
  private final TIntArrayList star = new TIntArrayList();
  private int[] visits = new int[0];
  private int visit;
  private int start;

  public EdgeRing(Triangulation triangulation) {
    this.triangulation = triangulation;
  }

  /** A top simplex at the vertex that passes the test, or {@link Triangulation#NONE}. */
  int findInStar(int vertex, IntPredicate test) {
    if (visits.length < triangulation.simplexLimit()) {
      visits = Arrays.copyOf(visits, 2 * triangulation.simplexLimit());
    }
    star.resetQuick();
    star.add(triangulation.anySimplexAt(vertex));
    visits[star.get(0)] = ++visit;
    for (int next = 0; next < star.size(); next++) {
      int simplex = star.getQuick(next);
      if (test.test(simplex)) {
        return simplex;
      }
      int own = triangulation.find(simplex, vertex);
      for (int i = 0; i <= triangulation.dimension(); i++) {
        int neighbor = simplexOf(triangulation.mirror(facet(simplex, i)));
        if (i != own && visits[neighbor] != visit) {
          visits[neighbor] = visit;
          star.add(neighbor);
        }
      }
    }
    return NONE;
  }

  /** Walks around the edge from a top simplex that has it, and returns the number of triangles. */
  public int walk(int simplex, int u, int v) {
    int others =
        0b1111 & ~(1 << triangulation.find(simplex, u) | 1 << triangulation.find(simplex, v));
    int exit = facet(simplex, Integer.numberOfTrailingZeros(others));
    int behind = triangulation.vertex(simplex, 31 - Integer.numberOfLeadingZeros(others));
    facets.resetQuick();
    start = u;
    do {
      int entry = triangulation.mirror(exit);
      facets.add(entry);
      exit = facet(simplexOf(entry), triangulation.find(simplexOf(entry), behind));
      behind = triangulation.apex(entry);
    } while (simplexOf(exit) != simplex);
    return facets.size();
  }

  /** A triangle of the last walk. Their top simplices are those around the edge. */
  int triangle(int i) {
    return facets.getQuick(i);
  }

  /** A vertex of the link, as it lies beside the edge that the last walk was given. */
  public int link(int i) {
    int simplex = simplexOf(triangle(i));
    int apex = triangulation.apex(triangle(i));
    return triangulation.isFolded()
        ? apex + start - triangulation.vertex(simplex, triangulation.find(simplex, start))
        : apex;
  }
}
