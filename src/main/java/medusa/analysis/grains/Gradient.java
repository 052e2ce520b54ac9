package medusa.analysis.grains;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.Internal;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A linear map of space, usually a deformation gradient. In the plane, it leaves the third axis as
 * it is.
 *
 * @param x the row that gives the new x, and likewise y and z
 */
@Internal
public record Gradient(Vector3 x, Vector3 y, Vector3 z) {
  static final Gradient IDENTITY =
      new Gradient(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));
  static final Gradient ZERO = IDENTITY.times(0);

  /** A smaller strain comes from rounding. */
  private static final double ROUNDING = 1e-7;

  /** A principal direction before the deformation, and the factor by which it is stretched. */
  record Stretch(Vector3 direction, double factor) {}

  /** The map that takes a vector to the first times its dot product with the second. */
  static Gradient outer(Vector3 first, Vector3 second) {
    return new Gradient(second.times(first.x()), second.times(first.y()), second.times(first.z()));
  }

  /** The map that does to the three axes what this function does. */
  static Gradient of(UnaryOperator<Vector3> map) {
    return new Gradient(map.apply(IDENTITY.x), map.apply(IDENTITY.y), map.apply(IDENTITY.z))
        .transposed();
  }

  public double at(int row, int column) {
    return (row == 0 ? x : row == 1 ? y : z).along(column);
  }

  Vector3 apply(Vector3 vector) {
    return new Vector3(x.dot(vector), y.dot(vector), z.dot(vector));
  }

  Gradient plus(Gradient other) {
    return new Gradient(x.plus(other.x), y.plus(other.y), z.plus(other.z));
  }

  Gradient times(double factor) {
    return new Gradient(x.times(factor), y.times(factor), z.times(factor));
  }

  /** The other map, and then this one. */
  Gradient after(Gradient other) {
    Gradient columns = other.transposed();
    return new Gradient(columns.apply(x), columns.apply(y), columns.apply(z));
  }

  Gradient transposed() {
    return new Gradient(
        new Vector3(x.x(), y.x(), z.x()),
        new Vector3(x.y(), y.y(), z.y()),
        new Vector3(x.z(), y.z(), z.z()));
  }

  double trace() {
    return x.x() + y.y() + z.z();
  }

  double determinant() {
    return x.dot(y.cross(z));
  }

  Gradient inverse() {
    return new Gradient(y.cross(z), z.cross(x), x.cross(y)).transposed().times(1 / determinant());
  }

  /** The relative change of volume, or in the plane of area. */
  public double volumetric() {
    double change = determinant() - 1;
    return Math.abs(change) < ROUNDING ? 0 : change;
  }

  /**
   * The size of the change of shape, whatever the rotation and the change of volume. A simple shear
   * by some amount has exactly that one. NaN if the map turns space inside out.
   */
  public double shear(int dimension) {
    double squares = x.dot(x) + y.dot(y) + z.dot(z) - (3 - dimension);
    double excess = squares / Math.pow(determinant(), 2.0 / dimension) - dimension;
    return !(determinant() > 0) ? Double.NaN : excess < ROUNDING * ROUNDING ? 0 : Math.sqrt(excess);
  }

  private SingularValueDecomposition polar() {
    return new SingularValueDecomposition(
        new Array2DRowRealMatrix(new double[][] {x.toArray(), y.toArray(), z.toArray()}));
  }

  /** All three, from the largest factor down. */
  List<Stretch> stretches() {
    SingularValueDecomposition polar = polar();
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                new Stretch(Vector3.of(polar.getV().getColumn(i), 0), polar.getSingularValues()[i]))
        .toList();
  }

  /** The angle of the rigid rotation that is left when the stretches are taken out. */
  public double degrees() {
    SingularValueDecomposition polar = polar();
    double cosine = (polar.getU().multiply(polar.getVT()).getTrace() - 1) / 2;
    return cosine > 1 - ROUNDING * ROUNDING ? 0 : Math.toDegrees(Math.acos(Math.max(-1, cosine)));
  }
}
