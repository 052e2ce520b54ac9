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

  // Null unless other threads insert too.
  private final Block block;

  private int[] conflicts = new int[64];
  private int conflictCount;
  private int[] candidates = new int[256];
  // A top simplex's mark is the last search that saw it, which is even, plus 1 if it conflicted.
  private int[] marks;
  private int search;
  private int point;
  // Whether this search has met a top simplex that crosses a face of the box. Until then, all are
  // aligned.
  private boolean atFace;
  private int lastSimplex;

  public VertexInserter(Triangulation triangulation, WeightedPoints points) {
    this(triangulation, new SiteTests(points));
  }

  public VertexInserter(Triangulation triangulation, SimplexTests tests) {
    this(triangulation, tests, null, new int[0]);
  }

  /** Keeps within a block. All blocks may share the marks, since none meets another's. */
  VertexInserter(Triangulation triangulation, SimplexTests tests, Block block, int[] marks) {
    this.block = block;
    this.marks = marks;
    lastSimplex = block == null ? 0 : NONE;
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
      replace(gatherBoundary());
    }
  }

  /**
   * Inserts a point if that stays within the block, and else changes nothing and returns false.
   *
   * @param near a vertex close by, from which to walk if the way from the last point is barred
   */
  boolean tryToInsert(int newPoint, int near) {
    int start = walk(lastSimplex, newPoint);
    start = start == NONE ? walk(block.simplexAt(near), newPoint) : start;
    lastSimplex = start;
    if (start == NONE || !search(newPoint, start)) {
      return false;
    }
    int facets = gatherBoundary();
    boolean fits = block.claim(facets - conflictCount);
    if (fits && conflictCount > 0) {
      replace(facets);
    }
    return fits;
  }

  /** The first half of an insertion: the top simplices whose circumspheres hold the point. */
  int[] findConflicts(int newPoint) {
    search(newPoint);
    return Arrays.copyOf(conflicts, conflictCount);
  }

  private void search(int newPoint) {
    if (marks.length < triangulation.simplexLimit() || search > Integer.MAX_VALUE - 4) {
      marks = new int[triangulation.simplexLimit() + triangulation.simplexLimit() / 2];
      search = 0;
    }
    search(newPoint, locate(newPoint));
  }

  /** From a top simplex that holds the point. False if a conflict lies outside the block. */
  private boolean search(int newPoint, int start) {
    point = newPoint;
    search += 2;
    conflictCount = 0;
    triangulation.copySimplex(start, vertices);
    atFace = hasShiftedVertex();
    if (!tests.isInSphere(vertices, point)) {
      return true;
    }
    marks[start] = search + 1;
    conflicts[conflictCount++] = start;
    // Level by level, so that no branch waits for a test, and the processor can overlap them.
    for (int waiting = gatherNeighbors(0); waiting > 0; ) {
      int known = conflictCount;
      test(waiting);
      if (block != null && !areOwned(known)) {
        return false;
      }
      waiting = gatherNeighbors(known);
    }
    return true;
  }

  private boolean areOwned(int fromConflict) {
    for (int c = fromConflict; c < conflictCount; c++) {
      if (!block.owns(conflicts[c])) {
        return false;
      }
    }
    return true;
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
    lastSimplex = walk(simplex, sought);
    return lastSimplex;
  }

  /** Gives {@link Triangulation#NONE} without a start, or if the way leaves the block. */
  private int walk(int start, int sought) {
    if (start == NONE) {
      return NONE;
    }
    int simplex = start;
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
        if (block != null && !block.owns(simplex)) {
          return NONE;
        }
        entry = indexOf(mirror);
        i = 0;
        triangulation.copySimplex(simplex, vertices);
        if (crossing || hasShiftedVertex()) {
          triangulation.align(exit);
          triangulation.copySimplex(simplex, vertices);
        }
      }
    }
    return simplex;
  }

  /**
   * The second half: joins the point to the boundary of the conflicts. Returns the new top
   * simplices.
   */
  int[] replaceConflicts() {
    replace(gatherBoundary());
    return IntStream.range(0, region.size()).map(region::cone).toArray();
  }

  /** Lists and counts the facets around the conflicts. */
  private int gatherBoundary() {
    int count = 0;
    for (int c = 0; c < conflictCount; c++) {
      for (int i = 0; i <= triangulation.dimension(); i++) {
        int mirror = triangulation.mirror(facet(conflicts[c], i));
        candidates[count] = facet(conflicts[c], i);
        count += mirror == NONE ? 1 : ~marks[simplexOf(mirror)] & 1;
      }
    }
    return count;
  }

  private void replace(int facets) {
    region.surround(candidates, facets);
    for (int c = 0; c < conflictCount; c++) {
      triangulation.release(conflicts[c]);
    }
    region.fill(point);
    lastSimplex = region.cone(0);
  }
}
