package medusa.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.analysis.simulation.Adhesion;
import medusa.analysis.simulation.SortingSimulation;
import medusa.io.TrackFiles;
import medusa.results.stack.MovieStack;
import medusa.space.Lattice;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.files.StagedFiles;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Makes tracks, and on request a movie, of cells that sort by differential adhesion. */
@Internal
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
  private static final String FIT = "fit";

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
  public void execute(Frontend frontend) {
    Path table = pathOrNull(output);
    Path movie = pathOrNull(stack);
    if (table == null) {
      throw missing("output", "Give the CSV file to write.");
    }
    Outputs.checkFile("output", table);
    if (movie != null) {
      Outputs.checkApart("stack", movie, "output", table);
      Outputs.checkFile("stack", movie);
    }
    Lattice lattice = chosenBox();
    tracks =
        lattice.isPeriodic()
            ? SortingSimulation.run(cells, frames, seed, lattice, chosenAdhesion(), frontend)
            : SortingSimulation.run(cells, frames, seed, flat, chosenAdhesion(), frontend);
    try (StagedFiles files = new StagedFiles()) {
      TrackFiles.write(tracks, table, files);
      if (movie != null) {
        MovieStack.write(tracks, files.stage(movie), frontend);
      }
      frontend.checkCanceled();
      files.commit();
    }
    frontend.say("The simulated tracks are in " + table + ".");
    if (movie != null) {
      frontend.say("The movie is in " + movie + ".");
    }
    if (lattice.isPeriodic()) {
      frontend.say(
          "The tracks are wrapped, and do not state their box. To analyze them, give --box %s."
              .formatted(textOf(lattice)));
    }
  }

  private Lattice chosenBox() {
    Given given = Given.of(this);
    String text = given.text("box");
    if (text.isEmpty() || text.equalsIgnoreCase(BoxOption.NONE)) {
      return Lattice.NONE;
    }
    if (text.equalsIgnoreCase(FIT)) {
      return SortingSimulation.fittingBox(cells, flat);
    }
    Optional<Lattice> own =
        text.matches("[-+.,\\deE\\s]+") ? new BoxOption(given).own() : Optional.empty();
    Lattice lattice =
        own.orElseThrow(
            () ->
                Option.refusal(
                    "box", "fit, or its lengths, as in 40,40,50, or its edges' vectors", text));
    if (flat && lattice.rank() == 3) {
      throw new BadInputException(
          "--flat needs a box in the plane. Give --box 2 or 4 numbers, or leave --flat out.");
    }
    return lattice;
  }

  /** Only the lengths, if the edges run along the axes. */
  private static String textOf(Lattice lattice) {
    int size = lattice.rank();
    double[] all =
        IntStream.range(0, size * size)
            .mapToDouble(i -> lattice.edge(i / size)[i % size])
            .toArray();
    boolean upright =
        IntStream.range(0, all.length)
            .allMatch(i -> i % (size + 1) == 0 ? all[i] > 0 : all[i] == 0);
    return Numbers.text(upright ? Arrays.stream(all).filter(length -> length > 0).toArray() : all);
  }

  private Adhesion chosenAdhesion() {
    return Adhesion.valueOf(adhesion.toUpperCase(Locale.ROOT));
  }
}
