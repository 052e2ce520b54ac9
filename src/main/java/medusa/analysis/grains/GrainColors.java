package medusa.analysis.grains;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.tracks.ColorVision;
import medusa.work.Internal;
import medusa.work.Words;

/** The particles in the colors of one measure, on one scale for all frames and all views. */
@Internal
public final class GrainColors {
  /** For a particle without a value. */
  public static final int NONE = 0x8C8C8C;

  /** Viridis, which also reads in gray, and blue to red for values of either sign. */
  private static final int[] RISING = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

  private static final int[] SIGNED = {0x2166AC, 0x67A9CF, 0xEFEFEF, 0xEF8A62, 0xB2182B};

  /** Few shades make few paths and ROIs. */
  public static final int SHADES = 32;

  /** The scale ends at a round number above this share of each frame's values. */
  private static final double COVERED = 0.98;

  /** A value on the scale. */
  @Internal
  public record Tick(String text, int rgb) {}

  /** A particle's sphere. Its value may be NaN. */
  @Internal
  public record Ball(double radius, double value) {}

  private final GrainField field;
  private final GrainMeasure measure;
  private final double high;
  private final double low;

  public GrainColors(GrainField field, GrainMeasure measure) {
    this.field = field;
    this.measure = measure;
    double most =
        field.frames().stream()
            .flatMapToDouble(
                frame ->
                    DoubleStream.of(
                        frame.quantile(measure, COVERED), -frame.quantile(measure, 1 - COVERED)))
            .filter(value -> value > 0)
            .max()
            .orElse(1);
    high = measure.isCount() ? 4 * Math.ceil(most / 4) : roundedUp(most);
    low = measure.isSigned() ? -high : 0;
  }

  private static double roundedUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return DoubleStream.of(1, 1.2, 1.6, 2, 2.4, 3, 4, 5, 6, 8, 10)
        .map(lead -> lead * power)
        .filter(round -> round >= value * (1 - 1e-6))
        .findFirst()
        .orElse(value);
  }

  public GrainField field() {
    return field;
  }

  public GrainMeasure measure() {
    return measure;
  }

  public String label() {
    return measure.label(field.unit());
  }

  public int rgb(double value) {
    return Double.isNaN(value) ? NONE : shade((int) ((value - low) / (high - low) * SHADES));
  }

  /** From 0 to below {@link #SHADES}. Beyond, it stays at the scale's end. */
  public int shade(int number) {
    int[] anchors = measure.isSigned() ? SIGNED : RISING;
    double place = Math.max(0, Math.min(1, number / (SHADES - 1.0))) * (anchors.length - 1);
    int below = Math.min((int) place, anchors.length - 2);
    return ColorVision.blend(anchors[below], anchors[below + 1], place - below) & 0xFFFFFF;
  }

  /** So many, evenly from the lowest to the highest. */
  public List<Tick> ticks(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> low + (high - low) * i / (count - 1))
        .mapToObj(
            value -> new Tick(Words.rounded(Math.abs(value) < 1e-9 * high ? 0 : value), rgb(value)))
        .toList();
  }

  /** By track, the particles that were seen at the end of the step in which a time lies. */
  public Map<String, Ball> at(double time) {
    GrainFrame frame = field.at(time);
    Map<String, Ball> balls = new HashMap<>();
    for (int i = 0; i < frame.radii().length; i++) {
      balls.put(frame.tracks().get(i), new Ball(frame.radii()[i], frame.of(measure)[i]));
    }
    return balls;
  }
}
