package medusa.results.saved;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.results.Summary;
import medusa.results.tables.SortingTables;
import medusa.tracks.MovieTime;
import medusa.work.BadInputException;
import medusa.work.Progress;

/** Reads {@code timeline.csv}, and holds it to the summary, which repeats some of its numbers. */
final class SavedTimeline {
  private final SavedFolder folder;
  private final Path file;

  SavedTimeline(SavedFolder folder) {
    this.folder = folder;
    file = folder.required(SortingTables.TIMELINE);
  }

  /** Frame by frame. A type that a spreadsheet has respelled becomes the known one again. */
  List<TimelineRow> read(List<String> columns, Set<String> knownTypes, Progress progress) {
    boolean weighted = folder.modelKind().weighted();
    List<TimelineRow> rows =
        SavedTable.read(
            file,
            columns,
            row -> row.timelineRow(row.find("type", knownTypes).orElse(row.text("type")), weighted),
            progress);
    rows.sort(Comparator.comparingInt(TimelineRow::frame));
    List<TimelineRow> ofAll =
        rows.stream().filter(row -> row.type().equals(SortingResult.ALL)).toList();
    folder.checkCount(file, "frames", ofAll.size());
    long types = rows.stream().map(TimelineRow::type).distinct().count();
    if (ofAll.isEmpty() || ofAll.size() * types != rows.size()) {
      throw incomplete();
    }
    ofAll.forEach(this::checkAgainstSummary);
    return rows;
  }

  Path fileName() {
    return file.getFileName();
  }

  BadInputException incomplete() {
    return SavedFolder.error(
        file,
        "the file is cut off, or has not one row for each frame and type of the movie. "
            + SavedTable.RESTORE);
  }

  private void checkAgainstSummary(TimelineRow row) {
    check("radius", row, row.radius());
    checkTime(row);
    if (row.frame() == folder.number("start_frame")) {
      check("segregation_start", row, row.value(Measure.SEGREGATION_INDEX));
    }
    if (row.frame() == folder.number("end_frame")) {
      check("segregation_end", row, row.value(Measure.SEGREGATION_INDEX));
      check("domain_size_end", row, row.value(Measure.DOMAIN_SIZE));
    }
  }

  /** The rounding of the interval adds up from frame to frame. */
  private void checkTime(TimelineRow row) {
    MovieTime time = folder.time();
    double saved = row.value(Measure.TIME);
    double rounding =
        Rounding.step(saved)
            + Rounding.step(time.origin())
            + Rounding.step(time.interval()) * Math.abs((double) row.frame());
    if (time.isKnown() && Math.abs(saved - time.at(row.frame())) > 0.55 * rounding) {
      throw SavedFolder.ofAnotherRun(
          file,
          folder.summaryFile(),
          "by whose %s frame %s is at %s and not at %s"
              .formatted(
                  Summary.FRAME_INTERVAL,
                  row.frame(),
                  time.moment(row.frame()),
                  SavedFolder.told(saved)));
    }
  }

  private void check(String name, TimelineRow row, double value) {
    if (!Rounding.agree(folder.number(name), value)) {
      throw SavedFolder.ofAnotherRun(
          file,
          folder.summaryFile(),
          "which gives %s as %s where frame %s has %s"
              .formatted(name, folder.summary().text(name), row.frame(), SavedFolder.told(value)));
    }
  }
}
