package medusa.exact;

import medusa.work.Internal;

/** An interval of time, across which a polynomial's variable goes from 0 to 1. */
@Internal
public record TimeInterval(double start, double width) {
  /** From one time to just past another. */
  public static TimeInterval covering(double from, double to) {
    return new TimeInterval(from, Math.nextUp(to - from));
  }
}
