package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import medusa.work.Indices;
import medusa.work.Progress;
import medusa.work.RadixSort;

/** The chance bands of one frame. */
final class FrameBands {
  private static final List<Measure> OF_ALL =
      List.of(
          Measure.MIXED_CONTACTS,
          Measure.SEGREGATION_INDEX,
          Measure.SEGREGATION_BETWEEN_LINEAGES,
          Measure.SAME_TYPE_SHARE,
          Measure.MIXED_AREA,
          Measure.DOMAIN_SIZE);

  private static final List<Measure> OF_TYPES =
      List.of(
          Measure.CLUSTERS,
          Measure.MIXED_CONTACTS,
          Measure.SEGREGATION_INDEX,
          Measure.SEGREGATION_BETWEEN_LINEAGES,
          Measure.SAME_TYPE_SHARE,
          Measure.MIXED_AREA,
          Measure.LARGEST_CLUSTER,
          Measure.MEAN_CLUSTER_SIZE,
          Measure.DOMAIN_SIZE,
          Measure.FREE_SURFACE_SHARE,
          Measure.RADIAL_POSITION,
          Measure.CENTROID_OFFSET);

  /** One value in this many lies below a band, and one above, which leaves 95 % within it. */
  private static final int TAIL = 40;

  private FrameBands() {}

  /**
   * For all cells, and for the types that the frame has.
   *
   * @param batches by their numbers, as {@link TypedLineages#batch} orders them
   */
  static List<ChanceBand> of(
      int number,
      FrameGeometry geometry,
      List<String> names,
      int[] types,
      int shuffles,
      IntFunction<TypeBatch> batches,
      Progress progress) {
    FrameMeasures measures = new FrameMeasures(geometry, types, names.size());
    List<double[][]> shuffled = new ArrayList<>();
    for (int batch = 0; shuffled.size() <= shuffles; batch++) {
      progress.checkCanceled();
      Collections.addAll(shuffled, measures.of(batches.apply(batch)));
    }
    double[][] observed = shuffled.remove(0);
    List<ChanceBand> bands = new ArrayList<>();
    for (int row = 0; row < observed.length; row++) {
      if (observed[row][Measure.CLUSTERS.ordinal()] > 0) {
        String type = row == 0 ? SortingResult.ALL : names.get(row - 1);
        for (Measure measure : row == 0 ? OF_ALL : OF_TYPES) {
          double[] values = ascending(shuffled, row, measure);
          if (2 * values.length > shuffles) {
            bands.add(band(number, type, measure, observed[row][measure.ordinal()], values));
          }
        }
      }
    }
    return bands;
  }

  /** A measure's values under the shuffles, without those that are undefined. */
  private static double[] ascending(List<double[][]> shuffled, int row, Measure measure) {
    double[] values = new double[shuffled.size()];
    int count = 0;
    for (double[][] rows : shuffled) {
      values[count] = rows[row][measure.ordinal()];
      count += Double.isFinite(values[count]) ? 1 : 0;
    }
    return Indices.select(values, RadixSort.order(Arrays.copyOf(values, count)));
  }

  private static ChanceBand band(
      int number, String type, Measure measure, double observed, double[] values) {
    int outside = Math.max(0, (values.length + 1) / TAIL - 1);
    return new ChanceBand(
        number,
        type,
        measure,
        observed,
        values[outside],
        values[values.length / 2],
        values[values.length - 1 - outside]);
  }
}
