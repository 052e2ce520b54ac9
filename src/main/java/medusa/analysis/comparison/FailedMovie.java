package medusa.analysis.comparison;

import medusa.work.Internal;

/**
 * A movie that could not be analyzed, and so is in no test.
 *
 * @param problem its cause and the remedy
 */
@Internal
public record FailedMovie(String name, String condition, String input, String problem) {}
