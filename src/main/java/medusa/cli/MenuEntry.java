package medusa.cli;

import ij.IJ;
import ij.Menus;
import ij.plugin.PlugIn;
import java.awt.Menu;
import java.awt.MenuItem;
import java.util.List;
import java.util.Map;
import medusa.commands.CommandCatalog;
import medusa.commands.MedusaCommand;
import medusa.commands.options.CommandDefinition;
import medusa.work.Internal;

/** Runs a command in plain ImageJ, which does not find SciJava commands by itself. */
@Internal
public final class MenuEntry implements PlugIn {
  /** Makes the commands known to macros and, if ImageJ's window is open, puts them in its menu. */
  static void installAll() {
    List<CommandDefinition<MedusaCommand>> entries = CommandCatalog.menu();
    @SuppressWarnings("unchecked") // ImageJ's table maps labels to class names, with no generics.
    Map<String, String> commands = Menus.getCommands();
    for (CommandDefinition<MedusaCommand> entry : entries) {
      commands.put(entry.menuLabel(), MenuEntry.class.getName() + "(\"" + entry.name() + "\")");
    }
    if (IJ.getInstance() != null) {
      Menu menu = new Menu("Medusa");
      for (int i = 0; i < entries.size(); i++) {
        // As in SciJava's menus, a gap in the weights parts two groups.
        if (i > 0 && entries.get(i).menuWeight() > entries.get(i - 1).menuWeight() + 1) {
          menu.addSeparator();
        }
        menu.add(new MenuItem(entries.get(i).menuLabel())).addActionListener(IJ.getInstance());
      }
      Menus.getImageJMenu("Plugins").add(menu);
    }
  }

  @Override
  public void run(String name) {
    MedusaCommand command =
        CommandCatalog.menu().stream()
            .filter(entry -> entry.name().equals(name))
            .findFirst()
            .orElseThrow()
            .create();
    command.prepare(false);
    command.run();
  }
}
