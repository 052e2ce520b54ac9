package medusa.pipeline;

import java.util.List;
import java.util.stream.Stream;
import medusa.work.Internal;

/**
 * The names of some options that the user has set, for the warning that they cannot apply. That is
 * no error, since dialogs remember their fields from one input to the next.
 */
@Internal
public record ChosenOptions(List<String> names) {
  /** The option, if it was chosen. */
  public static ChosenOptions of(String name, boolean chosen) {
    return new ChosenOptions(List.of()).and(name, chosen);
  }

  public ChosenOptions and(String name, boolean chosen) {
    return chosen ? and(new ChosenOptions(List.of(name))) : this;
  }

  public ChosenOptions and(ChosenOptions others) {
    return new ChosenOptions(Stream.concat(names.stream(), others.names.stream()).toList());
  }

  /** Warns that they have no effect, unless there are none. */
  public void warnUnused(RunLog log, String reason) {
    if (!names.isEmpty()) {
      String verb = names.size() == 1 ? " has" : " have";
      log.warn(reason + ", so --" + String.join(" and --", names) + verb + " no effect.");
    }
  }
}
