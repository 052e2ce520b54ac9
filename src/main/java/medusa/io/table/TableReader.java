package medusa.io.table;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import medusa.io.reading.Imported;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.ScratchFile;
import medusa.io.text.TextLines;
import medusa.io.workbook.Workbook;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** Reads tables that have one row for each spot, with the links that are saved beside them. */
@Internal
public final class TableReader {
  private final ReadOptions options;
  private final ColumnChoices choices;
  private final Progress progress;

  private TableReader(ReadOptions options, Progress progress) {
    this.options = options;
    this.choices = new ColumnChoices(options);
    this.progress = progress;
  }

  /** The stream is at the start of the file. */
  public static Imported readText(
      Path file, InputStream in, ReadOptions options, ReadLog log, Progress progress)
      throws IOException {
    TableReader reader = new TableReader(options, progress);
    reader.refuseSheet(log);
    InputLimits.checkLineCount(file, log, progress);
    TextRows rows =
        new TextRows(new TextLines(in, Files.size(file), log, progress), reader.choices, log);
    return reader.read(rows, new CompanionFiles(file, List.of(), false, progress), log);
  }

  /** Reads .xlsx, .xls and .ods, which are told apart by their content. */
  public static Imported readWorkbook(
      Path file, ReadOptions options, ReadLog log, Progress progress) throws IOException {
    TableReader reader = new TableReader(options, progress);
    try (Workbook workbook = WorkbookSheets.open(file, log, progress)) {
      List<TableSource> sheets = new ArrayList<>();
      for (int index = 0; index < workbook.sheets().size(); index++) {
        sheets.add(new TableSource.InWorkbook(workbook, index, log.source()));
      }
      TableSource chosen = sheets.remove(WorkbookSheets.chooseSheet(workbook, reader.choices, log));
      log.note("This is a workbook, with the table in %s.", chosen.name());
      // A copy that was unpacked from another file has no companions in its folder.
      Path own = ScratchFile.isScratch(file) ? null : file;
      CompanionFiles companions = new CompanionFiles(own, sheets, false, progress);
      return chosen.read(
          reader.choices, log, (rows, about) -> reader.read(rows, companions, about));
    }
  }

  public static Imported readResults(ResultsTable table, ReadOptions options, ReadLog log) {
    TableReader reader = new TableReader(options, Progress.NONE);
    reader.refuseSheet(log);
    return reader.interpret(new ResultsRows(table), CompanionFiles.NONE, log);
  }

  private void refuseSheet(ReadLog log) {
    if (choices.sheet() != null) {
      throw log.error("--columns names a sheet, but this is no workbook. Leave the sheet out.");
    }
  }

  private Imported read(TextRows text, CompanionFiles companions, ReadLog log) {
    RowSource rows = MastodonRows.unfold(IcyRows.unfold(text));
    if (LinkTable.describes(rows.header()) && !choices.gives("x") && !companions.required()) {
      return readSpotsOfLinks(companions, log);
    }
    if (companions.isGraph() && !rows.header().isEmpty() && rows.header().get(0).startsWith("{")) {
      return readTracksOfGraph(companions, log);
    }
    text.describe();
    return interpret(rows, companions, log);
  }

  private Imported interpret(RowSource given, CompanionFiles companions, ReadLog log) {
    RowSource rows = JoinedColumns.of(QupathRows.cellsOf(given, log), options.split());
    options
        .names()
        .setColumns(ColumnHeading.all(rows.header()).stream().map(ColumnHeading::text).toList());
    ColumnRoles columns = new ColumnRoles(rows, choices, options.voxel() != null, log);
    return new TableInterpreter(SpotParser.parse(rows, columns, options, log), log)
        .interpret(options, companions, progress);
  }

  private Imported readTracksOfGraph(CompanionFiles companions, ReadLog log) {
    Path tracks =
        companions
            .tracksOfGraph()
            .orElseThrow(
                () ->
                    log.error(
                        "this is a graph of tracks without their spots. Save the tracks beside it,"
                            + " as in cells_tracks.csv and cells_graph.txt, and name that table."));
    TableSource source = new TableSource.InFile(tracks, progress);
    log.note("This file holds a graph, so the tracks were read from %s.", source.name());
    CompanionFiles own = new CompanionFiles(tracks, List.of(), false, progress);
    try {
      return source.read(choices, log, (rows, about) -> read(rows, own, about));
    } catch (IOException e) {
      throw FileErrors.cannotRead(tracks, e);
    }
  }

  /** The user named the links, so the spots are the companion that they fit. */
  private Imported readSpotsOfLinks(CompanionFiles companions, ReadLog log) {
    TableSource links = new TableSource.InFile(companions.file(), progress);
    CompanionFiles only = new CompanionFiles(null, List.of(links), true, progress);
    List<TableSource> partners = companions.partners();
    BadInputException first = null;
    for (TableSource spots :
        Stream.concat(partners.stream(), companions.others().stream()).toList()) {
      ReadLog draft = log.draft();
      draft.note("This file holds links, so the spots were read from %s.", spots.name());
      try {
        Imported imported =
            spots.peek(choices, draft, (rows, own) -> hasIds(rows) ? read(rows, only, own) : null);
        if (imported != null) {
          spots.noteAsRead();
          return imported;
        }
      } catch (BadInputException e) {
        first = first == null && partners.contains(spots) ? e : first;
      } catch (IOException e) {
        first = first == null && partners.contains(spots) ? cannotRead(spots, e, log) : first;
      }
    }
    throw first != null
        ? first
        : log.error(
            "this table holds links, and no table beside it holds their spots. Save the spots in"
                + " the same folder, and name that file.");
  }

  private static BadInputException cannotRead(TableSource spots, IOException e, ReadLog log) {
    return log.error(
        "this table holds links, and their spots in %s cannot be read (%s). Check that file.",
        spots.name(), e.getMessage());
  }

  private boolean hasIds(TextRows rows) {
    return rows.found() != null
        && rows.found().isKnown()
        && !LinkTable.describes(rows.header())
        && (choices.gives("id")
            || ColumnHeading.all(rows.header()).stream()
                .anyMatch(each -> ColumnRole.SPOT.rank(each) >= 0));
  }
}
