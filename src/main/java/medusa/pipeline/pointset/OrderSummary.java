package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import medusa.delaunay.PointCloud;
import medusa.results.Table.Rows;
import medusa.space.Walls;
import medusa.work.Words;
import medusa.zones.OrderFrame;
import medusa.zones.OrderTessellation;

/**
 * What {@code voronoi --order} tells of the cells and zones that it has measured.
 *
 * @param order the highest that was asked for
 */
record OrderSummary(List<OrderFrame> all, int order, double radius, Walls walls) {
  private long sum(ToLongFunction<OrderTessellation> count) {
    return all.stream().flatMap(one -> one.orders().stream()).mapToLong(count).sum();
  }

  private long cells() {
    return sum(one -> one.cells().size());
  }

  private long particles() {
    return all.stream().mapToLong(one -> one.frame().size()).sum();
  }

  private long emptyZones() {
    return sum(one -> one.zones().stream().filter(zone -> zone.pieces() == 0).count());
  }

  List<String> sentences() {
    int highest = all.stream().mapToInt(one -> one.orders().size()).max().orElseThrow();
    OrderFrame last = all.get(all.size() - 1);
    PointCloud cloud = last.frame().cloud();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Measured %s of %s, and the Brillouin zones of %s, in %s, in %sD."
            .formatted(
                Words.count(cells(), cloud.isWeighted() ? "power cell" : "Voronoi cell"),
                highest == 1 ? "order 1" : "the orders 1 to " + highest,
                Words.count(particles(), "particle"),
                Words.count(all.size(), "frame"),
                cloud.dimension()));
    long unbounded = sum(OrderTessellation::unbounded);
    if (Double.isFinite(radius)) {
      sentences.add(
          "Each cell is restricted to what all its particles' balls cover, at the radius %s."
              .formatted(
                  (cloud.isWeighted() ? "sqrt(r^2 + R^2) for R = " : "") + Words.rounded(radius)));
    } else if (unbounded == 0) {
      sentences.add(
          "The cells of each order fill the %s.".formatted(walls.exist() ? "container" : "box"));
    } else {
      sentences.add(
          "Space is open in some direction, which leaves %s unbounded, with the volume inf. Cells end at --walls on all sides, or at a --radius."
              .formatted(Words.count(unbounded, "cell")));
    }
    if (cloud.dimension() == 2) {
      sentences.add(
          "The pictures show the cells of order %s and the zones of particle %s, in frame %s."
              .formatted(
                  last.highest().order(),
                  last.frame().particles().get(last.middleParticle()),
                  last.frame().frame()));
    }
    return sentences;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (all.stream().anyMatch(one -> one.orders().size() < order)) {
      warnings.add(
          "The orders above a frame's number of particles have no cells, and are left out.");
    }
    if (Double.isFinite(radius) && all.stream().anyMatch(one -> one.highest().cells().isEmpty())) {
      warnings.add(
          "The balls overlap too little for cells of the highest order%s. Give a larger --radius."
              .formatted(all.size() > 1 ? " in some frames" : ""));
    }
    return warnings;
  }

  void addRows(Rows rows) {
    rows.text("frames").count(all.size()).endRow();
    rows.text("particles").count(particles()).endRow();
    rows.text("order_cells").count(cells()).endRow();
    rows.text("unbounded_cells").count(sum(OrderTessellation::unbounded)).endRow();
    rows.text("empty_zones").count(emptyZones()).endRow();
  }
}
