package medusa.detection;

import java.util.List;
import java.util.Map;
import medusa.work.Internal;

/**
 * The particles of a movie, with an account of how they were found.
 *
 * @param centers by frame and then by position; empty if a warning says that none was found
 * @param settings the values that were in effect, by the name of their option
 * @param understood plain sentences on the method and the counts
 */
@Internal
public record Detections(
    List<Center> centers,
    Map<String, String> settings,
    List<String> understood,
    List<String> warnings) {}
