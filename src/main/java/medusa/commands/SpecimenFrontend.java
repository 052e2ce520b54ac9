package medusa.commands;

import java.util.function.Function;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;

/** Names the specimen in all that is told while one of several is worked on. */
record SpecimenFrontend(Frontend user, String prefix) implements Frontend {
  static <T> T run(String specimen, Frontend user, Function<Frontend, T> work) {
    String prefix = "Specimen " + ReadLog.quote(specimen) + ": ";
    try {
      return work.apply(new SpecimenFrontend(user, prefix));
    } catch (BadInputException e) {
      throw new BadInputException(prefix + e.getMessage(), e);
    }
  }

  @Override
  public void say(String sentence) {
    user.say(prefix + sentence);
  }

  @Override
  public void warn(String sentence) {
    user.warn(prefix + sentence);
  }

  @Override
  public int defaultThreads() {
    return user.defaultThreads();
  }

  @Override
  public void report(String stage, double fraction) {
    user.report(prefix + stage, fraction);
  }

  @Override
  public boolean isCanceled() {
    return user.isCanceled();
  }
}
