package medusa.analysis.events;

import java.util.List;
import java.util.Locale;
import medusa.work.Internal;

/**
 * A longest stretch of time in which the same tracks make up a cluster.
 *
 * @param cluster a number that passes from branch to branch along with most of the cells
 * @param tracks their names in order, or none if there are more than {@value #MOST_NAMED}
 */
@Internal
public record Branch(int cluster, int cells, List<String> tracks, End start, End end) {
  /** The cells of a larger branch are found through its cluster. */
  static final int MOST_NAMED = 50;

  /**
   * Where a branch starts or ends.
   *
   * @param branches the indices of those that its cells come from or go into, ascending
   * @param contact two tracks whose contact made a merge or split, or none if no contact did
   */
  @Internal
  public record End(double time, Kind kind, List<Integer> branches, List<String> contact) {}

  /** What happens at the end of a branch. */
  @Internal
  public enum Kind {
    MOVIE_START,
    MOVIE_END,
    APPEARANCE,
    DISAPPEARANCE,
    MERGE,
    SPLIT,
    MERGE_AND_SPLIT,
    /**
     * The cluster goes on, but a cell of it divides, appears, vanishes, is hidden or comes back.
     */
    TURNOVER;

    private final String label = name().toLowerCase(Locale.ROOT);

    public String label() {
      return label;
    }
  }
}
