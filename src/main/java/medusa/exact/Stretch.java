package medusa.exact;

import medusa.work.Internal;

/** An interval of time, across which a polynomial's variable goes from 0 to 1. */
@Internal
public record Stretch(double start, double width) {
  /** From one time to just past another. */
  public static Stretch covering(double from, double to) {
    return new Stretch(from, Math.nextUp(to - from));
  }
}
