package medusa.pipeline.study;

import static medusa.io.reading.ReadLog.quote;

import java.util.List;
import java.util.stream.Stream;
import medusa.analysis.comparison.ConditionNames;
import medusa.analysis.comparison.ConditionOrder;
import medusa.pipeline.OptionValues;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * The option {@code order} of {@code compare}.
 *
 * @param isAuto whether the conditions' names are to tell
 * @param names from first to last, and empty unless the user has listed them
 */
@Internal
public record OrderOption(boolean isAuto, List<String> names) {
  /** Semicolons part names that hold commas. */
  public static OrderOption parse(String text) {
    if (!OptionValues.isGiven(text) || text.strip().equalsIgnoreCase("none")) {
      return new OrderOption(!OptionValues.isGiven(text), List.of());
    }
    List<String> names =
        Stream.of(text.split(text.contains(";") ? ";" : ",")).map(String::strip).toList();
    if (names.size() < 2
        || names.contains("")
        || names.stream().distinct().count() < names.size()) {
      throw OptionValues.refusal(
          "order", "the conditions from first to last, each once, or auto or none", text);
    }
    return new OrderOption(false, names);
  }

  /** Refuses a name that is none of these conditions. */
  public void check(List<String> conditions) {
    for (String name : names) {
      if (!conditions.contains(name)) {
        throw new BadInputException(
            "--order: there is no condition %s. Choose from %s."
                .formatted(quote(name), quote(conditions)));
      }
    }
  }

  public ConditionOrder of(List<String> conditions) {
    return isAuto ? ConditionNames.order(conditions) : ConditionOrder.steps(names);
  }
}
