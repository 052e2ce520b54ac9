package medusa.analysis.packing;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import medusa.delaunay.DelaunayTriangulation;
import medusa.delaunay.DelaunayTriangulation.Edges;
import medusa.delaunay.PointCloud;
import medusa.delaunay.Sharing;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Quantile;

/**
 * Estimates the diameter of spheres that touch, as the peak of the distances between neighbors. The
 * distance to the nearest one is only the start, since noise makes the least of twelve too short.
 */
@Internal
public final class DiameterEstimate {
  private static final int MOST_FRAMES = 5;
  private static final int MOST_SHIFTS = 100;

  private DiameterEstimate() {}

  /** Empty unless some frame of those looked at has two distinct points. */
  public static OptionalDouble estimate(List<PointCloud> frames, int threads, Progress progress) {
    List<PointCloud> useful =
        frames.stream().filter(cloud -> cloud.size() > 1 || cloud.lattice().isPeriodic()).toList();
    TDoubleArrayList lengths = new TDoubleArrayList();
    TDoubleArrayList shortest = new TDoubleArrayList();
    int taken = Math.min(MOST_FRAMES, useful.size());
    for (int i = 0; i < taken; i++) {
      PointCloud cloud = useful.get((int) ((i + 0.5) * useful.size() / taken));
      measure(cloud.withoutRadii(), lengths, shortest, threads, progress);
    }
    if (shortest.isEmpty()) {
      return OptionalDouble.empty();
    }
    double start = Quantile.lowerMedian(shortest.toArray());
    shortest.transformValues(length -> Math.abs(length - start));
    double width = Quantile.DEVIATION_PER_MEDIAN * Quantile.lowerMedian(shortest.toArray());
    lengths.sort();
    return OptionalDouble.of(width > 1e-9 * start ? peak(lengths.toArray(), start, width) : start);
  }

  private static void measure(
      PointCloud cloud,
      TDoubleArrayList lengths,
      TDoubleArrayList shortest,
      int threads,
      Progress progress) {
    Edges edges = DelaunayTriangulation.of(cloud, Sharing.among(threads), progress).edges();
    int[] ends = edges.ends();
    double[] side = new double[3];
    double[] least = new double[cloud.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int end = 0; end < ends.length; end += 2) {
      edges.side(end / 2, side);
      double length = Math.sqrt(side[0] * side[0] + side[1] * side[1] + side[2] * side[2]);
      lengths.add(length);
      least[ends[end]] = Math.min(least[ends[end]], length);
      least[ends[end + 1]] = Math.min(least[ends[end + 1]], length);
    }
    shortest.add(Arrays.stream(least).filter(one -> one > 0 && Double.isFinite(one)).toArray());
  }

  /** Climbs the smoothed density of sorted values, by mean shift (Fukunaga and Hostetler 1975). */
  private static double peak(double[] sorted, double start, double width) {
    double place = start;
    for (int shift = 0; shift < MOST_SHIFTS; shift++) {
      double weights = 0;
      double moment = 0;
      int from = Arrays.binarySearch(sorted, place - 4 * width);
      for (int i = from < 0 ? ~from : from; i < sorted.length; i++) {
        double deviations = (sorted[i] - place) / width;
        if (deviations > 4) {
          break;
        }
        double weight = Math.exp(-deviations * deviations / 2);
        weights += weight;
        moment += weight * deviations;
      }
      place += width * moment / weights;
      if (Math.abs(moment) < 1e-3 * weights) {
        break;
      }
    }
    return place;
  }
}
