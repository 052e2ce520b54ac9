package medusa.results.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.features.Feature;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.analysis.tissue.CellModel;
import medusa.io.reading.UnitColumns;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.spacetime.Medusa;
import medusa.spacetime.Snapshot;
import medusa.tracking.detection.Center;
import medusa.tracks.MovieTime;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/** The tables of {@code sorting}, whose columns are described in {@code docs/commands.md}. */
@Internal
public final class SortingTables {
  public static final String SPECIMENS = "specimens";
  public static final String BARCODE = "barcode";
  public static final List<String> BAR_COLUMNS =
      List.of("type", "dimension", "birth", "death", "ends");
  public static final String FINDINGS = "findings";
  public static final List<String> FINDING_COLUMNS = List.of("finding", "text");
  public static final String TIMELINE = "timeline";
  private static final String SNAPSHOTS = "snapshots";
  private static final int MODEL_FORMAT = 2;

  /** The tables that a run replaces whoever wrote them. */
  public static final List<String> NAMES =
      List.of(Summary.NAME, TracksTable.NAME, SNAPSHOTS, BARCODE, TIMELINE);

  /** One specimen of a table that was split, with the name of its folder. */
  @Internal
  public record SpecimenTimeline(String name, String folder, List<TimelineRow> rows) {}

  private SortingTables() {}

  /** Whether ImageJ opens a window for the table. All of them would bury the screen. */
  public static boolean isShown(Table table, boolean saved) {
    String name = table.name();
    return NAMES.contains(name)
        || name.equals(CentersTable.NAME)
        || name.equals(GrainTables.STRAIN)
        || !saved
            && List.of("features", "enclosed", "percolation", "cells", GrainTables.PARTICLES)
                .contains(name);
  }

  /** The summary above the specimens' folders. */
  public static Table summary(Map<String, String> parameters, int specimens) {
    return Summary.table(parameters, rows -> rows.text(SPECIMENS).count(specimens).endRow());
  }

  /** All timelines in one. */
  public static Table specimens(List<SpecimenTimeline> specimens) {
    List<String> columns = new ArrayList<>(List.of("specimen", "folder"));
    columns.addAll(MeasureTables.TIMELINE_COLUMNS);
    return new Table(SPECIMENS, columns, rows -> specimens.forEach(each -> add(each, rows)));
  }

  private static void add(SpecimenTimeline specimen, Rows rows) {
    specimen.rows.forEach(
        row -> MeasureTables.add(row, rows.text(specimen.name).text(specimen.folder)));
  }

  /** The summary of one movie. The further rows, as on its image and its boxes, may be none. */
  public static Table summary(
      Map<String, String> parameters,
      List<Center> centers,
      SortingResult result,
      List<String> warnings,
      List<String> scaledDown,
      Map<String, String> further) {
    return Summary.table(
        parameters,
        further.containsKey(BoxesTable.ROWS) ? BoxesTable.FORMAT : format(result),
        rows -> {
          result.counts().forEach((name, count) -> rows.text(name).count(count).endRow());
          if (!centers.isEmpty()) {
            rows.text(CentersTable.NAME).count(centers.size()).endRow();
          }
          MeasureTables.addHeadline(result, rows);
          rows.text(Summary.WARNINGS).text(String.join(" ", warnings)).endRow();
          rows.text(Summary.SCALED_DOWN).text(String.join(" ", scaledDown)).endRow();
          further.forEach((name, value) -> rows.text(name).text(value).endRow());
          addLengths(result, rows);
          addRealRate(result, rows);
        });
  }

  private static void addRealRate(SortingResult result, Rows rows) {
    MovieTime time = result.events().time();
    double rate =
        time.isKnown() ? time.rate(result.events().exchanges().total(0).rate()) : Double.NaN;
    rows.text(Measure.EXCHANGE_RATE_PER_TIME.column()).measured(rate).endRow();
  }

