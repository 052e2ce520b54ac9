package medusa.commands.dialog;

import java.util.Optional;
import medusa.analysis.tissue.ModelChoice;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.DetectionOptions;
import medusa.pipeline.input.DetectionOptions.Appearance;
import medusa.pipeline.input.Input;
import medusa.pipeline.sorting.AnalysisOptions;
import medusa.work.Internal;

/**
 * A command whose dialog looks into its input, to explain it and to suggest values. Each part may
 * be refused on its own, so that a field that is half typed spoils only its own hint.
 */
@Internal
public interface Previewable {
  Input input();

  ReadOptions reading();

  default Appearance appearance() {
    return Appearance.USUAL;
  }

  default DetectionOptions detection() {
    return DetectionOptions.of(appearance());
  }

  /** The balls that this text of the option {@code radius} stands for. */
  default ModelChoice model(String radius) {
    return AnalysisOptions.parseModel(radius, "false", OptionValues.AUTO);
  }

  default BoxOption box() {
    return BoxOption.AUTO;
  }

  /** For a command that compares many movies: the text of the option {@code condition}. */
  default Optional<String> conditionColumn() {
    return Optional.empty();
  }

  /** What to say while the option {@code output} is empty. */
  default String withoutOutput() {
    return "Without it, the results are shown but not saved.";
  }
}
