package medusa.commands;

import ij.ImagePlus;
import ij.gui.ImageWindow;
import ij.io.Opener;
import ij.plugin.Zoom;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import medusa.analysis.simulation.Adhesion;
import medusa.analysis.simulation.SortingSimulation;
import medusa.commands.macro.MacroOptions;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.SortingView;
import medusa.pipeline.input.Input;
import medusa.pipeline.sorting.SortingRun;
import medusa.results.stack.MovieStack;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.files.StagedFiles;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** Simulates the movie of {@code sample-data}, opens it, and analyzes it as a user would. */
@Internal
@Plugin(
    type = Command.class,
    name = "sample",
    description = "Opens a simulated movie of two cell types that sort, and analyzes it.",
    headless = true,
    attrs = @Attr(name = Option.HELP, value = "tutorial"),
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Open Sample", weight = 21)
    })
public final class SampleCommand extends MedusaCommand {
  private static final String TITLE = "Medusa sample.tif";
  private static final int CELLS = 160;
  private static final int FRAMES = 20;
  private static final double ZOOM = 6;

  @Override
  void execute(Frontend frontend) {
    Path folder = newFolder();
    ImagePlus movie = null;
    boolean done = false;
    try {
      Tracks tracks = SortingSimulation.run(CELLS, FRAMES, 1, false, Adhesion.ENGULFING, frontend);
      Path file = folder.resolve(TITLE);
      try (StagedFiles files = new StagedFiles()) {
        MovieStack.write(tracks, files, file, frontend);
        files.commit();
      }
      movie = new Opener().openImage(file.toString());
      show(movie);
      frontend.say("The sample is simulated. It is analyzed with diameter 5 and radius 7.");
      analyze(movie, folder.resolve("results"), frontend);
      done = true;
    } finally {
      if (done) {
        contents(folder).forEach(path -> path.toFile().deleteOnExit());
      } else {
        if (movie != null) {
          movie.close();
        }
        contents(folder).stream()
            .sorted(Comparator.reverseOrder())
            .forEach(path -> path.toFile().delete());
      }
    }
  }

  private void analyze(ImagePlus movie, Path folder, Frontend frontend) {
    CommandDefinition<SortingCommand> sorting = new CommandDefinition<>(SortingCommand.class);
    SortingCommand asTyped =
        sorting.create(MacroOptions.parse("diameter=5 radius=7"), sorting.options());
    SortingRun.Options options =
        new SortingRun.Options(
            Input.ofWindow(movie),
            asTyped.movieOptions(asTyped.reading(), asTyped.detection(), frontend),
            asTyped.analysisOptions(frontend),
            folder,
            null);
    SortingRun.Result result = SortingRun.run(options, frontend);
    SortingView.show(options, result, frontend.hasWindows(), isFromDialog(), frontend);
  }

  private static void show(ImagePlus movie) {
    movie.setPosition(1, movie.getNSlices() / 2 + 1, 1);
    movie.show();
    ImageWindow window = movie.getWindow();
    if (window != null) {
      Zoom.set(movie, ZOOM);
    }
  }

  private static Path newFolder() {
    try {
      return Files.createTempDirectory("medusa-sample");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each folder comes before what it holds. */
  private static List<Path> contents(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
