package medusa.results.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.features.Enclosure;
import medusa.analysis.features.Feature;
import medusa.analysis.features.Feature.Shape;
import medusa.analysis.features.Features;
import medusa.analysis.features.Percolation;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.persistence.Bar;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** The tables of features, whose columns are described in {@code docs/features.md}. */
@Internal
public final class FeatureTables {
  public static final String FEATURES = "features";
  public static final String CELLS = "feature_cells";
  public static final List<String> COLUMNS =
      List.of(
          "feature",
          "type",
          "dimension",
          "birth",
          "death",
          "ends",
          "birth_tracks",
          "death_tracks",
          "frame",
          "cells",
          "inner_cells",
          "empty_share");

  private FeatureTables() {}

  /** Those of the features, with their real times at the end if these are known. */
  public static List<String> columns(MovieTime time) {
    return time.isKnown()
        ? Stream.concat(COLUMNS.stream(), Stream.of("real_birth", "real_death")).toList()
        : COLUMNS;
  }

  /** The fields that follow those under {@link #COLUMNS}, and the end of the row. */
  public static void endRow(Bar bar, MovieTime time, Rows rows) {
    if (time.isKnown()) {
      rows.measured(time.at(bar.birth())).measured(time.at(bar.death()));
    }
    rows.endRow();
  }

  public static List<Table> of(Features features, MovieTime time) {
    List<Table> tables = new ArrayList<>(inAnySpace(features, time));
    if (features.medusa().lattice().isPeriodic()) {
      tables.add(
          new Table(
              "percolation",
              List.of("type", "start", "end", "directions", "axes"),
              rows -> features.percolation().forEach(stretch -> add(stretch, rows))));
    }
    return tables;
  }

  private static void add(Percolation stretch, Rows rows) {
    rows.text(stretch.type()).time(stretch.start()).time(stretch.end());
    rows.count(stretch.directions()).text(stretch.axes()).endRow();
  }

  private static List<Table> inAnySpace(Features features, MovieTime time) {
    Trajectories cells = features.medusa().trajectories();
    List<Feature> list = features.list();
    return List.of(
        new Table(
            FEATURES,
            columns(time),
            rows ->
                IntStream.range(0, list.size())
                    .forEach(i -> add(i + 1, list.get(i), cells, time, rows))),
        // A row for each cell, since a cluster's names would overflow a spreadsheet's field.
        new Table(
            CELLS,
            List.of("feature", "role", "track", "type"),
            rows ->
                IntStream.range(0, list.size())
                    .forEach(i -> addCells(i + 1, list.get(i).shape(), cells, rows))),
        SortingTables.barcodes("image_barcode", features.imageBarcodes()),
        new Table(
            "enclosed",
            List.of("track", "type", "enclosed_by", "start", "end", "exact"),
            rows -> features.enclosures().forEach(enclosure -> add(enclosure, cells, rows))));
  }

  private static void add(
      int number, Feature feature, Trajectories cells, MovieTime time, Rows rows) {
    SortingTables.add(feature.type(), feature.bar(), rows.count(number));
    rows.text(names(feature.birthCells(), cells)).text(names(feature.deathCells(), cells));
    Shape shape = feature.shape();
    if (shape == null) {
      rows.number(Double.NaN).number(Double.NaN).number(Double.NaN).number(Double.NaN);
    } else {
      rows.count(shape.frame()).count(shape.cells().length).count(shape.inner().length);
      rows.measured(shape.emptyShare());
    }
    endRow(feature.bar(), time, rows);
  }

  private static void add(Enclosure enclosure, Trajectories cells, Rows rows) {
    Trajectory cell = cells.get(enclosure.cell());
    rows.text(cell.track()).text(cell.type()).text(enclosure.by());
    rows.time(enclosure.start()).time(enclosure.end());
    rows.text(String.valueOf(enclosure.exact())).endRow();
  }

  private static void addCells(int number, Shape shapeOrNull, Trajectories cells, Rows rows) {
    if (shapeOrNull != null) {
      addCells(number, "member", shapeOrNull.cells(), cells, rows);
      addCells(number, "inner", shapeOrNull.inner(), cells, rows);
    }
  }

  private static void addCells(
      int number, String role, int[] chosen, Trajectories cells, Rows rows) {
    for (int cell : chosen) {
      rows.count(number).text(role).text(cells.get(cell).track()).text(cells.get(cell).type());
      rows.endRow();
    }
  }

  private static String names(int[] numbers, Trajectories cells) {
    return Arrays.stream(numbers)
        .mapToObj(cell -> cells.get(cell).track())
        .collect(Collectors.joining(" "));
  }
}
