package medusa.cli;

import ij.IJ;
import ij.Macro;
import ij.Menus;
import ij.plugin.PlugIn;
import java.awt.GraphicsEnvironment;
import java.awt.Menu;
import java.awt.MenuItem;
import java.util.Map;
import medusa.commands.Definition;
import medusa.commands.MedusaCommand;
import medusa.work.Internal;

/** Runs a command in plain ImageJ, which does not find SciJava commands by itself. */
@Internal
public final class MenuEntry implements PlugIn {
  /** Makes the commands known to macros and, if ImageJ's window is open, puts them in its menu. */
  static void installAll() {
    @SuppressWarnings("unchecked") // ImageJ's table maps labels to class names, with no generics.
    Map<String, String> commands = Menus.getCommands();
    for (Definition definition : Definition.all()) {
      commands.put(
          definition.menuLabel(), MenuEntry.class.getName() + "(\"" + definition.name() + "\")");
    }
    if (IJ.getInstance() != null) {
      Menu menu = new Menu("Medusa");
      for (Definition definition : Definition.all()) {
        menu.add(new MenuItem(definition.menuLabel())).addActionListener(IJ.getInstance());
      }
      Menus.getImageJMenu("Plugins").add(menu);
    }
  }

  @Override
  public void run(String name) {
    Definition definition = Definition.named(name);
    MedusaCommand command = definition.create();
    String macroOptions = Macro.getOptions();
    if (macroOptions != null) {
      command.readMacroOptions(macroOptions);
    } else if (!GraphicsEnvironment.isHeadless()) {
      command.attempt(() -> OptionsDialog.ask(definition, command));
    }
    if (!command.isCanceled()) {
      command.run();
    }
  }
}
