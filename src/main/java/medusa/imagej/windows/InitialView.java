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
 * @param unrequested whether a macro ran without asking for these windows. An open image then stays
 *     as it is, and the next such result replaces this one
 */
@Internal
public record InitialView(
    double time,
    NamedFeature feature,
    Set<OverlayPart> overlay,
    boolean plots,
    boolean unrequested) {

  public static InitialView usual(boolean unrequested) {
    return new InitialView(
        Double.NaN, null, OverlayPart.parse(OverlayPart.USUAL), true, unrequested);
  }

  /** The time to show and the cells to light. */
  public State state(SavedAnalysis analysis) {
    int[] frames = analysis.replay().frames();
    State state =
        feature == null
            ? new State(frames[frames.length - 1], Light.NONE)
            : new BarFocus(analysis.replay()).of(TypedBar.of(feature), TypedBar.Part.WHOLE);
    return Double.isNaN(time) ? state : new State(time, state.light());
  }
}
