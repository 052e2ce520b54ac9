package medusa.commands.dialog;

import java.nio.file.Files;
import java.nio.file.Path;
import medusa.io.zarr.GeffWriter;
import medusa.io.zarr.ZarrStore;
import medusa.results.MedusaMarks;
import medusa.results.Summary;

/** What a dialog says of the place where a run would save. */
final class OutputHint {
  private OutputHint() {}

  static Hint of(String text) {
    Path output = Path.of(text);
    boolean geff =
        Files.isDirectory(output) && GeffWriter.isNamed(output) && ZarrStore.isAt(output);
    Path file = Files.isDirectory(output) && !geff ? output.resolve(Summary.FILE) : output;
    if (!geff && !Files.isRegularFile(file)) {
      return Hint.NONE;
    }
    boolean isMedusas =
        geff
            ? GeffWriter.mayReplace(output)
            : file.equals(output) ? MedusaMarks.isOn(file) : MedusaMarks.isOnSummaryIn(output);
    return Hint.warning(
        isMedusas
            ? "What was saved there earlier will be replaced."
            : file.getFileName()
                + " is there already, and Medusa did not write it. Choose another place.");
  }
}
