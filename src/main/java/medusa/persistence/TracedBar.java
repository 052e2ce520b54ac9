package medusa.persistence;

import medusa.work.Internal;

/**
 * A bar with the simplices of the {@link Lifetimes} that begin and end it. At a closed end that is
 * a simplex of the bar's dimension, and at an open end one of a dimension more.
 *
 * @param group 0 in the barcode of the whole complex
 * @param first the first checkpoint at which it lives, as {@code last} is the last
 */
@Internal
public record TracedBar(
    int group, Bar bar, int birthSimplex, int deathSimplex, int first, int last) {
  public int birthDimension() {
    return bar.dimension() + (bar.ends().closedBirth() ? 0 : 1);
  }

  public int deathDimension() {
    return bar.dimension() + (bar.ends().closedDeath() ? 0 : 1);
  }

  /** Tells the bar from the others of its dimension, here and in a {@link ReductionCheckpoint}. */
  public int key() {
    return key(birthSimplex, bar.ends().closedBirth());
  }

  static int key(int birthSimplex, boolean closed) {
    return closed ? birthSimplex : ~birthSimplex;
  }
}
