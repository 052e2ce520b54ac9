package medusa.imagej.viewer;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import medusa.analysis.grains.GrainColors;
import medusa.work.Internal;

/** The time on show and the cells that are lit, which all windows of one result share. */
@Internal
public final class Focus {
  /**
   * The cells that are lit, that is, highlighted.
   *
   * @param caption what they are, as in "Cavity of outer, 7.7 to 19"
   * @param members the names of their tracks
   * @param inner those of the cells that they enclose
   */
  @Internal
  public record Light(String caption, Set<String> members, Set<String> inner) {
    public static final Light NONE = new Light("", Set.of(), Set.of());
  }

  /**
   * A time within the movie, which may lie between frames, the light, and the name of the selected
   * cell's track, or the empty string. Particles may have the colors of a measure.
   */
  @Internal
  public record State(double time, Light light, String selected, GrainColors colorsOrNull) {
    /** In the colors of the types. */
    public State(double time, Light light, String selected) {
      this(time, light, selected, null);
    }

    /** With no cell selected. */
    public State(double time, Light light) {
      this(time, light, "");
    }
  }

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private State state;

  public Focus(double time) {
    state = new State(time, Light.NONE);
  }

  public synchronized State state() {
    return state;
  }

  /** Changes the time, and leaves the same cells lit. */
  public void moveTo(double time) {
    change(old -> new State(time, old.light(), old.selected(), old.colorsOrNull()));
  }

  public void show(double time, Light light) {
    change(old -> new State(time, light, old.selected(), old.colorsOrNull()));
  }

  /** Selects the cell of this track, or none for the empty string. */
  public void select(String track) {
    change(old -> new State(old.time(), old.light(), track, old.colorsOrNull()));
  }

  /** Null stands for the colors of the types. */
  public void color(GrainColors colors) {
    change(old -> new State(old.time(), old.light(), old.selected(), colors));
  }

  private void change(UnaryOperator<State> edit) {
    synchronized (this) {
      State next = edit.apply(state);
      // A window that follows the focus reports its own move back, which must end there.
      if (next.equals(state)) {
        return;
      }
      state = next;
    }
    listeners.forEach(Runnable::run);
  }

  /**
   * Runs the listener after each change, on the thread that made it, so it must hand slow work on.
   * Returns what removes it.
   */
  public Runnable listen(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }
}
