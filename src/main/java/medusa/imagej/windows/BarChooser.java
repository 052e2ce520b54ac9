package medusa.imagej.windows;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import medusa.imagej.viewer.Focus;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.Focus.State;
import medusa.imagej.windows.TypedBar.Part;
import medusa.spacetime.ComplexReplay;

/** Turns the choice of a bar, in whichever window, into the focus. For the event thread. */
final class BarChooser {
  private final Focus focus;
  private final BarFocus barFocus;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private TypedBar chosen;
  private Part part = Part.WHOLE;
  private Light light = Light.NONE;

  BarChooser(ComplexReplay replay, Focus focus) {
    this.focus = focus;
    barFocus = new BarFocus(replay);
  }

  Focus focus() {
    return focus;
  }

  /** Null if there is none, or if another window has changed the light since. */
  TypedBar chosen() {
    return light.equals(focus.state().light()) ? chosen : null;
  }

  Part part() {
    return part;
  }

  void choose(TypedBar bar, Part of) {
    State state = barFocus.of(bar, of);
    chosen = bar;
    part = of;
    light = state.light();
    focus.show(state.time(), light);
    listeners.forEach(Runnable::run);
  }

  /** Goes to the chosen bar's next part on the left (-1) or the right (1). */
  void step(int direction) {
    int next = part.ordinal() + direction;
    if (chosen() != null && next >= 0 && next < Part.values().length) {
      choose(chosen, Part.values()[next]);
    }
  }

  void unlight() {
    chosen = null;
    focus.show(focus.state().time(), Light.NONE);
  }

  /** Runs the listener after each choice, even if that leaves the focus as it was. */
  void listen(Runnable listener) {
    listeners.add(listener);
  }
}
