package medusa.tracking.linking;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/**
 * Tracks with an account of how they were linked.
 *
 * @param settings the parameters used, by the names of their options, in a fixed order
 * @param understood plain sentences on the movement and the counts
 * @param warnings plain sentences on what is doubtful
 */
@Internal
public record LinkResult(
    Tracks tracks, Map<String, String> settings, List<String> understood, List<String> warnings) {
  public LinkResult {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    understood = List.copyOf(understood);
    warnings = List.copyOf(warnings);
  }
}
