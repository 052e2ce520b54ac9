package medusa.pipeline;

import java.util.function.Function;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** Names the specimen in all that is told while one of several is worked on. */
@Internal
public final class SpecimenLog extends RelayLog {
  private final String prefix;

  public SpecimenLog(RunLog user, String prefix) {
    super(user);
    this.prefix = prefix;
  }

  /** Does the work on one specimen, and names it in a refusal too. */
  public static <T> T run(String specimen, RunLog user, Function<RunLog, T> work) {
    String prefix = "Specimen " + ReadLog.quote(specimen) + ": ";
    try {
      return work.apply(new SpecimenLog(user, prefix));
    } catch (BadInputException e) {
      throw new BadInputException(prefix + e.getMessage(), e);
    }
  }

  @Override
  public void say(String sentence) {
    super.say(prefix + sentence);
  }

  @Override
  public void warn(String sentence) {
    super.warn(prefix + sentence);
  }

  @Override
  public void report(String stage, double fraction) {
    super.report(prefix + stage, fraction);
  }
}
