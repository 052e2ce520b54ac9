package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import medusa.space.Lattice;
import medusa.space.Vector3;

/** Checks against boxes that repeat along three edges. */
final class Boxes {
  private Boxes() {}

  private static Vector3 edge(Lattice lattice, int index) {
    return Vector3.of(lattice.edge(index % 3), 0);
  }

  /** How far a place is beyond the plane of a face. Negative within the box. */
  static double overhang(Lattice lattice, Vector3 place) {
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      Vector3 normal = edge(lattice, i + 1).cross(edge(lattice, i + 2)).unit();
      double width = normal.dot(edge(lattice, i));
      double height = normal.dot(place.minus(Vector3.of(lattice.origin(), 0)));
      most = Math.max(most, Math.abs(height - width / 2) - Math.abs(width) / 2);
    }
    return most;
  }

  /** The box must have whole coordinates. */
  static void assertOutlines(Lattice lattice, ColoredMesh lines) {
    Set<Set<Vector3>> wanted = new HashSet<>();
    for (int i = 0; i < 12; i++) {
      Vector3 start =
          Vector3.of(lattice.origin(), 0)
              .plus(edge(lattice, i + 1).times(i / 3 % 2))
              .plus(edge(lattice, i + 2).times(i / 6));
      wanted.add(Set.of(start, start.plus(edge(lattice, i))));
    }
    List<Vector3> ends = DrawnSurfaces.of(lines);
    Set<Set<Vector3>> drawn = new HashSet<>();
    for (int at = 0; at < ends.size(); at += 2) {
      drawn.add(Set.of(ends.get(at), ends.get(at + 1)));
    }
    assertEquals(2 * 12, ends.size());
    assertEquals(wanted, drawn);
  }
}
