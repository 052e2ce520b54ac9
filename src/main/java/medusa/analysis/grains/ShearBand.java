package medusa.analysis.grains;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import medusa.space.Vector3;
import medusa.work.Internal;

/**
 * A flat zone in which a sample's strain is gathered. Places and directions are those of the
 * earlier of two frames.
 *
 * @param middle a point of its middle plane
 * @param period the distance to its next copy in a periodic box, or infinity
 * @param slip how far the side that the normal points to moves against the other, beyond what the
 *     strain outside the band would give
 * @param inside the deformation within it, and likewise outside
 * @param alone whether it leaves hardly any uneven strain to explain
 */
@Internal
public record ShearBand(
    Vector3 middle,
    Vector3 normal,
    double period,
    double width,
    Vector3 slip,
    Gradient inside,
    Gradient outside,
    boolean alone) {
  /** Those of the {@link #numbers} in tables. */
  public static final List<String> NAMES =
      Stream.of(
              "width x y z normal_x normal_y normal_z slip_x slip_y slip_z inside outside"
                  .split(" "))
          .map(name -> "band_" + name)
          .toList();

  /** All are NaN if the band is null. */
  public static double[] numbers(ShearBand band, int dimension) {
    if (band == null) {
      return NAMES.stream().mapToDouble(name -> Double.NaN).toArray();
    }
    return Stream.of(
            new double[] {band.width},
            band.middle.toArray(),
            band.normal.toArray(),
            band.slip.toArray(),
            new double[] {band.inside.shear(dimension), band.outside.shear(dimension)})
        .flatMapToDouble(DoubleStream::of)
        .map(number -> number + 0.0)
        .toArray();
  }

  /** From the middle plane, along the normal. */
  double distance(Vector3 place) {
    return Math.IEEEremainder(place.minus(middle).dot(normal), period);
  }

  /** Whether its sides rather meet or part than slide. */
  boolean isNormal() {
    return Math.abs(slip.unit().dot(normal)) > Math.sqrt(0.5);
  }
}
