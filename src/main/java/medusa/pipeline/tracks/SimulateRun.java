package medusa.pipeline.tracks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.analysis.simulation.Adhesion;
import medusa.analysis.simulation.SortingSimulation;
import medusa.io.TrackFiles;
import medusa.io.zarr.GeffWriter;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.BoxOption;
import medusa.results.RunOutput;
import medusa.results.stack.MovieStack;
import medusa.space.Lattice;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** The job of {@code simulate}: tracks, and on request a movie, of cells that sort. */
@Internal
public final class SimulateRun {
  private static final String FIT = "fit";

  /**
   * What to simulate, and where it goes.
   *
   * @param box {@link Lattice#NONE} for an aggregate in open space
   * @param stack the file for the movie, or null
   */
  public record Options(
      int cells,
      int frames,
      long seed,
      boolean flat,
      Adhesion adhesion,
      Lattice box,
      Path output,
      Path stack) {}

  private SimulateRun() {}

  /** Reads the option {@code box}, for a tissue of so many cells. */
  public static Lattice parseBox(String option, int cells, boolean flat) {
    String text = OptionValues.orEmpty(option);
    if (text.isEmpty() || text.equalsIgnoreCase(BoxOption.NONE)) {
      return Lattice.NONE;
    }
    if (text.equalsIgnoreCase(FIT)) {
      return SortingSimulation.fittingBox(cells, flat);
    }
    Optional<Lattice> own =
        text.matches("[-+.,\\deE\\s]+") ? new BoxOption(text, "").own() : Optional.empty();
    Lattice lattice =
        own.orElseThrow(
            () ->
                OptionValues.refusal(
                    "box", "fit, or its lengths, as in 40,40,50, or its edges' vectors", text));
    if (flat && lattice.rank() == 3) {
      throw new BadInputException(
          "--flat needs a box in the plane. Give --box 2 or 4 numbers, or leave --flat out.");
    }
    return lattice;
  }

  /** Saves the tracks, and gives them. */
  public static Tracks run(Options options, RunLog log) {
    try (RunOutput output = new RunOutput()) {
      output.claimTracks("output", options.output);
      if (options.stack != null) {
        output.claimFile("stack", options.stack);
      }
      Tracks tracks = simulate(options, log);
      // The model's lengths are nominal, and not worth a column of their own.
      boolean table = !TrackFiles.getsXml(options.output) && !GeffWriter.isNamed(options.output);
      output.stageTracks("output", options.output, table ? tracks.withUnit("") : tracks, null);
      if (options.stack != null) {
        output.stage(
            "stack",
            options.stack,
            (files, file, progress) -> MovieStack.write(tracks, files, file, progress),
            log);
      }
      output.commit(log);
      tell(options, log);
      return tracks;
    }
  }

  private static Tracks simulate(Options options, Progress progress) {
    return options.box.isPeriodic()
        ? SortingSimulation.run(
            options.cells, options.frames, options.seed, options.box, options.adhesion, progress)
        : SortingSimulation.run(
            options.cells, options.frames, options.seed, options.flat, options.adhesion, progress);
  }

  private static void tell(Options options, RunLog log) {
    log.say("The simulated tracks are in " + options.output + ".");
    if (options.stack != null) {
      log.say("The movie is in " + options.stack + ".");
    }
    if (options.box.isPeriodic()) {
      log.say(
          "The tracks are wrapped, and do not state their box. To analyze them, give --box %s."
              .formatted(textOf(options.box)));
    }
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
    return OptionValues.text(
        upright ? Arrays.stream(all).filter(length -> length > 0).toArray() : all);
  }
}
