package medusa.commands;

import java.io.File;
import medusa.analysis.simulation.Adhesion;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.pipeline.tracks.SimulateRun;
import medusa.tracks.Tracks;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Makes tracks, and on request a movie, of cells that sort by differential adhesion. */
@Plugin(
    type = Command.class,
    name = "simulate",
    description = "Simulates two types of cells that sort by differential adhesion.",
    headless = true,
    attrs = {@Attr(name = Option.HELP, value = "commands#simulate")},
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Simulate Cell Sorting...", weight = 15)
    })
public final class SimulateCommand extends MedusaCommand {

  @Parameter(
      label = "Cells",
      description = "The number of cells.",
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private int cells = 160;

  @Parameter(
      label = "Frames",
      description = "The number of frames.",
      attrs = @Attr(name = Option.PLACEHOLDER, value = "F"))
  private int frames = 41;

  @Parameter(
      label = "Seed",
      description = "The seed of the random numbers. The same seed gives the same movie.",
      attrs = @Attr(name = Option.PLACEHOLDER, value = "S"))
  private long seed = 1;

  @Parameter(label = "Flat (2D)", description = "Keeps the cells in a plane.")
  private boolean flat;

  @Parameter(
      label = "Adhesion",
      description =
          "Whether one type engulfs the other, or none is stickier and the types stay mixed.",
      choices = {"engulfing", "none"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "engulfing|none"))
  private String adhesion = "engulfing";

  @Parameter(
      label = "Periodic box (optional)",
      description =
          "Fills a periodic box with a confluent tissue: its lengths in µm, or its edges' vectors"
              + " one after another, or fit for a cube or square that suits the cells.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "fit|Lx,Ly,Lz"))
  private String box = "";

  @Parameter(
      label = "Save tracks as",
      description = "The table to write: track,frame,x,y,z,type,parent.",
      style = FileWidget.SAVE_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "TRACKS.csv"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(
      label = "Save movie as (optional)",
      description = "Also saves the movie as a TIFF hyperstack.",
      style = FileWidget.SAVE_STYLE,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "MOVIE.tif"))
  private File stack;

  @Parameter(type = ItemIO.OUTPUT, description = "The tracks.")
  private Tracks tracks;

  @Override
  void execute(Frontend frontend) {
    SimulateRun.Options options =
        new SimulateRun.Options(
            cells,
            frames,
            seed,
            flat,
            chosen(Adhesion.class, adhesion),
            SimulateRun.parseBox(box, cells, flat),
            required("output", output, "Give the CSV file to write."),
            pathOrNull(stack));
    tracks = SimulateRun.run(options, frontend);
  }
}
