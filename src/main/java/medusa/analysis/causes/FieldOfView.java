package medusa.analysis.causes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import medusa.kinetic.Trajectories;
import medusa.space.BoundingBox;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** The faces through which cells can leave what was imaged. */
final class FieldOfView {
  /**
   * A face with more than this share of all spots near it, as in a thin stack, tells nothing of an
   * end.
   */
  private static final double MOST_NEAR = 1.0 / 3;

  /**
   * A tissue is cut off flat if the slab at a face holds this share of what an even spread puts
   * there. A ball has far less.
   */
  private static final double FILLED = 0.5;

  /**
   * Without an image, tracks must begin and end this many times as often near a face as cells lie
   * there.
   */
  private static final double CROWDED = 2.5;

  private static final double LEVEL = 0.001;

  /** The coordinates along an axis that are near a face. */
  private record Slab(int axis, double from, double to) {
    boolean holds(double[] places, int at) {
      return from <= places[at + axis] && places[at + axis] <= to;
    }

    long count(List<double[]> all) {
      long count = 0;
      for (double[] places : all) {
        for (int at = 0; at < places.length; at += 3) {
          count += holds(places, at) ? 1 : 0;
        }
      }
      return count;
    }
  }

  private final List<Slab> slabs = new ArrayList<>();

  /**
   * @param image the extent of the cells' image. Without one, the faces are sought among those of
   *     the spots' bounding box.
   * @param looseEnds where tracks begin or end during the movie, without a mother or a daughter
   * @param margin how near a face a cell is last seen before it leaves
   */
  FieldOfView(
      Trajectories cells, Optional<BoundingBox> image, List<double[]> looseEnds, double margin) {
    if (cells.lattice().isPeriodic() || looseEnds.isEmpty()) {
      return;
    }
    List<double[]> centers = cells.allCenters();
    BoundingBox box = image.orElseGet(() -> BoundingBox.of(centers));
    double spots = centers.stream().mapToLong(own -> own.length / 3).sum();
    for (int axis = 0; axis < 3; axis++) {
      for (Slab slab :
          List.of(
              new Slab(axis, Double.NEGATIVE_INFINITY, box.low()[axis] + margin),
              new Slab(axis, box.high()[axis] - margin, Double.POSITIVE_INFINITY))) {
        double share = slab.count(centers) / spots;
        if (share <= MOST_NEAR
            && (image.isPresent()
                || share >= FILLED * margin / box.side(axis) && drains(slab, share, looseEnds))) {
          slabs.add(slab);
        }
      }
    }
  }

  private static boolean drains(Slab slab, double share, List<double[]> looseEnds) {
    int near = (int) slab.count(looseEnds);
    return near >= CROWDED * share * looseEnds.size()
        && 1
                - new BinomialDistribution(null, looseEnds.size(), share)
                    .cumulativeProbability(near - 1)
            <= LEVEL;
  }

  boolean isAtEdge(double[] place) {
    return slabs.stream().anyMatch(slab -> slab.holds(place, 0));
  }
}
