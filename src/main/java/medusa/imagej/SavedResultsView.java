package medusa.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import medusa.imagej.viewer.Focus;
import medusa.imagej.viewer.ViewOptions;
import medusa.imagej.viewer.Viewer3D;
import medusa.imagej.windows.CellRois;
import medusa.imagej.windows.InitialView;
import medusa.imagej.windows.RoiSets;
import medusa.pipeline.OptionValues;
import medusa.pipeline.sorting.Reanalysis;
import medusa.results.RunOutput;
import medusa.results.export.PngFile;
import medusa.results.saved.SavedAnalysis;
import medusa.results.saved.SavedResults;
import medusa.results.saved.SourceImage;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * What one run of {@code show} makes besides its windows.
 *
 * @param roiset the file for the ROIs, or null for the ROI Manager
 * @param picture the file for what the viewer shows, or null
 */
@Internal
public record SavedResultsView(
    RoiFrames rois, Path roiset, Path picture, RunOutput output, Frontend frontend) {
  /** The frames of which ROIs are made: none, the one on show, or all. */
  public enum RoiFrames {
    NONE,
    FRAME,
    ALL
  }

  /** Claims the files and refuses what cannot be done, before anything is read. */
  public void claim(boolean viewer) {
    claimFile("roiset", roiset, ".zip");
    claimFile("picture", picture, ".png");
    if (!frontend.hasWindows() && roiset == null && wantsRois()) {
      throw OptionValues.missing("roiset", "Without a display, the ROIs need a .zip file.");
    }
    if (frontend.hasWindows() && picture != null && !(viewer && Viewer3D.isAvailable())) {
      throw new BadInputException(
          "--picture is taken of the 3D Viewer. Run this in Fiji, with viewer=true.");
    }
  }

  private void claimFile(String option, Path file, String ending) {
    if (file != null) {
      if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
        throw OptionValues.refusal(option, "a file whose name ends in " + ending, file.toString());
      }
      output.claimFile(option, file);
    }
  }

  private boolean wantsRois() {
    return roiset != null || rois != RoiFrames.NONE;
  }

  /** The options are null for no viewer. */
  public void run(
      SavedResults saved,
      ResultImage on,
      InitialView opening,
      ViewOptions options,
      boolean withTables) {
    if (on.image() != null) {
      output.noteInput("image", SourceImage.fileOf(on.image()).orElse(null));
    }
    SavedAnalysis analysis = saved.analysis();
    Focus.State state = opening.state(analysis);
    List<Roi> made = wantsRois() ? makeRois(analysis, on, opening, state.time()) : List.of();
    analysis.sentences().forEach(frontend::say);
    if (opening.feature() != null) {
      frontend.say(state.light().caption());
    }
    if (frontend.hasWindows()) {
      new SortingView(
              analysis,
              saved.folder(),
              saved.report(),
              saved.tables(),
              on.image(),
              on.voxel(),
              Reanalysis.of(saved, frontend.defaultThreads()))
          .open(opening, options, withTables, frontend, viewer -> deliver(made, snapshot(viewer)));
      return;
    }
    deliver(made, null);
    if (picture != null) {
      frontend.warn("The 3D Viewer needs a display, so --picture is not saved.");
    }
    frontend.say(
        "The results in %s can be shown. For their windows, choose Plugins > Medusa > Show Sorting Results... in ImageJ."
            .formatted(saved.folder()));
  }

  private List<Roi> makeRois(
      SavedAnalysis analysis, ResultImage on, InitialView opening, double time) {
    if (on.image() == null) {
      throw OptionValues.missing("image", "ROIs are in an image's pixels, so name the image.");
    }
    CellRois cells = new CellRois(analysis.replay(), on.image(), on.voxel());
    if (!frontend.hasWindows()) {
      cells.doubts().forEach(frontend::warn);
    }
    double[] times =
        rois == RoiFrames.ALL
            ? Arrays.stream(analysis.replay().frames()).asDoubleStream().toArray()
            : new double[] {time};
    List<Roi> made = cells.of(opening.overlay(), times, frontend);
    if (made.isEmpty()) {
      throw new BadInputException(
          "There are no ROIs. Name some parts with --overlay, and check that the cells lie in the"
              + " image at that time.");
    }
    return made;
  }

  private ImagePlus snapshot(Optional<Viewer3D> viewer) {
    return picture == null
        ? null
        : viewer
            .map(Viewer3D::snapshot)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--picture is not saved, because the 3D Viewer did not open. The log says"
                            + " why."));
  }

  private void deliver(List<Roi> made, ImagePlus snapshotOrNull) {
    if (roiset != null) {
      output.stage(
          "roiset", roiset, (files, file, progress) -> RoiSets.stage(made, file, files), frontend);
    }
    if (snapshotOrNull != null) {
      output.stage("picture", picture, PngFile.of(snapshotOrNull.getBufferedImage()), frontend);
    }
    output.commit(frontend);
    if (roiset != null) {
      frontend.say("Saved " + Words.count(made.size(), "ROI") + " in " + roiset + ".");
    } else if (!made.isEmpty()) {
      RoiSets.addToManager(made);
    }
    if (snapshotOrNull != null) {
      frontend.say("The picture is " + picture + ".");
    }
  }
}
