package medusa.tracking.detection;

import java.util.List;
import java.util.Map;
import medusa.work.Internal;

/**
 * The particles of a movie, with an account of how they were found.
 *
 * @param centers by frame and then by position; if there are none, the warnings say why
 * @param settings the values that were in effect, by the name of their option
 * @param understood plain sentences on the method and the counts
 */
@Internal
public record Detections(
    List<Center> centers,
    Map<String, String> settings,
    List<String> understood,
    List<String> warnings) {}
