package medusa.sphere.shell;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Vector3;
import medusa.work.Internal;
import medusa.work.Quantile;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The surface that fits a layer of points: an ellipsoid if they show one, and else a sphere.
 *
 * @param flat whether a plane fits about as well
 */
@Internal
public record ShellFit(Ellipsoid surface, Kind kind, boolean flat) {
  /** A single layer scatters by less than this share of its radius, and a solid ball by 0.25. */
  public static final double MOST_SCATTER = 0.15;

  /** A sphere that leaves this share of a plane's squared distances is hardly better. */
  private static final double FLAT = 0.7;

  /** Points that lie off a plane by this share of their extent are no sheet. */
  private static final double THICK = 0.1;

  private static final int MOST_FITTED = 2000;
  private static final int FEWEST_FOR_ELLIPSOID = 12;

  /** Among fewer points, a stray cannot be told from the others. */
  private static final int FEWEST_TO_TRIM = 20;

  private static final int TRIMMINGS = 3;

  /** Three standard deviations of normal noise, in medians of the distance. */
  private static final double STRAY = 4.5;

  private static final double SIGNIFICANT = 0.01;

  /** The standard error of an axis, as a share of it, up to which the points determine it. */
  private static final double DETERMINED = 0.15;

  /** Lengths that differ by this share are taken for the same, as rounded in a file. */
  private static final double ROUNDED = 1e-6;

  /** Why the surface has its form. */
  @Internal
  public enum Kind {
    ELLIPSOID,
    /** An ellipsoid fits no better than chance allows. */
    SPHERE,
    /** The points are too few, or on too small a part, to determine an ellipsoid. */
    SPHERE_FOR_WANT,
    /** They determine no sphere, but all are equally far from the origin. */
    ABOUT_ORIGIN
  }

  /** Empty if the points lie in one plane, unless all are equally far from the origin. */
  public static Optional<ShellFit> of(double[] centers) {
    int size = centers.length / 3;
    // Rows may come in a rhythm, so a sample is drawn at random.
    IntStream sample =
        size > MOST_FITTED ? new Random(1).ints(MOST_FITTED, 0, size) : IntStream.range(0, size);
    List<Vector3> points = sample.mapToObj(i -> Vector3.of(centers, i)).toList();
    DoubleSummaryStatistics lengths =
        IntStream.range(0, size)
            .mapToDouble(i -> Vector3.of(centers, i).hypot())
            .summaryStatistics();
    double differing = 1 - lengths.getMin() / lengths.getMax();
    Ellipsoid aboutOrigin = Ellipsoid.sphere(Vector3.ZERO, lengths.getAverage());
    Optional<ShellFit> fit = trimmed(points);
    if (fit.isEmpty() && differing < 10 * ROUNDED) {
      return Optional.of(new ShellFit(aboutOrigin, Kind.ABOUT_ORIGIN, false));
    }
    // The origin itself keeps the ties of symmetric sets, which a fitted center would break.
    return differing < 1e-14 ? Optional.of(new ShellFit(aboutOrigin, Kind.SPHERE, false)) : fit;
  }

  /** Fits again without the points that lie far off, such as cells within a cavity. */
  private static Optional<ShellFit> trimmed(List<Vector3> all) {
    if (all.size() < FEWEST_TO_TRIM) {
      return plain(all);
    }
    Vector3 mean = Vector3.mean(all);
    List<Vector3> kept = without(all, point -> point.minus(mean).length(), 0);
    Optional<ShellFit> fit = plain(kept).or(() -> plain(all));
    for (int round = 0; round < TRIMMINGS && fit.isPresent(); round++) {
      Ellipsoid surface = fit.get().surface;
      List<Vector3> near =
          without(all, point -> Math.abs(surface.height(point)), ROUNDED * surface.semiaxes()[2]);
      Optional<ShellFit> next = near.equals(kept) ? Optional.empty() : plain(near);
      if (next.isEmpty()) {
        break;
      }
      kept = near;
      fit = next;
    }
    return fit;
  }

  private static List<Vector3> without(
      List<Vector3> all, ToDoubleFunction<Vector3> distance, double harmless) {
    double limit = STRAY * Quantile.upperMedian(all.stream().mapToDouble(distance).toArray());
    return all.stream().filter(point -> distance.applyAsDouble(point) <= limit + harmless).toList();
  }

  private static Optional<ShellFit> plain(List<Vector3> given) {
    int count = given.size();
    Vector3 mean = Vector3.mean(given);
    double unit =
        given.stream().mapToDouble(point -> point.minus(mean).hypot()).average().orElse(0);
    if (count < 4 || !Double.isFinite(1 / unit)) {
      return Optional.empty();
    }
    List<Vector3> points = given.stream().map(point -> point.minus(mean).times(1 / unit)).toList();
    double offPlane =
        StatUtils.min(new EigenDecomposition(RadialFit.spread(points)).getRealEigenvalues());
    if (offPlane < ROUNDED * ROUNDED) {
      return Optional.empty();
    }
    RadialFit sphere = RadialFit.sphere(points);
    double offSphere = sphere.squares() / count;
    if (offSphere <= ROUNDED * ROUNDED) {
      return Optional.of(new ShellFit(sphere.placed(mean, unit), Kind.SPHERE, false));
    }
    return Optional.of(choose(sphere, offSphere > FLAT * offPlane, mean, unit));
  }

  /** Between the sphere and an ellipsoid. The points are flat if a plane rivals the sphere. */
  private static ShellFit choose(RadialFit sphere, boolean flat, Vector3 mean, double unit) {
    int count = sphere.points().size();
    double offSphere = sphere.squares() / count;
    Optional<RadialFit> other =
        (count < FEWEST_FOR_ELLIPSOID ? Stream.<RadialFit>empty() : sphere.ellipsoids())
            .filter(fit -> fit.uncertainty() < DETERMINED)
            .min(Comparator.comparingDouble(RadialFit::squares));
    // A huge sphere through the middle of a flattened body is near all points, and is no layer.
    boolean thick = flat && offSphere > THICK * THICK && count >= FEWEST_TO_TRIM;
    if (thick) {
      other = other.or(sphere::ofSpread);
    }
    boolean body = other.isPresent() && (thick || flat && other.get().scatter() < MOST_SCATTER);
    if (body || other.isPresent() && isBetter(other.get(), sphere)) {
      return new ShellFit(other.get().placed(mean, unit), Kind.ELLIPSOID, false);
    }
    Kind kind = other.isPresent() && !flat ? Kind.SPHERE : Kind.SPHERE_FOR_WANT;
    return new ShellFit(sphere.placed(mean, unit), kind, flat);
  }

  /** By the F test of the five further parameters. */
  private static boolean isBetter(RadialFit ellipsoid, RadialFit sphere) {
    int free = sphere.points().size() - 9;
    double gain = (sphere.squares() / ellipsoid.squares() - 1) * free / 5;
    return Double.isInfinite(gain)
        || new FDistribution(null, 5, free).cumulativeProbability(gain) > 1 - SIGNIFICANT;
  }
}
