package medusa.tracking.linking;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Mends the drift of a solid whose parts slip past each other, as across a shear band. A match that
 * spreads from one patch stops at such a zone, so each further part needs a patch of its own.
 */
final class SlipZones {
  /** The misfits of a neighborhood that moves as a solid, and of one that is not matched. */
  private static final double SOLID = 0.08;

  private static final double LOST = 0.3;

  /** The least shares of such neighborhoods in a frame that needs mending. */
  private static final double SOLID_SHARE = 0.05;

  private static final double LOST_SHARE = 0.03;

  private static final int FEWEST_SPOTS = 100;
  private static final int MOST_PARTS = 4;
  private static final int ANCHORS = 20;
  private static final int SWEEPS = 80;

  /** Another drift replaces one only where it fits better by this much. */
  private static final double BETTER = 0.1;

  private final SpotFrame from;
  private final ToDoubleBiFunction<double[], Integer> misfitOf;
  private final double[] drift;
  private double[] misfits;

  /** The function gives the misfit of one spot under a drift. */
  SlipZones(SpotFrame from, double[] drift, ToDoubleBiFunction<double[], Integer> misfitOf) {
    this.from = from;
    this.misfitOf = misfitOf;
    this.drift = drift.clone();
    misfits = around(drift);
  }

  /** Cells of several types are no solid. */
  static boolean mayHold(SpotFrame frame) {
    return frame.size() >= FEWEST_SPOTS
        && frame.spots().stream().allMatch(spot -> spot.type().equals(frame.spot(0).type()));
  }

  /** The function gives the drift that spreads from the best of some anchors, if any is good. */
  double[] mended(Function<int[], Optional<double[]>> spreading) {
    if (DoubleStream.of(misfits).filter(misfit -> misfit < SOLID).count()
            < SOLID_SHARE * from.size()
        || lost().length < LOST_SHARE * from.size()) {
      return drift;
    }
    for (int part = 1; part < MOST_PARTS; part++) {
      int[] lost = lost();
      int count = Math.min(ANCHORS, lost.length);
      int[] anchors =
          IntStream.range(0, count)
              .map(i -> lost[(int) ((i + 0.5) * lost.length / count)])
              .toArray();
      if (!spreading.apply(anchors).map(this::adopt).orElse(false)) {
        break;
      }
    }
    adopt(bridged());
    return drift;
  }

  private int[] lost() {
    return IntStream.range(0, from.size()).filter(i -> misfits[i] > LOST).toArray();
  }

  /** The mean misfit of each spot and its neighbors. */
  private double[] around(double[] field) {
    double[] own =
        IntStream.range(0, from.size())
            .mapToDouble(i -> misfitOf.applyAsDouble(field, i))
            .toArray();
    double[] means = own.clone();
    for (int i = 0; i < own.length; i++) {
      for (int k = 0; k < from.degree(); k++) {
        means[i] += own[from.neighbor(i, k)];
      }
      means[i] /= 1 + from.degree();
    }
    return means;
  }

  /** Takes another drift where it fits better, and tells whether it does anywhere. */
  private boolean adopt(double[] other) {
    double[] rival = around(other);
    boolean changed = false;
    for (int i = 0; i < rival.length; i++) {
      if (rival[i] < misfits[i] - BETTER) {
        System.arraycopy(other, 3 * i, drift, 3 * i, 3);
        changed |= rival[i] < SOLID;
      }
    }
    misfits = around(drift);
    return changed;
  }

  /** The drift that runs evenly from one solid part to the next. */
  private double[] bridged() {
    int[] free =
        IntStream.range(0, from.size())
            .filter(i -> misfits[i] > LOST || misfitOf.applyAsDouble(drift, i) > SOLID)
            .toArray();
    double[] field = drift.clone();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i : free) {
        for (int axis = 0; axis < 3; axis++) {
          double sum = 0;
          for (int k = 0; k < from.degree(); k++) {
            sum += field[3 * from.neighbor(i, k) + axis];
          }
          field[3 * i + axis] = sum / from.degree();
        }
      }
    }
    return field;
  }
}
