package medusa.highdim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The Delaunay triangulation of distinct points within their affine hull, by Bowyer and Watson's
 * insertion. Each facet of the convex hull has a ghost simplex, with a corner at infinity.
 */
final class GeneralTriangulation {
  private static final int INFINITE = -1;

  private final Coordinates points;
  private final int span;
  // The points so far, and a simplex at each. Corners are places in these arrays.
  private final int[] inserted;
  private final Cell[] incident;
  private int count;
  private int finite = 1;
  private int visit;

  private final class Cell {
    // Ascending, so that the corner at infinity comes first, and equal faces have equal tuples.
    final int[] corners;
    // Each lies across the facet that lacks the corner of the same place.
    final Cell[] neighbors;
    // Null for a ghost.
    final Circumsphere sphere;
    int visited;
    boolean conflicts;

    Cell(int[] corners) {
      this.corners = corners;
      neighbors = new Cell[corners.length];
      sphere = corners[0] == INFINITE ? null : new Circumsphere(points, points());
    }

    int[] points() {
      int[] own = new int[corners.length];
      for (int i = 0; i < own.length; i++) {
        own[i] = inserted[corners[i]];
      }
      return own;
    }

    int placeOf(Cell neighbor) {
      int place = 0;
      while (neighbors[place] != neighbor) {
        place++;
      }
      return place;
    }
  }

  /** Begins with a simplex that spans the hull, and has room for so many points in all. */
  GeneralTriangulation(Coordinates points, int[] simplex, int capacity) {
    this.points = points;
    span = simplex.length - 1;
    inserted = Arrays.copyOf(simplex, capacity);
    incident = new Cell[capacity];
    count = simplex.length;
    int[] corners = new int[count];
    Arrays.setAll(corners, i -> i);
    Cell first = new Cell(corners);
    Arrays.fill(incident, 0, count, first);
    for (int i = 0; i <= span; i++) {
      first.neighbors[i] = new Cell(TupleSet.with(TupleSet.without(corners, i), INFINITE));
    }
    for (Cell ghost : first.neighbors) {
      Arrays.setAll(ghost.neighbors, i -> i == 0 ? first : first.neighbors[ghost.corners[i]]);
    }
  }

  int pointCount() {
    return count;
  }

  int simplexCount() {
    return finite;
  }

  void insert(int point) {
    List<Cell> cavity = cavity(locate(point), point);
    inserted[count] = point;
    TupleSet ridges = new TupleSet(span - 1);
    List<Cell> waiting = new ArrayList<>();
    List<Integer> waitingAt = new ArrayList<>();
    for (Cell old : cavity) {
      finite -= old.sphere == null ? 0 : 1;
      for (int i = 0; i <= span; i++) {
        Cell outer = old.neighbors[i];
        if (outer.conflicts) {
          continue;
        }
        int[] facet = TupleSet.without(old.corners, i);
        Cell cell = cone(facet);
        cell.neighbors[span] = outer;
        outer.neighbors[outer.placeOf(old)] = cell;
        for (int j = 0; j < span; j++) {
          int ridge = ridges.add(TupleSet.without(facet, j));
          if (ridge == waiting.size()) {
            waiting.add(cell);
            waitingAt.add(j);
          } else {
            cell.neighbors[j] = waiting.get(ridge);
            cell.neighbors[j].neighbors[waitingAt.get(ridge)] = cell;
          }
        }
      }
    }
    count++;
  }

  private Cell cone(int[] facet) {
    Cell cell = new Cell(TupleSet.with(facet, count));
    finite += cell.sphere == null ? 0 : 1;
    for (int corner : cell.corners) {
      if (corner != INFINITE) {
        incident[corner] = cell;
      }
    }
    return cell;
  }

  /** A simplex in conflict with the point, by a walk from the nearest of some vertices. */
  private Cell locate(int point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int vertex = 0; (long) vertex * vertex < count; vertex++) {
      double[] vector = points.vector(inserted[vertex], point);
      double square = RoundedGram.dot(vector, vector, vector.length);
      if (square < least) {
        least = square;
        nearest = vertex;
      }
    }
    Cell cell = incident[nearest];
    cell = cell.sphere == null ? cell.neighbors[0] : cell;
    // A point outside a sphere lies beyond a facet, and such a walk has no cycle in a Delaunay
    // triangulation.
    while (cell.sphere != null && !cell.sphere.encloses(point)) {
      int[] sides = cell.sphere.sides(point);
      int beyond = 0;
      while (sides[beyond] >= 0) {
        beyond++;
      }
      cell = cell.neighbors[beyond];
    }
    return cell;
  }

  private List<Cell> cavity(Cell start, int point) {
    List<Cell> cavity = new ArrayList<>();
    cavity.add(start);
    start.visited = ++visit;
    start.conflicts = true;
    for (int i = 0; i < cavity.size(); i++) {
      for (Cell next : cavity.get(i).neighbors) {
        if (next.visited != visit) {
          next.visited = visit;
          next.conflicts = conflicts(next, point);
          if (next.conflicts) {
            cavity.add(next);
          }
        }
      }
    }
    return cavity;
  }

  private static boolean conflicts(Cell cell, int point) {
    if (cell.sphere != null) {
      return cell.sphere.encloses(point);
    }
    Cell within = cell.neighbors[0];
    int side = within.sphere.sides(point)[within.placeOf(cell)];
    return side < 0 || side == 0 && within.sphere.encloses(point);
  }

  /** Gives the ascending points of each highest simplex whose sphere encloses some others. */
  void forEachAround(int[] enclosed, Consumer<int[]> consumer) {
    List<Cell> all = new ArrayList<>();
    all.add(incident[0]);
    incident[0].visited = ++visit;
    for (int i = 0; i < all.size(); i++) {
      Cell cell = all.get(i);
      for (Cell next : cell.neighbors) {
        if (next.visited != visit) {
          next.visited = visit;
          all.add(next);
        }
      }
      boolean wanted = cell.sphere != null;
      for (int j = 0; j < enclosed.length && wanted; j++) {
        wanted = cell.sphere.encloses(enclosed[j]);
      }
      if (wanted) {
        int[] own = cell.points();
        Arrays.sort(own);
        consumer.accept(own);
      }
    }
  }
}
