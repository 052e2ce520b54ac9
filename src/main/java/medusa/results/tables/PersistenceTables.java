package medusa.results.tables;

import java.util.List;
import medusa.multicover.Covers;
import medusa.multicover.Covers.Order;
import medusa.multicover.PairList;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.work.Internal;

/** The main tables of {@code persistence}, whose columns are in {@code docs/persistence.md}. */
@Internal
public final class PersistenceTables {
  public static final List<String> NAMES = List.of("diagram", "mosaics");

  /** Adds the rows of one order of one frame. */
  interface OrderRows {
    void add(Covers covers, Order order, Rows rows);
  }

  private PersistenceTables() {}

  public static void addSummary(List<Covers> all, Rows rows) {
    rows.text("frames").count(all.size()).endRow();
    rows.text("particles").count(all.stream().mapToLong(one -> one.frame().size()).sum()).endRow();
    rows.text("pairs").count(all.stream().mapToLong(Covers::pairCount).sum()).endRow();
  }

  static Table byOrder(String name, String header, List<Covers> all, OrderRows content) {
    return new Table(
        name,
        List.of(header.split(",")),
        rows -> all.forEach(one -> one.orders().forEach(order -> content.add(one, order, rows))));
  }

  public static Table diagram(List<Covers> all) {
    return byOrder(
        "diagram",
        "order,dimension,birth,death,frame",
        all,
        (covers, order, rows) -> {
          for (int pair = 0; pair < order.pairs().size(); pair++) {
            addPair(order.pairs(), pair, rows.count(order.order()));
            rows.count(covers.frame().frame()).endRow();
          }
        });
  }

  static void addPair(PairList pairs, int pair, Rows rows) {
    rows.count(pairs.dimensions()[pair]);
    rows.measured(pairs.births()[pair]).measured(pairs.deaths()[pair]);
  }

  public static Table mosaics(List<Covers> all) {
    return byOrder(
        "mosaics",
        "order,dimension,cells,degree_cells,frame",
        all,
        (covers, order, rows) -> {
          long[] cells = order.counts().cells();
          for (int d = 0; d <= covers.frame().cloud().dimension(); d++) {
            rows.count(order.order()).count(d).count(d < cells.length ? cells[d] : 0);
            rows.count(d < cells.length ? order.cellsOfDegree()[d] : 0);
            rows.count(covers.frame().frame()).endRow();
          }
        });
  }

  public static Table depth(List<Covers> all) {
    return new Table(
        "depth",
        List.of("dimension", "birth", "death", "frame"),
        rows -> {
          for (Covers covers : all) {
            PairList pairs = covers.inDepth();
            for (int pair = 0; pair < pairs.size(); pair++) {
              rows.count(pairs.dimensions()[pair]).count((long) pairs.births()[pair]);
              rows.count((long) pairs.deaths()[pair]).count(covers.frame().frame()).endRow();
            }
          }
        });
  }
}
