package medusa.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.work.Internal;

/** The pairs of opposite faces of a lattice's box, one across each of its edges. */
@Internal
public final class BoxFaces {
  private final Basis edges;
  private final double[] origin;

  public BoxFaces(Lattice lattice) {
    edges =
        new Basis(
            IntStream.range(0, lattice.rank()).mapToObj(lattice::edge).toArray(double[][]::new));
    origin = lattice.origin();
  }

  /** Its product with a vector tells how many of that edge the vector has. */
  public double[] dual(int edge) {
    return edges.dual(edge).clone();
  }

  /**
   * Of a ball whose center is in the box, the copies in the next boxes that reach into this one.
   */
  public List<double[]> copiesReachingIn(double[] center, double radius) {
    List<double[]> copies = new ArrayList<>(List.of(center));
    for (int i = 0; i < edges.size(); i++) {
      double share = edges.coordinate(center, i) - edges.coordinate(origin, i);
      double reach = radius * Basis.length(edges.dual(i));
      double[] edge = edges.vector(i);
      for (double[] copy : List.copyOf(copies)) {
        if (share < reach) {
          copies.add(moved(copy, 1, edge));
        }
        if (1 - share < reach) {
          copies.add(moved(copy, -1, edge));
        }
      }
    }
    return copies.subList(1, copies.size());
  }

  private static double[] moved(double[] place, int times, double[] edge) {
    double[] moved = new double[3];
    Arrays.setAll(moved, axis -> place[axis] + times * edge[axis]);
    return moved;
  }
}
