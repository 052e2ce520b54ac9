package medusa.io.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.detection.Center;
import medusa.io.FileErrors;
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
  public static final String SUMMARY = "summary";
  public static final String SPECIMENS = "specimens";
  private static final String BARCODE = "barcode";
  private static final String TIMELINE = "timeline";
  private static final String SNAPSHOTS = "snapshots";

  private static final List<String> TIMELINE_COLUMNS =
      List.of(
          "frame",
          "type",
          "radius",
          "cells",
          "clusters",
          "tunnels",
          "cavities",
          "contacts",
          "mixed_contacts");

  private static final int LONGEST_SUMMARY = 1 << 20;

  /** The tables that a run can have whatever its input. */
  public static final List<String> NAMES =
      List.of(SUMMARY, TracksTable.NAME, SNAPSHOTS, BARCODE, TIMELINE);

  /** One specimen of a table that was split, with the name of its folder. */
  @Internal
  public record SpecimenTimeline(String name, String folder, List<TimelineRow> rows) {}

  private SortingTables() {}

  /**
   * The tables of an earlier run in this folder, if there was one. Users have centers and specimens
   * of their own, so these count only if its summary counts them, and if they are neither newer
   * than it nor the input.
   */
  public static List<String> writtenBefore(Path folder, Path inputOrNull) {
    Path summary = ResultFolder.file(folder, SUMMARY);
    if (!Files.isRegularFile(summary)) {
      return List.of(SNAPSHOTS);
    }
    List<String> names = new ArrayList<>(NAMES);
    try (InputStream in = Files.newInputStream(summary)) {
      String rows = new String(in.readNBytes(LONGEST_SUMMARY), StandardCharsets.UTF_8);
      for (String name : List.of(CentersTable.NAME, SPECIMENS)) {
        Path file = ResultFolder.file(folder, name);
        boolean own =
            rows.contains("\n" + name + ",")
                && Files.isRegularFile(file)
                && Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(summary))
                    <= 0;
        if (own && (inputOrNull == null || !Files.isSameFile(file, inputOrNull))) {
          names.add(name);
        }
      }
      return rows.startsWith("name,value\nversion,") ? names : List.of(SNAPSHOTS);
    } catch (IOException e) {
      throw FileErrors.cannotRead(summary, e);
    }
  }

  /** The tables above the specimens' folders: the parameters, and all timelines in one. */
  public static List<Table> overview(
      Map<String, String> parameters, List<SpecimenTimeline> specimens) {
    List<String> columns = new ArrayList<>(List.of("specimen", "folder"));
    columns.addAll(TIMELINE_COLUMNS);
    return List.of(
        summary(parameters, Map.of(SPECIMENS, (long) specimens.size())),
        new Table(SPECIMENS, columns, rows -> specimens.forEach(specimen -> add(specimen, rows))));
  }

  private static void add(SpecimenTimeline specimen, Rows rows) {
    specimen.rows.forEach(row -> add(row, rows.text(specimen.name).text(specimen.folder)));
  }

  /** The tables of one movie. Those of centers and snapshots are there only if there are any. */
  public static List<Table> of(
      Map<String, String> parameters,
      List<Center> centers,
      Tracks tracks,
      SortingResult result,
      double[] snapshotTimes,
      Progress progress) {
    Map<String, Long> counts = new LinkedHashMap<>(result.counts());
    List<Table> tables = new ArrayList<>();
    if (!centers.isEmpty()) {
      counts.put(CentersTable.NAME, (long) centers.size());
      tables.add(CentersTable.of(centers));
    }
    tables.add(0, summary(parameters, counts));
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
    return new Table(TIMELINE, TIMELINE_COLUMNS, rows -> timeline.forEach(row -> add(row, rows)));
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
