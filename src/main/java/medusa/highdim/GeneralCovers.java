package medusa.highdim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import medusa.multicover.Covers.Order;
import medusa.multicover.PairList;
import medusa.persistence.PersistencePairing;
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
  /** A pair shorter than this share of its death radius is rounding. */
  private static final double ROUNDING = 1e-10;

  private record Pair(int dimension, double birth, double death) {}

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

  /** Leaves out the same short pairs as {@link medusa.multicover.CoverDiagram}. */
  private PairList diagram(GeneralMosaic mosaic, int threads, Progress progress) {
    double threshold = Math.pow(10, Math.min(0, Math.ceil(Math.log10(points.extent()))) - 6);
    List<Pair> pairs = new ArrayList<>();
    PersistencePairing.Listener listener =
        (dimension, birth, death) -> {
          double start = mosaic.radius(dimension, birth);
          if (death == PersistencePairing.NEVER) {
            pairs.add(new Pair(dimension, start, Double.POSITIVE_INFINITY));
            return;
          }
          double end = mosaic.radius(dimension + 1, death);
          if (end - start > Math.max(threshold, ROUNDING * end)) {
            pairs.add(new Pair(dimension, start, end));
          }
        };
    new PersistencePairing(mosaic, threads, progress, listener).findAll();
    pairs.sort(
        Comparator.comparingInt(Pair::dimension)
            .thenComparingDouble(Pair::birth)
            .thenComparingDouble(Pair::death));
    return new PairList(
        pairs.stream().mapToInt(Pair::dimension).toArray(),
        pairs.stream().mapToDouble(Pair::birth).toArray(),
        pairs.stream().mapToDouble(Pair::death).toArray(),
        null,
        null);
  }
}
