package medusa.commands;

import java.io.File;
import medusa.io.reading.Imported;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import org.scijava.ItemIO;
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
  @Parameter(
      label = "Save tracks as (optional)",
      description = TracksOutput.DESCRIPTION,
      style = FileWidget.SAVE_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "TRACKS.csv"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(
      label = "Movie for TrackMate (optional)",
      description = TracksOutput.IMAGE,
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "MOVIE.tif"))
  private File image;

  @Parameter(type = ItemIO.OUTPUT, description = "The tracks.")
  private Tracks tracks;

  @Override
  public void execute(Frontend frontend) {
    Given given = Given.of(this);
    Input input = input();
    TracksOutput result =
        new TracksOutput(input, pathOrNull(output), pathOrNull(image), given, frontend);
    Imported imported = input.readTracks(given, frontend);
    result.write(imported, (read, own) -> read);
    result.warnOfLostBox(imported);
  }
}
