package medusa.pipeline.sorting;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.results.saved.NamedFeature;
import medusa.results.saved.SavedResults;
import medusa.tracks.MovieTime;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * The job of {@code show} before its windows: opens saved results, and finds what to show of them.
 */
@Internal
public final class ShowRun {
  private static final double NEAR_FRAME = 0.006;

  /**
   * What to show.
   *
   * @param time NaN for the feature's, or else for the last frame
   * @param unit of the time, or the empty string if that is a frame number
   * @param feature its number in {@code features.csv}
   */
  public record Options(Path folder, double time, String unit, OptionalLong feature) {
    /** Takes the time as the user gave it, such as 7.5, 75min or auto. */
    public static Options parse(Path folder, String time, OptionalLong feature) {
      if (!OptionValues.isGiven(time)) {
        return new Options(folder, Double.NaN, "", feature);
      }
      String number = time.replaceFirst("\\p{L}+\\s*$", "");
      String unit = MovieTime.unitOf(time.substring(number.length()));
      String wanted = "a frame number such as 7.5, a time such as 75min, or auto";
      double value =
          OptionValues.finite(unit.isEmpty() ? time : number)
              .orElseThrow(() -> OptionValues.refusal("time", wanted, time));
      return new Options(folder, value, unit, feature);
    }
  }

  /**
   * The results, and what was asked for.
   *
   * @param frame the time as a frame number, or NaN
   */
  public record Result(SavedResults saved, double frame, Optional<NamedFeature> feature) {}

  private ShowRun() {}

  /** Refuses a time or a feature that the results lack. */
  public static Result run(Options options, RunLog log) {
    SavedResults saved = SavedResults.open(options.folder, log);
    double frame = frame(options, saved.tracks());
    Optional<NamedFeature> feature =
        options.feature.stream()
            .mapToObj(number -> find(number, saved.analysis().features()))
            .findAny();
    saved.warnings().forEach(log::warn);
    return new Result(saved, frame, feature);
  }

  private static double frame(Options options, Tracks tracks) {
    int[] frames = tracks.frames();
    int last = frames[frames.length - 1];
    MovieTime time = tracks.time();
    String given = Double.isNaN(options.time) ? "" : Words.exact(options.time) + options.unit;
    double frame = options.time;
    if (!options.unit.isEmpty()) {
      if (!time.isKnown()) {
        throw OptionValues.refusal(
            "time", "a frame number, since these results have no real times", given);
      }
      frame = time.in(options.unit).frameAt(frame);
      // Sentences round times, so one that is copied from them only comes close to its frame.
      frame = Math.abs(frame - Math.rint(frame)) < NEAR_FRAME ? Math.rint(frame) : frame;
    }
    if (frame < frames[0] || frame > last) {
      String real = time.isKnown() ? ", or a time " + time.span(frames[0], last) : "";
      throw OptionValues.refusal(
          "time", "a number from " + frames[0] + " to " + last + real, given);
    }
    return frame;
  }

  private static NamedFeature find(long number, List<NamedFeature> all) {
    String wanted = "one of the " + all.size() + " numbers in features.csv";
    return all.stream()
        .filter(feature -> feature.number() == number)
        .findAny()
        .orElseThrow(() -> OptionValues.refusal("feature", wanted, String.valueOf(number)));
  }
}
