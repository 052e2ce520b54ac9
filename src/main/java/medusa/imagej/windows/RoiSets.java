package medusa.imagej.windows;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import medusa.work.Internal;
import medusa.work.files.FileErrors;
import medusa.work.files.StagedFiles;

/** Hands ROIs to the ROI Manager, or to a file that it opens. */
@Internal
public final class RoiSets {
  private RoiSets() {}

  /** Adds them after those that it holds. Not for the event thread. */
  public static void addToManager(List<Roi> rois) {
    // On this thread, a macro in batch mode gets its own hidden manager.
    RoiManager hidden = Interpreter.isBatchMode() ? Interpreter.getBatchModeRoiManager() : null;
    EventThread.run(
        () -> {
          RoiManager manager = hidden != null ? hidden : RoiManager.getRoiManager();
          rois.forEach(roi -> manager.add((ImagePlus) null, roi, -1));
        });
  }

  /** Writes a RoiSet.zip, for the caller to commit. It needs no display. */
  public static void stage(List<Roi> rois, Path target, StagedFiles files) {
    Set<String> taken = new HashSet<>();
    try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(files.open(target)))) {
      for (Roi roi : rois) {
        String name = roi.getName().replaceAll("[/\\\\:*?\"<>|]", "_");
        while (!taken.add(name)) {
          name += "_";
        }
        zip.putNextEntry(new ZipEntry(name + ".roi"));
        new RoiEncoder(zip).write(roi);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }
}
