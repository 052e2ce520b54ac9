/**
 * How strongly each type is drawn to each. Start with {@link medusa.analysis.affinity.Affinities}.
 */
package medusa.analysis.affinity;
