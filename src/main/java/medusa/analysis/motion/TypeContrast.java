package medusa.analysis.motion;

import java.util.List;

/**
 * How a type differs from the others, or how its contacts with its own kind differ from its other
 * contacts.
 *
 * @param p adjusted for all comparisons that the findings on motion make
 */
record TypeContrast(int row, double own, double others, double p) {
  /** Speed, the two velocities and the contacts. Together they err in 5 % of the movies at most. */
  private static final int QUESTIONS = 4;

  private static final double LEVEL = 0.05;

  /**
   * Leaves out those that could not be tested, and adjusts the others' p-values by Bonferroni's
   * rule.
   *
   * @param mirrored whether two contrasts would be the same test, as of two types against each
   *     other
   */
  static List<TypeContrast> adjusted(List<TypeContrast> all, boolean mirrored) {
    List<TypeContrast> tested = all.stream().filter(each -> !Double.isNaN(each.p)).toList();
    int factor = QUESTIONS * (mirrored && all.size() == 2 ? 1 : tested.size());
    return tested.stream()
        .map(
            each -> new TypeContrast(each.row, each.own, each.others, Math.min(1, factor * each.p)))
        .toList();
  }

  boolean isClear() {
    return p <= LEVEL;
  }
}