  /** A reader of the first format knows only equal balls that move in straight steps. */
  private static int format(SortingResult result) {
    CellModel model = result.model();
    boolean plain =
        !model.radius().isWeighted()
            && model.shapes().isEmpty()
            && !model.tracks().moveWithSpecimen();
    return plain ? Summary.FIRST_FORMAT : MODEL_FORMAT;
  }

  /** Adds the numbers of rows, by which a reader tells that a table is cut off. */
  private static void addLengths(SortingResult result, Rows rows) {
    List<Feature> features = result.features().list();
    long bars = result.barcodes().values().stream().mapToLong(Barcode::size).sum();
    long members =
        features.stream()
            .map(Feature::shape)
            .mapToLong(shape -> shape == null ? 0 : shape.cells().length + shape.inner().length)
            .sum();
    rows.text(Summary.rowsOf(BARCODE)).count(bars).endRow();
    rows.text(Summary.rowsOf(FINDINGS)).count(result.findings().size()).endRow();
    rows.text(Summary.rowsOf(MeasureTables.CHANCE)).count(result.chance().bands().size()).endRow();
    rows.text(Summary.rowsOf(FeatureTables.FEATURES)).count(features.size()).endRow();
    rows.text(Summary.rowsOf(FeatureTables.CELLS)).count(members).endRow();
    if (result.grains().isPresent()) {
      long particles =
          result.grains().get().states().stream()
              .mapToLong(state -> state.gradients().length)
              .sum();
      rows.text(Summary.rowsOf(GrainTables.PARTICLES)).count(particles).endRow();
    }
  }

  /**
   * All tables of one movie but its summary. Those of centers and snapshots are there only if there
   * are any.
   */
  public static List<Table> of(
      List<Center> centers,
      Tracks tracks,
      SortingResult result,
      double[] snapshotTimes,
      Progress progress) {
    List<Table> tables = new ArrayList<>();
    if (!centers.isEmpty()) {
      tables.add(CentersTable.of(centers, UnitColumns.of(tracks)));
    }
    tables.add(TracksTable.of(tracks, result.model().tracks(), result.model().radius()));
    if (snapshotTimes.length > 0) {
      tables.add(snapshots(result.medusa(), snapshotTimes, progress));
    }
    tables.add(barcodes(BARCODE, result.barcodes()));
    tables.add(timeline(result.timeline()));
    tables.add(findings(result.findings()));
    tables.addAll(MeasureTables.of(result));
    tables.addAll(CauseTables.of(result));
    tables.addAll(MotionTables.of(result.motion()));
    tables.addAll(AffinityTables.of(result.affinities()));
    result.grains().ifPresent(own -> tables.addAll(GrainTables.of(own, tracks.time())));
    tables.addAll(FeatureTables.of(result.features(), result.events().time()));
    tables.addAll(EventTables.of(result.events()));
    return tables;
  }

  public static Table barcodes(String name, Map<String, ? extends Iterable<Bar>> barcodes) {
    return new Table(
        name,
        BAR_COLUMNS,
        rows ->
            barcodes.forEach((type, bars) -> bars.forEach(bar -> add(type, bar, rows).endRow())));
  }

  /** The fields under {@link #BAR_COLUMNS}. */
  public static Rows add(String type, Bar bar, Rows rows) {
    rows.text(type).count(bar.dimension()).time(bar.birth()).time(bar.death());
    return rows.text(bar.ends().label());
  }

  private static Table findings(List<Finding> findings) {
    return new Table(
        FINDINGS,
        Stream.concat(FINDING_COLUMNS.stream(), Stream.of("part")).toList(),
        rows -> {
          for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            rows.count(i + 1).text(finding.sentence());
            rows.text(finding.isAnswer() ? "answer" : "detail").endRow();
          }
        });
  }

  public static Table timeline(List<TimelineRow> timeline) {
    return new Table(
        TIMELINE,
        MeasureTables.TIMELINE_COLUMNS,
        rows -> timeline.forEach(row -> MeasureTables.add(row, rows)));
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
