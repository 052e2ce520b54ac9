package medusa.imagej.viewer;

import ij.ImagePlus;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.List;
import medusa.analysis.packing.StructureScores;
import medusa.spacetime.ComplexReplay;
import medusa.sphere.shell.ShellCells;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.zones.OrderFrame;

/** A window of Fiji's 3D Viewer, with a movie or with particles, and with their image. */
@Internal
public final class Viewer3D {
  /** The label of the command that saves a figure, which the viewer's button runs. */
  public static final String SAVE_FIGURE = "Save 3D Figure...";

  /** As {@link #SAVE_FIGURE}, for a movie. */
  public static final String SAVE_MOVIE = "Save 3D Movie...";

  private final ViewerWindow window;

  private Viewer3D(ViewerWindow window) {
    this.window = window;
  }

  /** Whether the viewer is installed and has a display to open on. */
  public static boolean isAvailable() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && ViewerClasses.findLoader() != null
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError unreachableDisplay) {
      return false;
    }
  }

  /**
   * Opens a window at the focus's time, and returns when it is filled. Do not call this on the
   * event thread.
   *
   * @param imageOrNull what the cells were found in; it is left as it is
   * @param voxelOrNull replaces the image's voxel size
   * @throws BadInputException if anything goes wrong; no window is then left open
   */
  public static Viewer3D show(
      String title,
      ComplexReplay replay,
      ImagePlus imageOrNull,
      double[] voxelOrNull,
      Focus focus,
      ViewOptions options,
      Progress progress) {
    checkAvailable();
    ViewerOpener opening =
        new ViewerOpener(
            title,
            new MovieSceneProvider(new MovieScenes(replay), options.suiting(focus.state())),
            focus);
    return new Viewer3D(
        opening.open(
            () ->
                imageOrNull == null
                    ? null
                    : new ImageVolume(
                        imageOrNull, new ImageMatch(imageOrNull, voxelOrNull, replay)),
            progress));
  }

  /**
   * As {@link #show}, for the boundary of a shape in each frame.
   *
   * @param name of the shape, as in "Order 4 at radius 0.8"
   */
  public static Viewer3D showShapes(
      String name, ParticleSeries series, List<ShapeBoundary> shapes, Progress progress) {
    return showParticles(name, series, new ShapeDrawing(name, series, shapes), progress);
  }

  /** As {@link #show}, for balls in the colors of their scores in each frame. */
  public static Viewer3D showScores(
      ParticleSeries series, List<StructureScores> scores, double diameter, Progress progress) {
    return showParticles(
        "FCC and HCP scores", series, new ScoreDrawing(series, scores, diameter), progress);
  }

  /** As {@link #show}, for the cells of a shell in each frame. The types are all of the movie's. */
  public static Viewer3D showShells(
      ParticleSeries series, List<ShellCells> cells, List<String> types, Progress progress) {
    return showParticles(
        "Cells on a shell", series, new ShellDrawing(series, cells, types), progress);
  }

  /** As {@link #show}, for the cells of the highest order and one Brillouin zone in each frame. */
  public static Viewer3D showOrders(
      ParticleSeries series, List<OrderFrame> frames, Progress progress) {
    return showParticles("Order-k cells", series, new OrderDrawing(series, frames), progress);
  }

  private static Viewer3D showParticles(
      String title, ParticleSeries series, ParticleDrawing drawing, Progress progress) {
    checkAvailable();
    Focus focus = new Focus(series.frames().get(0).frame());
    ViewerOpener opening =
        new ViewerOpener(title, new ParticleSceneProvider(series, drawing), focus);
    return new Viewer3D(opening.open(series::volumeOrNull, progress));
  }

  private static void checkAvailable() {
    if (!isAvailable()) {
      throw new BadInputException(
          "The 3D Viewer is not installed, or there is no display. To see the cells in 3D, run"
              + " Medusa in Fiji, which has the viewer.");
    }
  }

  public boolean isOpen() {
    return window.isOpen();
  }

  /** Closes the window. It may be called from any thread, and more than once. */
  public void close() {
    window.close();
  }

  /** From any thread. */
  public void toFront() {
    window.toFront();
  }

  /** Moves the window, and fits the picture into it. From any thread. */
  public void setBounds(Rectangle outer) {
    window.setBounds(outer);
  }

  /**
   * Draws what the window shows as a figure of its size, once it has caught up with the focus. Do
   * not call this on the event thread.
   *
   * @throws BadInputException if the window is closed
   */
  public ImagePlus snapshot() {
    return window.snapshot();
  }
}
