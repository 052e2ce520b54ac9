package medusa.results.saved;

import java.nio.file.Path;
import java.util.Arrays;
import medusa.analysis.tissue.Turning;
import medusa.io.TrackFiles;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.TrackColumns;
import medusa.results.tables.TracksTable;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Reads {@code tracks.csv}, in the units and the space that the summary gives. */
final class SavedTracks {
  private SavedTracks() {}

  /** With the input's sizes, if it had any. */
  static Tracks asGiven(SavedFolder folder, Progress progress) {
    return read(folder, "", progress);
  }

  /** As the analysis followed them: with the radii of its balls, and moving with the specimen. */
  static Tracks asFollowed(SavedFolder folder, Progress progress) {
    Tracks tracks =
        folder.modelKind().weighted()
            ? withModelRadii(folder, progress)
            : asGiven(folder, progress);
    return Boolean.parseBoolean(folder.summary().text(Turning.ROW))
        ? tracks.movingWithSpecimen()
        : tracks;
  }

  private static Tracks withModelRadii(SavedFolder folder, Progress progress) {
    String column = TrackColumns.MODEL_RADIUS;
    if (!SavedTable.hasColumn(folder.required(TracksTable.NAME), column)) {
      throw folder.editedTracks("it lacks the column " + column);
    }
    Tracks tracks = read(folder, "radius:" + column, progress);
    for (Track track : tracks.list()) {
      if (Arrays.stream(tracks.radii(track)).anyMatch(Double::isNaN)) {
        throw folder.editedTracks(
            "track %s lacks a %s".formatted(ReadLog.quote(track.name()), column));
      }
    }
    return tracks;
  }

  private static Tracks read(SavedFolder folder, String columns, Progress progress) {
    return read(
        folder,
        folder.required(TracksTable.NAME),
        new ReadOptions(null, "", columns, ""),
        progress);
  }

  static Tracks read(SavedFolder folder, Path file, ReadOptions reading, Progress progress) {
    return TrackFiles.load(file, reading, progress)
        .tracks()
        .withUnit(folder.summary().text("unit"))
        .withTime(folder.time())
        .in(SavedLattice.of(folder));
  }
}
