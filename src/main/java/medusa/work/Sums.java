package medusa.work;

import java.util.DoubleSummaryStatistics;

/** The compensated sums that a stream gives, without the cost of one. */
@Internal
public final class Sums {
  private Sums() {}

  public static double of(double[] values) {
    return statistics(values, 0, values.length).getSum();
  }

  /** NaN if there is no value. */
  public static double mean(double[] values) {
    return mean(values, 0, values.length);
  }

  /** The same for a range of them. */
  public static double mean(double[] values, int from, int to) {
    return statistics(values, from, to).getSum() / (to - from);
  }

  private static DoubleSummaryStatistics statistics(double[] values, int from, int to) {
    DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    for (int i = from; i < to; i++) {
      statistics.accept(values[i]);
    }
    return statistics;
  }
}
