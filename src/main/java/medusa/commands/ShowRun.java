package medusa.commands;

import ij.ImagePlus;
import ij.gui.Roi;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import medusa.imagej.viewer.Focus;
import medusa.imagej.viewer.ViewOptions;
import medusa.imagej.viewer.Viewer3D;
import medusa.imagej.windows.CellRois;
import medusa.imagej.windows.InitialView;
import medusa.imagej.windows.RoiSets;
import medusa.results.saved.SavedAnalysis;
import medusa.results.saved.SavedResults;
import medusa.work.BadInputException;
import medusa.work.Words;
import medusa.work.files.FileErrors;
import medusa.work.files.StagedFiles;

/**
 * What one run of {@code show} makes besides its windows.
 *
 * @param rois {@code none}, {@code frame} or {@code all}
 * @param roiset the file for them, or null for the ROI Manager
 * @param picture the file for what the viewer shows, or null
 */
record ShowRun(String rois, Path roiset, Path picture, Frontend frontend) {
  static final String NONE = "none";
  static final String FRAME = "frame";
  static final String ALL = "all";

  /** Refuses what cannot be done, before anything is read. */
  void check(boolean viewer) {
    checkFile("roiset", roiset, ".zip");
    checkFile("picture", picture, ".png");
    if (!frontend.hasWindows() && roiset == null && wantsRois()) {
      throw MedusaCommand.missing("roiset", "Without a display, the ROIs need a .zip file.");
    }
    if (frontend.hasWindows() && picture != null && !(viewer && Viewer3D.isAvailable())) {
      throw new BadInputException(
          "--picture is taken of the 3D Viewer. Run this in Fiji, with viewer=true.");
    }
  }

  private static void checkFile(String option, Path file, String ending) {
    if (file != null) {
      if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
        throw Option.refusal(option, "a file whose name ends in " + ending, file.toString());
      }
      Outputs.checkFile(option, file);
    }
  }

  boolean wantsRois() {
    return roiset != null || !rois.equals(NONE);
  }

  /** The options are null for no viewer. */
  void run(
      SavedResults saved,
      ShowImage on,
      InitialView opening,
      ViewOptions options,
      boolean withTables) {
    SavedAnalysis recap = saved.analysis();
    Focus.State state = opening.state(recap);
    List<Roi> made = wantsRois() ? makeRois(recap, on, opening, state.time()) : List.of();
    recap.sentences().forEach(frontend::say);
    if (opening.feature() != null) {
      frontend.say(state.light().caption());
    }
    if (frontend.hasWindows()) {
      new SortingView(recap, saved.folder(), saved.report(), saved.tables(), on.image(), on.voxel())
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

  private List<Roi> makeRois(SavedAnalysis recap, ShowImage on, InitialView opening, double time) {
    if (on.image() == null) {
      throw MedusaCommand.missing("image", "ROIs are in an image's pixels, so name the image.");
    }
    CellRois cells = new CellRois(recap.replay(), on.image(), on.voxel());
    if (!frontend.hasWindows()) {
      cells.doubts().forEach(frontend::warn);
    }
    double[] times =
        rois.equals(ALL)
            ? Arrays.stream(recap.replay().frames()).asDoubleStream().toArray()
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
    try (StagedFiles files = new StagedFiles()) {
      if (roiset != null) {
        RoiSets.stage(made, roiset, files);
      }
      if (snapshotOrNull != null) {
        ImageIO.write(snapshotOrNull.getBufferedImage(), "png", files.stage(picture).toFile());
      }
      frontend.checkCanceled();
      files.commit();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(picture, e);
    }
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
