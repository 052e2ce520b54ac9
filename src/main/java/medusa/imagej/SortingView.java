package medusa.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import medusa.imagej.viewer.ViewOptions;
import medusa.imagej.viewer.Viewer3D;
import medusa.imagej.windows.InitialView;
import medusa.imagej.windows.ResultWindows;
import medusa.imagej.windows.ShownResult;
import medusa.pipeline.sorting.Reanalysis;
import medusa.pipeline.sorting.SortingRun;
import medusa.results.Table;
import medusa.results.saved.SavedAnalysis;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * The windows of one movie's result.
 *
 * @param folder where it is saved, or null
 * @param report the page, or null
 * @param tables those that a macro finds in windows
 * @param image what the cells were found in, or null
 * @param voxel replaces the image's voxel size, or null
 */
@Internal
public record SortingView(
    SavedAnalysis analysis,
    Path folder,
    Path report,
    List<Table> tables,
    ImagePlus image,
    double[] voxel,
    Reanalysis again) {

  /**
   * Opens the windows of a run, if the frontend has any. A macro gets the tables, and the others
   * only with the viewer. Not for the event thread.
   */
  public static void show(
      SortingRun.Options options,
      SortingRun.Result result,
      boolean viewer,
      boolean fromDialog,
      Frontend frontend) {
    if (result.movie().isEmpty()) {
      frontend.show(result.tables());
      if (viewer) {
        frontend.say("The 3D Viewer shows one movie. For a specimen, analyze its tracks.csv.");
      }
      return;
    }
    SortingRun.OneMovie movie = result.movie().get();
    SavedAnalysis analysis =
        SavedAnalysis.of(new File(options.input().name()).getName(), movie.analysis());
    new SortingView(
            analysis,
            options.folder(),
            movie.report().orElse(null),
            result.tables(),
            movie.image(),
            movie.voxel(),
            movie.again())
        .show(viewer, fromDialog, frontend);
  }

  private void show(boolean viewer, boolean fromDialog, Frontend frontend) {
    if (!frontend.hasWindows()) {
      if (viewer) {
        frontend.warn("The 3D Viewer needs a display, so there are only the tables.");
      }
    } else if (viewer || fromDialog) {
      ImagePlus active = WindowManager.getCurrentImage();
      ViewOptions options = viewer ? ViewOptions.DEFAULT : null;
      open(InitialView.usual(!fromDialog), options, !fromDialog, frontend, shown -> {});
      if (!fromDialog) {
        activate(active);
      }
    } else {
      frontend.show(tables);
    }
  }

  /** A macro goes on with this image, though the plots are images too. It may be null. */
  public static void activate(ImagePlus image) {
    if (image == null || image.getWindow() == null && !Interpreter.isBatchMode()) {
      return;
    }
    WindowManager.setCurrentWindow(image.getWindow());
    // This outlasts the window manager's late events. A script's thread would keep it for good.
    if (IJ.isMacro()) {
      WindowManager.setTempCurrentImage(image);
    }
  }

  /**
   * Opens the linked windows. If that or the last step fails or is canceled, none is left.
   *
   * @param options null for no viewer
   * @param lastStep gets the viewer, if it has opened
   */
  void open(
      InitialView opening,
      ViewOptions options,
      boolean withTables,
      Frontend frontend,
      Consumer<Optional<Viewer3D>> lastStep) {
    ResultWindows windows =
        new ResultWindows(
            new ShownResult(analysis, folder, report, image, voxel),
            tables,
            opening,
            again,
            work -> ImageJFrontend.run(work::accept, false));
    windows.doubts().forEach(frontend::warn);
    frontend.checkCanceled();
    List<Table> shown = withTables ? tables : List.of();
    frontend.show(shown);
    try {
      windows.open(shown);
      lastStep.accept(options == null ? Optional.empty() : showViewer(windows, options, frontend));
    } catch (RuntimeException | OutOfMemoryError e) {
      windows.close();
      throw e;
    }
  }

  /** The result is there by now, so trouble with the viewer is a warning and stops no macro. */
  private static Optional<Viewer3D> showViewer(
      ResultWindows windows, ViewOptions options, Frontend frontend) {
    if (!Viewer3D.isAvailable()) {
      frontend.warn("The 3D Viewer is not installed. It comes with Fiji.");
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(windows.showViewer(options, frontend));
    } catch (BadInputException e) {
      frontend.warn(e.getMessage());
    } catch (OutOfMemoryError e) {
      frontend.warn("The 3D Viewer ran out of memory. " + frontend.memoryRemedy());
    }
    return Optional.empty();
  }
}
