package medusa.imagej.windows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.space.BoxFaces;
import medusa.space.CopyPlacement;
import medusa.space.Lattice;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;

/**
 * Cuts the restricted Voronoi cells of one time with horizontal planes. Such a Voronoi cell is a
 * cell's ball less what is nearer to a neighbor in the alpha complex, so only those neighbors
 * matter. In a periodic space, the copies whose balls reach into the box are cut too.
 */
final class CrossSection {
  /**
   * A circle is drawn with this many corners, which stays within 1 - cos(π / 64) = 0.12 % of its
   * radius.
   */
  private static final int CORNERS = 64;

  /** The points p, taken from the cell's center, with {@code x p.x + y p.y <= limit}. */
  private record HalfPlane(double x, double y, double limit) {
    double excess(double px, double py) {
      return x * px + y * py - limit;
    }
  }

  /**
   * The snapshot's cells, then the copies that are cut, then the copies that are only their
   * neighbors.
   */
  private final List<Cell> cells;

  private final CopyPlacement copies;
  private final int cellCount;
  private final int cut;
  private final Snapshot snapshot;
  private final List<int[]> contacts = new ArrayList<>();
  private final List<List<Integer>> neighbors = new ArrayList<>();

  CrossSection(Snapshot snapshot, Lattice lattice) {
    cells = new ArrayList<>(snapshot.cells());
    this.snapshot = snapshot;
    cellCount = cells.size();
    copies = new CopyPlacement(lattice, cellCount);
    for (int i = 0; i < cellCount; i++) {
      copies.at(i, new double[] {cells.get(i).x(), cells.get(i).y(), cells.get(i).z()});
    }
    List<List<Integer>> toCut = copiesToCut(lattice);
    cut = copies.count();
    // Cells with the same ball share one list, since the complex gives each only some of the
    // neighbors. Adding 0.0 turns -0.0 into 0.0, which a key would tell apart.
    Map<List<Double>, List<Integer>> byCenter = new HashMap<>();
    for (int i = 0; i < cut; i++) {
      Cell cell = cell(i);
      List<Double> center = List.of(cell.x() + 0.0, cell.y() + 0.0, cell.z() + 0.0, ball(i));
      neighbors.add(byCenter.computeIfAbsent(center, c -> new ArrayList<>()));
    }
    int[] edges = snapshot.simplices(1);
    for (int at = 0; at < edges.length; at++) {
      for (int copy : toCut.get(edges[at])) {
        // The ends of an edge are at 2i and 2i + 1, so at ^ 1 is the other end.
        int other = copies.beside(copy, edges[at ^ 1]);
        neighbors.get(copy).add(other);
        if (other < cut ? at % 2 == 0 : copy < cellCount) {
          contacts.add(new int[] {copy, other});
        }
      }
    }
  }

  /** For each cell, its own index and then those of its copies that reach into the box. */
  private List<List<Integer>> copiesToCut(Lattice lattice) {
    BoxFaces faces = new BoxFaces(lattice);
    List<List<Integer>> all = new ArrayList<>();
    for (int cell = 0; cell < cellCount; cell++) {
      List<Integer> some = new ArrayList<>(List.of(cell));
      for (double[] place : faces.copiesReachingIn(copies.place(cell), ball(cell))) {
        some.add(copies.at(cell, place));
      }
      all.add(some);
    }
    return all;
  }

  /** The cell or copy with this index, which may be either end of a contact. */
  Cell cell(int index) {
    while (cells.size() <= index) {
      Cell source = cells.get(copies.source(cells.size()));
      double[] at = copies.place(cells.size());
      cells.add(new Cell(source.track(), source.type(), at[0], at[1], at[2]));
    }
    return cells.get(index);
  }

  /** The snapshot's cells, without copies. */
  List<Cell> cells() {
    return cells.subList(0, cellCount);
  }

  /** How many can be cut: the cells, and then their copies. */
  int size() {
    return cut;
  }

  boolean isCopy(int index) {
    return index >= cellCount;
  }

  /** Whether it is as high as the cell that it is a copy of. */
  boolean keepsHeight(int index) {
    return cells.get(index).z() == cells.get(copies.source(index)).z();
  }

  private double ball(int index) {
    return snapshot.ballRadius(copies.source(index));
  }

  /**
   * All contacts, each as two indices. A contact across a face of the box is listed twice, once
   * beside each of its cells.
   */
  List<int[]> contacts() {
    return contacts;
  }

  /** The corners of the cell's cut at this height, as x and y; none if the plane misses it. */
  List<double[]> outline(int index, double z) {
    Cell cell = cells.get(index);
    double squared = squaredCut(index, z);
    List<double[]> corners = new ArrayList<>();
    if (squared <= 0) {
      return corners;
    }
    double cut = Math.sqrt(squared);
    for (int i = 0; i < CORNERS; i++) {
      double angle = 2 * Math.PI * i / CORNERS;
      corners.add(new double[] {cut * Math.cos(angle), cut * Math.sin(angle)});
    }
    for (int other : neighbors.get(index)) {
      corners = clipped(corners, side(index, other, z));
    }
    return corners.size() < 3
        ? List.of()
        : corners.stream().map(p -> new double[] {p[0] + cell.x(), p[1] + cell.y()}).toList();
  }

  private static List<double[]> clipped(List<double[]> corners, HalfPlane side) {
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      double[] from = corners.get(i);
      double[] to = corners.get((i + 1) % corners.size());
      double start = side.excess(from[0], from[1]);
      double end = side.excess(to[0], to[1]);
      if (start <= 0) {
        kept.add(from);
      }
      if (start < 0 && end > 0 || start > 0 && end < 0) {
        double share = start / (start - end);
        kept.add(
            new double[] {
              from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])
            });
      }
    }
    return kept;
  }

  /** Whether the plane meets the face between two cells that are in contact. */
  boolean meets(int[] contact, double z) {
    int cell = contact[0];
    if (squaredCut(cell, z) < 0) {
      return false;
    }
    HalfPlane face = side(cell, contact[1], z);
    double norm = face.x * face.x + face.y * face.y;
    if (norm == 0) {
      return false; // One is right above the other, so their face is level and has no line.
    }
    // The face's line is foot + t (-face.y, face.x), and within the ball for |t| <= high.
    double footX = face.x * face.limit / norm;
    double footY = face.y * face.limit / norm;
    double high = Math.sqrt((squaredCut(cell, z) - footX * footX - footY * footY) / norm);
    double low = -high;
    for (int other : neighbors.get(cell)) {
      HalfPlane side = side(cell, other, z);
      if (side.equals(face)) {
        continue;
      }
      double slope = side.y * face.x - side.x * face.y;
      double excess = side.excess(footX, footY);
      if (slope > 0) {
        high = Math.min(high, -excess / slope);
      } else if (slope < 0) {
        low = Math.max(low, -excess / slope);
      } else if (excess > 0) {
        return false;
      }
    }
    return low <= high;
  }

  private double squaredCut(int index, double z) {
    double height = z - cell(index).z();
    return ball(index) * ball(index) - height * height;
  }

  /** Where a cell is nearer than its neighbor, by power distance. */
  private HalfPlane side(int index, int neighbor, double z) {
    Cell cell = cell(index);
    Cell other = cell(neighbor);
    double dx = other.x() - cell.x();
    double dy = other.y() - cell.y();
    double dz = other.z() - cell.z();
    double excess = (ball(index) - ball(neighbor)) * (ball(index) + ball(neighbor));
    return new HalfPlane(dx, dy, (dx * dx + dy * dy + dz * dz + excess) / 2 - dz * (z - cell.z()));
  }
}
