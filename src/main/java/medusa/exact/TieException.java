package medusa.exact;

/**
 * An exact tie in input that was perturbed at random to have none. It is reported, since a guess
 * could corrupt the triangulation.
 */
final class TieException extends IllegalStateException {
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
