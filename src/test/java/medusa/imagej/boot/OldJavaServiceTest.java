package medusa.imagej.boot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.util.ArrayList;
import java.util.List;
import medusa.commands.CommandCatalog;
import org.junit.jupiter.api.Test;
import org.scijava.Context;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.plugin.PluginIndex;
import org.scijava.plugin.PluginInfo;

class OldJavaServiceTest {
  @Test
  void everyEntryOfTheMenuSaysWhichFijiIsNeeded() throws Exception {
    PluginIndex index = new PluginIndex();
    index.discover();
    int commands = index.get(Command.class).size();
    OldJavaService.replaceCommands(index);
    assertEquals(commands + 1, index.get(Command.class).size());

    List<String> labels = new ArrayList<>(List.of("Medusa Needs Fiji with Java 21..."));
    CommandCatalog.menu().forEach(definition -> labels.add(definition.menuLabel()));
    List<CommandInfo> notices = new ArrayList<>();
    for (PluginInfo<?> info : index.get(Command.class)) {
      if (info.getClassName().startsWith("medusa.")) {
        assertEquals(OldJavaNotice.class, info.loadClass());
        assertTrue(labels.remove(info.getMenuPath().getLeaf().getName()), info::toString);
        notices.add((CommandInfo) info);
      }
    }
    assertEquals(List.of(), labels);
    assertEquals(
        notices.size(), notices.stream().map(CommandInfo::getIdentifier).distinct().count());
    try (Context context = new Context(CommandService.class)) {
      context.service(CommandService.class).run(notices.get(0), true).get();
    }
    assertTrue(IJ.getErrorMessage().contains("latest Fiji, which comes with Java 21"));
  }
}
