package medusa.commands;

import static medusa.commands.PersistenceTables.byOrder;

import java.util.List;
import medusa.io.results.Table;
import medusa.io.results.Table.Rows;
import medusa.multicover.Census.Steps;
import medusa.multicover.Covers;
import medusa.multicover.Covers.Order;

/** The tables in which {@code persistence} counts the mosaics' cells, vertices and steps. */
final class CensusTables {
  private CensusTables() {}

  static List<Table> all(List<Covers> all) {
    return List.of(
        byOrder(
            "generations",
            "frame,order,generation,cells",
            all,
            (covers, order, rows) -> addCounts(covers, order, order.census().generations(), rows)),
        byOrder(
            "degrees",
            "frame,order,degree,vertices",
            all,
            (covers, order, rows) -> addCounts(covers, order, order.census().degrees(), rows)),
        byOrder(
            "steps",
            "frame,order,points,generation,inner,critical,steps",
            all,
            CensusTables::addSteps));
  }

  private static void addCounts(Covers covers, Order order, long[] counts, Rows rows) {
    for (int index = 0; index < counts.length; index++) {
      if (counts[index] > 0) {
        rows.count(covers.frame().frame()).count(order.order());
        rows.count(index).count(counts[index]).endRow();
      }
    }
  }

  private static void addSteps(Covers covers, Order order, Rows rows) {
    for (Steps steps : order.census().steps()) {
      rows.count(covers.frame().frame()).count(order.order());
      rows.count(steps.points()).count(steps.generation()).count(steps.inner());
      rows.text(String.valueOf(steps.isCritical())).count(steps.count()).endRow();
    }
  }
}
