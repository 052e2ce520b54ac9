package medusa.analysis.comparison;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The ways to deal the positions of each stratum to its units. */
final class Relabelings {
  private final int[] starts;
  private final double[] positions;

  /** For each unit, the one whose position it gets. */
  private final int[] donors;

  Relabelings(Strata strata) {
    starts = strata.starts();
    positions = strata.positions();
    donors = IntStream.range(0, positions.length).toArray();
    for (int stratum = 0; stratum < strata.count(); stratum++) {
      int[] ascending =
          IntStream.range(starts[stratum], starts[stratum + 1])
              .boxed()
              .sorted(Comparator.comparingDouble(unit -> positions[unit]))
              .mapToInt(unit -> unit)
              .toArray();
      System.arraycopy(ascending, 0, donors, starts[stratum], ascending.length);
    }
  }

  /** How many differ: a product of multinomial coefficients, which may be infinite. */
  double count() {
    double count = 1;
    for (int stratum = 0; stratum + 1 < starts.length; stratum++) {
      int alike = 1;
      for (int i = starts[stratum] + 1; i < starts[stratum + 1]; i++) {
        alike = at(i) == at(i - 1) ? alike + 1 : 1;
        count = count * (i - starts[stratum] + 1) / alike;
      }
    }
    return count;
  }

  /** Each once. The strata turn like the wheels of an odometer. */
  void forEach(Consumer<int[]> action) {
    int stratum;
    do {
      action.accept(donors);
      stratum = 0;
      while (stratum + 1 < starts.length && !advance(starts[stratum], starts[stratum + 1])) {
        stratum++;
      }
    } while (stratum + 1 < starts.length);
  }

  /** To the next arrangement in lexical order or, after the last, to the first and false. */
  private boolean advance(int from, int to) {
    int pivot = to - 2;
    while (pivot >= from && at(pivot) >= at(pivot + 1)) {
      pivot--;
    }
    for (int low = pivot + 1, high = to - 1; low < high; low++, high--) {
      swap(low, high);
    }
    if (pivot < from) {
      return false;
    }
    int greater = pivot + 1;
    while (at(greater) <= at(pivot)) {
      greater++;
    }
    swap(pivot, greater);
    return true;
  }

  void draw(int draws, long seed, Consumer<int[]> action) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int draw = 0; draw < draws; draw++) {
      for (int stratum = 0; stratum + 1 < starts.length; stratum++) {
        for (int i = starts[stratum]; i + 1 < starts[stratum + 1]; i++) {
          swap(i, i + random.nextInt(starts[stratum + 1] - i));
        }
      }
      action.accept(donors);
    }
  }

  private double at(int unit) {
    return positions[donors[unit]];
  }

  private void swap(int one, int other) {
    int kept = donors[one];
    donors[one] = donors[other];
    donors[other] = kept;
  }
}
