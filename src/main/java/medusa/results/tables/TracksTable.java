package medusa.results.tables;

import java.util.List;
import medusa.io.TrackFiles;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** One row for each spot. */
@Internal
public final class TracksTable {
  public static final String NAME = "tracks";

  private TracksTable() {}

  public static Table of(Tracks tracks) {
    return new Table(
        NAME,
        List.of("track", "frame", "x", "y", "z", "type", "parent"),
        rows -> tracks.list().forEach(track -> add(track, rows)),
        (files, target, progress) -> TrackFiles.write(tracks, target, files));
  }

  private static void add(Track track, Rows rows) {
    for (Spot spot : track.spots()) {
      rows.text(track.name()).count(spot.frame());
      rows.number(spot.x()).number(spot.y()).number(spot.z());
      rows.text(spot.type()).text(track.parent()).endRow();
    }
  }
}
