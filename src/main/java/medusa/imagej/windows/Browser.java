package medusa.imagej.windows;

import ij.IJ;
import ij.plugin.BrowserLauncher;
import java.io.IOException;
import java.nio.file.Path;
import medusa.work.Internal;

/** Opens a saved page in the user's browser. */
@Internal
public final class Browser {
  private Browser() {}

  /** Returns at once, without waiting for the browser. */
  public static void open(Path page) {
    new Thread(() -> browse(page), "Medusa browser").start();
  }

  private static void browse(Path page) {
    try {
      BrowserLauncher.openURL(page.toUri().toASCIIString());
    } catch (IOException e) {
      IJ.log("No browser could be started. Open " + page + " in one.");
    }
  }
}
