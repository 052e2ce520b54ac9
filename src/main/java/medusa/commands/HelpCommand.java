package medusa.commands;

import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.manual.Manual;
import medusa.work.Internal;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Opens the manual. Its label is not just Help, since labels are shared by all plugins. */
@Internal
@Plugin(
    type = Command.class,
    name = "manual",
    description = "Opens the manual at its tutorial.",
    headless = true,
    attrs = @Attr(name = Option.HELP, value = "tutorial"),
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Medusa Help", weight = 22)
    })
public final class HelpCommand extends MedusaCommand {
  @Override
  void execute(Frontend frontend) {
    Manual.open(definition().helpPage());
  }
}
