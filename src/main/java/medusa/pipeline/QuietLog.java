package medusa.pipeline;

import java.util.function.BooleanSupplier;
import medusa.work.Internal;

/** Tells nobody anything, and can only cancel. */
@Internal
public record QuietLog(BooleanSupplier canceled) implements RunLog {
  @Override
  public boolean isCanceled() {
    return canceled.getAsBoolean();
  }

  @Override
  public void say(String sentence) {}

  @Override
  public void warn(String sentence) {}

  @Override
  public void report(String stage, double fraction) {}
}
