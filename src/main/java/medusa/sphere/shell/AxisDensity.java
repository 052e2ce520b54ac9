package medusa.sphere.shell;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.space.Vector3;
import medusa.sphere.Directions;
import medusa.work.Internal;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A smooth estimate of how densely axes lie, in multiples of an even spread. */
@Internal
public final class AxisDensity {
  /** Beyond this many axes, those in one small cube of directions are joined. */
  private static final int MOST_APART = 3000;

  private static final int CUBES = 20;

  /** The sum of some axes, and their number. */
  private record Bundle(Vector3 direction, double count) {}

  private final List<Bundle> bundles;
  private final double concentration;
  private final double even;

  public AxisDensity(Directions axes) {
    Map<List<Long>, Bundle> joined = new LinkedHashMap<>();
    for (int i = 0; i < axes.size(); i++) {
      Vector3 axis = axes.get(i).times(axes.get(i).z() < 0 ? -1 : 1);
      joined.merge(
          axes.size() <= MOST_APART
              ? List.of((long) i)
              : Arrays.stream(axis.toArray()).mapToObj(value -> Math.round(CUBES * value)).toList(),
          new Bundle(axis, 1),
          (a, b) -> new Bundle(a.direction.plus(b.direction), a.count + b.count));
    }
    bundles = joined.values().stream().map(b -> new Bundle(b.direction.unit(), b.count)).toList();
    // The kernel narrows with the sixth root of the number, as is best in two dimensions.
    concentration = Math.min(100, 3 * Math.cbrt(axes.size()));
    even = axes.size() * new GaussIntegratorFactory().legendre(48, 0, 1).integrate(this::kernel);
  }

  /** Watson's, by the cosine of the angle between two axes. */
  private double kernel(double cosine) {
    double exponent = concentration * (cosine * cosine - 1);
    return exponent < -20 ? 0 : Math.exp(exponent);
  }

  /** The kernel's standard deviation, in degrees. */
  public double width() {
    return Math.toDegrees(1 / Math.sqrt(2 * concentration));
  }

  public double at(Vector3 direction) {
    double sum = 0;
    for (Bundle bundle : bundles) {
      sum += bundle.count * kernel(bundle.direction.dot(direction));
    }
    return sum / even;
  }
}
