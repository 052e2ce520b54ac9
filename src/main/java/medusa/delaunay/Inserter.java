package medusa.delaunay;

import static medusa.delaunay.Triangulation.NONE;
import static medusa.delaunay.Triangulation.cellOf;
import static medusa.delaunay.Triangulation.facet;
import static medusa.delaunay.Triangulation.indexOf;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.exact.Points;
import medusa.exact.Predicates;
import medusa.work.Internal;

/** Adds points to a Delaunay triangulation, by the algorithm of Bowyer and Watson. */
@Internal
public final class Inserter {
  private final Triangulation mesh;
  private final Predicates predicates;
  private final int[] vertices = new int[5];
  private final TIntArrayList conflicts = new TIntArrayList();
  private final TIntArrayList boundary = new TIntArrayList();
  private final TIntArrayList created = new TIntArrayList();
  // A cell's mark is the point that it conflicts with, or the negated point that it does not.
  private int[] marks = new int[0];
  private int point;
  private int lastCell;

  public Inserter(Triangulation mesh, Points points) {
    this.mesh = mesh;
    this.predicates = new Predicates(points);
    this.lastCell = mesh.anyCellAt(0);
  }

  public void insert(int newPoint) {
    findConflicts(newPoint);
    replaceConflicts();
  }

  /** The first half of an insertion: the cells whose circumspheres hold the point. */
  TIntArrayList findConflicts(int newPoint) {
    point = newPoint;
    if (marks.length < mesh.cellLimit()) {
      marks = Arrays.copyOf(marks, 2 * mesh.cellLimit());
    }
    conflicts.resetQuick();
    boundary.resetQuick();
    conflicts.add(locate());
    marks[conflicts.get(0)] = point;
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
    if (Math.abs(marks[cell]) != point) {
      mesh.copyCell(cell, vertices);
      vertices[mesh.dimension() + 1] = point;
      boolean inside = predicates.isInSphere(vertices);
      marks[cell] = inside ? point : -point;
      if (inside) {
        conflicts.add(cell);
      }
    }
    return marks[cell] == point;
  }

  /** Walks toward the point, which in a Delaunay triangulation never goes in circles. */
  private int locate() {
    int cell = lastCell;
    int entry = NONE;
    int i = 0;
    while (i <= mesh.dimension()) {
      mesh.copyCell(cell, vertices);
      vertices[i] = point;
      if (i == entry || predicates.isPositive(vertices)) {
        i++;
      } else {
        int mirror = mesh.mirror(facet(cell, i));
        cell = cellOf(mirror);
        entry = indexOf(mirror);
        i = 0;
      }
    }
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
