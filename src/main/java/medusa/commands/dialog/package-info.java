/**
 * The commands' dialogs, with their hints and their preview. Start with {@link
 * medusa.commands.dialog.OptionsDialog}.
 */
package medusa.commands.dialog;
