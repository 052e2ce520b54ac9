package medusa.highdim;

import gnu.trove.list.array.TIntArrayList;
import java.util.stream.IntStream;
import medusa.multicover.TooLargeException;

/**
 * Predicts the memory of a tiling from the growth of the triangulation of a random sample, since in
 * high dimensions the size depends more on the points' shape than on their number. It is first
 * asked after ten thousand simplices, and again whenever they have doubled.
 */
final class SizeForecast {
  private static final int FIRST_CHECK = 10_000;

  /** The tuples of one dimension and depth share an array. */
  private static final double MOST_NUMBERS = 2e9;

  private final int points;
  private final int distinct;
  private final int span;
  private final int order;
  private final double memory;
  // Of all depths together, which only points in general position reach.
  private final double mostRhomboids;
  // The highest simplices after each insertion, from the first simplex on.
  private final TIntArrayList growth = new TIntArrayList(new int[] {1});
  private long nextCheck = FIRST_CHECK;

  SizeForecast(Coordinates all, int order, double memory) {
    points = all.size();
    distinct = all.distinct().length;
    span = all.span();
    this.order = order;
    this.memory = memory;
    mostRhomboids =
        IntStream.rangeClosed(0, span + 1)
            .mapToDouble(size -> Math.scalb(binomial(points, size), size))
            .sum();
  }

  void observe(int simplices) {
    growth.add(simplices);
    if (simplices >= nextCheck) {
      nextCheck = 2L * simplices;
      check();
    }
  }

  /** Refuses what is not expected to fit. */
  void check() {
    double[] layers = new double[order];
    double needed = 0;
    double widest = 0;
    int fitting = 0;
    for (int depth = 0; depth < order; depth++) {
      layers[depth] = rhomboids(depth);
      widest = Math.max(widest, layers[depth]);
      double held = 0;
      for (int kept = Math.max(0, depth - span); kept <= depth; kept++) {
        held += layers[kept];
      }
      needed = Math.max(needed, bytes(Math.min(held, mostRhomboids), depth + 1));
      fitting += needed <= memory && canNumber(widest) ? 1 : 0;
    }
    if (fitting < order) {
      throw new TooLargeException(needed, memory, fitting, canNumber(widest));
    }
  }

  /** Refuses to go on with so many rhomboids, where the points have outgrown the forecast. */
  void checkHeld(long rhomboids, int reached) {
    boolean numbered = canNumber((double) rhomboids / Math.min(reached, span + 1));
    if (bytes(rhomboids, reached) > memory || !numbered) {
      double growing = Math.max(1, rhomboids(order - 1) / rhomboids(reached - 1));
      throw new TooLargeException(
          bytes(2 * growing * rhomboids, order), memory, reached - 1, numbered);
    }
  }

  private boolean canNumber(double rhomboids) {
    return rhomboids * (span + 2) < MOST_NUMBERS;
  }

  /** With the mosaic's order, its reduction and the collector's reserve. */
  private double bytes(double rhomboids, int depth) {
    return points * (200 + 100.0 * span) + rhomboids * (80 + 4.0 * span + 4.0 * depth / (span + 1));
  }

  /**
   * Those of all dimensions with anchors of a depth. In a Poisson process, the highest ones grow by
   * a binomial factor. The hull weighs on them as it does on a sample with spheres of their size.
   */
  private double rhomboids(int depth) {
    double sample = (double) distinct * Math.max(1, span) / (depth + Math.max(1, span));
    double top = distinct * perPoint(sample) * binomial(depth + Math.max(1, span) - 1, depth);
    // Deep in the tiling, each highest rhomboid brings as many faces as it has corners.
    double share = (depth + 1.0) / (depth + 1 + span) + (span + 1.0) / distinct;
    return Math.scalb(Math.min(top, binomial(points, span + 1)), span + 1) * Math.min(1, share);
  }

  /** The highest simplices for each point of a sample. Beyond those seen, their rise levels off. */
  private double perPoint(double sample) {
    int seen = span + growth.size();
    if (sample <= seen) {
      int size = Math.max(span + 1, (int) Math.round(sample));
      return (double) growth.get(size - span - 1) / size;
    }
    int earlier = Math.max(span + 1, seen / 2);
    double rise = Math.max(1, perPoint(seen) / perPoint(earlier));
    double further = (1 - Math.sqrt(seen / sample)) / (Math.sqrt((double) seen / earlier) - 1);
    return perPoint(seen) * Math.pow(rise, further);
  }

  private static double binomial(int all, int chosen) {
    double ways = 1;
    for (int i = 1; i <= Math.min(chosen, all - chosen); i++) {
      ways = ways * (all + 1 - i) / i;
    }
    return ways;
  }
}
