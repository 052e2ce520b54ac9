package medusa.io.table;

import static medusa.io.reading.FolderListing.nameOf;
import static medusa.io.reading.ReadLog.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.BoundedGzipStream;
import medusa.io.reading.Imported;
import medusa.io.reading.InputFiles;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StepFrames;
import medusa.io.reading.StepSeries;
import medusa.io.text.RowFields;
import medusa.io.text.TextLines;
import medusa.io.workbook.Workbook;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** Reads a table for each step of a simulation as one table, with a column for the frame. */
@Internal
public final class StepTables {
  private static final String GZIP = "\37\213";
  private static final String FRAME = "frame";

  private record Row(List<String> fields, int line, boolean ended) {}

  /** One file's table. The roles are those that it would have on its own. */
  private record Part(Path file, List<String> header, ColumnRoles roles, List<Row> rows) {
    Set<String> values(ColumnRole role) {
      int column = roles.get(role).index();
      return rows.stream()
          .map(row -> column < row.fields.size() ? row.fields.get(column) : "")
          .collect(Collectors.toSet());
    }
  }

  private final ReadOptions options;
  private final ColumnChoices choices;
  private final ReadLog log;
  private final Progress progress;

  public StepTables(ReadOptions options, ReadLog log, Progress progress) {
    this.options = options;
    this.log = log;
    this.progress = progress;
    choices = new ColumnChoices(options);
  }

  /** The series of tables whose headers name positions, or else of those that hold numbers. */
  public Optional<StepSeries> find(List<Path> files) {
    return findNamed(files)
        .or(
            () ->
                StepSeries.among(
                    files, file -> peek(file, TextRows::beginsWithNumbers), "tables", log));
  }

  /** The series of tables whose headers name positions. */
  public Optional<StepSeries> findNamed(List<Path> files) {
    return StepSeries.among(files, file -> peek(file, this::namesPositions), "tables", log);
  }

  private boolean namesPositions(TextRows rows) {
    return rows.found().isKnown() && !LinkTable.describes(rows.header());
  }

  private boolean peek(Path file, Predicate<TextRows> test) {
    try {
      return InputFiles.peek(
          () -> open(file, log.draft(), rows -> rows.found() != null && test.test(rows)));
    } catch (BadInputException | IOException | UncheckedIOException e) {
      return false;
    }
  }

  /** Whether the tables are plainly the steps of one movie, and not a movie or specimen each. */
  public boolean areSteps(StepSeries series) {
    return series.namesSteps()
        && peek(
            series.files().get(0),
            rows -> {
              Part first = part(series.files().get(0), rows, log.draft());
              return !first.roles.has(ColumnRole.FRAME)
                  || first.values(ColumnRole.FRAME).size() < 2;
            });
  }

  private <T> T open(Path file, ReadLog own, Function<TextRows, T> reader) throws IOException {
    if (WorkbookSheets.isWorkbook(file)) {
      try (Workbook workbook = WorkbookSheets.open(file, own, Progress.NONE)) {
        int sheet = WorkbookSheets.chooseSheet(workbook, choices, own);
        return new TableSource.InWorkbook(workbook, sheet, own.source())
            .read(choices, own, (rows, about) -> reader.apply(rows));
      }
    }
    boolean packed = InputFiles.signature(file, GZIP.length()).equals(GZIP);
    try (InputStream bytes = InputFiles.open(file);
        InputStream in =
            packed ? BoundedGzipStream.open(bytes, Files.size(file), own, Progress.NONE) : bytes) {
      return reader.apply(new TextRows(new TextLines(in, 0, own, Progress.NONE), choices, own));
    }
  }

  private Part part(Path file, TextRows text, ReadLog own) {
    text.describe();
    ColumnRoles roles = new ColumnRoles(text, choices, options.voxel() != null, own);
    List<Row> rows = new ArrayList<>();
    while (text.next()) {
      if (rows.size() == InputLimits.SPOTS) {
        throw InputLimits.tooManySpots(own);
      }
      if (text.fields().text(0).matches("#(\\s.*)?")) {
        continue;
      }
      if (!text.fields().isEmptyFrom(text.header().size())) {
        throw own.errorAt(
            text.line(),
            "the row has more cells than the %s. Name every column.",
            text.isHeaded() ? "header" : "first row");
      }
      rows.add(new Row(text.fields().toList(), text.line(), text.isEnded()));
    }
    List<String> header = new ArrayList<>(text.header());
    for (ColumnRole role : text.isHeaded() ? new ColumnRole[0] : ColumnRole.values()) {
      if (roles.has(role)) {
        String word = role == ColumnRole.RADIUS ? choices.sizeKind().word() : role.name();
        header.set(roles.get(role).index(), word.toLowerCase(Locale.ROOT));
      }
    }
    return new Part(file, header, roles, rows);
  }

