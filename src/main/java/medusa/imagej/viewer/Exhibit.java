package medusa.imagej.viewer;

import java.util.function.BooleanSupplier;
import javax.swing.JPanel;
import medusa.spacetime.solid.FramePositions;
import medusa.work.Progress;

/** What a window of the viewer shows, with the controls for it. The calls come in this order. */
interface Exhibit {
  /** Refuses what cannot be shown, before there is a window. */
  default void prepare(Focus.State first, Progress progress) {}

  /** Adds the contents, which are empty so far. */
  SceneStage stage(ViewerUniverse universe, ImageVolume imageOrNull);

  /** On the event thread. */
  JPanel controls(Runnable changed, Runnable save);

  FramePositions clock();

  /** As {@link TimeBar} takes them. */
  int steps();

  /**
   * Shows what the controls are set to, and returns its caption.
   *
   * @param captions for what is being done meanwhile
   * @param open false once the window is closed
   */
  String paint(
      SceneStage stage, Focus.State state, boolean aimAnew, Captions captions, BooleanSupplier open)
      throws InterruptedException;
}
