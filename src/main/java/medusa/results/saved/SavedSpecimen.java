package medusa.results.saved;

import static medusa.results.saved.SavedTable.AGAIN;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.results.Summary;
import medusa.results.tables.MeasureTables;
import medusa.results.tables.SortingTables;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.StagedFiles;

/** Reads back the folder that {@code sorting} wrote for one movie. */
@Internal
public final class SavedSpecimen {
  /** The row of the summary by which {@code compare} knows what it need not compute again. */
  public static final String FINGERPRINT = "fingerprint";

  private static final String TIMELINE = SortingTables.TIMELINE + ".csv";

  private SavedSpecimen() {}

  /** Whether the folder holds one movie's results, whole or not. */
  public static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(TIMELINE)) && Files.exists(folder.resolve("barcode.csv"))
        || Summary.find(folder).has("medusa_cells");
  }

  /** Whether all its files are there, and were made from what has this fingerprint. */
  public static boolean isCurrent(Path folder, String fingerprint) {
    Summary summary = Summary.find(folder);
    return summary.text(FINGERPRINT).equals(fingerprint)
        && StagedFiles.leftIn(folder).isEmpty()
        && summary.files().stream().map(folder::resolve).allMatch(Files::isRegularFile);
  }

  /** Removes the drafts that a killed process has left. Call it once the folder is whole again. */
  public static void tidy(Path folder) {
    for (Path place : List.of(folder, folder.resolve("figures"))) {
      StagedFiles.leftIn(place).forEach(file -> file.toFile().delete());
    }
  }

  /** The last argument is the folder as the tables are to give it. */
  public static Specimen read(Path folder, String name, String condition, String shown) {
    ReadLog log = new ReadLog(folder.toString(), "line");
    if (!Summary.drafts(folder).isEmpty()) {
      throw log.error("a run was killed while it replaced these results. " + AGAIN);
    }
    Summary summary = Summary.read(folder);
    if (summary.isOfLaterFormat()) {
      throw log.error("a later version of Medusa wrote these results. Compare with that version.");
    }
    if (!summary.has("verdict")) {
      throw log.error("these results lack the measures of sorting. " + AGAIN);
    }
    Map<String, Double> numbers = new HashMap<>();
    summary.values().forEach((row, text) -> numbers.put(row, Decimals.parse(text)));
    numbers.values().removeIf(number -> number.isNaN());
    List<TimelineRow> timeline = timeline(folder.resolve(TIMELINE));
    long frames = timeline.stream().filter(row -> row.type().equals(SortingResult.ALL)).count();
    long types = timeline.stream().map(TimelineRow::type).distinct().count();
    if (frames != numbers.getOrDefault("frames", -1.0) || frames * types != timeline.size()) {
      throw log.error("its timeline lacks rows, or is not that of its summary. " + AGAIN);
    }
    return new Specimen(name, condition, shown, summary.values(), numbers, timeline);
  }

  private static List<TimelineRow> timeline(Path file) {
    List<TimelineRow> rows =
        SavedTable.read(
            file,
            MeasureTables.TIMELINE_COLUMNS,
            row -> row.timelineRow(row.text("type")),
            Progress.NONE);
    rows.sort(Comparator.comparingInt(TimelineRow::frame));
    return rows;
  }
}
