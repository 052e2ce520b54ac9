package medusa.results.saved;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import medusa.analysis.tissue.ModelKind;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.io.text.TextBytes;
import medusa.results.Summary;
import medusa.results.tables.BoxesTable;
import medusa.results.tables.EventTables;
import medusa.results.tables.SortingTables;
import medusa.results.tables.TracksTable;
import medusa.tracks.MovieTime;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/**
 * A folder of one movie's results whose summary is whole and of a format that this version reads.
 * It finds the other files through the summary.
 */
final class SavedFolder {
  static final String REPORT = "report.html";

  private static final String CSV = ".csv";
  private static final String CHOOSE =
      "Choose the folder that Analyze Cell Sorting (sorting) wrote.";

  /** Edited tracks are worth keeping, so their remedy is another than that of other tables. */
  static final String RESTORE_TRACKS =
      "Restore the file, or give it to Analyze Cell Sorting (sorting) with another output folder.";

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
      throw error(
          folder,
          "a run is replacing these results, or was killed while it did. If none is at work,"
              + " analyze the movie again.");
    }
    if (!Files.exists(folder.resolve(Summary.FILE))) {
      throw error(
          folder,
          SavedSpecimen.isIn(folder)
              ? Summary.FILE + " is missing. " + SavedTable.RESTORE
              : "this folder holds no results, since it has no " + Summary.FILE + ". " + CHOOSE);
    }
    Summary summary = readSummary(folder);
    if (summary.isOfLaterFormat() && !summary.text(Summary.FORMAT).isEmpty()) {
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
    saved.checkEndOfSummary();
    saved.checkTime();
    return saved;
  }

  private static Summary readSummary(Path folder) {
    try {
      return Summary.read(folder);
    } catch (BadInputException unreadable) {
      Path file = folder.resolve(Summary.FILE);
      boolean atMostHeader = file.toFile().length() <= "name,value\r\n".length();
      if (SavedSpecimen.isIn(folder)
          && Files.isReadable(file)
          && (atMostHeader || !endsLine(file))) {
        throw cutOff(file);
      }
      throw unreadable;
    }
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
      throw cutOff(summaryFile());
    }
  }

  /**
   * The list of files is the last row. A spreadsheet may leave out the line break after it, so the
   * list itself has to tell whether it is whole.
   */
  private void checkEndOfSummary() {
    if (!summary.has(Summary.FILES) || endsLine(summaryFile())) {
      return;
    }
    boolean hasReport = summary.text("report").equalsIgnoreCase("true");
    if (!hasWholeEnding(summary.text(Summary.FILES))
        || EventTables.NAMES.stream().anyMatch(table -> listed(table + CSV).isEmpty())
        || hasReport && listed(REPORT).isEmpty()) {
      throw cutOff(summaryFile());
    }
  }

  /** Every file of a run has an ending of three letters or more. */
  static boolean hasWholeEnding(String name) {
    return name.matches("(?s).*\\.\\w{3,}");
  }

  private static boolean endsLine(Path file) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(Math.max(0, in.length() - 1));
      int last = in.read();
      return last >= 0 && last < ' ';
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  private static BadInputException cutOff(Path file) {
    return error(file, "the file is cut off. " + SavedTable.RESTORE);
  }

  /** The evidence goes on from the other file's name, as in "which lacks the bar of feature 3". */
  static BadInputException ofAnotherRun(Path file, Path other, String evidence) {
    return error(
        file,
        "the file is not of the same run as %s, %s. %s"
            .formatted(other.getFileName(), evidence, SavedTable.RESTORE));
  }

  BadInputException editedTracks(String evidence) {
    return error(
        required(TracksTable.NAME),
        "the file%s was edited since the analysis, or is of another run: %s. %s"
            .formatted(
                summary.has(BoxesTable.ROWS) ? " or boxes.csv" : "", evidence, RESTORE_TRACKS));
  }

  /** A number as the tables give it. */
  static String told(double value) {
    if (!Double.isFinite(value)) {
      return "no finite number";
    }
    TextBytes text = new TextBytes();
    Decimals.appendSignificant(text, value);
    return text.toString();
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

  ModelKind modelKind() {
    return ModelKind.of(summary.values());
  }

  MovieTime time() {
    return summary.time();
  }

  /** A spreadsheet that shows too few decimals saves a short interval as 0. */
  private void checkTime() {
    String stated =
        (summary.text(Summary.FRAME_INTERVAL) + " " + summary.text(Summary.TIME_UNIT)).strip();
    if (!time().isKnown() && !stated.isEmpty()) {
      warn(
          "%s: %s is no time between frames, so the results open in frames. %s"
              .formatted(summaryFile(), ReadLog.quote(stated), SavedTable.RESTORE));
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  Path summaryFile() {
    return path.resolve(Summary.FILE);
  }

  /** NaN if the summary has no such row, or no number in it. */
  double number(String row) {
    return Decimals.parse(summary.text(row));
  }

  /** The file of a table that the results cannot do without. */
  Path required(String table) {
    Path file = listed(table + CSV).orElseThrow(() -> cutOff(summaryFile()));
    if (!Files.exists(file)) {
      throw error(file, "the file is missing. " + SavedTable.RESTORE);
    }
    return file;
  }

  /** The file of a table, if the run wrote one and it is still there. */
  Optional<Path> present(String table) {
    return listed(table + CSV).filter(Files::exists);
  }

  /** As {@link #optional}, for a table. */
  Optional<Path> optionalTable(String table) {
    if (summary.has(Summary.rowsOf(table)) && listed(table + CSV).isEmpty()) {
      throw cutOff(summaryFile());
    }
    return optional(table + CSV);
  }

  /** Empty if the run wrote no such file or, with a warning, if it is gone. */
  Optional<Path> optional(String name) {
    Optional<Path> file = listed(name);
    if (file.isPresent() && !Files.exists(file.get())) {
      warn(file.get() + " is missing, so the results open without it.");
      return Optional.empty();
    }
    return file;
  }

  /** Where the run put a file. If the user had one of that name, it is NAME-medusa. */
  private Optional<Path> listed(String name) {
    return listedIn(summary, name).map(path::resolve);
  }

  static Optional<String> listedIn(Summary summary, String name) {
    int dot = name.lastIndexOf('.');
    String saved = name.substring(0, dot) + "(-medusa\\d*)?\\" + name.substring(dot);
    return summary.files().stream().filter(file -> file.matches(saved)).findFirst();
  }

  /** What the parser makes of a table's rows, which must be as many as the summary says. */
  <T> List<T> rows(
      String table, List<String> columns, Function<SavedTable, T> parser, Progress progress) {
    Path file = required(table);
    List<T> rows = SavedTable.read(file, columns, parser, progress);
    checkCount(file, Summary.rowsOf(table), rows.size());
    return rows;
  }

  /** True also if the summary has no such row. */
  boolean countIs(String row, long found) {
    return !summary.has(row) || number(row) == found;
  }

  /** Refuses a file that has not as many of something as this row of the summary says. */
  void checkCount(Path file, String row, long found) {
    if (!countIs(row, found)) {
      throw error(
          file,
          "the file is cut off, or is not of the same run as %s, which gives %s as %s where the file has %s. %s"
              .formatted(
                  Summary.FILE, row, ReadLog.quote(summary.text(row)), found, SavedTable.RESTORE));
    }
  }
}
