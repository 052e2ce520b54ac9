package medusa.imagej.viewer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;

/**
 * The triangles that bound an alpha complex or one type's part of it. The second kind shows the
 * surface of an engulfed core, which lies within the whole complex.
 */
final class ComplexBoundary {
  private ComplexBoundary() {}

  /** Three cell indices each, counterclockwise as seen from outside where there is an inside. */
  static List<int[]> of(Snapshot frame, Lattice lattice) {
    List<Cell> cells = frame.cells();
    int[] triangles = frame.simplices(2);
    int[] tetrahedra = frame.simplices(3);
    int[] filledSides = new int[triangles.length / 3];
    int[] behind = new int[filledSides.length];
    for (int corner = 0; corner < tetrahedra.length; corner++) {
      int[] face = faceOpposite(tetrahedra, corner);
      int apex = tetrahedra[corner];
      if (!isOneType(cells, face) || isOneType(cells, face[0], apex)) {
        int triangle = indexOf(face, triangles);
        filledSides[triangle]++;
        behind[triangle] = apex;
      }
    }
    List<int[]> boundary = new ArrayList<>();
    for (int triangle = 0; triangle < filledSides.length; triangle++) {
      if (filledSides[triangle] < 2) {
        int[] face = Arrays.copyOfRange(triangles, 3 * triangle, 3 * triangle + 3);
        boolean inward =
            filledSides[triangle] == 1 && faces(cells, face, behind[triangle], lattice);
        boundary.add(inward ? new int[] {face[0], face[2], face[1]} : face);
      }
    }
    return boundary;
  }

  static boolean isOneType(List<Cell> cells, int... simplex) {
    for (int vertex : simplex) {
      if (!cells.get(vertex).type().equals(cells.get(simplex[0]).type())) {
        return false;
      }
    }
    return true;
  }

  private static int[] faceOpposite(int[] tetrahedra, int corner) {
    int[] face = new int[3];
    for (int i = 0; i < 3; i++) {
      int other = corner - corner % 4 + i;
      face[i] = tetrahedra[other < corner ? other : other + 1];
    }
    return face;
  }

  private static int indexOf(int[] face, int[] sortedTriangles) {
    int low = 0;
    int high = sortedTriangles.length / 3 - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Arrays.compare(sortedTriangles, 3 * middle, 3 * middle + 3, face, 0, 3) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static boolean faces(List<Cell> cells, int[] face, int cell, Lattice lattice) {
    Vector3 a = cells.get(face[0]).center();
    Vector3 ab = cells.get(face[1]).center().near(a, lattice).minus(a);
    Vector3 ac = cells.get(face[2]).center().near(a, lattice).minus(a);
    return ab.cross(ac).dot(cells.get(cell).center().near(a, lattice).minus(a)) > 0;
  }
}
