package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import medusa.work.Progress;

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

  /** For all cells, and for the types that the frame has. */
  static List<ChanceBand> of(
      int number,
      FrameGeometry geometry,
      List<String> names,
      int[] types,
      int shuffles,
      IntFunction<int[]> shuffledTypes,
      Progress progress) {
    FrameMeasures measures = new FrameMeasures(geometry, types, names.size());
    double[][] observed = measures.of(types);
    double[][][] shuffled = new double[shuffles][][];
    for (int shuffle = 0; shuffle < shuffles; shuffle++) {
      progress.checkCanceled();
      shuffled[shuffle] = measures.of(shuffledTypes.apply(shuffle));
    }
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
  private static double[] ascending(double[][][] shuffled, int row, Measure measure) {
    double[] values = new double[shuffled.length];
    int count = 0;
    for (double[][] rows : shuffled) {
      values[count] = rows[row][measure.ordinal()];
      count += Double.isFinite(values[count]) ? 1 : 0;
    }
    Arrays.sort(values, 0, count);
    return Arrays.copyOf(values, count);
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
