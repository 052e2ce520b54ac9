package medusa.analysis.simulation;

import medusa.work.Internal;

/**
 * How strongly two cells hold on to each other, by their types. The types separate if the mixed
 * strength is below the mean of the other two, and the second type spreads over the first if the
 * mixed strength is above its own.
 */
@Internal
public enum Adhesion {
  ENGULFING(1, 0.45, 0.1),

  /** No differences, so the types mean nothing. */
  NONE(0.4, 0.4, 0.4);

  private final double first;
  private final double mixed;
  private final double second;

  Adhesion(double first, double mixed, double second) {
    this.first = first;
    this.mixed = mixed;
    this.second = second;
  }

  double between(boolean oneIsFirst, boolean otherIsFirst) {
    if (oneIsFirst != otherIsFirst) {
      return mixed;
    }
    return oneIsFirst ? first : second;
  }

  /**
   * The part of {@link #between} that sorts a tissue which fills its space. The rest would only
   * squeeze it, and tear it where it cannot shrink.
   *
   * @param share that of the first type among the cells
   */
  double excess(boolean oneIsFirst, boolean otherIsFirst, double share) {
    return (first + second - 2 * mixed)
        * ((oneIsFirst ? 1 : 0) - share)
        * ((otherIsFirst ? 1 : 0) - share);
  }

  String typeName(boolean isFirst) {
    if (this == ENGULFING) {
      return isFirst ? "inner" : "outer";
    }
    return isFirst ? "A" : "B";
  }
}
