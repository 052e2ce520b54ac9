package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import medusa.io.reading.Archive;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.workbook.OdsWorkbook;
import medusa.io.workbook.Workbook;
import medusa.io.workbook.XlsWorkbook;
import medusa.io.workbook.XlsxWorkbook;
import medusa.work.Progress;

/** Opens workbooks, and finds the sheet of spots in them. */
final class WorkbookSheets {
  private static final String ZIP = "PK\3\4";
  private static final String COMPOUND_FILE = "\320\317\21\340";

  /**
   * How much a sheet looks like one of spots.
   *
   * @param known whether its header is that of spots, and not of links or anything else
   */
  private record SheetRating(int index, boolean known, boolean shown, int score) {}

  private WorkbookSheets() {}

  static boolean isWorkbook(Path file) throws IOException {
    return List.of(ZIP, COMPOUND_FILE).contains(signature(file));
  }

  private static String signature(Path file) throws IOException {
    return InputFiles.signature(file, ZIP.length());
  }

  /** A workbook with at least one sheet. */
  static Workbook open(Path file, ReadLog log, Progress progress) throws IOException {
    if (signature(file).equals(COMPOUND_FILE)) {
      return checked(new XlsWorkbook(file, log, progress), log);
    }
    Archive archive = Archive.open(file, log);
    try {
      return checked(
          archive.has(OdsWorkbook.CONTENT)
              ? new OdsWorkbook(archive, log, progress)
              : new XlsxWorkbook(archive, log, progress),
          log);
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  private static Workbook checked(Workbook workbook, ReadLog log) {
    if (workbook.sheets().isEmpty()) {
      throw log.error("the workbook has no sheet of cells. Give one with a row for each spot.");
    }
    return workbook;
  }

  /** The index of the sheet that the user names, or whose header names the most known columns. */
  static int chooseSheet(Workbook workbook, ColumnChoices choices, ReadLog log) throws IOException {
    List<String> names = workbook.sheets().stream().map(Workbook.Sheet::name).toList();
    if (choices.sheet() != null) {
      return named(choices.sheet(), names, log);
    }
    if (names.size() == 1) {
      return 0;
    }
    List<SheetRating> ratings = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      ratings.addAll(rate(workbook, index, choices, log));
    }
    ratings.sort(
        Comparator.comparing(SheetRating::known)
            .thenComparing(SheetRating::shown)
            .thenComparingInt(SheetRating::score)
            .reversed());
    List<String> fitting =
        ratings.stream().filter(SheetRating::known).map(l -> names.get(l.index)).toList();
    if (fitting.isEmpty() && ratings.size() != 1) {
      throw log.error(
          "none of the sheets (%s) has rows below columns named x and y. Name the columns as in"
              + " track,frame,x,y,z,type, or give --columns sheet:NAME,x:NAME,y:NAME.",
          quote(names));
    }
    if (fitting.size() > 1) {
      log.warn(
          "Only the sheet %s was read, but spots are also in %s. To read another, give --columns"
              + " sheet:NAME.",
          quote(fitting.get(0)), quote(fitting.subList(1, fitting.size())));
    }
    return ratings.get(0).index;
  }

  /** The sheet's rating, or an empty list if it has no rows. */
  private static List<SheetRating> rate(
      Workbook workbook, int index, ColumnChoices choices, ReadLog log) throws IOException {
    boolean shown = !workbook.sheets().get(index).hidden();
    return new TableSource.InWorkbook(workbook, index, log.source())
        .read(
            choices,
            log.draft(),
            (rows, draft) -> {
              TableHeader header = rows.found();
              if (header == null || !rows.hasMore()) {
                return List.of();
              }
              boolean spots =
                  header.isKnown() && !LinkTable.describes(MastodonRows.unfold(rows).header());
              return List.of(new SheetRating(index, spots, shown, header.score()));
            });
  }

  private static int named(String name, List<String> names, ReadLog log) {
    int number = name.matches("[1-9]\\d{0,5}") ? Integer.parseInt(name) : 0;
    return IntStream.concat(
            IntStream.range(0, names.size())
                .filter(i -> names.get(i).strip().equalsIgnoreCase(name)),
            IntStream.range(0, names.size()).filter(i -> i + 1 == number))
        .findFirst()
        .orElseThrow(
            () ->
                log.error(
                    "--columns names the sheet %s, which is not there. Choose from %s.",
                    quote(name), quote(names)));
  }
}
