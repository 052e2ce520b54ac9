package medusa.highdim;

import java.util.Arrays;

/**
 * The rhomboids of one dimension whose anchors have one depth. Each is the points on its spheres,
 * ascending, and then the number of its anchor. A vertex is instead the points inside, ascending.
 */
final class RhomboidSet {
  /** In place of the inner points, while no coface is known to share the rhomboid's step. */
  static final int OWN_STEP = -1;

  private final TupleSet tuples;
  private double[] radii = new double[8];
  private int[] inner = new int[8];

  RhomboidSet(int width) {
    tuples = new TupleSet(width);
  }

  TupleSet tuples() {
    return tuples;
  }

  int size() {
    return tuples.size();
  }

  /**
   * Adds a rhomboid if it is new, and returns its number. It keeps the least radius that it is
   * given, so that rounding never lets it enter after a coface.
   */
  int add(int[] tuple, double radius, int innerBits) {
    int known = size();
    int number = tuples.add(tuple);
    if (number == known) {
      if (known == radii.length) {
        radii = Arrays.copyOf(radii, known + known / 2);
        inner = Arrays.copyOf(inner, radii.length);
      }
      radii[number] = radius;
      inner[number] = innerBits;
    } else {
      lower(number, radius, innerBits);
    }
    return number;
  }

  void lower(int rhomboid, double radius, int innerBits) {
    radii[rhomboid] = Math.min(radii[rhomboid], radius);
    inner[rhomboid] = Math.max(inner[rhomboid], innerBits);
  }

  double radius(int rhomboid) {
    return radii[rhomboid];
  }

  /** A bit for each of the points on its spheres that is inner in its step. */
  int inner(int rhomboid) {
    return inner[rhomboid];
  }

  int countUpTo(double limit) {
    return (int) Arrays.stream(radii, 0, size()).filter(radius -> radius <= limit).count();
  }
}
