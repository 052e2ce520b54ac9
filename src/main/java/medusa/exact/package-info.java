/**
 * Geometric signs that are never wrong. Each is tried in doubles with an error bound, and only then
 * in wider arithmetic. Start with {@link medusa.exact.Forms}, which states the polynomials.
 *
 * <p>Points at rest are {@link medusa.exact.Sites}, tested by {@link medusa.exact.SiteTests} and
 * {@link medusa.exact.SmallestSphere}. Points that move are {@link medusa.exact.Points}, tested by
 * {@link medusa.exact.Predicates}. The times of their events are enclosed by {@link
 * medusa.exact.RoundedRoots}, then {@link medusa.exact.WideRoots}, and last {@link
 * medusa.exact.ExactRoot}.
 */
package medusa.exact;
