package medusa.pipeline.sorting;

import java.util.Locale;
import medusa.io.reading.InputLimits;
import medusa.pipeline.OptionValues;
import medusa.work.Internal;

/**
 * The part of a comparison that one run does.
 *
 * @param movie its number in the plan, from 1, if the part is a movie
 */
@Internal
public record JobOption(Part part, int movie) {
  /** A cluster runs the last three in this order. */
  @Internal
  public enum Part {
    ALL,
    PLAN,
    MOVIE,
    MERGE
  }

  public static JobOption parse(String text) {
    return switch (OptionValues.orEmpty(text).toLowerCase(Locale.ROOT)) {
      case "", "all" -> new JobOption(Part.ALL, 0);
      case "plan" -> new JobOption(Part.PLAN, 0);
      case "merge" -> new JobOption(Part.MERGE, 0);
      default -> {
        if (OptionValues.finite(text).isEmpty()) {
          throw OptionValues.refusal("job", "all, plan, merge or a job's number", text);
        }
        yield new JobOption(
            Part.MOVIE, (int) OptionValues.whole("job", text, 1, InputLimits.SPECIMENS));
      }
    };
  }
}
