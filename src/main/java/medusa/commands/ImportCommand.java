package medusa.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import medusa.io.TrackFiles;
import medusa.io.results.TracksTable;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Shows how an input is understood, and saves it as a plain table of tracks. */
@Internal
@Plugin(
    type = Command.class,
    name = "import",
    description = "Reads tracks, says how it understood them, and saves them as a plain table.",
    headless = true,
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Import Cell Tracks...", weight = 2)
    })
public final class ImportCommand extends TracksCommand {
  @Parameter(
      label = "Save tracks as (optional)",
      description = "The table to write: track,frame,x,y,z,type,parent.",
      style = FileWidget.SAVE_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "TRACKS.csv"), @Attr(name = Option.NEEDED)})
  private File output;

  @Override
  public void execute(Frontend frontend) {
    Path input = inputFile();
    Path target = pathOrNull(output);
    if (target != null) {
      Outputs.checkApart("output", target, "input", input);
      Outputs.checkFile("output", target);
    } else if (!frontend.hasWindows()) {
      throw missing("output", "Give the CSV file to write.");
    }
    Tracks tracks = read(frontend);
    frontend.checkCanceled();

    if (target != null) {
      TrackFiles.write(tracks, target);
      frontend.say("The tracks are in " + target + ".");
    }
    frontend.show(List.of(TracksTable.of(tracks)));
  }
}
