package medusa.pipeline.sorting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.TrackedMovie;
import medusa.results.MedusaMarks;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.Table;
import medusa.results.saved.CorrectionFile;
import medusa.results.tables.CorrectionTables;
import medusa.tracking.correction.CorrectedTracks;
import medusa.tracking.correction.Correction;
import medusa.tracking.correction.Correction.Kind;
import medusa.tracking.correction.Doubts;
import medusa.tracks.MarkerCut;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Words;
import medusa.work.files.FilesRead;

/** The step from an input's tracks to the corrected ones, and the files that record it. */
final class CorrectionStep {
  /** The row of the summary that counts the corrections that changed the tracks. */
  static final String COUNT = CorrectionTables.CORRECTIONS;

  /** The row by which a folder tells that its corrections have changed since the analysis. */
  static final String CHECKSUM = "corrections_checksum";

  /** A track is a close vote if more than this share of its levels lie beyond a cutoff. */
  private static final double CLOSE = 1.0 / 3;

  private final TrackedMovie given;
  private final List<Correction> corrections;
  private final List<Correction> changes;
  private final Set<Spot> kept;
  private TrackedMovie corrected;

  /** Applies the corrections, of which there may be none, and tells of it. */
  CorrectionStep(TrackedMovie given, List<Correction> corrections, RunLog log) {
    this.given = given;
    this.corrections = corrections;
    corrected = given;
    if (corrections.isEmpty()) {
      changes = List.of();
      kept = Set.of();
      return;
    }
    CorrectedTracks applied = new CorrectedTracks(given.tracks(), corrections);
    changes = applied.changes();
    kept = applied.kept();
    List<String> warnings = new ArrayList<>(applied.warnings());
    if (given.shapes().isPresent()
        && changes.stream().anyMatch(each -> each.kind() == Kind.ADD || each.kind() == Kind.MOVE)) {
      warnings.add(
          "A center that was added or moved has no label, so all cells are measured as balls. To"
              + " keep the labels' own shapes, correct the label image instead.");
      corrected = withoutShapes(given);
    }
    corrected = corrected.with(applied.tracks());
    log.say(
        Words.count(changes.size(), "correction has", "corrections have") + " changed the tracks.");
    for (String warning : warnings) {
      log.warn(warning);
      corrected = corrected.with(corrected.tracks(), warning);
    }
  }

  private static TrackedMovie withoutShapes(TrackedMovie movie) {
    return new TrackedMovie(
        movie.input(),
        movie.reading(),
        movie.tracks(),
        movie.settings(),
        movie.centers(),
        movie.warnings(),
        movie.source(),
        movie.radii(),
        movie.spaces(),
        Optional.empty());
  }

  /** Adds the close votes of types that a marker's levels gave. */
  static Tracks withVotesOfMarker(Tracks tracks) {
    if (tracks.cut().isEmpty()) {
      return tracks;
    }
    MarkerCut cut = tracks.cut().get();
    Map<Spot, Double> votes = new HashMap<>();
    for (Track track : tracks.list()) {
      double[] levels = tracks.levels(track, cut.marker());
      double measured = 0;
      int against = 0;
      for (int i = 0; i < levels.length; i++) {
        int rank = 0;
        for (double cutoff : cut.cutoffs()) {
          rank += levels[i] >= cutoff ? 1 : 0;
        }
        if (!Double.isNaN(levels[i])) {
          measured++;
          against += cut.types().get(rank).equals(track.spots().get(i).type()) ? 0 : 1;
        }
      }
      if (against > CLOSE * measured) {
        votes.put(track.first(), against / measured);
      }
    }
    return tracks.withCloseVotes(votes);
  }

  TrackedMovie given() {
    return given;
  }

  TrackedMovie corrected() {
    return corrected;
  }

  boolean hasChanges() {
    return !changes.isEmpty();
  }

  List<Correction> corrections() {
    return corrections;
  }

  /** The doubtful places of the tracks that are analyzed. */
  Table doubts(Tracks analyzed) {
    return CorrectionTables.doubts(() -> Doubts.of(analyzed, kept));
  }

  /** The row for the summary's parameters. */
  Map<String, String> described() {
    return Map.of(COUNT, String.valueOf(changes.size()));
  }

  /** The same for lists that differ only in the places that were found right. Empty for none. */
  static String checksum(List<Correction> corrections) {
    List<Correction> edits = corrections.stream().filter(each -> each.kind() != Kind.KEEP).toList();
    // The letter keeps a spreadsheet from taking it for a number.
    return edits.isEmpty() ? "" : "c" + Integer.toHexString(edits.toString().hashCode());
  }

  /**
   * The files to write. Corrections are work by hand, so those that the folder holds are replaced
   * only by a list that begins with them, and never if a person has written the file.
   */
  List<ResultFile> files(RunFolder folder, RunLog log) {
    List<ResultFile> files = new ArrayList<>();
    if (!changes.isEmpty()) {
      files.add(ResultFile.of(CorrectionTables.uncorrected(given.tracks())));
    }
    Path file = CorrectionFile.in(folder.path());
    Optional<List<Correction>> earlier = peek(file);
    if (earlier.filter(corrections::equals).isPresent()) {
      folder.keep(file);
      return files;
    }
    Optional<List<Correction>> others =
        earlier.filter(list -> Collections.indexOfSubList(corrections, list) != 0);
    if (earlier.isPresent() && others.isEmpty() && MedusaMarks.isOn(file)) {
      folder.supersede(file);
    } else if (Files.exists(file)) {
      FilesRead.note(file);
      others.ifPresent(
          list ->
              log.warn(
                  "%s holds %s that this run was not given, and stays. To apply them, name it with --corrections."
                      .formatted(
                          file, corrections.isEmpty() ? "corrections" : "a list of corrections")));
    }
    if (!corrections.isEmpty()) {
      files.add(ResultFile.of(CorrectionTables.corrections(corrections)));
    }
    return files;
  }

  /** Empty if there is no such file, or it is no table of corrections. */
  static Optional<List<Correction>> peek(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(FilesRead.peek(() -> CorrectionFile.read(file)))
          : Optional.empty();
    } catch (BadInputException unreadable) {
      return Optional.empty();
    }
  }
}
