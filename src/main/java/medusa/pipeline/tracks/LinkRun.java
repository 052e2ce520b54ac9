package medusa.pipeline.tracks;

import java.util.Optional;
import medusa.io.reading.Imported;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.Input;
import medusa.pipeline.input.LinkingStep;
import medusa.results.RunOutput;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** The job of {@code link}: from centers to tracks. */
@Internal
public final class LinkRun {
  /**
   * What to link, and how.
   *
   * @param files what is read and written, as for {@code import}
   */
  public record Options(LinkingStep linking, BoxOption box, ImportRun.Options files) {}

  private LinkRun() {}

  /** Gives the tracks, unless the input was split. */
  public static Optional<Tracks> run(Options options, RunLog log) {
    Input input = options.files.input();
    try (RunOutput output = new RunOutput()) {
      options.box.noteIn(output);
      TracksOutput target = new TracksOutput(options.files, output, log);
      LinkingStep.Source source =
          LinkingStep.Source.read(input, options.box.appliedTo(options.files.reading()), log);
      Imported imported = source.imported();
      if (!LinkingStep.isBare(imported.tracks())) {
        log.warn("The input has links of its own. They are dropped, and its spots linked anew.");
      }
      Optional<Tracks> tracks =
          target.write(
              imported,
              (spots, own) ->
                  options
                      .linking
                      .run(
                          options.box.place(spots, imported, input.name(), own),
                          source.labels(),
                          own)
                      .tracks());
      if (!options.box.isGiven()) {
        target.warnOfLostBox(imported);
      }
      return tracks;
    }
  }
}
