package medusa.delaunay;

import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import medusa.exact.SimplexTests;

/**
 * Takes a vertex out of a regular triangulation. Its neighbors are triangulated by themselves, and
 * the cells that the vertex would destroy there are those that fill its hole.
 */
final class VertexRemover {
  private final Triangulation mesh;
  private final int vertex;
  private final List<Integer> star = new ArrayList<>();
  private final List<int[]> filling = new ArrayList<>();

  /** Finds the cells that will fill the hole, and changes nothing yet. */
  VertexRemover(Triangulation mesh, SimplexTests tests, int vertex) {
    this.mesh = mesh;
    this.vertex = vertex;
    findStar();
    Set<Integer> neighbors = new LinkedHashSet<>();
    for (int cell : star) {
      for (int i = 0; i <= mesh.dimension(); i++) {
        neighbors.add(mesh.vertex(cell, i));
      }
    }
    OpenPatch around = new OpenPatch(mesh.dimension(), tests, neighbors.size());
    neighbors.stream().filter(n -> n != vertex && !mesh.isSentinel(n)).forEach(around::insert);
    for (int cell : around.findConflicts(vertex)) {
      int[] corners = new int[4];
      around.copyCell(cell, corners);
      filling.add(corners);
    }
  }

  /** Also moves the star's cells to the vertex. */
  private void findStar() {
    star.add(mesh.anyCellAt(vertex));
    Set<Integer> seen = new HashSet<>(star);
    for (int next = 0; next < star.size(); next++) {
      int cell = star.get(next);
      mesh.translate(cell, vertex - mesh.vertex(cell, mesh.find(cell, vertex)));
      for (int i = 0; i <= mesh.dimension(); i++) {
        int neighbor = cellOf(mesh.mirror(facet(cell, i)));
        if (mesh.vertex(cell, i) != vertex && seen.add(neighbor)) {
          star.add(neighbor);
        }
      }
    }
  }

  /** The vertices of each new cell. */
  List<int[]> filling() {
    return filling;
  }

  /** Points that the vertex hid are not brought back. */
  void remove() {
    FacetGluing seams = new FacetGluing(mesh);
    star.forEach(cell -> seams.open(facet(cell, mesh.find(cell, vertex))));
    star.forEach(mesh::release);
    for (int[] corners : filling) {
      int cell = mesh.add(corners[0], corners[1], corners[2], corners[3]);
      for (int i = 0; i <= mesh.dimension(); i++) {
        seams.sew(facet(cell, i));
      }
    }
    seams.checkClosed();
  }
}
