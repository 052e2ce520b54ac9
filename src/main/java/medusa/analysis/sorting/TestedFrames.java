package medusa.analysis.sorting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.spacetime.Medusa;

/**
 * The frames that the conclusions rest on, chosen by their numbers of cells and types alone. Frames
 * are counted among those that hold a spot.
 *
 * @param shuffled those in which the types are shuffled, the start and the end among them
 * @param hasTwoTypes whether the start and the end each hold two types
 * @param thinned whether frames with two types are left out of the shuffled ones
 */
record TestedFrames(int start, int end, BitSet shuffled, boolean hasTwoTypes, boolean thinned) {
  /**
   * The start frame needs this many cells, since the segregation index of fewer is mostly noise.
   */
  private static final int CELLS_AT_START = 16;

  private static final int MOST_SHUFFLED_CELLS = 40_000;
  private static final int MOST_SHUFFLED_FRAMES = 200;
  private static final int FEWEST_SHUFFLED_FRAMES = 5;

  /** A type's bands cost about as much as this many cells. */
  private static final int CELLS_PER_TYPE = 10;

  /** A marker is shuffled also where there are no two types. */
  static TestedFrames of(Medusa medusa, boolean hasMarker, boolean thorough) {
    Trajectories all = medusa.trajectories();
    int[] cells = new int[all.frameCount()];
    int[] typed = new int[all.frameCount()];
    BitSet[] types = new BitSet[all.frameCount()];
    Arrays.setAll(types, frame -> new BitSet());
    int[] typeNumbers = medusa.typeNumbers();
    for (int cell = 0; cell < all.count(); cell++) {
      Trajectory path = all.get(cell);
      for (int step = path.borrows() ? 1 : 0; step < path.centers().length / 3; step++) {
        int frame = path.firstFrame() + step;
        cells[frame]++;
        if (typeNumbers[cell] >= 0) {
          typed[frame]++;
          types[frame].set(typeNumbers[cell]);
        }
      }
    }
    int[] mixed = framesWhere(cells, frame -> types[frame].cardinality() > 1);
    int[] usable = mixed.length > 0 ? mixed : framesWhere(cells, frame -> true);
    int[] sizes = mixed.length > 0 ? typed : cells;
    int half = (1 + Arrays.stream(usable).map(frame -> sizes[frame]).max().orElseThrow()) / 2;
    int start =
        Arrays.stream(usable)
            .filter(frame -> sizes[frame] >= Math.min(CELLS_AT_START, half))
            .min()
            .orElseThrow();
    int full = Arrays.stream(usable).filter(frame -> sizes[frame] >= half).max().orElseThrow();
    int last = usable[usable.length - 1];
    int end = dwindles(sizes, full, last, 2 * half) ? last : full;
    int[] wanted = hasMarker ? usable : mixed;
    long cost =
        Arrays.stream(wanted)
            .mapToLong(f -> cells[f] + CELLS_PER_TYPE * medusa.types().size())
            .sum();
    BitSet shuffled = spread(wanted, thorough ? wanted.length : affordable(wanted.length, cost));
    if (wanted.length > 0) {
      shuffled.set(start);
      shuffled.set(end);
    }
    return new TestedFrames(
        start, end, shuffled, mixed.length > 0, shuffled.cardinality() < wanted.length);
  }

  /**
   * Whether a specimen loses its cells bit by bit, as when they die, and a third of them are left.
   */
  private static boolean dwindles(int[] sizes, int from, int to, int fullest) {
    return 3 * sizes[to] >= Math.max(fullest, 3 * CELLS_AT_START)
        && IntStream.range(from, to).allMatch(frame -> 3 * sizes[frame + 1] >= 2 * sizes[frame]);
  }

  private static int[] framesWhere(int[] cells, IntPredicate condition) {
    return IntStream.range(0, cells.length).filter(condition).toArray();
  }

  private static int affordable(int frames, long cost) {
    long byCost = (long) frames * MOST_SHUFFLED_CELLS / Math.max(1, cost);
    return (int)
        Math.min(frames, Math.max(FEWEST_SHUFFLED_FRAMES, Math.min(MOST_SHUFFLED_FRAMES, byCost)));
  }

  private static BitSet spread(int[] frames, int count) {
    BitSet chosen = new BitSet();
    for (int i = 0; i < count; i++) {
      chosen.set(frames[(int) ((long) i * (frames.length - 1) / Math.max(1, count - 1))]);
    }
    return chosen;
  }
}
