/**
 * Calls from macros: {@link medusa.commands.macro.MacroOptions} reads their options, and {@link
 * medusa.commands.macro.MacroRecord} records them.
 */
package medusa.commands.macro;
