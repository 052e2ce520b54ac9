package medusa.pipeline.sorting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import medusa.analysis.sorting.SortingSettings;
import medusa.kinetic.Radius;
import medusa.pipeline.OptionValues;
import medusa.results.export.CellFiles;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * How a tracked movie is analyzed, and what is saved of it.
 *
 * @param fixedRadius empty if the radius follows the spacing
 * @param times those of the snapshots, ascending and distinct
 */
@Internal
public record AnalysisOptions(
    OptionalDouble fixedRadius,
    double[] times,
    int shuffles,
    long seed,
    boolean thorough,
    boolean report,
    CellFiles.Wanted shapes,
    int threads) {
  public static int parseShuffles(String text) {
    return OptionValues.isGiven(text)
        ? (int) OptionValues.whole("shuffles", text, 0, SortingSettings.MAX_SHUFFLES)
        : SortingSettings.AUTO_SHUFFLES;
  }

  public static long parseSeed(String text) {
    return OptionValues.isGiven(text)
        ? OptionValues.whole("seed", text, Long.MIN_VALUE, Long.MAX_VALUE)
        : SortingSettings.DEFAULT_SEED;
  }

  /** Equal balls of a fixed radius or, if it is empty, of one that follows the spacing. */
  public static Radius radiusRule(OptionalDouble fixed) {
    return fixed.isPresent() ? Radius.fixed(fixed.getAsDouble()) : Radius.followingSpacing();
  }

  public static OptionalDouble parseRadius(String text) {
    if (OptionValues.isAuto(text)) {
      return OptionalDouble.empty();
    }
    OptionalDouble radius = OptionValues.finite(text);
    if (radius.orElse(0) <= 0) {
      throw OptionValues.refusal("radius", "a positive number, such as 7.5, or auto", text);
    }
    return radius;
  }

  public static double[] parseTimes(String text) {
    if (text == null || text.isBlank()) {
      return new double[0];
    }
    double[] times = OptionValues.list("snapshots", text, "times between commas, such as 0,2.5,10");
    return Arrays.stream(times).sorted().distinct().toArray();
  }

  SortingSettings settings() {
    return new SortingSettings(radiusRule(fixedRadius), shuffles, seed, thorough);
  }

  /** Refuses a snapshot outside of the movie before the computation, not after it. */
  void checkAgainst(Tracks tracks) {
    int[] frames = tracks.frames();
    for (double time : times) {
      if (frames.length > 0 && (time < frames[0] || time > frames[frames.length - 1])) {
        throw new BadInputException(
            "--snapshots: the time %s is outside of the movie. Give times from %s to %s."
                .formatted(OptionValues.text(time), frames[0], frames[frames.length - 1]));
      }
    }
  }

  /** These options as {@code summary.csv} lists them. */
  Map<String, String> described() {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put(
        "radius",
        fixedRadius.isPresent() ? OptionValues.text(fixedRadius.getAsDouble()) : OptionValues.AUTO);
    parameters.put("snapshots", OptionValues.text(times));
    parameters.put(
        "shuffles",
        shuffles == SortingSettings.AUTO_SHUFFLES ? OptionValues.AUTO : String.valueOf(shuffles));
    parameters.put("seed", String.valueOf(seed));
    parameters.put("thorough", String.valueOf(thorough));
    parameters.put("report", String.valueOf(report));
    parameters.put("meshes", String.valueOf(shapes.meshes()));
    parameters.put("labelstack", String.valueOf(shapes.labelStack()));
    parameters.put("threads", String.valueOf(threads));
    return parameters;
  }
}
