package medusa.results.saved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.results.Summary;
import medusa.results.tables.MeasureTables;
import medusa.results.tables.SortingTables;
import medusa.results.tables.TracksTable;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.ScratchFiles;

/** Opens the folder that {@code sorting} wrote for one movie as a specimen of a comparison. */
@Internal
public final class SavedSpecimen {
  /** The row of the summary by which {@code compare} knows what it need not compute again. */
  public static final String FINGERPRINT = "fingerprint";

  private SavedSpecimen() {}

  /** Whether the folder holds one movie's results, whole or not. */
  public static boolean isIn(Path folder) {
    return holds(folder, SortingTables.TIMELINE) && holds(folder, SortingTables.BARCODE)
        || Summary.find(folder).has("medusa_cells");
  }

  private static boolean holds(Path folder, String table) {
    return Files.exists(folder.resolve(table + ".csv"))
        || Files.exists(folder.resolve(table + "-medusa.csv"));
  }

  /**
   * Whether all its files are there, and were made from what has this fingerprint. Damage, such as
   * a list of files that is cut off, is for {@link #read} to tell.
   */
  public static boolean isCurrent(Path folder, String fingerprint) {
    Summary summary = Summary.find(folder);
    return summary.text(FINGERPRINT).equals(fingerprint)
        && ScratchFiles.unfinishedIn(folder).isEmpty()
        && summary.files().stream()
            .filter(SavedFolder::hasWholeEnding)
            .map(folder::resolve)
            .allMatch(Files::isRegularFile);
  }

  /**
   * The summary and the timeline are all that a comparison needs, so a folder may hold only these.
   * If it also holds the tracks and the barcode, it is checked as {@code show} checks it.
   *
   * @param shown the folder as the comparison's tables are to give it
   * @throws medusa.work.BadInputException if the results are damaged, or not of one run
   */
  public static Specimen read(
      Path path, String name, String condition, String shown, Progress progress) {
    SavedFolder folder = SavedFolder.at(path);
    Summary summary = folder.summary();
    if (!summary.has("verdict")) {
      throw SavedFolder.error(
          path, "these results lack the measures of sorting. " + SavedTable.AGAIN);
    }
    if (folder.present(TracksTable.NAME).isPresent()
        && folder.present(SortingTables.BARCODE).isPresent()) {
      SavedAnalysisReader.read(folder, progress);
    }
    Map<String, Double> numbers = new HashMap<>();
    summary.values().keySet().forEach(row -> numbers.put(row, folder.number(row)));
    numbers.values().removeIf(number -> number.isNaN());
    List<TimelineRow> timeline =
        new SavedTimeline(folder)
            .read(MeasureTables.TIMELINE_MEASURES, Set.of(SortingResult.ALL), progress);
    return new Specimen(
        name, condition, "", shown, summary.values(), numbers, timeline, folder.time());
  }
}
