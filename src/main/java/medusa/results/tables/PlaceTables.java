package medusa.results.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import medusa.delaunay.ParticleFrame;
import medusa.multicover.Covers;
import medusa.multicover.IntervalSphere;
import medusa.multicover.Mosaic;
import medusa.multicover.PairList;
import medusa.multicover.RhomboidTiling;
import medusa.persistence.CellComplex;
import medusa.results.ResultFile;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The tables in which {@code persistence} gives the particles and places of pairs and mosaic cells.
 */
@Internal
public final class PlaceTables {
  private static final String PAIR =
      "dimension,birth,death,birth_x,birth_y,birth_z,birth_on,birth_inside,"
          + "death_x,death_y,death_z,death_on,death_inside";
  private static final String CELL =
      "frame,order,dimension,cell,radius,step,critical,generation,inside,on,facets,x,y,z";

  private PlaceTables() {}

  public static Table inScale(List<Covers> all) {
    return PersistenceTables.byOrder(
        "pairs",
        "frame,order," + PAIR,
        all,
        (covers, order, rows) -> {
          for (int pair = 0; pair < order.pairs().size(); pair++) {
            rows.count(covers.frame().frame()).count(order.order());
            addPair(covers.frame(), order.pairs(), pair, rows);
          }
        });
  }

  public static Table inDepth(List<Covers> all) {
    return new Table(
        "depth-pairs",
        List.of(("frame," + PAIR).split(",")),
        rows -> {
          for (Covers covers : all) {
            for (int pair = 0; pair < covers.inDepth().size(); pair++) {
              addPair(covers.frame(), covers.inDepth(), pair, rows.count(covers.frame().frame()));
            }
          }
        });
  }

  private static void addPair(ParticleFrame frame, PairList pairs, int pair, Rows rows) {
    PersistenceTables.addPair(pairs, pair, rows);
    addSphere(frame, pairs.birthSpheres().get(pair), rows);
    addSphere(frame, pairs.deathSpheres().get(pair), rows);
    rows.endRow();
  }

  private static void addSphere(ParticleFrame frame, IntervalSphere sphere, Rows rows) {
    if (sphere == null) {
      rows.text("").text("").text("").text("").text("");
    } else {
      Arrays.stream(frame.toInput(sphere.center())).forEach(rows::measured);
      rows.text(frame.names(sphere.on())).text(frame.names(sphere.inside()));
    }
  }

  /** Its rows are made while it is written, so that one tiling at a time is in memory. */
  public static ResultFile cells(List<Covers> all, boolean ofDegrees) {
    return new ResultFile(
        "cells.csv",
        CELL + "\n",
        (files, target, progress) ->
            new Table(
                    "cells",
                    List.of(CELL.split(",")),
                    rows -> all.forEach(covers -> addMosaics(covers, ofDegrees, rows, progress)))
                .saver()
                .save(files, target, progress));
  }

  private static void addMosaics(Covers covers, boolean ofDegrees, Rows rows, Progress progress) {
    RhomboidTiling tiling = covers.tiling().apply(progress);
    for (int order = 1; order <= tiling.order(); order++) {
      Mosaic mosaic = ofDegrees ? Mosaic.ofDegree(tiling, order) : Mosaic.ofOrder(tiling, order);
      for (int d = 0; d <= mosaic.dimension(); d++) {
        for (int cell = 0; cell < mosaic.size(d); cell++) {
          rows.count(covers.frame().frame()).count(order).count(d).count(cell);
          addCell(covers.frame(), mosaic, d, cell, rows);
        }
      }
    }
  }

  private static void addCell(ParticleFrame frame, Mosaic mosaic, int d, int cell, Rows rows) {
    IntervalSphere sphere = mosaic.sphere(d, cell);
    rows.measured(sphere.radius()).count(mosaic.step(d, cell));
    rows.text(String.valueOf(sphere.critical())).count(mosaic.generation(d, cell));
    rows.text(frame.names(mosaic.inside(d, cell))).text(frame.names(mosaic.on(d, cell)));
    int[] facets = new int[CellComplex.MOST_FACETS];
    rows.text(
        Arrays.stream(facets, 0, d == 0 ? 0 : mosaic.boundary(d, cell, facets, 0))
            .sorted()
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(" ")));
    Arrays.stream(frame.toInput(sphere.center())).forEach(rows::measured);
    rows.endRow();
  }
}
