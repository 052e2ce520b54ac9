package medusa.exact;

import medusa.work.Internal;

/** An exact tie in input that was shifted at random to have none. Reported, never guessed at. */
@Internal
public final class TieException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  TieException() {
    super("The shifted centers are still tied. A slightly different radius shifts them anew.");
  }

  static int nonZero(int sign) {
    if (sign == 0) {
      throw new TieException();
    }
    return sign;
  }
}
