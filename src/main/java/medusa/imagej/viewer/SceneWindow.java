package medusa.imagej.viewer;

import ij.IJ;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import medusa.work.BadInputException;
import medusa.work.Progress;

/** Opens the viewer so that it can be canceled, leaves no window if it fails, and says why. */
final class SceneWindow {
  private static final String STAGE = "Opening the 3D Viewer";
  private static final int PATIENCE_SECONDS = 180;

  private final String title;
  private final Exhibit exhibit;
  private final Focus focus;
  private final CompletableFuture<LiveWindow> opened = new CompletableFuture<>();

  SceneWindow(String title, Exhibit exhibit, Focus focus) {
    this.title = title;
    this.exhibit = exhibit;
    this.focus = focus;
  }

  /** A graphics driver can block for ever, so the work is done on a thread that can be left. */
  LiveWindow open(Supplier<ImageVolume> volumeOrNull, Progress progress) {
    progress.checkCanceled();
    exhibit.prepare(focus.state(), progress);
    progress.report(STAGE, 0);
    Thread opener = new Thread(() -> openOrClose(volumeOrNull), STAGE);
    opener.setDaemon(true);
    opener.start();
    try {
      LiveWindow window = await(progress);
      progress.report(STAGE, 1);
      return window;
    } catch (RuntimeException e) {
      if (opened.cancel(false)) {
        opener.interrupt();
      }
      opened.thenAccept(LiveWindow::close);
      throw e;
    }
  }

  private LiveWindow await(Progress progress) {
    for (int tenths = 0; tenths < 10 * PATIENCE_SECONDS; tenths++) {
      try {
        return opened.get(100, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        progress.checkCanceled();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Canceled.");
      } catch (ExecutionException e) {
        throw new BadInputException(explain("open", e), e.getCause());
      }
    }
    throw new BadInputException(
        explain("open", new TimeoutException("no answer in " + PATIENCE_SECONDS + " s")));
  }

  private void openOrClose(Supplier<ImageVolume> volumeOrNull) {
    ViewerUniverse universe = null;
    try {
      ImageVolume volume = volumeOrNull.get();
      universe = new ViewerUniverse(new ViewerClasses(ViewerClasses.findLoader()));
      SceneStage stage = exhibit.stage(universe, volume);
      LiveWindow window = new LiveWindow(title, universe, exhibit, stage, focus);
      if (!opened.isDone()) {
        window.open();
      }
      opened.complete(window);
    } catch (Exception | Error e) {
      opened.completeExceptionally(e);
    }
    if (universe != null && opened.isCompletedExceptionally()) {
      discard(universe);
    }
  }

  static void discard(ViewerUniverse universe) {
    // Swing is safest on its own thread, which also has not been interrupted.
    SwingUtilities.invokeLater(
        () -> {
          try {
            universe.close();
          } catch (ReflectiveOperationException | RuntimeException e) {
            IJ.log(explain("close", e));
          }
        });
  }

  static String explain(String task, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String start = "The 3D Viewer could not " + task;
    if (cause instanceof OutOfMemoryError) {
      return start
          + ": it ran out of memory. Close other windows, or raise the limit under Edit > Options >"
          + " Memory & Threads.";
    }
    if (String.valueOf(cause.getMessage()).contains("sun.awt")) {
      return start
          + ": Java keeps it from the display. Update Fiji, or set Java's add-exports option to"
          + " java.desktop/sun.awt=ALL-UNNAMED.";
    }
    return start
        + " ("
        + cause
        + "). Check that Plugins > 3D Viewer opens by itself; if it does not, update Fiji and the"
        + " graphics driver.";
  }
}
