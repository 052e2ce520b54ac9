package medusa.analysis;

import java.util.Arrays;
import medusa.space.BoundingBox;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.RadixSort;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** The error of an estimate, from its values when each part of the data is left out in turn. */
@Internal
public final class Jackknife {
  private Jackknife() {}

  /** Half the width of an interval that misses so often. It takes at least two values. */
  public static double margin(double[] values, double level) {
    int freedom = values.length - 1;
    return Math.sqrt(freedom * StatUtils.populationVariance(values))
        * new TDistribution(null, freedom).inverseCumulativeProbability(1 - level / 2);
  }

  /**
   * Parts a specimen into blocks of equally many points, by halving it across its longest extent
   * again and again. Gives each point's block.
   *
   * @param count of the blocks, which is a power of two
   * @param fewest points in a part that is still halved
   */
  public static int[] blocks(double[] points, int count, int fewest) {
    int[] blocks = new int[points.length / 3];
    halve(Indices.upTo(blocks.length), points, 0, count, fewest, blocks);
    return blocks;
  }

  private static void halve(
      int[] part, double[] points, int first, int count, int fewest, int[] blocks) {
    if (count == 1 || part.length < fewest) {
      for (int point : part) {
        blocks[point] = first;
      }
      return;
    }
    BoundingBox box = BoundingBox.of(Indices.selectPoints(points, part));
    int axis = box.side(0) == box.longest() ? 0 : box.side(1) == box.longest() ? 1 : 2;
    double[] along = new double[part.length];
    for (int i = 0; i < along.length; i++) {
      along[i] = points[3 * part[i] + axis];
    }
    int[] sorted = Indices.select(part, RadixSort.order(along));
    int middle = sorted.length / 2;
    halve(Arrays.copyOf(sorted, middle), points, first, count / 2, fewest, blocks);
    halve(
        Arrays.copyOfRange(sorted, middle, sorted.length),
        points,
        first + count / 2,
        count / 2,
        fewest,
        blocks);
  }
}
