package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;

import gnu.trove.list.array.TIntArrayList;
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
  private final TIntArrayList conflicts = new TIntArrayList();
  private final TIntArrayList boundary = new TIntArrayList();
  private final TIntArrayList created = new TIntArrayList();
  // A cell's mark is the search in which it conflicts, or the negated one in which it does not.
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
    this.lastCell = mesh.anyCellAt(0);
  }

  /** A point that its weight or a twin hides is left out, and so are those that it hides. */
  public void insert(int newPoint) {
    if (!findConflicts(newPoint).isEmpty()) {
      replaceConflicts();
    }
  }

  /** The first half of an insertion: the cells whose circumspheres hold the point. */
  TIntArrayList findConflicts(int newPoint) {
    point = newPoint;
    if (marks.length < mesh.cellLimit() || search == Integer.MAX_VALUE) {
      marks = new int[mesh.cellLimit() + mesh.cellLimit() / 2];
      search = 0;
    }
    search++;
    conflicts.resetQuick();
    boundary.resetQuick();
    conflicts(locate(point));
    for (int next = 0; next < conflicts.size(); next++) {
      for (int i = 0; i <= mesh.dimension(); i++) {
        int facet = facet(conflicts.getQuick(next), i);
        int mirror = mesh.mirror(facet);
        if (mirror == NONE || !conflicts(cellOf(mirror))) {
          boundary.add(facet);
        }
      }
    }
    return conflicts;
  }

  private boolean conflicts(int cell) {
    if (Math.abs(marks[cell]) != search) {
      mesh.copyCell(cell, vertices);
      boolean inside = tests.isInSphere(vertices, point);
      marks[cell] = inside ? search : -search;
      if (inside) {
        conflicts.add(cell);
      }
    }
    return marks[cell] == search;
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
  TIntArrayList replaceConflicts() {
    created.resetQuick();
    for (int b = 0; b < boundary.size(); b++) {
      int facet = boundary.getQuick(b);
      int cell = mesh.cone(facet, point);
      mesh.glue(facet(cell, indexOf(facet)), mesh.mirror(facet));
      mesh.point(facet, facet(cell, indexOf(facet)));
      created.add(cell);
    }
    for (int b = 0; b < boundary.size(); b++) {
      int facet = boundary.getQuick(b);
      for (int i = 0; i <= mesh.dimension(); i++) {
        int side = facet(created.getQuick(b), i);
        if (i != indexOf(facet) && mesh.mirror(side) == NONE) {
          mesh.glue(side, nextAroundRidge(facet, i));
        }
      }
    }
    for (int c = 0; c < conflicts.size(); c++) {
      mesh.release(conflicts.getQuick(c));
    }
    lastCell = created.get(0);
    return created;
  }

  /**
   * Turns through the old cells around the ridge that a boundary facet shares with the facet at
   * {@code index}, until the boundary is reached again, and names the side of the new cell there.
   */
  private int nextAroundRidge(int boundaryFacet, int index) {
    int behind = mesh.apex(boundaryFacet);
    int exit = facet(cellOf(boundaryFacet), index);
    while (true) {
      int entry = mesh.mirror(exit);
      int cell = cellOf(entry);
      if (mesh.apex(entry) == point) {
        return facet(cell, mesh.find(cell, behind));
      }
      exit = facet(cell, mesh.find(cell, behind));
      behind = mesh.apex(entry);
    }
  }
}
