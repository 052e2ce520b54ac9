package medusa.analysis.sorting;

import medusa.work.Internal;

/** How many clusters of one size, in cells, a type or all cells have in one frame. */
@Internal
public record ClusterRow(int frame, String type, int size, int clusters) {}
