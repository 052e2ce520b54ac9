package medusa.results.saved;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadOptions;
import medusa.io.text.Decimals;
import medusa.results.Summary;
import medusa.results.tables.CorrectionTables;
import medusa.results.tables.TracksTable;
import medusa.tracking.correction.Doubt;
import medusa.tracks.MarkerCut;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/** Reads the tracks of saved results as they were before any correction, to analyze them again. */
@Internal
public final class UncorrectedTracks {
  // Rows of the summary, which tell how a marker was cut into types.
  private static final String CUT_MARKER = "cut_marker";
  private static final String CUT_TYPES = "cut_types";
  private static final String CUT_GIVEN = "cut_given";

  private UncorrectedTracks() {}

  /** Whether the results have them in a file of their own, as they were before any selection. */
  public static boolean areListed(Summary summary) {
    return SavedFolder.listedIn(summary, CorrectionTables.UNCORRECTED + ".csv").isPresent();
  }

  /** What a summary must hold of them, since no table does. */
  public static Map<String, String> rows(Tracks tracks) {
    Map<String, String> rows = new LinkedHashMap<>();
    tracks
        .cut()
        .ifPresent(
            cut -> {
              rows.put(CUT_MARKER, cut.marker());
              rows.put(CUT_TYPES, String.join(" ", cut.types()));
              rows.put(CUT_GIVEN, String.valueOf(cut.given()));
            });
    return rows;
  }

  /** With their markers and close votes. */
  public static Tracks read(Path path, Progress progress) {
    SavedFolder folder = SavedFolder.at(path);
    Summary summary = folder.summary();
    Path file =
        folder.required(areListed(summary) ? CorrectionTables.UNCORRECTED : TracksTable.NAME);
    ReadOptions reading = ReadOptions.DEFAULTS.withMarkers(MarkerChoice.NONE.carryingSaved());
    Tracks tracks =
        SavedTracks.read(folder, file, reading, progress).withCloseVotes(votes(folder, progress));
    folder.checkCount(file, Summary.rowsOf(CorrectionTables.UNCORRECTED), tracks.spotCount());
    if (!tracks.markers().contains(summary.text(CUT_MARKER))) {
      return tracks;
    }
    return tracks.withCut(
        new MarkerCut(
            summary.text(CUT_MARKER),
            Stream.of(summary.text("cutoff").split(",")).map(Decimals::parse).toList(),
            List.of(summary.text(CUT_TYPES).split(" ")),
            Boolean.parseBoolean(summary.text(CUT_GIVEN))));
  }

  private static Map<Spot, Double> votes(SavedFolder folder, Progress progress) {
    Map<Spot, Double> votes = new HashMap<>();
    Consumer<SavedTable> read =
        row -> {
          if (row.text("doubt").equals(Doubt.Kind.CLOSE_VOTE.word())) {
            votes.put(
                new Spot(
                    row.whole("frame"),
                    row.number("x"),
                    row.number("y"),
                    row.number("z"),
                    row.text("type")),
                row.number("value"));
          }
        };
    try {
      folder
          .present(CorrectionTables.DOUBTS)
          .ifPresent(file -> SavedTable.forEach(file, List.of("doubt"), read, progress));
    } catch (BadInputException damaged) {
      // The list only guides the user, and the other doubts are found anew.
    }
    return votes;
  }
}
