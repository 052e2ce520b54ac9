package medusa;

import java.util.function.BooleanSupplier;
import medusa.work.Progress;

/** A user who cancels. */
public final class Cancel {
  private Cancel() {}

  /** Shows nothing, and is canceled whenever the condition holds. */
  public static Progress when(BooleanSupplier condition) {
    return new Progress() {
      @Override
      public void report(String stage, double fraction) {}

      @Override
      public boolean isCanceled() {
        return condition.getAsBoolean();
      }
    };
  }
}
