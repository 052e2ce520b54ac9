package medusa.io.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import medusa.io.results.Table.Rows;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.sorting.SortingResult;
import medusa.sorting.TimelineRow;
import medusa.spacetime.Medusa;
import medusa.spacetime.Snapshot;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/** The tables of {@code sorting}, whose columns are described in {@code docs/commands.md}. */
@Internal
public final class SortingTables {
  private static final String SUMMARY = "summary";
  private static final String BARCODE = "barcode";
  private static final String TIMELINE = "timeline";
  private static final String SNAPSHOTS = "snapshots";

  /** Every table that a run can have. */
  public static final List<String> NAMES =
      List.of(SUMMARY, TracksTable.NAME, SNAPSHOTS, BARCODE, TIMELINE);

  private SortingTables() {}

  /** The tables of one run. There is one of snapshots only if there are times for it. */
  public static List<Table> of(
      Map<String, String> parameters,
      Tracks tracks,
      SortingResult result,
      double[] snapshotTimes,
      Progress progress) {
    List<Table> tables = new ArrayList<>();
    tables.add(summary(parameters, result.counts()));
    tables.add(TracksTable.of(tracks));
    if (snapshotTimes.length > 0) {
      tables.add(snapshots(result.medusa(), snapshotTimes, progress));
    }
    tables.add(barcodes(result.barcodes()));
    tables.add(timeline(result.timeline()));
    return tables;
  }

  private static Table summary(Map<String, String> parameters, Map<String, Long> counts) {
    return new Table(
        SUMMARY,
        List.of("name", "value"),
        rows -> {
          parameters.forEach((name, value) -> rows.text(name).text(value).endRow());
          counts.forEach((name, count) -> rows.text(name).count(count).endRow());
        });
  }

  private static Table barcodes(Map<String, Barcode> barcodes) {
    return new Table(
        BARCODE,
        List.of("type", "dimension", "birth", "death", "ends"),
        rows -> barcodes.forEach((type, barcode) -> add(type, barcode, rows)));
  }

  private static void add(String type, Barcode barcode, Rows rows) {
    for (Bar bar : barcode) {
      rows.text(type).count(bar.dimension()).time(bar.birth()).time(bar.death());
      rows.text(bar.ends().label()).endRow();
    }
  }

  private static Table timeline(List<TimelineRow> timeline) {
    return new Table(
        TIMELINE,
        List.of(
            "frame",
            "type",
            "radius",
            "cells",
            "clusters",
            "tunnels",
            "cavities",
            "contacts",
            "mixed_contacts"),
        rows -> timeline.forEach(row -> add(row, rows)));
  }

  private static void add(TimelineRow row, Rows rows) {
    rows.count(row.frame()).text(row.type()).number(row.radius()).count(row.cells());
    rows.count(row.clusters()).count(row.tunnels()).count(row.cavities());
    rows.count(row.contacts()).count(row.mixedContacts()).endRow();
  }

  private static Table snapshots(Medusa medusa, double[] times, Progress progress) {
    return new Table(
        SNAPSHOTS,
        List.of("time", "tracks"),
        rows -> medusa.snapshots(times, progress, snapshot -> add(snapshot, rows)));
  }

  private static void add(Snapshot snapshot, Rows rows) {
    List<Snapshot.Cell> cells = snapshot.cells();
    cells.forEach(cell -> rows.number(snapshot.time()).text(cell.track()).endRow());
    StringBuilder names = new StringBuilder();
    for (int dimension = 1; dimension <= 3; dimension++) {
      int[] vertices = snapshot.simplices(dimension);
      for (int first = 0; first < vertices.length; first += dimension + 1) {
        names.setLength(0);
        for (int i = 0; i <= dimension; i++) {
          names.append(i == 0 ? "" : " ").append(cells.get(vertices[first + i]).track());
        }
        rows.number(snapshot.time()).text(names.toString()).endRow();
      }
    }
  }
}
