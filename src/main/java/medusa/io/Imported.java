package medusa.io;

import java.util.List;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/**
 * Tracks with an account of how they were read.
 *
 * @param understood plain sentences on the format, the columns, the units and the counts
 * @param warnings plain sentences on what was doubtful, and how it was settled
 */
@Internal
public record Imported(Tracks tracks, List<String> understood, List<String> warnings) {
  public Imported {
    understood = List.copyOf(understood);
    warnings = List.copyOf(warnings);
  }
}
