package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.work.Quantile;

/**
 * How far apart and along which direction two daughters first appear, as learned from a set of
 * links. Lengths are in spacings.
 */
final class SisterModel {
  /** The usual separation and the spread of its logarithm, until divisions are known. */
  private static final double FIRST_SEPARATION = 0.65;

  private static final double FIRST_SPREAD = 0.7;

  /** Those two count as this many divisions. */
  private static final double FIRST_WEIGHT = 3;

  /** The prior that all directions are alike counts as this many divisions along each axis. */
  private static final double ROUND_WEIGHT = 4;

  /** The size of the unit sphere, by dimension. */
  private static final double[] SPHERE = {0, 2, 2 * Math.PI, 4 * Math.PI};

  private final int dimension;
  private final double center;
  private final double spread;

  /** Of determinant 1. Directions follow the angular Gaussian of this precision (Tyler, 1987). */
  private final double[] precision = {1, 0, 0, 0, 1, 0, 0, 0, 1};

  SisterModel(SpotFrames frames, Links links) {
    dimension = frames.coordinates().dimension();
    List<double[]> found = new ArrayList<>();
    for (int id = 0; id < links.size(); id++) {
      if (links.divides(id)) {
        double[] apart = new double[3];
        frames.displacement(links.after(id), links.second(id), apart);
        double spacing = frames.spacing(frames.frameOf(links.after(id)));
        Arrays.setAll(apart, axis -> apart[axis] / spacing);
        found.add(apart);
      }
    }
    double[] logs =
        found.stream().mapToDouble(v -> StrictMath.log(LinkingSpace.square(v)) / 2).toArray();
    double median = Quantile.lowerMedian(logs);
    double deviation =
        Quantile.lowerMedian(Arrays.stream(logs).map(v -> Math.abs(v - median)).toArray());
    center = blend(StrictMath.log(FIRST_SEPARATION), median, logs.length);
    spread = Math.max(0.15, blend(FIRST_SPREAD, 1.4 * deviation, logs.length));
    for (int round = 0; round < 4; round++) {
      fitDirections(found, frames.coordinates());
    }
  }

  private static double blend(double first, double seen, int count) {
    return count == 0 ? first : (FIRST_WEIGHT * first + count * seen) / (FIRST_WEIGHT + count);
  }

  private void fitDirections(List<double[]> found, CanonicalCoordinates coordinates) {
    double[] m = new double[9];
    for (double[] apart : found) {
      double square = stretchedSquare(apart);
      Arrays.setAll(m, i -> m[i] + apart[i / 3] * apart[i % 3] / square);
    }
    for (int axis = 0; axis < 3; axis++) {
      m[4 * axis] = coordinates.varies(axis) ? m[4 * axis] + ROUND_WEIGHT + 0.02 * found.size() : 1;
    }
    // The cofactors, which the determinant turns into the inverse.
    for (int i = 0; i < 9; i++) {
      int[] rows = {3 * ((i / 3 + 1) % 3), 3 * ((i / 3 + 2) % 3)};
      int[] columns = {(i + 1) % 3, (i + 2) % 3};
      precision[i] =
          m[rows[0] + columns[0]] * m[rows[1] + columns[1]]
              - m[rows[0] + columns[1]] * m[rows[1] + columns[0]];
    }
    double determinant = m[0] * precision[0] + m[1] * precision[1] + m[2] * precision[2];
    double factor = StrictMath.pow(determinant, 1.0 / dimension - 1);
    Arrays.setAll(precision, i -> factor * precision[i]);
  }

  private double stretchedSquare(double[] vector) {
    double square = 0;
    for (int i = 0; i < 9; i++) {
      square += precision[i] * vector[i / 3] * vector[i % 3];
    }
    return square;
  }

  /**
   * The density of the vector between sisters, in either order, which must not be zero. The
   * logarithm of its length follows Student's t with 5 degrees of freedom.
   */
  double density(double[] apart) {
    double t = (StrictMath.log(LinkingSpace.square(apart)) / 2 - center) / spread;
    double fall = 1 + t * t / 5;
    double radius = Math.sqrt(stretchedSquare(apart));
    double shell = SPHERE[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      shell *= radius;
    }
    // 0.3796 is the peak of that density, and the 2 counts both orders.
    return 2 * 0.3796 / (fall * fall * fall * spread * shell);
  }
}
