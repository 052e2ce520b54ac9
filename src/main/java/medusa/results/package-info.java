/**
 * The one writer of all commands, and what a table is. Start with {@link medusa.results.RunOutput},
 * which holds the rule for replacing files. A {@link medusa.results.Summary} lists the files of a
 * folder.
 */
package medusa.results;
