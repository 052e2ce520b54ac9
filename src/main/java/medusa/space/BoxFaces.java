package medusa.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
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

  /** The dual of an edge: its dot product with a vector is the coefficient of that edge. */
  public double[] dual(int edge) {
    return edges.dual(edge).clone();
  }

  /**
   * Of a ball whose center is in the box, the copies in the next boxes that reach into this one.
   */
  public List<double[]> copiesReachingIn(double[] center, double radius) {
    IntToDoubleFunction share = i -> edges.coordinate(center, i) - edges.coordinate(origin, i);
    IntToDoubleFunction reach = i -> radius * Basis.length(edges.dual(i));
    List<double[]> takenOff = new ArrayList<>();
    LatticeCopies.forEachStep(
        edges.size(),
        i -> share.applyAsDouble(i) < reach.applyAsDouble(i) ? -1 : 0,
        i -> 1 - share.applyAsDouble(i) < reach.applyAsDouble(i) ? 1 : 0,
        steps -> takenOff.add(steps.clone()));
    // The ball itself crosses no face, and so comes first.
    takenOff.sort(Comparator.comparingInt(BoxFaces::crossedFaces));
    List<double[]> copies = new ArrayList<>();
    for (double[] steps : takenOff.subList(1, takenOff.size())) {
      double[] copy = center.clone();
      edges.subtract(steps, copy, 0);
      copies.add(copy);
    }
    return copies;
  }

  /** One bit for each edge. */
  private static int crossedFaces(double[] steps) {
    return IntStream.range(0, steps.length).map(i -> steps[i] == 0 ? 0 : 1 << i).sum();
  }
}
