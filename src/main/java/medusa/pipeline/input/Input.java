package medusa.pipeline.input;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import medusa.io.ResultsTableTracks;
import medusa.io.TrackFiles;
import medusa.io.TrackFolders;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageView;
import medusa.io.image.LabelTracks;
import medusa.io.image.MarkedPoints;
import medusa.io.image.ZarrImage;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.RunLog;
import medusa.results.RunOutput;
import medusa.results.saved.SourceImage;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * What a run reads: a file or folder, an open image, a table of ImageJ's, or point ROIs. The others
 * are null.
 *
 * @param name as {@code summary.csv} has it
 */
@Internal
public record Input(
    String name, Path file, ImagePlus window, ResultsTable table, MarkedPoints points) {
  public Input(String name, Path file, ImagePlus window, ResultsTable table) {
    this(name, file, window, table, null);
  }

  public static Input ofPoints(String name, MarkedPoints points) {
    return new Input(name, null, null, null, points);
  }

  public static Input ofFile(Path file) {
    return new Input(file.toString(), file, null, null);
  }

  public static Input ofWindow(ImagePlus image) {
    return new Input(image.getTitle(), null, image, null);
  }

  /** Keeps the run from replacing the file, or that which the image was opened from. */
  public void noteIn(RunOutput output) {
    output.noteInput("input", window == null ? file : SourceImage.fileOf(window).orElse(null));
  }

  public boolean isImage() {
    return file == null ? window != null : ImageFiles.isImage(file);
  }

  public ReadLog newLog() {
    return window == null
        ? new ReadLog(name, "line")
        : new ReadLog("The image \"" + name + "\"", "frame");
  }

  public ImageView openImage(ReadOptions reading, ReadLog log) {
    String axes = reading.axes();
    return window == null
        ? ImageView.open(file, axes, reading.series(), log)
        : ImageView.of(window, axes, log);
  }

  /** Reads the tracks and tells how, so that a misreading shows before a long computation. */
  public Imported readTracks(ReadOptions reading, RunLog user) {
    return readUnlessImage(reading, user).orElseGet(() -> tell(readLabels(reading, user), user));
  }

  /** As {@link #readTracks}, but nothing for an image. */
  public Optional<Imported> readUnlessImage(ReadOptions reading, RunLog user) {
    Optional<Imported> imported;
    if (isImage()) {
      imported =
          file != null && Files.isDirectory(file) ? readProject(reading, user) : Optional.empty();
    } else if (file != null) {
      imported = Optional.of(TrackFiles.load(file, reading, user));
    } else if (points != null) {
      imported = Optional.of(ResultsTableTracks.fromPoints(name, points, reading));
    } else {
      imported = Optional.of(ResultsTableTracks.fromTable(tableName(), filledTable(), reading));
    }
    if (imported.isPresent()) {
      tell(imported.get(), user);
      ChosenOptions.of("axes", !reading.axes().isEmpty() && points == null)
          .and("series", !reading.series().isEmpty())
          .warnUnused(user, "The input holds spots, not an image");
      ChosenOptions.of(
              "cutoff",
              !reading.markers().cutoffs().isEmpty() && imported.get().tracks().cut().isEmpty())
          .warnUnused(user, "The types do not come from a column of levels");
    } else {
      warnOfTableOptions(reading, user);
    }
    return imported;
  }

  void warnOfTableOptions(ReadOptions reading, RunLog user) {
    ChosenOptions.of("columns", !reading.columns().isEmpty())
        .and("split", !reading.split().isEmpty())
        .warnUnused(user, "The input is an image, not a table");
    ChosenOptions.of("series", window != null && !reading.series().isEmpty())
        .warnUnused(user, "The image is open already");
  }

  /** The Cell Tracking Challenge and simulators keep their tracks in folders that hold images. */
  private Optional<Imported> readProject(ReadOptions reading, Progress progress) {
    return TrackFolders.read(file, reading, newLog(), progress);
  }

  Imported readLabels(ReadOptions reading, Progress progress) {
    ReadLog log = newLog();
    ImagePlus image = openImage(reading, log).image();
    try {
      return LabelTracks.read(image, reading, log, progress);
    } catch (BadInputException e) {
      String hint = file == null ? "" : ZarrImage.labelHint(file);
      throw hint.isEmpty() ? e : new BadInputException(e.getMessage() + " " + hint, e);
    }
  }

  static Imported tell(Imported imported, RunLog user) {
    user.tell(imported.understood(), imported.warnings());
    imported.accountOfWhere().ifPresent(user::say);
    return imported;
  }

  private String tableName() {
    return name.endsWith(" table") ? "The " + name : "The table \"" + name + "\"";
  }

  /** Refuses an empty one. */
  public ResultsTable filledTable() {
    if (table == null || table.size() == 0) {
      throw new BadInputException(
          tableName() + " is empty. Fill it with tracks, or read them from a file.");
    }
    return table;
  }
}
