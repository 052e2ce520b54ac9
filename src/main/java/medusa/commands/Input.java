package medusa.commands;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import medusa.io.ResultsTableTracks;
import medusa.io.TrackFiles;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageView;
import medusa.io.image.LabelTracks;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.tracker.TrackerFiles;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/**
 * What a command reads: a file or folder, an open image or, if both are null, the Results table.
 *
 * @param name as {@code summary.csv} has it
 */
record Input(String name, Path file, ImagePlus window) {
  /** The options that steer the reading. */
  static final String[] OPTIONS = {"voxel", "types", "columns", "split", "axes"};

  /** The choices of the option {@code source}. */
  static final String FILE = "File";

  static final String RESULTS = "Results table";
  static final String IMAGE = "Active image";

  /** Another name for {@link #IMAGE}, which dialogs do not offer. */
  static final String LABELS = "Label image";

  static Input ofFile(Path fileOrNull, String remedy) {
    if (fileOrNull == null) {
      throw MedusaCommand.missing("input", remedy);
    }
    return new Input(fileOrNull.toString(), fileOrNull, null);
  }

  static Input ofWindow(ImagePlus imageOrNull) {
    // Closing an image takes its pixels.
    if (imageOrNull == null || imageOrNull.getProcessor() == null) {
      throw new BadInputException("No image is open. Open one, or read from a file.");
    }
    return new Input(imageOrNull.getTitle(), null, imageOrNull);
  }

  boolean isImage() {
    return file == null ? window != null : ImageFiles.isImage(file);
  }

  ReadLog newLog() {
    return window == null
        ? new ReadLog(name, "line")
        : new ReadLog("The image \"" + name + "\"", "frame");
  }

  ImageView openImage(Given given, ReadLog log) {
    String axes = given.text("axes");
    return window == null ? ImageView.open(file, axes, log) : ImageView.of(window, axes, log);
  }

  /** Reads the tracks and tells how, so that a misreading shows before a long computation. */
  Imported readTracks(Given given, Frontend frontend) {
    return readUnlessImage(given, frontend)
        .orElseGet(() -> tell(readLabels(given, frontend), frontend));
  }

  /** As {@link #readTracks}, but nothing for an image. */
  Optional<Imported> readUnlessImage(Given given, Frontend frontend) {
    Optional<Imported> imported;
    if (isImage()) {
      imported =
          file != null && Files.isDirectory(file) ? readProject(given, frontend) : Optional.empty();
    } else if (file != null) {
      imported = Optional.of(TrackFiles.load(file, given.readOptions(), frontend));
    } else {
      imported = Optional.of(ResultsTableTracks.fromResults(resultsTable(), given.readOptions()));
    }
    if (imported.isPresent()) {
      tell(imported.get(), frontend);
      given.warnUnused(frontend, "The input holds spots, not an image", "axes");
    } else {
      warnOfTableOptions(given, frontend);
    }
    return imported;
  }

  static void warnOfTableOptions(Given given, Frontend frontend) {
    given.warnUnused(frontend, "The input is an image, not a table", "columns", "split");
  }

  /** The Cell Tracking Challenge keeps its tracks in a folder of images. */
  private Optional<Imported> readProject(Given given, Progress progress) {
    try {
      return new TrackerFiles(given.readOptions(), newLog(), progress).readFolder(file);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  private Imported readLabels(Given given, Progress progress) {
    ReadLog log = newLog();
    return LabelTracks.read(openImage(given, log).image(), given.readOptions(), log, progress);
  }

  static Imported tell(Imported imported, Frontend frontend) {
    frontend.tell(imported.understood(), imported.warnings());
    return imported;
  }

  private static ResultsTable resultsTable() {
    ResultsTable table = ResultsTable.getResultsTable();
    if (table == null || table.size() == 0) {
      throw new BadInputException(
          "The Results table is empty. Fill it with tracks, or read them from a file.");
    }
    return table;
  }
}
