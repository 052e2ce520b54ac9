package medusa.commands;

import ij.ImagePlus;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import medusa.sorting.SortingResult;
import medusa.sorting.TimelineRow;
import medusa.spacetime.Snapshot;
import medusa.viewer.Viewer3D;

/** Shows the alpha complex of each frame in the 3D Viewer. */
final class SortingView {
  private SortingView() {}

  static void show(String input, SortingResult result, ImagePlus image, Frontend frontend) {
    if (!Viewer3D.isAvailable()) {
      frontend.warn(
          frontend.hasWindows()
              ? "The 3D Viewer is not installed, so there are only the tables. It comes with Fiji."
              : "The 3D Viewer needs a display, so there are only the tables.");
      return;
    }
    double[] times =
        result.timeline().stream().mapToDouble(TimelineRow::frame).sorted().distinct().toArray();
    List<Snapshot> frames = new ArrayList<>();
    result.medusa().snapshots(times, frontend, frames::add);
    Viewer3D.show("Medusa: " + new File(input).getName(), frames, image, frontend);
  }
}
