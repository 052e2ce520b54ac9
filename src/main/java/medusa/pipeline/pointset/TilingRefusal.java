package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import medusa.multicover.TooLargeException;
import medusa.pipeline.RunLog;
import medusa.results.export.ResourceBudget;
import medusa.work.BadInputException;

/** Tells the user why a rhomboid tiling does not fit, and what would. */
final class TilingRefusal {
  private TilingRefusal() {}

  /**
   * @param asked the option and what it is for, as in "--depth 3 on 500 particles"
   * @param remedy a sentence on how to ask for less
   */
  static BadInputException refusal(
      TooLargeException cause, String asked, String remedy, RunLog user) {
    String need =
        "%s needs about %s of memory".formatted(asked, ResourceBudget.size(cause.needed()));
    String available = ResourceBudget.size(cause.available());
    return new BadInputException(
        cause.memoryHelps()
            ? "%s, but Java may use %s. %s Or give Java more memory. %s"
                .formatted(need, available, remedy, user.memoryRemedy())
            : "%s (Java may use %s), and more cells than Medusa can number in any memory. %s"
                .formatted(need, available, remedy),
        cause);
  }

  /** Does the work, or throws its {@link #refusal}. */
  static <T> T guard(Supplier<T> work, String asked, String remedy, RunLog user) {
    try {
      return work.get();
    } catch (TooLargeException cause) {
      throw refusal(cause, asked, remedy, user);
    }
  }

  /** The remedy for a command with the options {@code --order} and {@code --limit}. */
  static String lowerOrder(TooLargeException cause, boolean limited) {
    return lowerOrder(cause, limited ? "a smaller --limit" : "a --limit on the radius");
  }

  /** The same with another way to leave out large cells. */
  static String lowerOrder(TooLargeException cause, String limit) {
    List<String> ways = new ArrayList<>();
    if (cause.highestOrder() > 0) {
      ways.add("--order %s, the highest that should fit".formatted(cause.highestOrder()));
    }
    ways.add(limit);
    return "Give " + String.join(", or ", ways) + ".";
  }
}
