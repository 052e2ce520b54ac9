package medusa.imagej.boot;

import medusa.work.Internal;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;

/** Says which Fiji is needed, and stops a macro. */
@Internal
public final class OldJavaNotice implements Command {
  /** The menu entry that this stands in for. */
  @Parameter(persist = false)
  private String label;

  @Override
  public void run() {
    ErrorDialog.show(
        "Medusa needs Java 17 or later, and this Fiji runs on Java "
            + System.getProperty("java.version")
            + ".\nDownload the latest Fiji, which comes with Java 21, from https://fiji.sc,"
            + "\nand copy Medusa's jar into its plugins folder.");
  }
}
