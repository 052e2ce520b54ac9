package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.io.reading.Archive;
import medusa.io.reading.BoundedGzipStream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.ScratchFile;
import medusa.io.text.TextLines;
import medusa.io.workbook.Workbook;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** Reads a table whose coordinates are the columns x1 to xN, saved in any way that spots may be. */
@Internal
public final class CoordinateTable {
  private static final List<String> ROLES = List.of("id", "frame", "time", "sheet");

  private final int dimension;
  private final ReadOptions options;
  private final ColumnChoices choices;
  private final ReadLog log;
  private final Progress progress;

  /** The points of one frame, each as an array of its coordinates. */
  @Internal
  public record Frame(int number, List<String> names, double[][] points) {}

  /** Of the options, it takes {@code --columns} and {@code --where}. */
  public CoordinateTable(int dimension, ReadOptions options, ReadLog log, Progress progress) {
    this.dimension = dimension;
    this.options = options;
    this.log = log;
    this.progress = progress;
    for (String role : new ColumnChoices(options).byWord().keySet()) {
      if (!ROLES.contains(role)) {
        throw new BadInputException(
            "--columns names the role %s, but with --dimension %s the roles are id, frame and sheet. The coordinates are the columns x1 to x%2$s."
                .formatted(quote(role), dimension));
      }
    }
    choices = choices(options, "x1", "x2");
  }

  /** The user's choices, with two columns in place of x and y, by which the header is found. */
  static ColumnChoices choices(ReadOptions options, String first, String second) {
    String own = "x:%s,y:%s,z:none,radius:none,".formatted(first, second);
    return new ColumnChoices(new ReadOptions(null, "", own + options.columns(), ""));
  }

  public List<Frame> read(ResultsTable table) {
    return new CoordinateRows(new ResultsRows(table), dimension, options, log).frames();
  }

  public List<Frame> read(Path file) {
    if (Files.isDirectory(file)) {
      throw log.error("this is a folder. Give a table with the columns x1 to x%d.", dimension);
    }
    try (InputStream in = InputFiles.open(file)) {
      return read(in, Files.size(file), false);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(file, e.getCause());
    }
  }

  /** The input may be a pipe, so it is opened only once. */
  private List<Frame> read(InputStream bytes, long size, boolean unpacked) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 2);
    byte[] first = in.readNBytes(2);
    in.unread(first);
    String signature = new String(first, StandardCharsets.ISO_8859_1);
    if (signature.equals("\37\213") && !unpacked) {
      try (InputStream content = BoundedGzipStream.open(in, size, log, progress)) {
        return read(content, 0, true);
      }
    }
    if (signature.equals("PK") || signature.equals("\320\317")) {
      try (ScratchFile copy = new ScratchFile(in)) {
        if (WorkbookSheets.isWorkbook(copy.path())) {
          return signature.equals("PK") && !unpacked
              ? readZip(copy.path())
              : readWorkbook(copy.path());
        }
        try (InputStream text = InputFiles.open(copy.path())) {
          return readText(text, size);
        }
      }
    }
    return readText(in, size);
  }

  private List<Frame> readText(InputStream in, long size) throws IOException {
    if (choices.sheet() != null) {
      throw log.error("--columns names a sheet, but this is no workbook. Leave the sheet out.");
    }
    return read(new TextRows(new TextLines(in, size, log, progress), choices, log), log);
  }

  private List<Frame> readZip(Path zip) throws IOException {
    try (Archive archive = Archive.open(zip, log)) {
      List<String> names = archive.names();
      if (names.size() == 1) {
        try (InputStream in = archive.read(names.get(0))) {
          return read(in, archive.size(names.get(0)), true);
        }
      }
    }
    return readWorkbook(zip);
  }

  private List<Frame> readWorkbook(Path file) throws IOException {
    try (Workbook workbook = WorkbookSheets.open(file, log, progress)) {
      TableSource sheet =
          new TableSource.InWorkbook(
              workbook, WorkbookSheets.chooseSheet(workbook, choices, log), log.source());
      log.note("This is a workbook, with the table in %s.", sheet.name());
      return sheet.read(choices, log, this::read);
    }
  }

  private List<Frame> read(TextRows rows, ReadLog own) {
    rows.describe();
    return new CoordinateRows(rows, dimension, options, own).frames();
  }
}
