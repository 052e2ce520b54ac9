package medusa.simulation;

/**
 * How strongly two cells hold on to each other, by their types. The types separate if the mixed
 * strength is below the mean of the other two, and the outer type spreads over the inner one if the
 * mixed strength is above its own.
 *
 * @param inner between two inner cells
 * @param mixed between an inner and an outer cell
 * @param outer between two outer cells
 */
record Adhesion(double inner, double mixed, double outer) {
  static final Adhesion ENGULFING = new Adhesion(1, 0.45, 0.1);

  double between(boolean firstIsInner, boolean secondIsInner) {
    if (firstIsInner != secondIsInner) {
      return mixed;
    }
    return firstIsInner ? inner : outer;
  }
}
