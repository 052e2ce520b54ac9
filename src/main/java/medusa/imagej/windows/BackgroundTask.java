package medusa.imagej.windows;

import ij.IJ;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * Runs the slow work of a button on its own thread. It shows progress in ImageJ's status bar, and
 * Escape cancels it.
 */
final class BackgroundTask implements Progress {
  private volatile boolean canceled;

  private BackgroundTask() {}

  static void start(Consumer<Progress> work) {
    new Thread(() -> new BackgroundTask().run(work), "Medusa").start();
  }

  private void run(Consumer<Progress> work) {
    IJ.resetEscape();
    try {
      FijiConsole.behind(() -> work.accept(this));
    } catch (CancellationException e) {
      IJ.log("Medusa was canceled.");
    } catch (BadInputException e) {
      // The prefix keeps a name from being taken for HTML.
      IJ.showMessage("Medusa", ("Medusa: " + e.getMessage()).replaceAll("(.{1,80})( +|$)", "$1\n"));
    } catch (OutOfMemoryError e) {
      IJ.outOfMemory("Medusa");
    } catch (RuntimeException | Error e) {
      IJ.handleException(e);
    } finally {
      IJ.showProgress(1.0);
      IJ.showStatus("");
    }
  }

  @Override
  public void report(String stage, double fraction) {
    IJ.showStatus("Medusa: " + stage + " (Escape cancels)");
    IJ.showProgress(fraction);
  }

  @Override
  public boolean isCanceled() {
    canceled |= IJ.escapePressed();
    return canceled;
  }
}
