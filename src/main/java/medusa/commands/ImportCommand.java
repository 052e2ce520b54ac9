package medusa.commands;

import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.pipeline.tracks.ImportRun;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Shows how an input is understood, and saves it as a plain table of tracks. */
@Plugin(
    type = Command.class,
    name = "import",
    description = "Reads tracks, says how it understood them, and saves them as a plain table.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input output"),
      @Attr(name = Option.HELP, value = "commands#import")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Import Cell Tracks...", weight = 13)
    })
public final class ImportCommand extends TracksCommand {
  @Override
  void execute(Frontend frontend) {
    ImportRun.run(files(frontend), frontend).ifPresent(read -> present(read, frontend));
  }
}
