package medusa.analysis.events;

import medusa.analysis.events.Contact.Cause;
import medusa.work.Internal;

/**
 * The contacts that cells gain and lose by moving. A row is 0 for all cells, or 1 plus the index of
 * a type, and counts the contacts with at least one such cell.
 */
@Internal
public final class NeighborExchanges {
  /**
   * The exchanges in some time.
   *
   * @param missed those of the gains and losses that undo each other between two frames
   * @param changes gains and losses, each counted once for each of its two cells that is in the row
   * @param cellTime the sum of the times that the row's cells are there, in frames
   */
  @Internal
  public record Count(long gained, long lost, long missed, long changes, double cellTime) {
    /** Neighbors that a cell gains or loses per frame, or NaN if there is no cell. */
    public double rate() {
      return changes / cellTime;
    }

    /** The share that a comparison of frames does not see, or NaN if there is no exchange. */
    public double missedShare() {
      return (double) missed / (gained + lost);
    }

    private Count plus(Count other) {
      return new Count(
          gained + other.gained,
          lost + other.lost,
          missed + other.missed,
          changes + other.changes,
          cellTime + other.cellTime);
    }
  }

  private final TrackLifetimes lifetimes;
  // By row and interval.
  private final int[][] gained;
  private final int[][] lost;
  private final int[][] missed;
  private final int[][] changes;
  private final int[][] cells;

  NeighborExchanges(TrackLifetimes lifetimes, int typeCount, ContactFinder contacts) {
    this.lifetimes = lifetimes;
    gained = new int[1 + typeCount][lifetimes.frameCount()];
    lost = new int[1 + typeCount][lifetimes.frameCount()];
    missed = new int[1 + typeCount][lifetimes.frameCount()];
    changes = new int[1 + typeCount][lifetimes.frameCount()];
    cells = new int[1 + typeCount][lifetimes.frameCount()];
    countCells();
    countExchanges(contacts);
  }

  private void countCells() {
    for (int trajectory = 0; trajectory < lifetimes.trajectoryCount(); trajectory++) {
      int row = 1 + lifetimes.typeOf(trajectory);
      int last = lifetimes.lastFrameOfTrajectory(trajectory);
      for (int interval = lifetimes.trajectory(trajectory).firstFrame();
          interval < last;
          interval++) {
        cells[0][interval]++;
        cells[row][interval] += row > 0 ? 1 : 0;
      }
    }
  }

  /** Two cells touch at both ends of their contact, so a gain at a frame comes before the frame. */
  private void countExchanges(ContactFinder contacts) {
    TimedPairs spans = contacts.spans();
    // The interval of the pair's last exchange, unless that one has undone another.
    int open = TrackLifetimes.NONE;
    for (int i = 0; i < spans.size(); i++) {
      open = i > 0 && spans.isSamePair(i - 1, i) ? open : TrackLifetimes.NONE;
      if (contacts.startCause(i) == Cause.MOTION) {
        int interval = lifetimes.frameAt(spans.start(i));
        interval -= spans.start(i) == lifetimes.time(interval) ? 1 : 0;
        open = count(gained, spans.first(i), spans.second(i), interval, open);
      }
      if (contacts.endCause(i) == Cause.MOTION) {
        open = count(lost, spans.first(i), spans.second(i), lifetimes.frameAt(spans.end(i)), open);
      }
    }
  }

  /** Counts one exchange. Returns its interval, or NONE if it undoes the pair's last exchange. */
  private int count(int[][] exchanges, int track, int other, int interval, int open) {
    int one = 1 + lifetimes.typeOf(lifetimes.trajectoryIn(track, interval));
    int two = 1 + lifetimes.typeOf(lifetimes.trajectoryIn(other, interval));
    add(exchanges, one, two, interval, 1);
    add(missed, one, two, interval, open == interval ? 2 : 0);
    changes[0][interval] += 2;
    changes[one][interval] += one > 0 ? 1 : 0;
    changes[two][interval] += two > 0 ? 1 : 0;
    return open == interval ? TrackLifetimes.NONE : interval;
  }

  private static void add(int[][] counts, int one, int two, int interval, int amount) {
    counts[0][interval] += amount;
    counts[one][interval] += one > 0 ? amount : 0;
    counts[two][interval] += two > 0 && two != one ? amount : 0;
  }

  /** From a frame to the next, given its index. All is 0 after the last frame. */
  public Count after(int frame, int row) {
    return new Count(
        gained[row][frame],
        lost[row][frame],
        missed[row][frame],
        changes[row][frame],
        cells[row][frame] * lifetimes.length(frame));
  }

  /** In the whole movie. */
  public Count total(int row) {
    Count total = after(0, row);
    for (int frame = 1; frame < lifetimes.frameCount(); frame++) {
      total = total.plus(after(frame, row));
    }
    return total;
  }
}
