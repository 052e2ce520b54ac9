package medusa.analysis.grains;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import medusa.space.Vector3;
import medusa.work.Indices;
import medusa.work.Internal;

/**
 * What the views show of the particles, whether it is fresh or was read from a folder.
 *
 * @param frames at least one, in order
 * @param gap the widest of a contact, as a share of the sum of the two radii
 * @param bandNormal zero if there is no band
 * @param unit of length, or the empty string
 */
@Internal
public record GrainField(List<GrainFrame> frames, double gap, Vector3 bandNormal, String unit) {
  /** The frame that ends the step in which a time lies. */
  public GrainFrame at(double time) {
    return frames.get(Indices.countLeading(frames.size() - 1, f -> frames.get(f).frame() < time));
  }

  /** The axis along which a band is seen edge on. Without a band, that is z. */
  public int viewAxis() {
    return Stream.of(2, 1, 0)
        .min(Comparator.comparingDouble(axis -> Math.max(0.2, Math.abs(bandNormal.along(axis)))))
        .orElseThrow();
  }

  public boolean has(GrainMeasure measure) {
    return frames.stream()
        .anyMatch(frame -> DoubleStream.of(frame.of(measure)).anyMatch(Double::isFinite));
  }

  /** The measure to show first: the best of those that the last frame has for most particles. */
  public GrainMeasure usual() {
    GrainFrame last = frames.get(frames.size() - 1);
    ToLongFunction<GrainMeasure> known =
        measure -> DoubleStream.of(last.of(measure)).filter(Double::isFinite).count();
    return Stream.of(GrainMeasure.SHEAR, GrainMeasure.STEP_SHEAR)
        .filter(measure -> frames.size() > 1)
        .filter(
            measure ->
                2 * known.applyAsLong(measure) > known.applyAsLong(GrainMeasure.COORDINATION))
        .findFirst()
        .orElse(GrainMeasure.COORDINATION);
  }
}
