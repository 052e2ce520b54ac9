package medusa.sphere.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Vector3;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.Pair;

/**
 * Least squares of the distances to a sphere or an ellipsoid, along the rays from its center. The
 * parameters are the center and the symmetric matrix that takes the surface to the unit sphere: one
 * number for a sphere, and for an ellipsoid xx, yy, zz, xy, xz and yz.
 *
 * @param points about the origin, and about 1 from it
 */
record RadialFit(List<Vector3> points, double[] parameters, double squares) {
  private static final int MOST_STEPS = 60;
  private static final int[] ROW = {0, 1, 2, 0, 0, 1};
  private static final int[] COLUMN = {0, 1, 2, 1, 2, 2};

  /** The points lie in no plane. */
  static RadialFit sphere(List<Vector3> points) {
    double[] terms = algebraic(points, p -> new double[] {2 * p.x(), 2 * p.y(), 2 * p.z(), 1});
    Vector3 center = Vector3.of(terms, 0);
    double radius = Math.sqrt(terms[3] + center.dot(center));
    return refined(points, new double[] {center.x(), center.y(), center.z(), 1 / radius});
  }

  /** From three starts: this sphere, the algebraic fit, and the points' own spread. */
  Stream<RadialFit> ellipsoids() {
    List<double[]> starts = new ArrayList<>();
    starts.add(pack(Vector3.of(parameters, 0), matrix(parameters)));
    quadric().ifPresent(starts::add);
    ofSpread().ifPresent(fit -> starts.add(fit.parameters));
    return starts.stream().map(start -> refined(points, start));
  }

  /** The ellipsoid on which an even layer would have the points' mean and covariance. */
  Optional<RadialFit> ofSpread() {
    return root(new SingularValueDecomposition(spread(points).scalarMultiply(3))
            .getSolver()
            .getInverse())
        .map(matrix -> at(points, pack(Vector3.mean(points), matrix)));
  }

  private static RadialFit at(List<Vector3> points, double[] parameters) {
    RealVector left = distances(points, parameters).getFirst();
    return new RadialFit(points, parameters, left.dotProduct(left));
  }

  /** The root mean square of the distances, each as a share of its ray. */
  double scatter() {
    Ellipsoid own = placed(Vector3.ZERO, 1);
    return Math.sqrt(
        points.stream()
            .mapToDouble(point -> Math.pow(own.toSphere(point).length() - 1, 2))
            .average()
            .orElseThrow());
  }

  /** The covariance of the coordinates. */
  static RealMatrix spread(List<Vector3> points) {
    return new Covariance(points.stream().map(Vector3::toArray).toArray(double[][]::new), false)
        .getCovarianceMatrix();
  }

  /** Empty unless the quadric that fits best, among those of a fixed trace, is an ellipsoid. */
  private Optional<double[]> quadric() {
    double[] t =
        algebraic(
            points,
            p ->
                new double[] {
                  2 * p.x(),
                  2 * p.y(),
                  2 * p.z(),
                  1,
                  p.x() * p.x() - p.z() * p.z(),
                  p.y() * p.y() - p.z() * p.z(),
                  2 * p.x() * p.y(),
                  2 * p.x() * p.z(),
                  2 * p.y() * p.z()
                });
    RealMatrix form =
        matrix(new double[] {0, 0, 0, 1 - t[4], 1 - t[5], 1 + t[4] + t[5], -t[6], -t[7], -t[8]});
    RealVector linear = new ArrayRealVector(t, 0, 3);
    RealVector center = new SingularValueDecomposition(form).getSolver().solve(linear);
    return root(form.scalarMultiply(1 / Math.abs(t[3] + center.dotProduct(linear))))
        .map(matrix -> pack(Vector3.of(center.toArray(), 0), matrix));
  }

  /** The combination of terms that comes nearest to each point's squared length. */
  private static double[] algebraic(List<Vector3> points, Function<Vector3, double[]> terms) {
    return new SingularValueDecomposition(
            new Array2DRowRealMatrix(points.stream().map(terms).toArray(double[][]::new), false))
        .getSolver()
        .solve(new ArrayRealVector(points.stream().mapToDouble(p -> p.dot(p)).toArray(), false))
        .toArray();
  }

  /** Empty unless the form is positive. */
  private static Optional<RealMatrix> root(RealMatrix form) {
    if (!Double.isFinite(form.getFrobeniusNorm())) {
      return Optional.empty();
    }
    EigenDecomposition parts =
        new EigenDecomposition(form.add(form.transpose()).scalarMultiply(0.5));
    return StatUtils.min(parts.getRealEigenvalues()) > 0
        ? Optional.of(parts.getSquareRoot())
        : Optional.empty();
  }

