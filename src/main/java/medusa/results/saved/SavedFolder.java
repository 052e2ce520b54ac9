package medusa.results.saved;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.results.Summary;
import medusa.results.tables.SortingTables;
import medusa.work.BadInputException;
import medusa.work.files.FileErrors;

/** A folder of one movie's results in a format that this version reads, and where its files are. */
final class SavedFolder {
  private static final String CHOOSE =
      "Choose the folder that Analyze Cell Sorting (sorting) wrote.";

  private final Path path;
  private final Summary summary;
  private final List<String> warnings = new ArrayList<>();

  private SavedFolder(Path path, Summary summary) {
    this.path = path;
    this.summary = summary;
  }

  /** The folder itself, or any file in it. */
  static SavedFolder at(Path given) {
    if (!Files.exists(given)) {
      throw error(given, "there is no such file or folder. " + CHOOSE);
    }
    Path folder = Files.isDirectory(given) ? given : given.toAbsolutePath().getParent();
    if (!Summary.drafts(folder).isEmpty()) {
      throw error(folder, "a run was killed while it replaced these results. " + SavedTable.AGAIN);
    }
    if (!Files.exists(folder.resolve(Summary.FILE))) {
      throw error(
          folder,
          SavedSpecimen.isIn(folder)
              ? Summary.FILE + " is missing. " + SavedTable.RESTORE
              : "this folder holds no results, since it has no " + Summary.FILE + ". " + CHOOSE);
    }
    Summary summary = Summary.read(folder);
    if (summary.isOfLaterFormat()) {
      throw error(
          folder,
          "a later version of Medusa (%s) wrote these results, in the format %s. This one reads formats up to %s. Update Medusa."
              .formatted(
                  ReadLog.quote(summary.text("version")),
                  ReadLog.quote(summary.text(Summary.FORMAT)),
                  Summary.CURRENT_FORMAT));
    }
    SavedFolder saved = new SavedFolder(folder, summary);
    saved.checkKind();
    saved.checkEnd(folder.resolve(Summary.FILE));
    return saved;
  }

  private void checkKind() {
    if (summary.has(SortingTables.SPECIMENS)) {
      Path above = summary.has("conditions") ? path.resolve("movies") : path;
      throw error(
          path,
          "these are the results of several movies. Choose the folder of one of them, within %s."
              .formatted(above));
    }
    boolean listed = summary.has(Summary.FILES) || !summary.has(Summary.FORMAT);
    if (!summary.has("medusa_cells") && !SavedSpecimen.isIn(path)) {
      throw error(path, "these results have no barcode and no timeline. " + CHOOSE);
    }
    if (!summary.has("medusa_cells") || !listed) {
      throw cutOffSummary();
    }
  }

  static BadInputException error(Path place, String text) {
    return new BadInputException(place + ": " + text);
  }

  Path path() {
    return path;
  }

  Summary summary() {
    return summary;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A file that the results cannot do without, and that always has its own name. */
  Path required(String name) {
    Path file = path.resolve(name);
    if (!Files.exists(file)) {
      throw error(file, "the file is missing. " + SavedTable.RESTORE);
    }
    checkEnd(file);
    return file;
  }

  /** No count tells of a cut within the last cell. But some spreadsheets end a whole file so. */
  private void checkEnd(Path file) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(Math.max(0, in.length() - 1));
      if (in.read() >= ' ') {
        warnings.add(file + " lacks its last line end, so its last row may be cut off.");
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** As {@link #optional}, for a table. */
  Optional<Path> optionalTable(String name) {
    if (summary.has(Summary.rowsOf(name)) && listed(name + ".csv").isEmpty()) {
      throw cutOffSummary();
    }
    Optional<Path> file = optional(name + ".csv");
    file.ifPresent(this::checkEnd);
    return file;
  }

  private Optional<Path> listed(String name) {
    int dot = name.lastIndexOf('.');
    String saved = name.substring(0, dot) + "(-medusa\\d*)?\\" + name.substring(dot);
    return summary.files().stream()
        .filter(file -> file.matches(saved))
        .findFirst()
        .map(path::resolve);
  }

  private BadInputException cutOffSummary() {
    return error(path.resolve(Summary.FILE), "the file is cut off. " + SavedTable.RESTORE);
  }

  /** Empty if the run wrote no such file or, with a warning, if it is gone. */
  Optional<Path> optional(String name) {
    Optional<Path> file = listed(name);
    if (file.isPresent() && !Files.exists(file.get())) {
      warnings.add(file.get() + " is missing, so the results open without it.");
      return Optional.empty();
    }
    return file;
  }

  /** Refuses a file that has not as many of something as this row of the summary, if any, says. */
  void checkCount(Path file, String row, long found) {
    if (summary.has(row) && Decimals.parse(summary.text(row)) != found) {
      throw error(
          file,
          "the file is cut off, or is not that of its summary, which gives %s as %s where the file has %s. %s"
              .formatted(row, ReadLog.quote(summary.text(row)), found, SavedTable.RESTORE));
    }
  }
}
