package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.exact.Points;
import medusa.exact.Predicates;
import medusa.exact.SimplexTests;
import medusa.work.Internal;

/**
 * Adds points to a Delaunay triangulation, by the algorithm of Bowyer and Watson. In a folded one,
 * no circumsphere may be wider than half the shortest translation, so that a point's conflicts stay
 * clear of those of its images (Caroli and Teillaud 2016). Cells are moved to the point as they are
 * met.
 */
@Internal
public final class VertexInserter {
  private final Triangulation mesh;
  private final SimplexTests tests;
  private final int[] vertices = new int[5];
  private final ConflictRegion cavity;
  private int[] conflicts = new int[64];
  private int conflictCount;
  private int[] candidates = new int[256];
  // A cell's mark is the last search that saw it, which is even, plus 1 if it conflicted.
  private int[] marks = new int[0];
  private int search;
  private int point;
  // Whether this search has met a cell that crosses a face of the box. Until then, all are aligned.
  private boolean atFace;
  private int lastCell;

  public VertexInserter(Triangulation mesh, Points points) {
    this(mesh, new Predicates(points));
  }

  VertexInserter(Triangulation mesh, SimplexTests tests) {
    this.mesh = mesh;
    this.tests = tests;
    this.cavity = new ConflictRegion(mesh);
  }

  /** A point that its weight or a twin hides is left out, and so are those that it hides. */
  public void insert(int newPoint) {
    search(newPoint);
    if (conflictCount > 0) {
      replace();
    }
  }

  /** The first half of an insertion: the cells whose circumspheres hold the point. */
  int[] findConflicts(int newPoint) {
    search(newPoint);
    return Arrays.copyOf(conflicts, conflictCount);
  }

  private void search(int newPoint) {
    point = newPoint;
    if (marks.length < mesh.cellLimit() || search > Integer.MAX_VALUE - 4) {
      marks = new int[mesh.cellLimit() + mesh.cellLimit() / 2];
      search = 0;
    }
    search += 2;
    conflictCount = 0;
    int start = locate(point);
    mesh.copyCell(start, vertices);
    atFace = hasImage();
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
      int cell = cellOf(mesh.mirror(candidates[c]));
      mesh.copyCell(cell, vertices);
      if (mesh.isFolded() && (atFace || hasImage())) {
        atFace = true;
        mesh.align(candidates[c]);
        mesh.copyCell(cell, vertices);
      }
      int inside = tests.isInSphere(vertices, point) ? 1 : 0;
      marks[cell] = search + inside;
      conflicts[count] = cell;
      count += inside;
    }
    conflictCount = count;
  }

  private boolean hasImage() {
    return mesh.images().shift(vertices[0] | vertices[1] | vertices[2] | vertices[mesh.dimension()])
        != 0;
  }

  /** Lists the facets that lead from the conflicts, from one on, to unseen cells. Counts them. */
  private int gatherNeighbors(int from) {
    int count = 0;
    for (int c = from; c < conflictCount; c++) {
      for (int i = 0; i <= mesh.dimension(); i++) {
        int mirror = mesh.mirror(facet(conflicts[c], i));
        if (mirror != NONE) {
          int mark = marks[cellOf(mirror)];
          int unseen = mark - search >> 31;
          marks[cellOf(mirror)] = mark + (search - mark & unseen);
          candidates[count] = facet(conflicts[c], i);
          count -= unseen;
        }
      }
    }
    return count;
  }

  /** Walks to a cell that holds the point. In a regular triangulation, no walk goes in circles. */
  int locate(int sought) {
    int cell = lastCell < mesh.cellLimit() && mesh.isUsed(lastCell) ? lastCell : mesh.anyCell();
    int entry = NONE;
    int i = 0;
    mesh.copyCell(cell, vertices);
    while (i <= mesh.dimension()) {
      if (i == entry || !tests.isBeyond(vertices, i, sought)) {
        i++;
      } else {
        int exit = facet(cell, i);
        boolean crossing = hasImage();
        int mirror = mesh.mirror(exit);
        cell = cellOf(mirror);
        entry = indexOf(mirror);
        i = 0;
        mesh.copyCell(cell, vertices);
        if (crossing || hasImage()) {
          mesh.align(exit);
          mesh.copyCell(cell, vertices);
        }
      }
    }
    lastCell = cell;
    return cell;
  }

  /** The second half: joins the point to the boundary of the conflicts. Returns the new cells. */
  int[] replaceConflicts() {
    replace();
    return IntStream.range(0, cavity.size()).map(cavity::cone).toArray();
  }

  private void replace() {
    int count = 0;
    for (int c = 0; c < conflictCount; c++) {
      for (int i = 0; i <= mesh.dimension(); i++) {
        int mirror = mesh.mirror(facet(conflicts[c], i));
        candidates[count] = facet(conflicts[c], i);
        count += mirror == NONE ? 1 : ~marks[cellOf(mirror)] & 1;
      }
    }
    cavity.surround(candidates, count);
    for (int c = 0; c < conflictCount; c++) {
      mesh.release(conflicts[c]);
    }
    cavity.fill(point);
    lastCell = cavity.cone(0);
  }
}
