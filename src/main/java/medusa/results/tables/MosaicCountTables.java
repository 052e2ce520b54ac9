package medusa.results.tables;

import static medusa.results.tables.PersistenceTables.byOrder;

import java.util.List;
import java.util.Map;
import medusa.multicover.Covers;
import medusa.multicover.Covers.Order;
import medusa.multicover.MosaicCounts.Steps;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.work.Internal;

/**
 * The tables in which {@code persistence} counts the mosaic cells, vertices, steps and clusters of
 * each order.
 */
@Internal
public final class MosaicCountTables {
  private MosaicCountTables() {}

  public static List<Table> all(List<Covers> all) {
    return List.of(
        byOrder(
            "generations",
            "frame,order,generation,cells",
            all,
            (covers, order, rows) ->
                addCounts(covers.frame().frame(), order, order.counts().generations(), rows)),
        byOrder(
            "degrees",
            "frame,order,degree,vertices",
            all,
            (covers, order, rows) ->
                addCounts(covers.frame().frame(), order, order.counts().degrees(), rows)),
        byOrder(
            "steps",
            "frame,order,points,generation,inner,critical,steps",
            all,
            (covers, order, rows) -> addSteps(covers.frame().frame(), order, rows)),
        byOrder(
            "cluster-sizes",
            "frame,order,size,clusters",
            all,
            (covers, order, rows) -> addClusters(covers.frame().frame(), order, rows)));
  }

  static void addCounts(int frame, Order order, long[] counts, Rows rows) {
    for (int index = 0; index < counts.length; index++) {
      if (counts[index] > 0) {
        rows.count(frame).count(order.order());
        rows.count(index).count(counts[index]).endRow();
      }
    }
  }

  static void addSteps(int frame, Order order, Rows rows) {
    for (Steps steps : order.counts().steps()) {
      rows.count(frame).count(order.order());
      rows.count(steps.points()).count(steps.generation()).count(steps.inner());
      rows.text(String.valueOf(steps.isCritical())).count(steps.count()).endRow();
    }
  }

  static void addClusters(int frame, Order order, Rows rows) {
    for (Map.Entry<Integer, Long> clusters : order.counts().clusters().entrySet()) {
      rows.count(frame).count(order.order());
      rows.count(clusters.getKey()).count(clusters.getValue()).endRow();
    }
  }
}
