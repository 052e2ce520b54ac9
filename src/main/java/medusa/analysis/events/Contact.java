package medusa.analysis.events;

import java.util.Locale;
import medusa.work.Internal;

/**
 * A longest stretch of time in which an alpha edge joins two tracks.
 *
 * @param type that of the track when the contact starts, or the empty string for none
 */
@Internal
public record Contact(
    String track,
    String other,
    String type,
    String otherType,
    double start,
    double end,
    Cause startCause,
    Cause endCause) {
  /** Why a contact starts or ends. */
  @Internal
  public enum Cause {
    MOVIE_START,
    MOVIE_END,
    MOTION,
    DIVISION,
    APPEARANCE,
    DISAPPEARANCE,
    /** A third cell comes between the two at a frame, or vanishes from there. */
    NEIGHBOR;

    private final String label = name().toLowerCase(Locale.ROOT);

    public String label() {
      return label;
    }
  }
}
