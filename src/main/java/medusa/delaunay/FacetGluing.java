package medusa.delaunay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Glues the facets of a triangulation that have the same vertices, up to a translation. */
final class FacetGluing {
  private final Triangulation mesh;
  private final Map<Simplex, Integer> waiting = new HashMap<>();

  FacetGluing(Triangulation mesh) {
    this.mesh = mesh;
  }

  /** Lets what lies beyond a facet wait for the facet's successor. */
  void open(int facet) {
    waiting.put(key(facet), mesh.mirror(facet));
  }

  /** Glues a facet to the one that waits for it, or else lets it wait. */
  void sew(int facet) {
    Simplex key = key(facet);
    Integer other = waiting.remove(key);
    if (other == null) {
      waiting.put(key, facet);
    } else {
      mesh.glue(facet, other);
    }
  }

  void checkClosed() {
    if (!waiting.isEmpty()) {
      throw new IllegalStateException("A facet of the triangulation was left open.");
    }
  }

  private Simplex key(int facet) {
    int[] vertices = new int[4];
    mesh.copyFacet(facet, vertices);
    int shift = mesh.images().shift(mesh.images().leader(vertices, mesh.dimension()));
    Arrays.setAll(vertices, i -> vertices[i] - shift);
    return Simplex.of(vertices, (1 << mesh.dimension()) - 1);
  }
}
