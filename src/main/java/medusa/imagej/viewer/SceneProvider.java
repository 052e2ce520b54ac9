package medusa.imagej.viewer;

import java.util.function.BooleanSupplier;
import javax.swing.JPanel;
import medusa.spacetime.solid.FramePositions;
import medusa.tracks.MovieTime;
import medusa.work.Progress;

/**
 * Provides what a window of the viewer shows, and the controls for it. Its methods are called in
 * the order in which they are declared.
 */
interface SceneProvider {
  /** Refuses what cannot be shown, before there is a window. */
  default void prepare(Focus.State first, Progress progress) {}

  /** Adds the contents, which are empty so far. */
  SceneDisplay display(ViewerUniverse universe, ImageVolume imageOrNull);

  /** On the event thread. It gets the buttons that save figures and movies. */
  JPanel controls(Runnable changed, JPanel saving);

  FramePositions framePositions();

  default MovieTime time() {
    return MovieTime.FRAMES;
  }

  /** The steps of Play from one frame to the next, or {@link TimeBar#ONLY_FRAMES}. */
  int steps();

  /**
   * Shows what the controls are set to, and returns its caption.
   *
   * @param captions for what is being done meanwhile
   * @param open false once the window is closed
   */
  String paint(
      SceneDisplay display,
      Focus.State state,
      boolean aimAnew,
      Captions captions,
      BooleanSupplier open)
      throws InterruptedException;

  /** What the controls are set to now, or without a window what they would start with. */
  FigureScene figure(Focus.State state, boolean withImage);
}
