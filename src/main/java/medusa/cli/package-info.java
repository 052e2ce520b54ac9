/**
 * The command line, whose options and help follow from the commands' annotations, and the start of
 * plain ImageJ. {@link medusa.cli.Main} is the entry point, and {@code CommandLine} picks the
 * command.
 */
package medusa.cli;
