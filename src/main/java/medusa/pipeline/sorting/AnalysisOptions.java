package medusa.pipeline.sorting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.sorting.SortingSettings;
import medusa.analysis.tissue.ModelChoice;
import medusa.kinetic.Radius;
import medusa.pipeline.OptionValues;
import medusa.results.Summary;
import medusa.results.export.CellFiles;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * How a tracked movie is analyzed, and what is saved of it.
 *
 * @param grains whether the tracks are particles, or empty to find that out
 * @param times those of the snapshots, ascending and distinct
 */
@Internal
public record AnalysisOptions(
    ModelChoice model,
    Optional<Boolean> grains,
    SelectionOptions selection,
    double[] times,
    int shuffles,
    long seed,
    boolean thorough,
    boolean report,
    CellFiles.Wanted shapes,
    int threads) {
  private static final String SPACING = "spacing";

  /** The row of the option {@code layer}, if it was given. The row of that name is the result. */
  private static final String LAYER = "layer_given";

  /** The same for the option {@code grains}. */
  private static final String GRAINS = "grains_given";

  /** Empty for auto. */
  public static Optional<Boolean> parseChoice(String text) {
    return OptionValues.isAuto(text) ? Optional.empty() : Optional.of(Boolean.valueOf(text));
  }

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

  /** From the options of these names. */
  public static ModelChoice parseModel(String radius, String weighted, String layer) {
    Optional<Boolean> isLayer = parseChoice(layer);
    if (Boolean.parseBoolean(weighted)) {
      return new ModelChoice(parseWeighted(radius), isLayer, true);
    }
    Optional<Radius> equal = parseEqual(radius);
    return new ModelChoice(
        OptionValues.isAuto(weighted)
            ? equal
            : equal.or(() -> Optional.of(Radius.followingSpacing())),
        isLayer);
  }

  private static Optional<Radius> parseEqual(String text) {
    if (OptionValues.isAuto(text)) {
      return Optional.empty();
    }
    if (text.strip().equalsIgnoreCase(SPACING)) {
      return Optional.of(Radius.followingSpacing());
    }
    double radius = OptionValues.finite(text).orElse(0);
    if (radius <= 0) {
      throw OptionValues.refusal(
          "radius", "a positive number, such as 7.5, or auto or spacing", text);
    }
    return Optional.of(Radius.fixed(radius));
  }

  private static Optional<Radius> parseWeighted(String text) {
    if (OptionValues.isAuto(text)) {
      return Optional.empty();
    }
    double radius = OptionValues.finite(text).orElse(-1);
    if (radius < 0) {
      throw OptionValues.refusal(
          "radius", "0, a positive number or auto, if --weighted is true", text);
    }
    return Optional.of(Radius.weighted(radius));
  }

  /** The option {@code radius} as a summary lists it. */
  static String describe(ModelChoice model) {
    return model
        .radius()
        .map(
            radius ->
                radius == Radius.followingSpacing()
                    ? SPACING
                    : OptionValues.text(radius.fixedValue()))
        .orElse(OptionValues.AUTO);
  }

  public static double[] parseTimes(String text) {
    if (text == null || text.isBlank()) {
      return new double[0];
    }
    double[] times = OptionValues.list("snapshots", text, "times between commas, such as 0,2.5,10");
    return Arrays.stream(times).sorted().distinct().toArray();
  }

  SortingSettings settings() {
    return new SortingSettings(model, shuffles, seed, thorough);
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
    parameters.put("radius", describe(model));
    parameters.put(
        "weighted",
        model.inputSizes() || model.radius().isPresent()
            ? String.valueOf(model.inputSizes())
            : OptionValues.AUTO);
    model.layer().ifPresent(given -> parameters.put(LAYER, given.toString()));
    grains.ifPresent(given -> parameters.put(GRAINS, given.toString()));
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
    parameters.putAll(selection.described());
    return parameters;
  }

  /** The reverse of {@link #described}. */
  static AnalysisOptions of(Summary summary, int threads) {
    boolean bySpacing = !summary.has("cell_model") && OptionValues.isAuto(summary.text("radius"));
    return new AnalysisOptions(
        parseModel(
            bySpacing ? SPACING : summary.text("radius"),
            OptionValues.orAuto(summary.text("weighted")),
            OptionValues.orAuto(summary.text(LAYER))),
        parseChoice(OptionValues.orAuto(summary.text(GRAINS))),
        SelectionOptions.parse(
            summary.text("only"),
            summary.text("merge"),
            summary.text("frame_range"),
            RegionOption.parse(summary.text("region"))),
        parseTimes(summary.text("snapshots")),
        parseShuffles(summary.text("shuffles")),
        parseSeed(summary.text("seed")),
        Boolean.parseBoolean(summary.text("thorough")),
        !summary.text("report").equalsIgnoreCase("false"),
        new CellFiles.Wanted(
            Boolean.parseBoolean(summary.text("meshes")),
            Boolean.parseBoolean(summary.text("labelstack"))),
        threads);
  }
}
