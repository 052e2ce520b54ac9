package medusa.highdim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import medusa.multicover.Covers.Order;
import medusa.multicover.PairList;
import medusa.multicover.RadiusDiagram;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The mosaics and diagrams of points in any dimension. Each method throws a {@link
 * medusa.multicover.TooLargeException} early, if the result would not fit.
 *
 * @param order the highest. Orders above the number of points are left out.
 * @param limit the largest radius, which counts too, or infinity
 * @param memory the bytes that may be used
 */
@Internal
public record GeneralCovers(Coordinates points, int order, double limit, double memory) {
  /** Shows each mosaic in turn, from order 1 on. */
  public void forEachMosaic(Progress progress, Consumer<GeneralMosaic> viewer) {
    int highest = Math.min(order, points.size());
    GeneralTiling tiling = new GeneralTiling(points, highest, limit, memory, progress);
    while (tiling.order() < highest) {
      tiling.deepen();
      viewer.accept(new GeneralMosaic(tiling));
    }
  }

  /** The diagram and the counts of each order. */
  public List<Order> orders(int threads, Progress progress) {
    List<Order> orders = new ArrayList<>();
    forEachMosaic(
        progress,
        mosaic ->
            orders.add(
                new Order(
                    mosaic.order(),
                    diagram(mosaic, threads, order == 1 ? progress : Workers.silent(progress)),
                    mosaic.counts(),
                    mosaic.cellsOfDegree())));
    return orders;
  }

  /** The mosaic ends at the limit already, which exact signs decide. */
  private PairList diagram(GeneralMosaic mosaic, int threads, Progress progress) {
    return RadiusDiagram.of(
        mosaic, mosaic::radius, points.extent(), Double.POSITIVE_INFINITY, threads, progress);
  }
}