  private static double[] pack(Vector3 center, RealMatrix matrix) {
    return IntStream.range(0, 9)
        .mapToDouble(i -> i < 3 ? center.along(i) : matrix.getEntry(ROW[i - 3], COLUMN[i - 3]))
        .toArray();
  }

  private static RealMatrix matrix(double[] parameters) {
    double[][] entries = new double[3][3];
    boolean round = parameters.length == 4;
    for (int i = 0; i < (round ? 3 : 6); i++) {
      entries[ROW[i]][COLUMN[i]] = parameters[round ? 3 : 3 + i];
      entries[COLUMN[i]][ROW[i]] = entries[ROW[i]][COLUMN[i]];
    }
    return new Array2DRowRealMatrix(entries, false);
  }

  private static RadialFit refined(List<Vector3> points, double[] start) {
    double[] best = start;
    try {
      best =
          new LevenbergMarquardtOptimizer()
              .optimize(
                  new LeastSquaresBuilder()
                      .start(start)
                      .model(at -> distances(points, at.toArray()))
                      .target(new double[points.size()])
                      .checker((step, before, now) -> step >= MOST_STEPS)
                      .maxEvaluations(Integer.MAX_VALUE)
                      .maxIterations(Integer.MAX_VALUE)
                      .build())
              .getPoint()
              .toArray();
    } catch (ConvergenceException stuck) {
      // The start then competes as it is.
    }
    return at(points, best);
  }

  /** With their derivatives by each parameter. */
  private static Pair<RealVector, RealMatrix> distances(List<Vector3> points, double[] parameters) {
    RealMatrix matrix = matrix(parameters);
    double[] distances = new double[points.size()];
    double[][] slopes = new double[points.size()][parameters.length];
    for (int i = 0; i < distances.length; i++) {
      Vector3 ray = points.get(i).minus(Vector3.of(parameters, 0));
      double[] mapped = matrix.operate(ray.toArray());
      double share = Vector3.of(mapped, 0).length();
      if (share == 0) {
        continue;
      }
      distances[i] = ray.length() * (1 - 1 / share);
      double factor = ray.length() / (share * share * share);
      double[] twice = matrix.operate(mapped);
      for (int axis = 0; axis < 3; axis++) {
        slopes[i][axis] = ray.along(axis) / ray.length() * (1 / share - 1) - factor * twice[axis];
      }
      boolean round = parameters.length == 4;
      for (int k = 0; k < (round ? 3 : 6); k++) {
        slopes[i][round ? 3 : 3 + k] += factor * product(k, Vector3.of(mapped, 0), ray);
      }
    }
    return new Pair<>(
        new ArrayRealVector(distances, false), new Array2DRowRealMatrix(slopes, false));
  }

  /** The derivative of a^T M b by one of the six entries of M. */
  private static double product(int entry, Vector3 a, Vector3 b) {
    double one = a.along(ROW[entry]) * b.along(COLUMN[entry]);
    return entry < 3 ? one : one + a.along(COLUMN[entry]) * b.along(ROW[entry]);
  }

  /** The largest standard error of an ellipsoid's axes, as a share of the axis. */
  double uncertainty() {
    RealMatrix slopes = distances(points, parameters).getSecond();
    DecompositionSolver solver =
        new QRDecomposition(slopes.transpose().multiply(slopes), 1e-11 * points.size()).getSolver();
    if (!solver.isNonSingular()) {
      return Double.POSITIVE_INFINITY;
    }
    Ellipsoid own = placed(Vector3.ZERO, 1);
    double largest = 0;
    for (int i = 0; i < 3; i++) {
      Vector3 axis = own.axes().get(i);
      RealVector change = new ArrayRealVector(9);
      IntStream.range(0, 6).forEach(k -> change.setEntry(3 + k, product(k, axis, axis)));
      double variance = change.dotProduct(solver.solve(change)) * squares / (points.size() - 9);
      largest = Math.max(largest, Math.sqrt(variance) * own.semiaxes()[i]);
    }
    return largest;
  }

  /** For points that had this origin and this unit. */
  Ellipsoid placed(Vector3 origin, double unit) {
    Vector3 center = origin.plus(Vector3.of(parameters, 0).times(unit));
    if (parameters.length == 4) {
      return Ellipsoid.sphere(center, unit / Math.abs(parameters[3]));
    }
    EigenDecomposition parts = new EigenDecomposition(matrix(parameters));
    List<Integer> order =
        Stream.of(0, 1, 2)
            .sorted(Comparator.comparingDouble(i -> Math.abs(parts.getRealEigenvalue(i))))
            .toList();
    return new Ellipsoid(
        center,
        order.stream().map(i -> Vector3.of(parts.getEigenvector(i).toArray(), 0)).toList(),
        order.stream().mapToDouble(i -> unit / Math.abs(parts.getRealEigenvalue(i))).toArray());
  }
}
