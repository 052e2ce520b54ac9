package medusa.analysis.grains;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import medusa.work.Internal;
import medusa.work.Quantile;

/**
 * The measures of the particles of one frame.
 *
 * @param radii those at which the spheres touch
 * @param values by measure and particle, and NaN where there is none
 */
@Internal
public record GrainFrame(int frame, List<String> tracks, double[] radii, double[][] values) {
  /** With no value so far. */
  static GrainFrame blank(int frame, List<String> tracks, double[] radii) {
    double[][] values = new double[GrainMeasure.values().length][radii.length];
    Stream.of(values).forEach(own -> Arrays.fill(own, Double.NaN));
    return new GrainFrame(frame, tracks, radii, values);
  }

  public double[] of(GrainMeasure measure) {
    return values[measure.ordinal()];
  }

  /** Over the particles that have a value, or NaN. */
  public double quantile(GrainMeasure measure, double share) {
    return Quantile.upper(DoubleStream.of(of(measure)).filter(Double::isFinite).toArray(), share);
  }
}
