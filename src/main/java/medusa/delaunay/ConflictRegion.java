package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;

import gnu.trove.map.TLongIntMap;
import gnu.trove.map.hash.TLongIntHashMap;

/**
 * The boundary of the top simplices that a point destroys, which it then fills with cones.
 * Neighboring cones are matched through a small table of the boundary's directed edges, which needs
 * no unpredictable branch.
 */
final class ConflictRegion {
  private static final int TABLE_BITS = 5;

  /** For each index, the others in the order that is positive after it. */
  private static final int[] IN_SPACE = {1, 2, 3, 0, 0, 3, 2, 0, 0, 1, 3, 0, 0, 2, 1, 0};

  private static final int[] IN_PLANE = {1, 2, 3, 0, 2, 0, 3, 0, 0, 1, 3, 0};

  private final Triangulation triangulation;
  private final int[] others;
  private final int[] table = new int[1 << 2 * TABLE_BITS];
  // For each facet, its three vertices and its mirror. Once filled, local numbers and the cone.
  private int[] facets = new int[256];
  private int size;
  // A vertex's label, less the first of this cavity, is its local number unless that is negative.
  private int[] labels = new int[0];
  private int firstLabel;
  private int nextLabel = 1;

  ConflictRegion(Triangulation triangulation) {
    this.triangulation = triangulation;
    others = triangulation.dimension() == 2 ? IN_PLANE : IN_SPACE;
  }

  /** Takes the boundary's facets, as the top simplices within name them. */
  void surround(int[] boundary, int count) {
    size = count;
    if (4 * size > facets.length) {
      facets = new int[8 * size];
    }
    for (int b = 0; b < size; b++) {
      int simplex = Triangulation.simplexOf(boundary[b]);
      int row = 4 * Triangulation.indexOf(boundary[b]);
      facets[4 * b] = triangulation.vertex(simplex, others[row]);
      facets[4 * b + 1] = triangulation.vertex(simplex, others[row + 1]);
      facets[4 * b + 2] = triangulation.vertex(simplex, others[row + 2]);
      facets[4 * b + 3] = triangulation.mirror(boundary[b]);
    }
  }

  int size() {
    return size;
  }

  /** One of those that the last filling made. */
  int cone(int number) {
    return facets[4 * number + 3];
  }

  void fill(int point) {
    if (labels.length < triangulation.vertexLimit() || nextLabel > Integer.MAX_VALUE / 2) {
      labels = new int[triangulation.vertexLimit()];
      nextLabel = 1;
    }
    firstLabel = nextLabel;
    boolean space = triangulation.dimension() == 3;
    for (int at = 0; at < 4 * size; at += 4) {
      int simplex = triangulation.add(point, facets[at], facets[at + 1], facets[at + 2]);
      triangulation.glue(facet(simplex, 0), facets[at + 3]);
      facets[at] = local(facets[at]);
      facets[at + 1] = local(facets[at + 1]);
      facets[at + 2] = space ? local(facets[at + 2]) : NONE;
      facets[at + 3] = simplex;
    }
    if (space && nextLabel - firstLabel <= 1 << TABLE_BITS) {
      glueByTable();
    } else {
      glueWithoutTable(space);
    }
  }

  private int local(int copy) {
    int vertex = triangulation.offsets().point(copy);
    int label = labels[vertex];
    // All ones if the vertex is new to this region, else 0. The mask stands in for a branch.
    int unseen = label - firstLabel >> 31;
    label += nextLabel - label & unseen;
    nextLabel -= unseen;
    labels[vertex] = label;
    return label - firstLabel;
  }

  private void glueByTable() {
    for (int at = 0; at < 4 * size; at += 4) {
      int simplex = facets[at + 3];
      table[facets[at + 1] << TABLE_BITS | facets[at + 2]] = facet(simplex, 1);
      table[facets[at + 2] << TABLE_BITS | facets[at]] = facet(simplex, 2);
      table[facets[at] << TABLE_BITS | facets[at + 1]] = facet(simplex, 3);
    }
    for (int at = 0; at < 4 * size; at += 4) {
      int simplex = facets[at + 3];
      triangulation.setMirror(
          facet(simplex, 1), table[facets[at + 2] << TABLE_BITS | facets[at + 1]]);
      triangulation.setMirror(facet(simplex, 2), table[facets[at] << TABLE_BITS | facets[at + 2]]);
      triangulation.setMirror(facet(simplex, 3), table[facets[at + 1] << TABLE_BITS | facets[at]]);
    }
  }

  /** In the plane, and for regions with too many vertices for the table. */
  private void glueWithoutTable(boolean space) {
    if (!space) {
      // The boundary is a cycle, so it has as many vertices as edges.
      int[] starting = size <= table.length ? table : new int[size];
      for (int at = 0; at < 4 * size; at += 4) {
        starting[facets[at]] = facets[at + 3];
      }
      for (int at = 0; at < 4 * size; at += 4) {
        triangulation.glue(facet(facets[at + 3], 1), facet(starting[facets[at + 1]], 2));
      }
      return;
    }
    TLongIntMap waiting = new TLongIntHashMap(2 * size, 0.5f, NONE, NONE);
    for (int at = 0; at < 4 * size; at += 4) {
      for (int i = 0; i < 3; i++) {
        long a = facets[at + (i + 1) % 3];
        long b = facets[at + (i + 2) % 3];
        int side = facet(facets[at + 3], i + 1);
        triangulation.glue(side, waiting.put(Math.min(a, b) << 29 | Math.max(a, b), side));
      }
    }
  }
}
