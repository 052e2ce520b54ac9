package medusa.commands.dialog;

import java.util.List;
import java.util.Optional;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.pipeline.input.Input;

/**
 * The state of a dialog, as far as its hints depend on it.
 *
 * @param state changes whenever the image does, though no option changes
 * @param reading the fields that steer the reading
 * @param detection those that steer the detection
 * @param others all other fields
 * @param detects whether particles are to be found and drawn
 * @param radius the text of that field, if there is one
 * @param output the text of that field
 */
record SurveyQuestion(
    Input input,
    String state,
    List<Setting> reading,
    List<Setting> detection,
    List<Setting> others,
    boolean detects,
    Optional<String> radius,
    String output) {
  /** What the steps before the types depend on, which a moved cutoff must not repeat. */
  List<Setting> readingButCutoff() {
    return reading.stream().filter(setting -> !setting.name().equals("cutoff")).toList();
  }
}
