package medusa.persistence;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import medusa.work.Internal;

/** What one reduction keeps besides its barcodes, so that bars can be traced to their simplices. */
@Internal
public final class ReductionTrace {
  private static final Comparator<TracedBar> SHORTEST_FIRST =
      Comparator.<TracedBar>comparingDouble(traced -> traced.bar().length())
          .thenComparingDouble(traced -> -traced.bar().birth())
          .thenComparingInt(TracedBar::key);

  private final double shortest;
  private final int barsKept;
  private final long capacity;
  private final boolean forImages;
  // By group and dimension.
  private final Map<Integer, PriorityQueue<TracedBar>> longest = new HashMap<>();
  private final List<ReductionCheckpoint> samples = new ArrayList<>();
  // By dimension, null if given up. Each cycle is its moment, its size and its simplices.
  private final TIntArrayList[] newCycles = new TIntArrayList[Homology.DIMENSIONS];
  // By dimension. Each entry is a moment and a simplex that became a pivot in it.
  private final TIntArrayList[] cleared = new TIntArrayList[Homology.DIMENSIONS + 1];
  private final List<Object> settings;
  private int stride;
  private long sampled;
  private long longBars;

  /**
   * An empty trace.
   *
   * @param shortest the least length of a long bar, which also spans a checkpoint
   * @param barsKept the most long bars of one group and dimension
   * @param stride between the checkpoints that are sampled, or 0 for none
   * @param capacity the most numbers in the samples, and in one dimension's new cycles
   * @param forImages whether to keep what an {@link ImageReduction} needs: the new cycles of the
   *     groups, or the cleared simplices of the whole complex
   */
  public ReductionTrace(
      double shortest, int barsKept, int stride, long capacity, boolean forImages) {
    this.shortest = shortest;
    this.barsKept = barsKept;
    this.stride = stride;
    this.capacity = capacity;
    Arrays.setAll(newCycles, dimension -> forImages ? new TIntArrayList() : null);
    this.forImages = forImages;
    Arrays.setAll(cleared, dimension -> new TIntArrayList());
    settings = List.of(shortest, barsKept, stride, capacity, forImages);
  }

  /** Keeps nothing. */
  public static ReductionTrace off() {
    return new ReductionTrace(Double.POSITIVE_INFINITY, 0, 0, 0, false);
  }

  /** Equal for two traces that would keep the same. */
  public Object settings() {
    return settings;
  }

  boolean isLong(double length) {
    return length >= shortest;
  }

  void add(TracedBar traced) {
    longBars++;
    PriorityQueue<TracedBar> bars =
        longest.computeIfAbsent(
            Homology.DIMENSIONS * traced.group() + traced.bar().dimension(),
            key -> new PriorityQueue<>(SHORTEST_FIRST));
    bars.add(traced);
    if (bars.size() > barsKept) {
      bars.remove();
    }
  }

  boolean samples(int checkpoint) {
    return stride > 0 && checkpoint % stride == 0;
  }

  void add(ReductionCheckpoint sample) {
    samples.add(sample);
    sampled += sample.size();
    while (sampled > capacity && samples.size() > 1) {
      stride *= 2;
      samples.removeIf(kept -> !samples(kept.checkpoint()));
      sampled = samples.stream().mapToLong(ReductionCheckpoint::size).sum();
    }
  }

  void addCycle(int dimension, LivingSimplexWindow simplices, int[] cycle, int size, int moment) {
    TIntArrayList list = newCycles[dimension];
    if (list != null) {
      list.add(moment);
      list.add(size);
      for (int i = 0; i < size; i++) {
        list.add(simplices.original(cycle[i]));
      }
      newCycles[dimension] = list.size() > capacity ? null : list;
    }
  }

  /** Whether it has room for those of a dimension with so many simplices. They only save time. */
  boolean keepsCleared(int simplices) {
    return forImages && 2L * simplices <= capacity;
  }

  void addCleared(int dimension, LivingSimplexWindow simplices, int simplex, int moment) {
    cleared[dimension].add(moment);
    cleared[dimension].add(simplices.original(simplex));
  }

  TIntArrayList cleared(int dimension) {
    return cleared[dimension];
  }

  TIntArrayList newCycles(int dimension) {
    return newCycles[dimension];
  }

  /** Whether an {@link ImageReduction} can be run in this dimension. */
  public boolean hasNewCycles(int dimension) {
    return newCycles[dimension] != null;
  }

  /** The long bars that were kept: by group, then by dimension, then from the longest down. */
  public List<TracedBar> bars() {
    return longest.values().stream()
        .flatMap(Collection::stream)
        .sorted(
            Comparator.comparingInt(TracedBar::group)
                .thenComparingInt(traced -> traced.bar().dimension())
                .thenComparing(SHORTEST_FIRST.reversed()))
        .toList();
  }

  /** The number of long bars, kept or not. */
  public long longBars() {
    return longBars;
  }

  /** Of the samples in a bar's life, the one nearest its middle, or null. */
  public ReductionCheckpoint sampleOf(TracedBar traced) {
    int middle = (int) Math.round((traced.first() + traced.last()) / (2.0 * stride));
    int checkpoint = middle * stride;
    return checkpoint >= traced.first() && checkpoint <= traced.last() ? samples.get(middle) : null;
  }
}
