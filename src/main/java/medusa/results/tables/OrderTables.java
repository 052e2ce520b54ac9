package medusa.results.tables;

import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.voronoi.TrackLabels;
import medusa.work.Internal;
import medusa.zones.BrillouinZone;
import medusa.zones.OrderCell;
import medusa.zones.OrderFrame;
import medusa.zones.OrderTessellation;
import medusa.zones.RegionSize;

/** The tables of {@code voronoi --order}, whose columns are in {@code docs/voronoi.md}. */
@Internal
public final class OrderTables {
  public static final List<String> NAMES = List.of("order-cells", "zones");

  private static final String SIZE = "volume,surface,free_surface,wall_surface,bounded";

  private interface TessellationRows {
    void add(ParticleFrame frame, OrderTessellation order, Rows rows);
  }

  private OrderTables() {}

  public static Table cells(List<OrderFrame> all) {
    return table(
        NAMES.get(0),
        "frame,order,cell,particles," + SIZE + ",faces,x,y,z",
        all,
        (frame, order, rows) -> {
          int number = 0;
          for (OrderCell cell : order.cells()) {
            rows.count(frame.frame()).count(order.order()).count(++number);
            addSize(cell.size(), rows.text(frame.names(cell.members())));
            rows.count(cell.faces());
            for (double coordinate : frame.toInput(cell.centroid().toArray())) {
              rows.measured(Double.isNaN(cell.centroid().x()) ? Double.NaN : coordinate);
            }
            rows.endRow();
          }
        });
  }

  public static Table zones(List<OrderFrame> all, TrackLabels labels) {
    return table(
        NAMES.get(1),
        "frame,zone,particle," + SIZE + ",pieces,type,label",
        all,
        (frame, order, rows) -> {
          for (int particle = 0; particle < frame.size(); particle++) {
            BrillouinZone zone = order.zones().get(particle);
            String name = frame.particles().get(particle);
            addSize(zone.size(), rows.count(frame.frame()).count(order.order()).text(name));
            rows.count(zone.pieces()).text(frame.types().get(particle));
            rows.count(labels.of(name)).endRow();
          }
        });
  }

  /** The sums of each order. */
  public static Table orders(List<OrderFrame> all) {
    return table(
        "orders",
        "frame,order,cells,unbounded_cells,volume",
        all,
        (frame, order, rows) -> {
          rows.count(frame.frame()).count(order.order()).count(order.cells().size());
          rows.count(order.unbounded()).measured(order.volume()).endRow();
        });
  }

  private static void addSize(RegionSize size, Rows rows) {
    rows.measured(size.volume()).measured(size.surface());
    rows.measured(size.freeSurface()).measured(size.wallSurface());
    rows.text(String.valueOf(size.isBounded()));
  }

  private static Table table(
      String name, String header, List<OrderFrame> all, TessellationRows content) {
    return new Table(
        name,
        List.of(header.split(",")),
        rows ->
            all.forEach(
                one -> one.orders().forEach(order -> content.add(one.frame(), order, rows))));
  }
}
