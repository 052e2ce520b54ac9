package medusa.imagej.windows;

import java.util.Set;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.Focus.State;
import medusa.results.saved.NamedFeature;
import medusa.results.saved.SavedAnalysis;
import medusa.work.Internal;

/**
 * What the windows of a result show at first.
 *
 * @param time NaN for the feature's, or else for the last frame
 * @param feature the one to light, or null
 * @param discreet for a macro that did not ask for these windows: an open image stays as it is, and
 *     the next such result replaces this one
 */
@Internal
public record InitialView(
    double time, NamedFeature feature, Set<OverlayPart> overlay, boolean plots, boolean discreet) {

  public static InitialView usual(boolean discreet) {
    return new InitialView(Double.NaN, null, OverlayPart.parse(OverlayPart.USUAL), true, discreet);
  }

  /** The time and the light. */
  public State state(SavedAnalysis recap) {
    int[] frames = recap.replay().frames();
    State state =
        feature == null
            ? new State(frames[frames.length - 1], Light.NONE)
            : new BarFocus(recap.replay()).of(TypedBar.of(feature), TypedBar.Part.WHOLE);
    return Double.isNaN(time) ? state : new State(time, state.light());
  }
}
