package medusa.results.tables;

import java.util.List;
import java.util.function.Supplier;
import medusa.io.text.FieldText;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracking.correction.Correction;
import medusa.tracking.correction.Doubt;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** The tables of corrections and doubtful places, which {@code docs/corrections.md} describes. */
@Internal
public final class CorrectionTables {
  public static final String CORRECTIONS = "corrections";
  public static final String DOUBTS = "doubts";

  /** The tracks before the corrections, and before any were selected. */
  public static final String UNCORRECTED = "uncorrected";

  private static final List<String> COLUMNS =
      List.of(
          "correction",
          "track",
          "frame",
          "x",
          "y",
          "z",
          "type",
          "to_track",
          "to_frame",
          "to_x",
          "to_y",
          "to_z");

  private CorrectionTables() {}

  public static Table corrections(List<Correction> corrections) {
    return new Table(CORRECTIONS, COLUMNS, rows -> corrections.forEach(each -> add(each, rows)));
  }

  private static void add(Correction correction, Rows rows) {
    rows.text(correction.kind().word());
    add(correction.spot(), rows).text(FieldText.write(correction.type()));
    if (correction.other() == null) {
      rows.text("").text("").text("").text("").text("").endRow();
    } else {
      add(correction.other(), rows).endRow();
    }
  }

  private static Rows add(Correction.Place place, Rows rows) {
    rows.text(FieldText.write(place.track())).count(place.frame());
    return rows.number(place.x()).number(place.y()).number(place.z());
  }

  /** They are sought when the table is written, beside the other files. */
  public static Table doubts(Supplier<List<Doubt>> doubts) {
    return new Table(
        DOUBTS,
        List.of("rank", "doubt", "track", "frame", "x", "y", "z", "type", "score", "value", "text"),
        rows -> {
          int rank = 0;
          for (Doubt doubt : doubts.get()) {
            Spot spot = doubt.spot();
            rows.count(++rank).text(doubt.kind().word()).text(doubt.track()).count(spot.frame());
            rows.number(spot.x()).number(spot.y()).number(spot.z()).text(spot.type());
            rows.number(Math.rint(1000 * doubt.score()) / 1000).measured(doubt.value());
            rows.text(doubt.text()).endRow();
          }
        });
  }

  public static Table uncorrected(Tracks tracks) {
    Table table = TracksTable.of(tracks);
    return new Table(UNCORRECTED, table.columns(), table.content(), table.saver());
  }
}
