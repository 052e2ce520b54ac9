package medusa.persistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import medusa.work.Internal;

/**
 * The state of a reduction at a checkpoint, in the numbers of the {@link Lifetimes}.
 *
 * @param simplices the living vertices, edges and triangles, ascending
 * @param cycles one for each living bar, by dimension and then by ascending rank. A bar keeps its
 *     birth if cycles of lower rank are added to its own.
 */
@Internal
public record ReductionCheckpoint(int checkpoint, int[][] simplices, List<Cycle> cycles) {
  /** The cycle of the bar that has this {@link TracedBar#key}. */
  @Internal
  public record Cycle(int group, int dimension, int key, int[] simplices) {}

  /** The last argument takes a bar's dimension and birth, and tells those to leave out. */
  static ReductionCheckpoint of(
      int checkpoint,
      LivingSimplexWindow[] windows,
      CycleBasis[] bases,
      int[] notLeft,
      boolean byGroup,
      BiPredicate<Integer, Integer> isPuncture) {
    int[][] simplices = new int[Homology.DIMENSIONS][];
    List<Cycle> cycles = new ArrayList<>();
    for (int d = 0; d < Homology.DIMENSIONS; d++) {
      LivingSimplexWindow window = windows[d];
      CycleBasis basis = bases[d];
      simplices[d] = window.present(notLeft[d]);
      for (int pivot : basis.pivotsOfBars(notLeft[d], notLeft[d + 1])) {
        int rank = basis.rankAt(pivot);
        if (isPuncture.test(d, basis.birth(rank))) {
          continue;
        }
        int[] cycle = basis.cycleAt(pivot);
        window.toOriginals(cycle);
        int key = TracedBar.key(basis.birthSimplex(rank), basis.isClosed(rank));
        cycles.add(new Cycle(byGroup ? window.group(pivot) : 0, d, key, cycle));
      }
    }
    return new ReductionCheckpoint(checkpoint, simplices, cycles);
  }

  /** How many numbers it holds. */
  long size() {
    return Arrays.stream(simplices).mapToLong(layer -> layer.length).sum()
        + cycles.stream().mapToLong(cycle -> cycle.simplices.length).sum();
  }
}
