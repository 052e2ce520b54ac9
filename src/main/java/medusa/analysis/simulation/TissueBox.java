package medusa.analysis.simulation;

import medusa.space.Lattice;
import medusa.work.BadInputException;
import medusa.work.Words;

/** How a periodic box and the cells that fill it go together. Lengths are in µm. */
final class TissueBox {
  /**
   * To fill a given box, cells may be from this share of their usual width to the next constant's.
   */
  private static final double SMALLEST = 0.7;

  private static final double LARGEST = 2;

  /** In sides of a cube as large as a cell. In a thinner box, a cell would crowd its own copies. */
  private static final double THINNEST = 0.9;

  /** In the same unit, for the longest edge of the reduced lattice basis. */
  private static final int LONGEST = 500;

  private TissueBox() {}

  /** The side of a cube or square as large as a cell, at which the pressure leaves no hole. */
  private static double cellSide(int dimensions) {
    return dimensions == 3 ? 8.1 : 7.7;
  }

  private static double root(double measure, int dimensions) {
    return dimensions == 3 ? StrictMath.cbrt(measure) : Math.sqrt(measure);
  }

  static Lattice fitting(int cells, int dimensions) {
    double[][] edges = new double[dimensions][3];
    for (int axis = 0; axis < dimensions; axis++) {
      edges[axis][axis] = fittingSide(cells, dimensions);
    }
    return Lattice.of(new double[3], edges);
  }

  private static double fittingSide(int cells, int dimensions) {
    return Math.round(10 * cellSide(dimensions) * root(cells, dimensions)) / 10.0;
  }

  /** How many times as wide as usual the cells must be to fill the box. Refuses extremes. */
  static double scale(Lattice box, int cells) {
    int dimensions = box.rank();
    double side = root(box.measure() / cells, dimensions);
    double scale = side / cellSide(dimensions);
    if (scale < SMALLEST || scale > LARGEST) {
      throw new BadInputException(
          "The box is far too %s for %s, which would be %s µm across; the limits are %s and %s. Give --box fit, or edges of about %s µm, or change --cells."
              .formatted(
                  scale < 1 ? "small" : "large",
                  Words.count(cells, "cell"),
                  Words.rounded(scale * Aggregate.DIAMETER),
                  Words.rounded(SMALLEST * Aggregate.DIAMETER),
                  Words.rounded(LARGEST * Aggregate.DIAMETER),
                  Words.exact(fittingSide(cells, dimensions))));
    }
    if (box.shortest() < THINNEST * side) {
      throw new BadInputException(
          "The box is thinner than a cell: it repeats after %s µm. Give one that is at least %s µm wide in every direction, or --box fit."
              .formatted(Words.rounded(box.shortest()), Words.rounded(side)));
    }
    double[] longest = box.reducedEdge(dimensions - 1);
    if (Math.hypot(Math.hypot(longest[0], longest[1]), longest[2]) > LONGEST * side) {
      throw new BadInputException(
          "The box is longer than the limit of %s cells. Give a shorter and wider one, or --box fit."
              .formatted(LONGEST));
    }
    return scale;
  }
}
