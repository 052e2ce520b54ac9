package medusa.spacetime;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import medusa.kinetic.ComplexHistory;
import medusa.work.BadInputException;

/**
 * A first look at a history: how its steps fall into moments, and how many simplices they make. A
 * moment is one step, or several at one time in which simplices only enter.
 *
 * @param starts which steps begin a moment, counted through the whole history
 * @param frames for each frame, the moment after which the complex is that of its spots
 */
record MomentIndex(
    double[] times, BitSet starts, int stepCount, int[] frames, int[] simplexCounts) {
  /** Keeps the faces of one dimension within the length of an array. */
  private static final long MAX_SIMPLICES = 400_000_000;

  static MomentIndex of(List<ComplexHistory> history) {
    long stepCount = history.stream().mapToLong(ComplexHistory::count).sum();
    requireFew(stepCount);
    TDoubleArrayList times = new TDoubleArrayList((int) stepCount);
    BitSet starts = new BitSet((int) stepCount);
    int[] frames = new int[history.size()];
    int[][] intervals = new int[ComplexHistory.MAX_SIZE + 1][ComplexHistory.MAX_SIZE + 1];
    int index = 0;
    for (int frame = 0; frame < history.size(); frame++) {
      ComplexHistory steps = history.get(frame);
      boolean open = false;
      for (int step = 0; step < steps.count(); step++, index++) {
        if (steps.marksFrame(step)) {
          frames[frame] = times.size() - 1;
        } else if (!open || steps.time(step) != steps.time(step - 1)) {
          starts.set(index);
          times.add(steps.time(step));
        }
        open = !steps.marksFrame(step) && steps.leaving(step) == 0;
        intervals[steps.size(step)][Integer.bitCount(steps.entering(step))]++;
      }
    }
    return new MomentIndex(times.toArray(), starts, index, frames, countSimplices(intervals));
  }

  /** From the number of steps for each size of simplex and of entering face. */
  private static int[] countSimplices(int[][] intervals) {
    long[] counts = new long[ComplexHistory.MAX_SIZE];
    for (int size = 1; size <= ComplexHistory.MAX_SIZE; size++) {
      for (int face = 1; face <= size; face++) {
        for (int added = 0; added < 1 << size - face; added++) {
          counts[face + Integer.bitCount(added) - 1] += intervals[size][face];
        }
      }
    }
    requireFew(Arrays.stream(counts).sum());
    return Arrays.stream(counts).mapToInt(Math::toIntExact).toArray();
  }

  private static void requireFew(long simplices) {
    if (simplices > MAX_SIMPLICES) {
      throw new BadInputException(
          "The medusa has more than 400 million simplices, which is the limit. Split the movie into"
              + " shorter ones.");
    }
  }
}
