package medusa.imagej.boot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import medusa.work.Internal;
import org.scijava.MenuPath;
import org.scijava.Priority;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.plugin.Plugin;
import org.scijava.plugin.PluginIndex;
import org.scijava.plugin.PluginInfo;
import org.scijava.service.AbstractService;
import org.scijava.service.SciJavaService;
import org.scijava.service.Service;

/**
 * On a Java that cannot load Medusa's commands, puts a notice in the place of each. It starts
 * before the services that list commands and build menus.
 */
@Internal
@Plugin(type = Service.class, priority = Priority.FIRST)
public final class OldJavaService extends AbstractService implements SciJavaService {
  private static final double CLASS_VERSION_OF_JAVA_17 = 61;
  private static final String HEADING = "Plugins>Medusa>Medusa Needs Fiji with Java 21...";

  @Override
  public void initialize() {
    if (Double.parseDouble(System.getProperty("java.class.version")) < CLASS_VERSION_OF_JAVA_17) {
      replaceCommands(context().getPluginIndex());
    }
  }

  /** The labels stay, so that a macro is told the cause too. */
  static void replaceCommands(PluginIndex index) {
    List<PluginInfo<?>> commands = new ArrayList<>(index.get(Command.class));
    commands.removeIf(command -> !command.getClassName().startsWith("medusa."));
    for (PluginInfo<?> command : commands) {
      index.remove(command);
      index.add(notice(command, command.getMenuPath()));
    }
    if (!commands.isEmpty()) {
      MenuPath heading = new MenuPath(HEADING);
      heading.getLeaf().setWeight(-1);
      index.add(notice(commands.get(0), heading));
    }
  }

  /** Fiji lists only commands that have an annotation, and tells them apart by their presets. */
  private static CommandInfo notice(PluginInfo<?> command, MenuPath menu) {
    CommandInfo notice = new CommandInfo(OldJavaNotice.class, command.getAnnotation());
    notice.setMenuPath(menu);
    notice.setPresets(Collections.singletonMap("label", menu.getLeaf().getName()));
    return notice;
  }
}