  private Part load(Path file, ReadLog account) {
    ReadLog own = account.about(file.toString(), "line");
    try {
      return open(file, own, rows -> part(file, rows, own));
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  public Imported read(StepSeries series) {
    log.note("Read the folder's %s, as one movie.", series.describe("table"));
    Joined rows = new Joined(series);
    RowSource split = JoinedColumns.of(rows, options.split());
    options.names().setColumns(split.header());
    ColumnRoles roles = new ColumnRoles(split, choices, options.voxel() != null, log);
    SpotTable table;
    try {
      table = SpotParser.parse(split, roles, options, log);
    } catch (BadInputException e) {
      // The parser knows the row's line, but not its file.
      String place = log.source() + ", line ";
      throw e.getMessage().startsWith(place)
          ? new BadInputException(rows.part.file + e.getMessage().substring(log.source().length()))
          : e;
    }
    return new TableInterpreter(table, log).interpret(options, CompanionFiles.NONE, progress);
  }

  /** The rows of all files, of which one is in memory at a time. */
  private final class Joined implements RowSource {
    private final List<Path> files;
    private final List<String> names;
    private final List<String> header;
    private final RowFields fields = new RowFields();

    /** Null if the tables have times of their own. */
    private final int[] frames;

    private final int frameColumn;
    private Part part;

    /** For each column, its place in the current file. */
    private int[] places;

    private int file;
    private int row = -1;
    private boolean metOpenEnd;
    private boolean metEmpty;

    Joined(StepSeries series) {
      files = series.files();
      Part first = load(files.get(0), log);
      names = first.header;
      header = new ArrayList<>(names);
      boolean timed = first.roles.has(ColumnRole.FRAME);
      frameColumn = timed ? first.roles.get(ColumnRole.FRAME).index() : names.size();
      enter(first);
      if (timed && (choices.gives(FRAME) || choices.gives("time") || differs(first))) {
        frames = null;
        return;
      }
      if (!series.namesSteps()) {
        log.warn(
            "The numbers in the files' names were taken as steps. If each file is a specimen"
                + " of its own, name one of them, or give the folder to compare.");
      }
      frames = StepFrames.of(series.steps(), "step", log);
      if (timed) {
        header.set(frameColumn, FRAME);
      } else {
        header.add(FRAME);
      }
    }

    /** Some scripts write the same frame into every file. */
    private boolean differs(Part first) {
      Part last = load(files.get(files.size() - 1), log.draft());
      return !last.roles.has(ColumnRole.FRAME)
          || first.values(ColumnRole.FRAME).size() > 1
          || !first.values(ColumnRole.FRAME).equals(last.values(ColumnRole.FRAME));
    }

    private void enter(Part next) {
      part = next;
      row = -1;
      if (next.rows.isEmpty() && !metEmpty) {
        metEmpty = true;
        log.warn("Some steps have no cells, first that of %s.", quote(nameOf(next.file)));
      }
      boolean same = next.header.equals(names);
      places =
          IntStream.range(0, names.size())
              .map(i -> same ? i : placeOf(names.get(i), next.header))
              .toArray();
      if (IntStream.of(places).anyMatch(place -> place < 0)) {
        throw log.error(
            "%s has the columns %s, but %s has %s. Keep only the tables of one run there.",
            quote(nameOf(next.file)),
            quote(next.header),
            quote(nameOf(files.get(0))),
            quote(names));
      }
      if (next.roles.has(ColumnRole.FRAME)
          && next.values(ColumnRole.FRAME).size() > 1
          && !isOneCell(next)) {
        throw log.error(
            "this is a folder of tables, and %s holds a movie of its own. Name one of them, or"
                + " give the folder to compare.",
            quote(nameOf(next.file)));
      }
    }

    private int placeOf(String name, List<String> own) {
      return own.contains(name)
          ? own.indexOf(name)
          : IntStream.range(0, own.size())
              .filter(i -> own.get(i).equalsIgnoreCase(name))
              .findFirst()
              .orElse(-1);
    }

    /** Morpheus can write a file for each cell. */
    private boolean isOneCell(Part table) {
      return Stream.of(ColumnRole.TRACK, ColumnRole.CELL)
          .anyMatch(role -> table.roles.has(role) && table.values(role).size() == 1);
    }

    @Override
    public List<String> header() {
      return header;
    }

    @Override
    public boolean next() {
      while (++row >= part.rows.size()) {
        if (file + 1 == files.size()) {
          return false;
        }
        progress.checkCanceled();
        progress.report("Reading", (double) file / files.size());
        enter(load(files.get(++file), log.draft()));
      }
      Row current = part.rows.get(row);
      fields.clear();
      for (int column = 0; column < header.size(); column++) {
        if (frames != null && column == frameColumn) {
          fields.add(Integer.toString(frames[file]));
        } else if (places[column] < current.fields.size()) {
          fields.add(current.fields.get(places[column]));
        } else if (names.get(column).isEmpty()) {
          fields.add("");
        } else {
          throw log.errorAt(
              line(),
              "the row lacks the column %s. Complete it, or save the file again if it is cut off.",
              quote(names.get(column)));
        }
      }
      if (!current.ended && !metOpenEnd) {
        metOpenEnd = true;
        log.warn(
            "The last line of %s has no line end. If the file is cut off, its last value is"
                + " incomplete.",
            quote(nameOf(part.file)));
      }
      return true;
    }

    @Override
    public RowFields fields() {
      return fields;
    }

    @Override
    public int line() {
      return row < 0 || row >= part.rows.size() ? 0 : part.rows.get(row).line;
    }
  }
}
