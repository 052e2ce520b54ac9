package medusa.pipeline.sorting;

import java.util.SortedMap;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.InputOptions;
import medusa.work.Internal;

/**
 * How {@code compare} analyzes one of its movies.
 *
 * @param chosen by name, the options that bear on the results and that the user has set, as typed.
 *     Saved results are kept as long as these and the movie stay the same.
 */
@Internal
public record MovieOptions(
    InputOptions input, AnalysisOptions analysis, SortedMap<String, String> chosen) {
  boolean splits() {
    return !input.reading().split().isEmpty();
  }

  /** Those that only an analysis would heed. The seed serves the comparison too. */
  ChosenOptions unusedByResults() {
    return new ChosenOptions(
        chosen.keySet().stream()
            .filter(name -> OptionValues.isGiven(chosen.get(name)) && !name.equals("seed"))
            .toList());
  }
}
