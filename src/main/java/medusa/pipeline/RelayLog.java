package medusa.pipeline;

import medusa.work.Internal;

/** Passes everything on to another log. A subclass changes a part of that. */
@Internal
public abstract class RelayLog implements RunLog {
  private final RunLog user;

  protected RelayLog(RunLog user) {
    this.user = user;
  }

  /** Passes on the warnings and the progress, but no results. */
  public static RunLog warningsOnly(RunLog user) {
    return new RelayLog(user) {
      @Override
      public void say(String sentence) {}
    };
  }

  /** The log that this one passes on to. */
  public final RunLog user() {
    return user;
  }

  @Override
  public void say(String sentence) {
    user.say(sentence);
  }

  @Override
  public void warn(String sentence) {
    user.warn(sentence);
  }

  @Override
  public String memoryRemedy() {
    return user.memoryRemedy();
  }

  @Override
  public void report(String stage, double fraction) {
    user.report(stage, fraction);
  }

  @Override
  public boolean isCanceled() {
    return user.isCanceled();
  }
}
