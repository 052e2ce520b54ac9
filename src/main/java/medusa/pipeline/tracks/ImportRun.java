package medusa.pipeline.tracks;

import java.nio.file.Path;
import java.util.Optional;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.Input;
import medusa.results.RunOutput;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** The job of {@code import}: reads tracks, tells how, and saves them in a plain format. */
@Internal
public final class ImportRun {
  /**
   * What to read, and where its tracks go.
   *
   * @param output null if the tracks are only returned
   * @param image the movie that a TrackMate file is to name, or null
   */
  public record Options(Input input, ReadOptions reading, Path output, Path image) {}

  private ImportRun() {}

  /** Gives the tracks, unless the input was split. */
  public static Optional<Tracks> run(Options options, RunLog log) {
    try (RunOutput output = new RunOutput()) {
      TracksOutput target = new TracksOutput(options, output, log);
      Imported imported = options.input.readTracks(options.reading, log);
      Optional<Tracks> tracks = target.write(imported, (read, own) -> read);
      target.warnOfLostBox(imported);
      return tracks;
    }
  }
}
