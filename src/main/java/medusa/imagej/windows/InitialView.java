package medusa.imagej.windows;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.analysis.grains.GrainColors;
import medusa.analysis.grains.GrainField;
import medusa.analysis.grains.GrainMeasure;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.Focus.State;
import medusa.pipeline.OptionValues;
import medusa.results.saved.NamedFeature;
import medusa.results.saved.SavedAnalysis;
import medusa.work.Internal;

/**
 * What the windows of a result show at first.
 *
 * @param time NaN for the feature's, or else for the last frame
 * @param feature the one to light, or null
 * @param color the word of a measure of particles, or type, or auto
 * @param unrequested whether a macro ran without asking for these windows. An open image then stays
 *     as it is, and the next such result replaces this one
 */
@Internal
public record InitialView(
    double time,
    NamedFeature feature,
    Set<OverlayPart> overlay,
    boolean plots,
    boolean unrequested,
    String color) {
  /** As the option {@code color} names the colors of the types. */
  static final String BY_TYPE = "type";

  public static InitialView usual(boolean unrequested) {
    return new InitialView(
        Double.NaN,
        null,
        OverlayPart.parse(OverlayPart.USUAL),
        true,
        unrequested,
        OptionValues.AUTO);
  }

  /** The time to show and the cells to light. */
  public State state(SavedAnalysis analysis) {
    int[] frames = analysis.replay().frames();
    State state =
        feature == null
            ? new State(frames[frames.length - 1], Light.NONE)
            : new BarFocus(analysis.replay()).of(TypedBar.of(feature), TypedBar.Part.WHOLE);
    return new State(Double.isNaN(time) ? state.time() : time, state.light(), "", colors(analysis));
  }

  /** Null for those of the types. */
  private GrainColors colors(SavedAnalysis analysis) {
    GrainField field = analysis.grains().orElse(null);
    if (!OptionValues.isGiven(color)) {
      return field == null ? null : new GrainColors(field, field.usual());
    }
    if (color.strip().equalsIgnoreCase(BY_TYPE)) {
      return null;
    }
    if (field == null) {
      throw OptionValues.refusal(
          "color", "auto or type, since these results have no measures of particles", color);
    }
    String words =
        Stream.of(GrainMeasure.values()).map(GrainMeasure::word).collect(Collectors.joining(", "));
    return Stream.of(GrainMeasure.values())
        .filter(measure -> measure.word().equalsIgnoreCase(color.strip()))
        .findAny()
        .map(measure -> new GrainColors(field, measure))
        .orElseThrow(() -> OptionValues.refusal("color", words + ", type or auto", color));
  }
}
