package medusa.delaunay;

import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.simplexOf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import medusa.exact.SimplexTests;

/**
 * Takes a vertex out of a regular triangulation. Its neighbors are triangulated by themselves, and
 * the top simplices that the vertex would destroy there are those that fill its hole.
 */
final class VertexRemover {
  private final Triangulation triangulation;
  private final int vertex;
  private final List<Integer> star = new ArrayList<>();
  private final List<int[]> filling = new ArrayList<>();

  /** Finds the top simplices that will fill the hole, and changes nothing yet. */
  VertexRemover(Triangulation triangulation, SimplexTests tests, int vertex) {
    this.triangulation = triangulation;
    this.vertex = vertex;
    findStar();
    Set<Integer> neighbors = new LinkedHashSet<>();
    for (int simplex : star) {
      for (int i = 0; i <= triangulation.dimension(); i++) {
        neighbors.add(triangulation.vertex(simplex, i));
      }
    }
    OpenPatch around = new OpenPatch(triangulation.dimension(), tests, neighbors.size());
    neighbors.stream()
        .filter(n -> n != vertex && !triangulation.isSentinel(n))
        .forEach(around::insert);
    for (int simplex : around.findConflicts(vertex)) {
      int[] corners = new int[4];
      around.copySimplex(simplex, corners);
      filling.add(corners);
    }
  }

  /** Also moves the star's top simplices to the vertex. */
  private void findStar() {
    star.add(triangulation.anySimplexAt(vertex));
    Set<Integer> seen = new HashSet<>(star);
    for (int next = 0; next < star.size(); next++) {
      int simplex = star.get(next);
      triangulation.translate(
          simplex, vertex - triangulation.vertex(simplex, triangulation.find(simplex, vertex)));
      for (int i = 0; i <= triangulation.dimension(); i++) {
        int neighbor = simplexOf(triangulation.mirror(facet(simplex, i)));
        if (triangulation.vertex(simplex, i) != vertex && seen.add(neighbor)) {
          star.add(neighbor);
        }
      }
    }
  }

  /** The vertices of each new top simplex. */
  List<int[]> filling() {
    return filling;
  }

  /** Points that the vertex hid are not brought back. */
  void remove() {
    FacetGluing seams = new FacetGluing(triangulation);
    star.forEach(simplex -> seams.open(facet(simplex, triangulation.find(simplex, vertex))));
    star.forEach(triangulation::release);
    for (int[] corners : filling) {
      int simplex = triangulation.add(corners[0], corners[1], corners[2], corners[3]);
      for (int i = 0; i <= triangulation.dimension(); i++) {
        seams.sew(facet(simplex, i));
      }
    }
    seams.checkClosed();
  }
}
