package medusa.multicover;

import medusa.work.Internal;

/**
 * The sphere at whose center something happens to the covers as the radius reaches its own.
 *
 * @param center three coordinates, the last 0 in the plane
 * @param inside the points within, ascending
 * @param on the points that span it, ascending; others that tie with them count as in or out
 * @param critical whether the center lies in the convex hull of those, so that a cover changes
 */
@Internal
public record IntervalSphere(
    double[] center, double radius, int[] inside, int[] on, boolean critical) {}
