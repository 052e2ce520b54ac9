/**
 * Simulates cells that sort by differential adhesion, for examples and tests. Start with {@link
 * medusa.analysis.simulation.SortingSimulation}. The model is in {@code docs/simulation.md}.
 */
package medusa.analysis.simulation;
