package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.exact.CellTests;
import medusa.exact.Points;
import medusa.exact.Predicates;
import medusa.work.Internal;

/** Adds points to a Delaunay triangulation, by the algorithm of Bowyer and Watson. */
@Internal
public final class Inserter {
  private final Triangulation mesh;
  private final CellTests tests;
  private final int[] vertices = new int[5];
  private final Cavity cavity;
  private int[] conflicts = new int[64];
  private int conflictCount;
  private int[] candidates = new int[256];
  // A cell's mark is the last search that saw it, which is even, plus 1 if it conflicted.
  private int[] marks = new int[0];
  private int search;
  private int point;
  private int lastCell;

  public Inserter(Triangulation mesh, Points points) {
    this(mesh, new Predicates(points));
  }

  Inserter(Triangulation mesh, CellTests tests) {
    this.mesh = mesh;
    this.tests = tests;
    this.cavity = new Cavity(mesh);
    this.lastCell = mesh.anyCellAt(0);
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
    marks[start] = search;
    candidates[0] = start;
    // Level by level, so that no branch waits for a test, and the processor can overlap them.
    for (int waiting = 1; waiting > 0; ) {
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
      int cell = candidates[c];
      mesh.copyCell(cell, vertices);
      int inside = tests.isInSphere(vertices, point) ? 1 : 0;
      marks[cell] = search + inside;
      conflicts[count] = cell;
      count += inside;
    }
    conflictCount = count;
  }

  /** Makes candidates of the unseen neighbors of the conflicts from one on, and counts them. */
  private int gatherNeighbors(int from) {
    int count = 0;
    for (int c = from; c < conflictCount; c++) {
      for (int i = 0; i <= mesh.dimension(); i++) {
        int mirror = mesh.mirror(facet(conflicts[c], i));
        if (mirror != NONE) {
          int mark = marks[cellOf(mirror)];
          int unseen = mark - search >> 31;
          marks[cellOf(mirror)] = mark + (search - mark & unseen);
          candidates[count] = cellOf(mirror);
          count -= unseen;
        }
      }
    }
    return count;
  }

  /** Walks to a cell that holds the point. In a regular triangulation, no walk goes in circles. */
  int locate(int sought) {
    int cell = lastCell < mesh.cellLimit() && mesh.isUsed(lastCell) ? lastCell : mesh.anyCellAt(0);
    int entry = NONE;
    int i = 0;
    mesh.copyCell(cell, vertices);
    while (i <= mesh.dimension()) {
      if (i == entry || !tests.isBeyond(vertices, i, sought)) {
        i++;
      } else {
        int mirror = mesh.mirror(facet(cell, i));
        cell = cellOf(mirror);
        entry = indexOf(mirror);
        i = 0;
        mesh.copyCell(cell, vertices);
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
