/**
 * The part of a movie that the user chooses to analyze. Start with {@link
 * medusa.analysis.selection.Selection}.
 */
package medusa.analysis.selection;
