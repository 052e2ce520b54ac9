package medusa.imagej.windows;

import ij.gui.Roi;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.Focus.State;
import medusa.spacetime.ComplexReplay;
import medusa.work.BadInputException;
import medusa.work.Words;

/** The ways to send what the overlay shows to the ROI Manager. */
final class RoiMenu {
  private RoiMenu() {}

  static Map<String, Runnable> entries(ComplexReplay replay, ImageLink link, State state) {
    ImageSlices slices = link.slices();
    CellRois rois = new CellRois(replay, slices);
    OverlaySelection selection = link.selection();
    double drawn = slices.timeToDraw(slices.timePoint(link.image()), state.time());
    double[] now = Double.isNaN(drawn) ? new double[0] : new double[] {drawn};
    double[] frames = Arrays.stream(replay.frames()).asDoubleStream().toArray();
    int[] every = rois.allSlices();
    Map<String, Runnable> entries = new LinkedHashMap<>();
    if (slices.depth() > 1) {
      int[] here = {slices.slice(link.image())};
      entries.put("This Slice", sender(rois, selection::has, now, here));
    }
    entries.put("This Frame", sender(rois, selection::has, now, every));
    entries.put(
        "All Frames (up to " + Words.count(CellRois.MOST, "ROI") + ")",
        sender(rois, selection::has, frames, every));
    if (!state.light().members().isEmpty()) {
      Predicate<SliceMark> lit =
          mark -> selection.parts().contains(mark.part()) && isLit(mark, state.light());
      entries.put("Lit Cells in This Frame", sender(rois, lit, now, every));
      entries.put("Lit Cells in All Frames", sender(rois, lit, frames, every));
    }
    return entries;
  }

  private static boolean isLit(SliceMark mark, Light light) {
    return mark.cells().stream()
        .allMatch(
            cell -> light.members().contains(cell.track()) || light.inner().contains(cell.track()));
  }

  private static Runnable sender(
      CellRois rois, Predicate<SliceMark> wanted, double[] times, int[] slices) {
    return () -> BackgroundTask.start(progress -> send(rois.of(wanted, times, slices, progress)));
  }

  private static void send(List<Roi> rois) {
    if (rois.isEmpty()) {
      throw new BadInputException(
          "There is nothing to send. Tick Centers, Outlines or Contacts, and go to a slice with"
              + " cells.");
    }
    RoiSets.addToManager(rois);
  }
}
