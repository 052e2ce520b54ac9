package medusa.imagej.viewer;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import medusa.spacetime.solid.FramePositions;

/**
 * The time slider and the viewer's own buttons to play, in step with the focus. The viewer knows
 * only whole time points, so it is kept at the nearest. That rounded time does not move the focus.
 */
final class TimeBar {
  /** The value of {@code steps} for a scene that has nothing to show between frames. */
  static final int ONLY_FRAMES = 0;

  private static final int TICKS_PER_FRAME = 10;

  private final ViewerUniverse universe;
  private final FramePositions framePositions;
  private final Focus focus;
  private final RepaintThread painter;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JSlider slider;
  private final int ticks;
  private volatile int steps;
  // Only for the event thread.
  private boolean following;

  /**
   * On the event thread, once the viewer has its window.
   *
   * @param steps of Play from frame to frame, or {@link #ONLY_FRAMES}
   */
  TimeBar(
      ViewerUniverse universe,
      FramePositions framePositions,
      Focus focus,
      RepaintThread painter,
      int steps) {
    this.universe = universe;
    this.framePositions = framePositions;
    this.focus = focus;
    this.painter = painter;
    boolean between = steps != ONLY_FRAMES;
    ticks = between ? TICKS_PER_FRAME : 1;
    String tip = between ? "The time, also between frames" : "The frame";
    slider = Widgets.slider("Time", tip, framePositions.lastPosition() * ticks);
    slider.addChangeListener(
        event -> {
          if (!following) {
            focus.moveTo(framePositions.time(slider.getValue(), ticks));
          }
        });
    setSteps(Math.max(1, steps));
    JSpinner stepping =
        new JSpinner(new SpinnerNumberModel(this.steps, 1, ViewOptions.MOST_STEPS, 1));
    stepping.setName("Steps");
    stepping.setToolTipText("How many steps Play takes from one frame to the next");
    stepping.addChangeListener(event -> setSteps((Integer) stepping.getValue()));
    JLabel label = new JLabel("Steps");
    label.setVisible(between);
    stepping.setVisible(between);
    panel.add(slider, BorderLayout.CENTER);
    panel.add(
        Widgets.row(
            Widgets.button("<", "To the frame before", () -> skip(-1)),
            Widgets.button(">", "To the next frame", () -> skip(1)),
            label,
            stepping),
        BorderLayout.EAST);
    panel.setVisible(framePositions.lastPosition() > 0);
    adoptButtons();
    universe.onTimePoint(this::viewerMoved);
  }

  /**
   * Takes over the viewer's buttons to play. Its scroll bar and number are hidden, since they count
   * time points and not the movie's frames.
   */
  private void adoptButtons() {
    Container pane = universe.window().getContentPane();
    if (((BorderLayout) pane.getLayout()).getLayoutComponent(BorderLayout.SOUTH)
        instanceof Container timeline) {
      for (Component part : timeline.getComponents()) {
        // Save Movie takes the place of its recorder, which grabs the screen.
        part.setVisible(
            part instanceof JButton button && !button.getActionCommand().equals("RECORD"));
      }
      timeline.setBackground(panel.getBackground());
      pane.remove(timeline);
      panel.add(timeline, BorderLayout.WEST);
    }
  }

  private void skip(int direction) {
    double position = framePositions.position(focus.state().time());
    int frame = (int) (direction > 0 ? Math.floor(position) : Math.ceil(position)) + direction;
    focus.moveTo(framePositions.time(frame, 1));
  }

  private void setSteps(int perFrame) {
    following = true;
    steps = perFrame;
    universe.setLastTimePoint(framePositions.lastPosition() * perFrame);
    follow();
  }

  /** Playing has a thread of its own, which waits until its picture is drawn. */
  private void viewerMoved(int timePoint) {
    if (!SwingUtilities.isEventDispatchThread()) {
      focus.moveTo(framePositions.time(timePoint, steps));
      painter.catchUp();
    } else if (!following) {
      focus.moveTo(framePositions.time(timePoint, steps));
    }
  }

  /** On the event thread. */
  void follow() {
    following = true;
    double time = focus.state().time();
    slider.setValue(framePositions.nearestStep(time, ticks));
    universe.showTimePoint(framePositions.nearestStep(time, steps));
    following = false;
  }

  JPanel panel() {
    return panel;
  }
}
