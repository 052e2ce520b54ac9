package medusa.analysis.affinity;

import medusa.work.Internal;

/**
 * The pull of a neighbor of the other type on a cell of the type, which may be the same.
 *
 * @param distances between the centers, ascending
 * @param forces at those, in {@link Affinity#UNIT} for each unit of length
 * @param margins half the width of their 95 % intervals
 */
@Internal
public record ForceCurve(
    String type, String other, double[] distances, double[] forces, double[] margins) {}
