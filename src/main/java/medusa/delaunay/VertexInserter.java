package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;
import static medusa.delaunay.Triangulation.simplexOf;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.exact.SimplexTests;
import medusa.exact.SiteTests;
import medusa.exact.WeightedPoints;
import medusa.work.Internal;

/**
 * Adds points to a Delaunay triangulation, by the algorithm of Bowyer and Watson. In a folded one,
 * no circumsphere may be wider than half the shortest translation, so that a point's conflicts stay
 * clear of those of its copies (Caroli and Teillaud 2016). Top simplices are moved to the point as
 * they are met.
 */
@Internal
public final class VertexInserter {
  private final Triangulation triangulation;
  private final SimplexTests tests;
  private final int[] vertices = new int[5];
  private final ConflictRegion region;
  private int[] conflicts = new int[64];
  private int conflictCount;
  private int[] candidates = new int[256];
  // A top simplex's mark is the last search that saw it, which is even, plus 1 if it conflicted.
  private int[] marks = new int[0];
  private int search;
  private int point;
  // Whether this search has met a top simplex that crosses a face of the box. Until then, all are
  // aligned.
  private boolean atFace;
  private int lastSimplex;

  public VertexInserter(Triangulation triangulation, WeightedPoints points) {
    this(triangulation, new SiteTests(points));
  }

  VertexInserter(Triangulation triangulation, SimplexTests tests) {
    this.triangulation = triangulation;
    this.tests = tests;
    this.region = new ConflictRegion(triangulation);
  }

  /**
   * A point that heavier neighbors or a duplicate hide is left out. Vertices that it hides are
   * dropped.
   */
  public void insert(int newPoint) {
    search(newPoint);
    if (conflictCount > 0) {
      replace();
    }
  }

  /** The first half of an insertion: the top simplices whose circumspheres hold the point. */
  int[] findConflicts(int newPoint) {
    search(newPoint);
    return Arrays.copyOf(conflicts, conflictCount);
  }

  private void search(int newPoint) {
    point = newPoint;
    if (marks.length < triangulation.simplexLimit() || search > Integer.MAX_VALUE - 4) {
      marks = new int[triangulation.simplexLimit() + triangulation.simplexLimit() / 2];
      search = 0;
    }
    search += 2;
    conflictCount = 0;
    int start = locate(point);
    triangulation.copySimplex(start, vertices);
    atFace = hasShiftedVertex();
    if (!tests.isInSphere(vertices, point)) {
      return;
    }
    marks[start] = search + 1;
    conflicts[conflictCount++] = start;
    // Level by level, so that no branch waits for a test, and the processor can overlap them.
    for (int waiting = gatherNeighbors(0); waiting > 0; ) {
      int known = conflictCount;
      test(waiting);
      waiting = gatherNeighbors(known);
    }
  }

  private void test(int waiting) {
    if (conflictCount + waiting >= conflicts.length) {
      conflicts = Arrays.copyOf(conflicts, 2 * (conflictCount + waiting));
      candidates = Arrays.copyOf(candidates, 4 * conflicts.length);
    }
    int count = conflictCount;
    for (int c = 0; c < waiting; c++) {
      int simplex = simplexOf(triangulation.mirror(candidates[c]));
      triangulation.copySimplex(simplex, vertices);
      if (triangulation.isFolded() && (atFace || hasShiftedVertex())) {
        atFace = true;
        triangulation.align(candidates[c]);
        triangulation.copySimplex(simplex, vertices);
      }
      int inside = tests.isInSphere(vertices, point) ? 1 : 0;
      marks[simplex] = search + inside;
      conflicts[count] = simplex;
      count += inside;
    }
    conflictCount = count;
  }

  private boolean hasShiftedVertex() {
    return triangulation
            .offsets()
            .shift(vertices[0] | vertices[1] | vertices[2] | vertices[triangulation.dimension()])
        != 0;
  }

  /**
   * Lists and counts the facets that lead to unseen top simplices, from the conflict at an index
   * on.
   */
  private int gatherNeighbors(int from) {
    int count = 0;
    for (int c = from; c < conflictCount; c++) {
      for (int i = 0; i <= triangulation.dimension(); i++) {
        int mirror = triangulation.mirror(facet(conflicts[c], i));
        if (mirror != NONE) {
          int mark = marks[simplexOf(mirror)];
          // All ones if this search has not seen it, else 0. The mask stands in for a branch.
          int unseen = mark - search >> 31;
          marks[simplexOf(mirror)] = mark + (search - mark & unseen);
          candidates[count] = facet(conflicts[c], i);
          count -= unseen;
        }
      }
    }
    return count;
  }

  /**
   * Walks to a top simplex that holds the point. In a regular triangulation, no walk goes in
   * circles.
   */
  public int locate(int sought) {
    int simplex =
        lastSimplex < triangulation.simplexLimit() && triangulation.isUsed(lastSimplex)
            ? lastSimplex
            : triangulation.anySimplex();
    int entry = NONE;
    int i = 0;
    triangulation.copySimplex(simplex, vertices);
    while (i <= triangulation.dimension()) {
      if (i == entry || !tests.isBeyond(vertices, i, sought)) {
        i++;
      } else {
        int exit = facet(simplex, i);
        boolean crossing = hasShiftedVertex();
        int mirror = triangulation.mirror(exit);
        simplex = simplexOf(mirror);
        entry = indexOf(mirror);
        i = 0;
        triangulation.copySimplex(simplex, vertices);
        if (crossing || hasShiftedVertex()) {
          triangulation.align(exit);
          triangulation.copySimplex(simplex, vertices);
        }
      }
    }
    lastSimplex = simplex;
    return simplex;
  }

  /**
   * The second half: joins the point to the boundary of the conflicts. Returns the new top
   * simplices.
   */
  int[] replaceConflicts() {
    replace();
    return IntStream.range(0, region.size()).map(region::cone).toArray();
  }

  private void replace() {
    int count = 0;
    for (int c = 0; c < conflictCount; c++) {
      for (int i = 0; i <= triangulation.dimension(); i++) {
        int mirror = triangulation.mirror(facet(conflicts[c], i));
        candidates[count] = facet(conflicts[c], i);
        count += mirror == NONE ? 1 : ~marks[simplexOf(mirror)] & 1;
      }
    }
    region.surround(candidates, count);
    for (int c = 0; c < conflictCount; c++) {
      triangulation.release(conflicts[c]);
    }
    region.fill(point);
    lastSimplex = region.cone(0);
  }
}
