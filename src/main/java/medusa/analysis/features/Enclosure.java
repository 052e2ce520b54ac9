package medusa.analysis.features;

import medusa.work.Internal;

/**
 * A stretch of time in which a cell lies in a cavity of another type, or in a hole in the plane.
 *
 * @param cell the number of its trajectory, which gives its track and its own type
 * @param by the type around it
 * @param exact whether start and end are exact, or else the first and last frame it was seen in
 */
@Internal
public record Enclosure(int cell, String by, double start, double end, boolean exact) {}
