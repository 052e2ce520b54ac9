/**
 * Reads a command's annotations, for its dialog, its macro call and its command line. Start with
 * {@link medusa.commands.options.CommandDefinition}.
 */
package medusa.commands.options;
