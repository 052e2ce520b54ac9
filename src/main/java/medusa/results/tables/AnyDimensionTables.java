package medusa.results.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.highdim.GeneralComplex;
import medusa.highdim.GeneralCovers;
import medusa.highdim.GeneralMosaic;
import medusa.io.table.CoordinateTable.Frame;
import medusa.multicover.Covers.Order;
import medusa.results.ResultFile;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The tables of {@code delaunay} and {@code persistence} above 3D, whose columns are in {@code
 * docs/spaces.md}. Each list of results has one entry for each frame.
 */
@Internal
public record AnyDimensionTables(int dimension, List<Frame> frames) {
  private static final String CELL =
      "frame,order,dimension,cell,radius,generation,inside,on,facets";

  private interface OrderRows {
    void add(int frame, Order order, Rows rows);
  }

  /** The column that counts the simplices of a dimension. */
  public static String countColumn(int dimension) {
    return dimension > 3
        ? "simplices_" + dimension
        : List.of("vertices", "edges", "triangles", "tetrahedra").get(dimension);
  }

  public Table counts(List<GeneralComplex> all) {
    List<String> columns = new ArrayList<>(List.of("frame", "particles"));
    IntStream.rangeClosed(0, dimension).forEach(d -> columns.add(countColumn(d)));
    return new Table(
        "frames",
        columns,
        rows -> {
          for (int i = 0; i < all.size(); i++) {
            rows.count(frames.get(i).number()).count(frames.get(i).names().size());
            Arrays.stream(all.get(i).counts()).forEach(rows::count);
            rows.endRow();
          }
        });
  }

  public Table simplices(List<GeneralComplex> all) {
    List<String> columns = new ArrayList<>(List.of("frame", "dimension"));
    IntStream.rangeClosed(0, dimension).forEach(i -> columns.add(Character.toString('a' + i)));
    return new Table(
        DelaunayTables.SIMPLICES,
        columns,
        rows -> {
          for (int i = 0; i < all.size(); i++) {
            addSimplices(frames.get(i), all.get(i).simplices(), rows);
          }
        });
  }

  private void addSimplices(Frame frame, List<int[]> simplices, Rows rows) {
    for (int d = 0; d < simplices.size(); d++) {
      int[] points = simplices.get(d);
      for (int at = 0; at < points.length; at += d + 1) {
        rows.count(frame.number()).count(d);
        for (int corner = 0; corner <= dimension; corner++) {
          rows.text(corner <= d ? frame.names().get(points[at + corner]) : "");
        }
        rows.endRow();
      }
    }
  }

  private Table byOrder(String name, String header, List<List<Order>> all, OrderRows content) {
    return new Table(
        name,
        List.of(header.split(",")),
        rows -> {
          for (int i = 0; i < all.size(); i++) {
            for (Order order : all.get(i)) {
              content.add(frames.get(i).number(), order, rows);
            }
          }
        });
  }

  public Table diagram(List<List<Order>> all) {
    return byOrder(
        "diagram",
        "order,dimension,birth,death,frame",
        all,
        (frame, order, rows) -> {
          for (int pair = 0; pair < order.pairs().size(); pair++) {
            PersistenceTables.addPair(order.pairs(), pair, rows.count(order.order()));
            rows.count(frame).endRow();
          }
        });
  }

  public Table mosaics(List<List<Order>> all) {
    return byOrder(
        "mosaics",
        "order,dimension,cells,degree_cells,frame",
        all,
        (frame, order, rows) -> {
          long[] cells = Arrays.copyOf(order.counts().cells(), dimension + 1);
          long[] ofDegree = Arrays.copyOf(order.cellsOfDegree(), dimension + 1);
          for (int d = 0; d <= dimension; d++) {
            rows.count(order.order()).count(d).count(cells[d]).count(ofDegree[d]);
            rows.count(frame).endRow();
          }
        });
  }

  /** The generations, the degrees and the steps. */
  public List<Table> mosaicCounts(List<List<Order>> all) {
    return List.of(
        byOrder(
            "generations",
            "frame,order,generation,cells",
            all,
            (frame, order, rows) ->
                MosaicCountTables.addCounts(frame, order, order.counts().generations(), rows)),
        byOrder(
            "degrees",
            "frame,order,degree,vertices",
            all,
            (frame, order, rows) ->
                MosaicCountTables.addCounts(frame, order, order.counts().degrees(), rows)),
        byOrder(
            "steps",
            "frame,order,points,generation,inner,critical,steps",
            all,
            MosaicCountTables::addSteps));
  }

  /** The mosaics are built again while it is written, so that one at a time is in memory. */
  public ResultFile cells(List<GeneralCovers> all) {
    return new ResultFile(
        "cells.csv",
        CELL + "\n",
        (files, target, progress) ->
            new Table("cells", List.of(CELL.split(",")), rows -> addMosaics(all, rows, progress))
                .saver()
                .save(files, target, progress));
  }

  private void addMosaics(List<GeneralCovers> all, Rows rows, Progress progress) {
    for (int i = 0; i < all.size(); i++) {
      Frame frame = frames.get(i);
      all.get(i).forEachMosaic(Workers.silent(progress), mosaic -> addCells(frame, mosaic, rows));
    }
  }

  private static void addCells(Frame frame, GeneralMosaic mosaic, Rows rows) {
    int[] facets = new int[mosaic.mostFacets()];
    for (int d = 0; d <= mosaic.dimension(); d++) {
      for (int cell = 0; cell < mosaic.size(d); cell++) {
        rows.count(frame.number()).count(mosaic.order()).count(d).count(cell);
        rows.measured(mosaic.radius(d, cell)).count(mosaic.generation(d, cell));
        rows.text(joined(Arrays.stream(mosaic.inside(d, cell)), frame.names()::get));
        rows.text(joined(Arrays.stream(mosaic.on(d, cell)), frame.names()::get));
        int count = mosaic.boundary(d, cell, facets, 0);
        rows.text(joined(Arrays.stream(facets, 0, count).sorted(), String::valueOf)).endRow();
      }
    }
  }

  private static String joined(IntStream numbers, IntFunction<String> names) {
    return numbers.mapToObj(names).collect(Collectors.joining(" "));
  }
}
