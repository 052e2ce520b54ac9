package medusa.commands;

import ij.ImagePlus;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import medusa.sorting.SortingResult;
import medusa.sorting.TimelineRow;
import medusa.spacetime.Snapshot;
import medusa.viewer.Viewer3D;
import medusa.work.BadInputException;

/** Shows the alpha complex of each frame in the 3D Viewer. */
final class SortingView {
  private SortingView() {}

  /** The tables are there by now, so trouble with the viewer is a warning and stops no macro. */
  static void show(
      String input, SortingResult result, ImagePlus image, double[] voxel, Frontend frontend) {
    if (!Viewer3D.isAvailable()) {
      frontend.warn(
          frontend.hasWindows()
              ? "The 3D Viewer is not installed, so there are only the tables. It comes with Fiji."
              : "The 3D Viewer needs a display, so there are only the tables.");
      return;
    }
    try {
      String title = "Medusa: " + new File(input).getName();
      Viewer3D.show(title, frames(result, frontend), image, voxel, frontend);
    } catch (BadInputException e) {
      frontend.warn(e.getMessage());
    } catch (OutOfMemoryError e) {
      frontend.warn(
          "The 3D Viewer ran out of memory, so there are only the tables. Raise the limit under"
              + " Edit > Options > Memory & Threads.");
    }
  }

  private static List<Snapshot> frames(SortingResult result, Frontend frontend) {
    double[] times =
        result.timeline().stream().mapToDouble(TimelineRow::frame).distinct().toArray();
    List<Snapshot> frames = new ArrayList<>();
    result.medusa().snapshots(times, frontend, frames::add);
    return frames;
  }
}
