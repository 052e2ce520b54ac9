package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.kinetic.Trajectories;
import medusa.work.Words;

/** The cells and frames that the player gets: all of a small movie, and some of a large one. */
final class PlayerSample {
  /**
   * How much a page may hold.
   *
   * @param atOnce cells in one frame
   * @param cells in the whole movie
   * @param places of all cells in all frames
   */
  record Budget(int atOnce, int cells, int places) {
    static final Budget USUAL = new Budget(20_000, 60_000, 600_000);
  }

  private static final int FEWEST_LIT = 20;

  private final int[] cells;
  // For each trajectory, its index among the cells, or -1.
  private final int[] indices;
  private final int stride;

  PlayerSample(Trajectories trajectories, List<PlayerHighlight> highlights, Budget budget) {
    int count = trajectories.count();
    double share =
        Math.min(
            (double) budget.atOnce() / mostAtOnce(trajectories), (double) budget.cells() / count);
    // A random sample, since types may alternate in the order of the cells.
    SplittableRandom random = new SplittableRandom(0);
    boolean[] kept = new boolean[count];
    for (int cell = 0; cell < count; cell++) {
      kept[cell] = random.nextDouble() < share;
    }
    if (share < 1) {
      keepHighlighted(highlights, kept, budget.atOnce() / 2);
    }
    cells = IntStream.range(0, count).filter(cell -> kept[cell]).toArray();
    indices = new int[count];
    Arrays.fill(indices, -1);
    long places = 0;
    for (int index = 0; index < cells.length; index++) {
      indices[cells[index]] = index;
      places += trajectories.get(cells[index]).centers().length / 3;
    }
    stride = (int) Math.max(1, (places + budget.places() - 1) / budget.places());
  }

  private static int mostAtOnce(Trajectories trajectories) {
    int[] changes = new int[trajectories.frameCount() + 1];
    for (int cell = 0; cell < trajectories.count(); cell++) {
      changes[trajectories.get(cell).firstFrame()]++;
      changes[trajectories.get(cell).lastFrame() + 1]--;
    }
    for (int frame = 1; frame < changes.length; frame++) {
      changes[frame] += changes[frame - 1];
    }
    return Arrays.stream(changes).max().orElseThrow();
  }

  /** Small features in full, as far as there is room, and a few cells of each of the others. */
  private static void keepHighlighted(List<PlayerHighlight> highlights, boolean[] kept, int extra) {
    int room = extra;
    for (int[] group :
        highlights.stream()
            .flatMap(highlight -> Stream.of(highlight.cells(), highlight.inner()))
            .sorted(Comparator.comparingInt(group -> group.length))
            .toList()) {
      int wanted = group.length <= room ? group.length : Math.min(group.length, FEWEST_LIT);
      for (int i = 0; i < wanted; i++) {
        room -= kept[group[i]] ? 0 : 1;
        kept[group[i]] = true;
      }
    }
  }

  /** As numbers of trajectories, ascending. */
  int[] cells() {
    return cells;
  }

  /** The player's numbers for those of these trajectories that it has. */
  int[] indices(int[] trajectories) {
    return Arrays.stream(trajectories).map(cell -> indices[cell]).filter(i -> i >= 0).toArray();
  }

  /**
   * The player has a cell's place in its first and last frame, and in each frame that is a multiple
   * of this.
   */
  int stride() {
    return stride;
  }

  List<String> scaledDown() {
    List<String> sentences = new ArrayList<>();
    if (cells.length < indices.length) {
      sentences.add(
          "The player draws a random %s of the %s, so it shows gaps that are not there. Small features light in full, and large ones in part."
              .formatted(PageText.number(cells.length), Words.count(indices.length, "cell")));
    }
    if (stride > 1) {
      sentences.add(
          "The player has the cells' places in one frame out of %s, and moves them in straight lines between these."
              .formatted(stride));
    }
    return sentences;
  }
}
