package medusa.analysis.sorting;

import java.util.Locale;
import medusa.analysis.tissue.ModelChoice;
import medusa.kinetic.Radius;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * The choices of a sorting analysis.
 *
 * @param shuffles of the types over the lineages: {@link #AUTO_SHUFFLES}, or 0 for no test
 * @param seed of the shuffles
 * @param thorough whether nothing is scaled down on a large movie
 */
@Internal
public record SortingSettings(ModelChoice model, int shuffles, long seed, boolean thorough) {
  public static final int AUTO_SHUFFLES = -1;
  public static final int MAX_SHUFFLES = 100_000;
  public static final long DEFAULT_SEED = 1;

  public SortingSettings {
    if (shuffles < AUTO_SHUFFLES || shuffles > MAX_SHUFFLES) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "Cannot make %,d shuffles. Set shuffles to auto, or to between 0 and %,d.",
              shuffles,
              MAX_SHUFFLES));
    }
  }

  public SortingSettings(Radius radius, int shuffles, long seed, boolean thorough) {
    this(ModelChoice.of(radius), shuffles, seed, thorough);
  }

  /** The defaults at a radius. */
  public static SortingSettings of(Radius radius) {
    return new SortingSettings(radius, AUTO_SHUFFLES, DEFAULT_SEED, false);
  }
}
