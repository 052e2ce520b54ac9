package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.exact.Sites;

/**
 * Takes a vertex out of a regular triangulation. Its neighbors are triangulated by themselves, and
 * the cells that the vertex would destroy there are those that fill its hole.
 */
final class Remover {
  private final Sites sites;
  private final Triangulation mesh;
  private final SiteMesh around;
  // The facets that wait for their mirrors, by their sorted vertices.
  private final Map<List<Integer>, Integer> open = new HashMap<>();

  Remover(SiteMesh whole) {
    sites = whole.sites();
    mesh = whole.mesh();
    around = new SiteMesh(mesh.dimension(), 0);
  }

  /** Points that the vertex hid are not brought back. */
  void remove(int vertex) {
    List<Integer> star = star(vertex);
    Set<Integer> neighbors = new LinkedHashSet<>();
    for (int sentinel = 0; sentinel < sites.first(); sentinel++) {
      neighbors.add(sentinel);
    }
    for (int cell : star) {
      for (int i = 0; i <= mesh.dimension(); i++) {
        neighbors.add(mesh.vertex(cell, i));
      }
      int rim = facet(cell, mesh.find(cell, vertex));
      open.put(key(rim), mesh.mirror(rim));
    }
    neighbors.remove(vertex);
    star.forEach(mesh::release);
    fill(neighbors.stream().mapToInt(Integer::intValue).toArray(), vertex);
  }

  private List<Integer> star(int vertex) {
    List<Integer> star = new ArrayList<>(List.of(mesh.anyCellAt(vertex)));
    Set<Integer> seen = new HashSet<>(star);
    for (int next = 0; next < star.size(); next++) {
      int cell = star.get(next);
      for (int i = 0; i <= mesh.dimension(); i++) {
        int neighbor = cellOf(mesh.mirror(facet(cell, i)));
        if (mesh.vertex(cell, i) != vertex && seen.add(neighbor)) {
          star.add(neighbor);
        }
      }
    }
    return star;
  }

  private void fill(int[] neighbors, int vertex) {
    around.clear();
    for (int i = sites.first(); i < neighbors.length; i++) {
      around.insert(sites, neighbors[i]);
    }
    int[] corners = new int[4];
    for (int local : around.inserter().findConflicts(around.sites().add(sites, vertex))) {
      around.mesh().copyCell(local, corners);
      Arrays.setAll(corners, i -> corners[i] == NONE ? NONE : neighbors[corners[i]]);
      int cell = mesh.add(corners[0], corners[1], corners[2], corners[3]);
      for (int i = 0; i <= mesh.dimension(); i++) {
        List<Integer> key = key(facet(cell, i));
        if (open.containsKey(key)) {
          mesh.glue(facet(cell, i), open.remove(key));
        } else {
          open.put(key, facet(cell, i));
        }
      }
    }
    if (!open.isEmpty()) {
      throw new IllegalStateException("The hole of a removed vertex was not filled.");
    }
  }

  private List<Integer> key(int facet) {
    int[] vertices = new int[4];
    mesh.copyFacet(facet, vertices);
    return Arrays.stream(vertices, 0, mesh.dimension()).sorted().boxed().toList();
  }
}
