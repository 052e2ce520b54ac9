package medusa.tracking.correction;

import java.util.Locale;
import medusa.tracks.Spot;
import medusa.work.Internal;

/**
 * A place where the tracks may be wrong.
 *
 * @param score from 0 to 1. It only orders the places, and is no probability.
 * @param value the length, the number of frames or the share that the text names, or NaN
 */
@Internal
public record Doubt(Kind kind, String track, Spot spot, double score, double value, String text) {
  /** What looks wrong. */
  @Internal
  public enum Kind {
    SWAPPED_LINKS,
    STRAY_CENTER,
    LONG_STEP,
    BROKEN_TRACK,
    LONE_SPOT,
    SHORT_TRACK,
    TRACK_ENDS,
    TRACK_BEGINS,
    GAP,
    CLOSE_PAIR,
    TYPE_CHANGE,
    CLOSE_VOTE;

    /** As a table spells it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
