package medusa.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import medusa.io.reading.ReadOptions;

/**
 * The options of one call that are not at their defaults, by name. The steps that several commands
 * share read them here, and find none that their command does not have.
 */
record Given(Map<String, String> texts) {
  /** No option, but set by commands that take spots as they are: by row, and never linked. */
  static final String POINT_SETS = "point sets";

  private static final int MAX_THREADS = 1024;

  static Given of(MedusaCommand command) {
    MedusaCommand defaults = command.definition().create();
    Map<String, String> texts = new HashMap<>();
    for (Option option : command.definition().options()) {
      String text = option.text(command).strip();
      if (!text.equalsIgnoreCase(option.text(defaults))) {
        texts.put(option.name(), text);
      }
    }
    return new Given(Map.copyOf(texts));
  }

  Given with(String option, String text) {
    Map<String, String> more = new HashMap<>(texts);
    more.put(option, text);
    return new Given(Map.copyOf(more));
  }

  Given only(String... options) {
    Map<String, String> kept = new HashMap<>(texts);
    kept.keySet().retainAll(List.of(options));
    return new Given(Map.copyOf(kept));
  }

  Given without(String option) {
    Map<String, String> rest = new HashMap<>(texts);
    rest.remove(option);
    return new Given(Map.copyOf(rest));
  }

  /** For a switch, whether it is not at its default. */
  boolean has(String option) {
    return !Numbers.isAuto(texts.get(option)) && !texts.get(option).isEmpty();
  }

  /** The empty string for the default. */
  String text(String option) {
    return has(option) ? texts.get(option) : "";
  }

  /** The number, or NaN for the default. */
  double number(String option) {
    return has(option) ? checked(option, Numbers.finite(text(option)), "a number") : Double.NaN;
  }

  /** The positive number, or NaN for the default. */
  double length(String option) {
    if (!has(option)) {
      return Double.NaN;
    }
    OptionalDouble length = Numbers.finite(text(option));
    return checked(
        option, length.orElse(0) > 0 ? length : OptionalDouble.empty(), "a positive number");
  }

  private double checked(String option, OptionalDouble value, String wanted) {
    return value.orElseThrow(
        () -> Option.refusal(option, wanted + ", such as 7.5, or auto", text(option)));
  }

  int threads(int otherwise) {
    return has("threads")
        ? (int) Numbers.whole("threads", text("threads"), 1, MAX_THREADS)
        : otherwise;
  }

  ReadOptions readOptions() {
    double[] sizes =
        has("voxel")
            ? Numbers.list("voxel", text("voxel"), "three positive numbers, such as 0.2,0.2,1")
            : null;
    // A column may well be called auto.
    return new ReadOptions(
        sizes,
        texts.getOrDefault("types", ""),
        text("columns"),
        texts.getOrDefault("split", ""),
        texts.getOrDefault("condition", ""),
        has(POINT_SETS));
  }

  /**
   * Warns of those of the options that were given. It is no error, since dialogs remember their
   * fields from one input to the next.
   */
  void warnUnused(Frontend frontend, String reason, String... options) {
    List<String> unused = Stream.of(options).filter(this::has).map(name -> "--" + name).toList();
    if (!unused.isEmpty()) {
      String verb = unused.size() == 1 ? " has" : " have";
      frontend.warn(reason + ", so " + String.join(" and ", unused) + verb + " no effect.");
    }
  }
}
