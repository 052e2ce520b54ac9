package medusa.imagej.boot;

import ij.IJ;
import ij.Macro;
import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import medusa.work.Internal;

/** ImageJ's error message, which stops a running macro. */
@Internal
public final class ErrorDialog {
  private ErrorDialog() {}

  /**
   * Returns when the user has read it. Under Fiji, a command's thread inherits the macro's options
   * for good, and ImageJ would take them for the answer to its dialog and show nothing. So another
   * thread shows it.
   */
  public static void show(String message) {
    if (IJ.getInstance() == null || EventQueue.isDispatchThread()) {
      error(message);
    } else {
      CompletableFuture.runAsync(() -> error(message), task -> new Thread(task, "Medusa").start())
          .join();
    }
  }

  private static void error(String message) {
    try {
      IJ.error("Medusa", message);
    } catch (RuntimeException e) {
      // ImageJ throws once it has stopped the macro. SciJava would print that as a stack trace.
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
  }
}
