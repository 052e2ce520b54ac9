/**
 * Geometric signs that are never wrong. Each is tried in doubles with an error bound, and only then
 * in wider arithmetic. Start with {@link medusa.exact.Forms}, which states the polynomials, with
 * weights.
 *
 * <p>{@link medusa.exact.SiteTests} and {@link medusa.exact.SmallestSphere} test any {@link
 * medusa.exact.WeightedPoints}: the {@link medusa.exact.Sites} of a point set, or the {@link
 * medusa.exact.Points} of a movie at one time. {@link medusa.exact.SiteCluster} is a quicker first
 * try for a few sites. The times of events are enclosed by {@link medusa.exact.RoundedRoots}, then
 * {@link medusa.exact.WideRoots}, and last {@link medusa.exact.ExactRoot}.
 */
package medusa.exact;
