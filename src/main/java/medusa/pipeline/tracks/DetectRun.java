package medusa.pipeline.tracks;

import java.nio.file.Path;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.UnitColumns;
import medusa.io.zarr.GeffWriter;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.DetectionOptions;
import medusa.pipeline.input.DetectionStep;
import medusa.pipeline.input.ImageUnits;
import medusa.pipeline.input.Input;
import medusa.results.RunOutput;
import medusa.results.Table;
import medusa.results.tables.CentersTable;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The job of {@code detect}: from a stack to its particles. */
@Internal
public final class DetectRun {
  /**
   * What to search, and how.
   *
   * @param output null if the table is only returned
   */
  public record Options(
      Input input, ReadOptions reading, DetectionOptions detection, int threads, Path output) {}

  private DetectRun() {}

  /** Gives the table of the particles. */
  public static Table run(Options options, RunLog log) {
    try (RunOutput output = new RunOutput()) {
      options.input.noteIn(output);
      if (options.output != null) {
        if (GeffWriter.isNamed(options.output)) {
          throw new BadInputException(
              "--output: detect saves a table, and no GEFF. Save it as CSV, and give that to link"
                  + " with this --output.");
        }
        output.claimTable("output", options.output);
      }
      DetectionStep step =
          new DetectionStep(
              options.input, options.reading, options.detection, options.threads, log);
      ImageUnits units = ImageUnits.of(options.input, step, options.reading, log);
      Table centers =
          CentersTable.of(step.run().centers(), new UnitColumns(units.time(), units.length()));
      if (options.output != null) {
        output.stage("output", options.output, centers.saver(), log);
        output.commit(log);
        log.say("The centers are in " + options.output + ".");
      }
      return centers;
    }
  }
}
