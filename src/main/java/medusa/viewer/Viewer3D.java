package medusa.viewer;

import ij.IJ;
import ij.ImagePlus;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.util.List;
import medusa.spacetime.Snapshot;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** Shows cells and their alpha complex over time in Fiji's 3D Viewer, along with their image. */
@Internal
public final class Viewer3D {
  private Viewer3D() {}

  /** Whether the viewer is installed and has a display to open on. */
  public static boolean isAvailable() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && Universe.findLoader() != null
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError unreachableDisplay) {
      return false;
    }
  }

  /**
   * Opens a window, and returns when it is filled. Doubts about how the image fits the tracks go to
   * ImageJ's log. Do not call this on the event thread.
   *
   * @param frames in the order of their times
   * @param imageOrNull what the cells were found in; it is left as it is
   * @param voxelOrNull replaces the image's voxel size
   * @throws BadInputException whatever goes wrong, with a message for the user, and no window left
   */
  public static void show(
      String title,
      List<Snapshot> frames,
      ImagePlus imageOrNull,
      double[] voxelOrNull,
      Progress progress) {
    if (!isAvailable()) {
      throw new BadInputException(
          "The 3D Viewer is not installed, or there is no display. To see the cells in 3D, run"
              + " Medusa in Fiji, which has the viewer.");
    }
    Scene scene = new ComplexScene(frames);
    SceneWindow.open(
        title,
        scene,
        () -> {
          if (imageOrNull == null) {
            return null;
          }
          ImageVolume volume = new ImageVolume(imageOrNull, voxelOrNull, frames);
          volume.doubts().forEach(doubt -> IJ.log("3D Viewer: " + doubt));
          return volume;
        },
        progress);
  }
}
