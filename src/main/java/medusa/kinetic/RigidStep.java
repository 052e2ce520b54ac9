package medusa.kinetic;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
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

  /** One cell's way from a frame to the next. */
  @Internal
  public record Link(Vector3 start, Vector3 end) {}

  /** A mere shift, unless a turn explains the links far better. A flat movie turns in its plane. */
  static RigidStep fit(List<Link> links, int flatAxis) {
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
      List<Link> links, Function<List<Link>, RigidStep> leastSquares) {
    RigidStep step = leastSquares.apply(links);
    for (int round = 0; round < ROUNDS; round++) {
      double[] misfits = step.misfits(links);
      // The first rounds are strict, since outliers have pulled the fit toward them.
      double limit = round < ROUNDS / 2 ? Quantile.upper(misfits, MOST) : largestUsual(misfits);
      step =
          leastSquares.apply(
              IntStream.range(0, links.size())
                  .filter(i -> misfits[i] <= limit)
                  .mapToObj(links::get)
                  .toList());
    }
    return new RigidStep(
        step.from, step.to, step.axis, step.angle, Quantile.upper(step.misfits(links), MOST));
  }

  /** The misfit above which a link is an outlier among these. */
  public static double largestUsual(double[] misfits) {
    return OUTLIER * Quantile.upperMedian(misfits);
  }

  /** How far each link ends from where this motion takes its start. */
  public double[] misfits(List<Link> links) {
    double[] misfits = new double[links.size()];
    Vector3 x = new Vector3(1, 0, 0).turned(axis, angle);
    Vector3 y = new Vector3(0, 1, 0).turned(axis, angle);
    Vector3 z = x.cross(y);
    for (int i = 0; i < misfits.length; i++) {
      Vector3 arm = links.get(i).start.minus(from);
      Vector3 turned = x.times(arm.x()).plus(y.times(arm.y())).plus(z.times(arm.z()));
      misfits[i] = links.get(i).end.minus(to).minus(turned).length();
    }
    return misfits;
  }

  /** The mean step, without a turn. */
  public static RigidStep shift(List<Link> links) {
    return new RigidStep(
        Vector3.mean(links.stream().map(Link::start).toList()),
        Vector3.mean(links.stream().map(Link::end).toList()),
        NONE.axis,
        0,
        0);
  }

  /** By Horn's method (1987): the best quaternion is the leading eigenvector of a 4 by 4 matrix. */
  public static RigidStep turn(List<Link> links, int flatAxis) {
    RigidStep shift = shift(links);
    double[][] products = new double[3][3];
    Vector3 twist = Vector3.ZERO;
    double size = 0;
    for (Link link : links) {
      Vector3 start = link.start.minus(shift.from);
      Vector3 end = link.end.minus(shift.to);
      twist = twist.plus(start.cross(end));
      size += start.dot(start) + end.dot(end);
      for (int i = 0; i < 9; i++) {
        products[i / 3][i % 3] += start.along(i / 3) * end.along(i % 3);
      }
    }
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
