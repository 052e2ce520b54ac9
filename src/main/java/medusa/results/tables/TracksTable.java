package medusa.results.tables;

import medusa.io.TrackFiles;
import medusa.io.reading.TrackColumns;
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
        TrackColumns.of(tracks),
        rows -> tracks.list().forEach(track -> add(track, tracks, rows)),
        (files, target, progress) -> TrackFiles.write(tracks, target, files));
  }

  private static void add(Track track, Tracks tracks, Rows rows) {
    double[] radii = tracks.radii(track);
    for (int i = 0; i < radii.length; i++) {
      Spot spot = track.spots().get(i);
      rows.text(track.name()).count(spot.frame());
      rows.number(spot.x()).number(spot.y()).number(spot.z());
      rows.text(spot.type()).text(track.parent());
      if (tracks.hasRadii()) {
        rows.number(radii[i]);
      }
      rows.endRow();
    }
  }
}
