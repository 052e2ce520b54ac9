package medusa.pipeline.sorting;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.results.saved.NamedFeature;
import medusa.results.saved.SavedResults;
import medusa.work.Internal;

/**
 * The job of {@code show} before its windows: opens saved results, and finds what to show of them.
 */
@Internal
public final class ShowRun {
  /**
   * What to show.
   *
   * @param time NaN for the feature's, or else for the last frame
   * @param feature its number in {@code features.csv}
   */
  public record Options(Path folder, double time, OptionalLong feature) {}

  /** The results, and the feature that was asked for. */
  public record Result(SavedResults saved, Optional<NamedFeature> feature) {}

  private ShowRun() {}

  /** Refuses a time or a feature that the results lack. */
  public static Result run(Options options, RunLog log) {
    SavedResults saved = SavedResults.open(options.folder, log);
    int[] frames = saved.analysis().replay().frames();
    int last = frames[frames.length - 1];
    if (options.time < frames[0] || options.time > last) {
      throw OptionValues.refusal(
          "time", "a number from " + frames[0] + " to " + last, options.time);
    }
    Optional<NamedFeature> feature =
        options.feature.stream()
            .mapToObj(number -> find(number, saved.analysis().features()))
            .findAny();
    saved.warnings().forEach(log::warn);
    return new Result(saved, feature);
  }

  private static NamedFeature find(long number, List<NamedFeature> all) {
    String wanted = "one of the " + all.size() + " numbers in features.csv";
    return all.stream()
        .filter(feature -> feature.number() == number)
        .findAny()
        .orElseThrow(() -> OptionValues.refusal("feature", wanted, String.valueOf(number)));
  }
}
