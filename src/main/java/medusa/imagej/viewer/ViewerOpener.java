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
final class ViewerOpener {
  private static final String STAGE = "Opening the 3D Viewer";
  private static final int TIMEOUT_SECONDS = 180;

  private final String title;
  private final SceneProvider provider;
  private final Focus focus;
  private final CompletableFuture<ViewerWindow> opened = new CompletableFuture<>();

  ViewerOpener(String title, SceneProvider provider, Focus focus) {
    this.title = title;
    this.provider = provider;
    this.focus = focus;
  }

  /** A graphics driver can block forever, so the work is done on a thread that can be abandoned. */
  ViewerWindow open(Supplier<ImageVolume> volumeOrNull, Progress progress) {
    progress.checkCanceled();
    provider.prepare(focus.state(), progress);
    progress.report(STAGE, 0);
    Thread opener = new Thread(() -> openOrClose(volumeOrNull), STAGE);
    opener.setDaemon(true);
    opener.start();
    try {
      ViewerWindow window = await(progress);
      progress.report(STAGE, 1);
      return window;
    } catch (RuntimeException e) {
      if (opened.cancel(false)) {
        opener.interrupt();
      }
      opened.thenAccept(ViewerWindow::close);
      throw e;
    }
  }

  private ViewerWindow await(Progress progress) {
    for (int tenths = 0; tenths < 10 * TIMEOUT_SECONDS; tenths++) {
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
        explain("open", new TimeoutException("no answer in " + TIMEOUT_SECONDS + " s")));
  }

  private void openOrClose(Supplier<ImageVolume> volumeOrNull) {
    ViewerUniverse universe = null;
    try {
      ImageVolume volume = volumeOrNull.get();
      universe = new ViewerUniverse(new ViewerClasses(ViewerClasses.findLoader()));
      SceneDisplay display = provider.display(universe, volume);
      ViewerWindow window = new ViewerWindow(title, universe, provider, display, focus);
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
