package medusa.delaunay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Glues the facets of a triangulation that have the same vertices, up to a translation. */
final class FacetGluing {
  private final Triangulation triangulation;
  private final Map<Simplex, Integer> waiting = new HashMap<>();

  FacetGluing(Triangulation triangulation) {
    this.triangulation = triangulation;
  }

  /** Makes the mirror of a facet that is about to be removed wait for the facet's replacement. */
  void open(int facet) {
    waiting.put(key(facet), triangulation.mirror(facet));
  }

  /** Glues a facet to the one that waits for it, or else lets it wait. */
  void sew(int facet) {
    Simplex key = key(facet);
    Integer other = waiting.remove(key);
    if (other == null) {
      waiting.put(key, facet);
    } else {
      triangulation.glue(facet, other);
    }
  }

  void checkClosed() {
    if (!waiting.isEmpty()) {
      throw new IllegalStateException("A facet of the triangulation was left open.");
    }
  }

  private Simplex key(int facet) {
    int[] vertices = new int[4];
    triangulation.copyFacet(facet, vertices);
    int shift =
        triangulation
            .offsets()
            .shift(triangulation.offsets().leader(vertices, triangulation.dimension()));
    Arrays.setAll(vertices, i -> vertices[i] - shift);
    return Simplex.of(vertices, (1 << triangulation.dimension()) - 1);
  }
}
