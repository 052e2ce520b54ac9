package medusa.results.saved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.tables.TracksTable;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * One movie's results as they are read from their folder, which {@code docs/results.md} describes.
 * Nothing is computed again. The numbers are those of the tables, and so rounded as these are.
 *
 * @param tracks with the input's sizes, which need not be those of the model
 * @param report the page, or null
 * @param image null if the results name none
 * @param warnings one sentence for each part that is missing
 */
@Internal
public record SavedResults(
    SavedAnalysis analysis,
    Tracks tracks,
    Path folder,
    Path report,
    SourceImage image,
    Summary summary,
    List<String> warnings) {

  /**
   * @param path the folder, or any file in it
   * @throws BadInputException if it holds no results of one movie, or damaged ones
   */
  public static SavedResults open(Path path, Progress progress) {
    SavedFolder folder = SavedFolder.at(path);
    SavedAnalysis analysis = SavedAnalysisReader.read(folder, progress);
    return new SavedResults(
        analysis,
        analysis.modelKind().weighted()
            ? SavedTracks.asGiven(folder, progress)
            : analysis.replay().tracks(),
        folder.path(),
        folder.optional(SavedFolder.REPORT).orElse(null),
        SourceImage.find(folder.summary(), folder.path()),
        folder.summary(),
        folder.warnings());
  }

  /** Whether the path stands for a folder of results, rather than for tracks to be read. */
  public static boolean isAt(Path path) {
    if (Files.isDirectory(path)) {
      return SavedSpecimen.isIn(path) || Summary.find(path).has("version");
    }
    String name = String.valueOf(path.getFileName());
    return (name.equals(Summary.FILE) || name.matches("report(-medusa\\d*)?\\.html"))
        && isAt(path.toAbsolutePath().getParent());
  }

  /** Those that {@code sorting} shows in windows: summary, tracks, barcode and timeline. */
  public List<Table> tables() {
    return List.of(
        summary.table(),
        TracksTable.of(tracks, analysis.replay().tracks(), analysis.replay().radius()),
        SavedAnalysisTables.barcode(analysis),
        SavedAnalysisTables.timeline(analysis));
  }
}
