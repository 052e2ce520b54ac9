/**
 * The SciJava commands of the menu. Each declares its options, fills the record of its run in
 * {@code medusa.pipeline}, and presents what comes back. Start with {@link
 * medusa.commands.MedusaCommand}; {@link medusa.commands.CommandCatalog} lists them all.
 */
package medusa.commands;
