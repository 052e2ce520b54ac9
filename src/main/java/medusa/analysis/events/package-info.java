/**
 * Follows contacts and clusters in continuous time: when cells gain and lose neighbors, and when
 * clusters merge and split. Start with {@link medusa.analysis.events.Events}. The definitions are
 * in {@code docs/events.md}.
 */
package medusa.analysis.events;
