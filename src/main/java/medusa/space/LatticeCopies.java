package medusa.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import medusa.work.Internal;

/**
 * Lists the copies of places in a periodic space. A copy is given by its <i>steps</i>: a whole
 * number for each reduced edge. Steps come in ascending order, with the last edge changing fastest.
 * In open space, a place is its only copy.
 */
@Internal
public final class LatticeCopies {
  /** Is told of one copy. It may keep the place, but the array of steps is used again. */
  @Internal
  @FunctionalInterface
  public interface Visitor {
    void visit(double[] copy, double[] steps);
  }

  private LatticeCopies() {}

  /** Visits the copies whose {@link Lattice#fraction} of each edge is within bounds, or on them. */
  public static void forEachWithin(
      Lattice lattice,
      double[] place,
      IntToDoubleFunction low,
      IntToDoubleFunction high,
      Visitor visitor) {
    forEachStep(
        lattice.rank(),
        edge -> low.applyAsDouble(edge) - lattice.fraction(place, edge),
        edge -> high.applyAsDouble(edge) - lattice.fraction(place, edge),
        steps -> visitor.visit(lattice.moved(place, steps), steps));
  }

  /** Visits the copies in the reduced cell, once each of its faces is moved out by a distance. */
  public static void forEachNearCell(
      Lattice lattice, double[] place, double distance, Visitor visitor) {
    forEachWithin(
        lattice,
        place,
        edge -> -distance / lattice.width(edge),
        edge -> 1 + distance / lattice.width(edge),
        visitor);
  }

  /** The translations whose steps along each edge are within bounds, or on them. */
  public static List<double[]> translations(
      Lattice lattice, IntToDoubleFunction low, IntToDoubleFunction high) {
    List<double[]> translations = new ArrayList<>();
    forEachStep(lattice.rank(), low, high, steps -> translations.add(lattice.translation(steps)));
    return translations;
  }

  /** Visits all steps along so many edges that are within bounds, or on them, in one array. */
  public static void forEachStep(
      int rank, IntToDoubleFunction low, IntToDoubleFunction high, Consumer<double[]> visitor) {
    // Counted in longs, since adding 1 to a huge double would never end the loop.
    long[] first = new long[rank];
    long[] last = new long[rank];
    Arrays.setAll(first, edge -> (long) Math.ceil(low.applyAsDouble(edge)));
    Arrays.setAll(last, edge -> (long) Math.floor(high.applyAsDouble(edge)));
    step(0, first, last, new double[rank], visitor);
  }

  private static void step(
      int edge, long[] first, long[] last, double[] steps, Consumer<double[]> visitor) {
    if (edge == steps.length) {
      visitor.accept(steps);
      return;
    }
    for (long more = 0; first[edge] <= last[edge] && more <= last[edge] - first[edge]; more++) {
      steps[edge] = first[edge] + more;
      step(edge + 1, first, last, steps, visitor);
    }
  }
}
