package medusa.analysis.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down adjustment, which bounds the chance of any false finding in a family. */
final class HolmAdjustment {
  private HolmAdjustment() {}

  /** In the same order. */
  static double[] adjust(double[] p) {
    List<Integer> order =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double greatest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      greatest = Math.max(greatest, (p.length - rank) * p[order.get(rank)]);
      adjusted[order.get(rank)] = Math.min(1, greatest);
    }
    return adjusted;
  }
}
