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

/** From centers to tracks. */
@Internal
@Plugin(
    type = Command.class,
    name = "link",
    description = "Links centers from frame to frame into tracks, with gaps and divisions.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input distance divisions output"),
      @Attr(name = Option.HELP, value = "commands#link")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Link Cell Centers...", weight = 12)
    })
public final class LinkCommand extends LinkingCommand {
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
    Linking linking = Linking.of(given, frontend);
    BoxOption box = new BoxOption(given);
    Input input = input();
    TracksOutput result =
        new TracksOutput(input, pathOrNull(output), pathOrNull(image), given, frontend);
    Imported imported = input.readTracks(given, frontend);
    if (!Linking.isBare(imported.tracks())) {
      frontend.warn("The input has links of its own. They are dropped, and its spots linked anew.");
    }
    result.write(
        imported,
        (spots, own) -> linking.run(box.place(spots, imported, input.name(), own), own).tracks());
    if (!given.has("box")) {
      result.warnOfLostBox(imported);
    }
  }
}
