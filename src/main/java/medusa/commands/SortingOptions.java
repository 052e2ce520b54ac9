package medusa.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import medusa.analysis.sorting.SortingSettings;
import medusa.kinetic.Radius;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;

/**
 * The checked options of {@code sorting}.
 *
 * @param fixedRadius empty if the radius follows the spacing
 * @param times those of the snapshots, ascending and distinct
 * @param given all options, for the steps that read their own
 */
record SortingOptions(
    OptionalDouble fixedRadius,
    double[] times,
    int shuffles,
    long seed,
    boolean thorough,
    boolean report,
    int threads,
    Given given) {
  static SortingOptions parse(Given given, Frontend frontend) {
    return new SortingOptions(
        parseRadius(given.texts().get("radius")),
        parseTimes(given.texts().get("snapshots")),
        given.has("shuffles")
            ? (int)
                Numbers.whole("shuffles", given.text("shuffles"), 0, SortingSettings.MAX_SHUFFLES)
            : SortingSettings.AUTO_SHUFFLES,
        given.has("seed")
            ? Numbers.whole("seed", given.text("seed"), Long.MIN_VALUE, Long.MAX_VALUE)
            : SortingSettings.DEFAULT_SEED,
        given.has("thorough"),
        !given.has("report"),
        given.threads(frontend.defaultThreads()),
        given);
  }

  static OptionalDouble parseRadius(String text) {
    if (Numbers.isAuto(text)) {
      return OptionalDouble.empty();
    }
    OptionalDouble radius = Numbers.finite(text);
    if (radius.orElse(0) <= 0) {
      throw Option.refusal("radius", "a positive number, such as 7.5, or auto", text);
    }
    return radius;
  }

  private static double[] parseTimes(String text) {
    if (text == null || text.isBlank()) {
      return new double[0];
    }
    double[] times = Numbers.list("snapshots", text, "times between commas, such as 0,2.5,10");
    return Arrays.stream(times).sorted().distinct().toArray();
  }

  SortingSettings settings() {
    Radius radius =
        fixedRadius.isPresent()
            ? Radius.fixed(fixedRadius.getAsDouble())
            : Radius.followingSpacing();
    return new SortingSettings(radius, shuffles, seed, thorough);
  }

  /** Refuses a snapshot outside of the movie before the computation, not after it. */
  void checkAgainst(Tracks tracks) {
    int[] frames = tracks.frames();
    for (double time : times) {
      if (frames.length > 0 && (time < frames[0] || time > frames[frames.length - 1])) {
        throw new BadInputException(
            "--snapshots: the time %s is outside of the movie. Give times from %s to %s."
                .formatted(Numbers.text(time), frames[0], frames[frames.length - 1]));
      }
    }
  }

  /** These options as {@code summary.csv} lists them. */
  Map<String, String> described() {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put(
        "radius", fixedRadius.isPresent() ? Numbers.text(fixedRadius.getAsDouble()) : Numbers.AUTO);
    parameters.put("snapshots", Numbers.text(times));
    parameters.put(
        "shuffles",
        shuffles == SortingSettings.AUTO_SHUFFLES ? Numbers.AUTO : String.valueOf(shuffles));
    parameters.put("seed", String.valueOf(seed));
    parameters.put("thorough", String.valueOf(thorough));
    parameters.put("report", String.valueOf(report));
    parameters.put("meshes", String.valueOf(given.has("meshes")));
    parameters.put("labelstack", String.valueOf(given.has("labelstack")));
    parameters.put("threads", String.valueOf(threads));
    return parameters;
  }
}
