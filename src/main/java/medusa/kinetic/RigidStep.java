package medusa.kinetic;

import java.util.function.Function;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.work.Internal;
import medusa.work.Quantile;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The rigid motion that takes most cells from one frame to the next: a turn about one point, which
 * then moves to another.
 *
 * @param axis of length 1
 * @param angle in radians, from 0 to pi
 * @param misfit how far most cells end at most from where this motion takes them
 */
@Internal
public record RigidStep(Vector3 from, Vector3 to, Vector3 axis, double angle, double misfit) {
  public static final RigidStep NONE =
      new RigidStep(Vector3.ZERO, Vector3.ZERO, new Vector3(0, 0, 1), 0, 0);

  /** The share of the cells that must follow. The others may be linked wrongly, or crawl away. */
  private static final double MOST = 0.7;

  /** A cell with this multiple of the median misfit is left out of the next fit. */
  private static final double OUTLIER = 2.5;

  private static final int ROUNDS = 6;

  /** A turn is believed if it leaves at most this share of the misfit that a shift leaves. */
  private static final double EXPLAINED = 0.5;

  /** The same for fewer cells than {@link #ENOUGH_CELLS}, whose own steps can look like a turn. */
  private static final double EXPLAINED_AMONG_FEW = 0.05;

  public static final int ENOUGH_CELLS = 8;
  public static final int FEWEST_CELLS = 3;

  /** A mere shift, unless a turn explains the links far better. A flat movie turns in its plane. */
  static RigidStep fit(StepLinks links, int flatAxis) {
    if (links.size() < FEWEST_CELLS) {
      return NONE;
    }
    RigidStep shift = withoutOutliers(links, RigidStep::shift);
    RigidStep turn = withoutOutliers(links, kept -> turn(kept, flatAxis));
    double share = links.size() < ENOUGH_CELLS ? EXPLAINED_AMONG_FEW : EXPLAINED;
    return turn.misfit < share * shift.misfit ? turn : shift;
  }

  /** Repeats a fit, such as {@link #shift}, without the links that it suits worst. */
  public static RigidStep withoutOutliers(
      StepLinks links, Function<StepLinks, RigidStep> leastSquares) {
    RigidStep step = leastSquares.apply(links);
    for (int round = 0; round < ROUNDS; round++) {
      double[] misfits = step.misfits(links);
      // The first rounds are strict, since outliers have pulled the fit toward them.
      double limit = round < ROUNDS / 2 ? Quantile.upper(misfits, MOST) : largestUsual(misfits);
      step = leastSquares.apply(links.within(misfits, limit));
    }
    return new RigidStep(
        step.from, step.to, step.axis, step.angle, Quantile.upper(step.misfits(links), MOST));
  }

  /** The misfit above which a link is an outlier among these. */
  public static double largestUsual(double[] misfits) {
    return OUTLIER * Quantile.upperMedian(misfits);
  }

  /** How far each link ends from where this motion takes its start. */
  public double[] misfits(StepLinks links) {

    Vector3 x = new Vector3(1, 0, 0).turned(axis, angle);
    Vector3 y = new Vector3(0, 1, 0).turned(axis, angle);
    return links.misfits(from, new SpecimenPose(to, x, y, x.cross(y)));
  }

  /** The mean step, without a turn. */
  public static RigidStep shift(StepLinks links) {
    return new RigidStep(links.meanStart(), links.meanEnd(), NONE.axis, 0, 0);
  }

  /** By Horn's method (1987): the best quaternion is the leading eigenvector of a 4 by 4 matrix. */
  public static RigidStep turn(StepLinks links, int flatAxis) {
    RigidStep shift = shift(links);
    StepLinks.Moments moments = links.moments(shift.from, shift.to);
    double[][] products = moments.products();
    Vector3 twist = moments.twist();
    double size = moments.size();
    if (!(size > 0 && Double.isFinite(size))) {
      return shift;
    }
    double trace = products[0][0] + products[1][1] + products[2][2];
    if (flatAxis != BoundingBox.IN_SPACE) {
      double angle = Math.atan2(twist.along(flatAxis), trace);
      return new RigidStep(
          shift.from,
          shift.to,
          Vector3.ZERO.with(flatAxis, angle < 0 ? -1 : 1),
          Math.abs(angle),
          0);
    }
    double[][] matrix = new double[4][4];
    // The small excess prefers the least turn where several fit, as for cells on a line.
    matrix[0][0] = trace / size + 1e-12;
    for (int i = 0; i < 3; i++) {
      matrix[0][1 + i] = twist.along(i) / size;
      matrix[1 + i][0] = matrix[0][1 + i];
      for (int j = 0; j < 3; j++) {
        matrix[1 + i][1 + j] = (products[i][j] + products[j][i] - (i == j ? trace : 0)) / size;
      }
    }
    double[] best =
        new EigenDecomposition(new Array2DRowRealMatrix(matrix)).getEigenvector(0).toArray();
    Vector3 axis = new Vector3(best[1], best[2], best[3]).times(best[0] < 0 ? -1 : 1);
    return axis.length() > 0
        ? new RigidStep(
            shift.from, shift.to, axis.unit(), 2 * Math.atan2(axis.length(), Math.abs(best[0])), 0)
        : shift;
  }

  /** Where this motion takes a place. */
  public Vector3 carry(Vector3 start) {
    return start.minus(from).turned(axis, angle).plus(to);
  }

  /** Where a cell is at a share of the way, if it goes straight as seen from the specimen. */
  Vector3 between(Vector3 start, Vector3 end, double share) {
    Vector3 arm =
        start.minus(from).times(1 - share).plus(end.minus(to).turned(axis, -angle).times(share));
    return arm.turned(axis, share * angle).plus(from).plus(to.minus(from).times(share));
  }
}
