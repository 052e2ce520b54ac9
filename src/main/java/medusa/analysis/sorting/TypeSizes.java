package medusa.analysis.sorting;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.analysis.LocalSpacing;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** How much room the cells of each type have in one frame, going by their spacing alone. */
final class TypeSizes {
  /**
   * The segregation index that packing alone can take away, per unit of {@link #contrast}. Small
   * cells fill the gaps between large ones, which took about 0.16 in random packings.
   */
  private static final double MIXING_BY_PACKING = 0.2;

  /** The same if the balls are equal, so that large cells miss their contacts with each other. */
  private static final double MIXING_OF_EQUAL_BALLS = 1.5;

  /** The same for what it can add, where the balls are more equal than the cells. */
  private static final double SEGREGATION_BY_PACKING = 0.05;

  /** The contrast counts if it is this many standard deviations above what chance gives. */
  private static final double CLEAR = 4;

  /**
   * Below this mean evenness of the spacing, cells do not keep their distance, and are not packed.
   */
  private static final double PACKED = 0.65;

  /** For each type, the mean logarithm of its cells' spacing. */
  private final double[] means;

  /**
   * Twice the standard deviation of those over the cells, or 0 if chance explains it or they are
   * not packed.
   */
  private final double contrast;

  private final int dimension;
  private final boolean equalBalls;

  TypeSizes(FrameGeometry geometry, int[] types, int typeCount, boolean equalBalls) {
    this.equalBalls = equalBalls;
    dimension = geometry.dimension();
    LocalSpacing spacing = new LocalSpacing(geometry.centers(), geometry.lattice(), dimension);
    SummaryStatistics all = new SummaryStatistics();
    double[] sums = new double[typeCount];
    int[] cells = new int[typeCount];
    for (int cell = 0; cell < types.length; cell++) {
      double size = Math.log(spacing.around(cell));
      if (types[cell] >= 0 && Double.isFinite(size)) {
        all.addValue(size);
        sums[types[cell]] += size;
        cells[types[cell]]++;
      }
    }
    means = new double[typeCount];
    Arrays.setAll(means, type -> cells[type] == 0 ? 0 : sums[type] / cells[type] - all.getMean());
    double between =
        IntStream.range(0, typeCount)
            .mapToDouble(type -> cells[type] * means[type] * means[type])
            .sum();
    // By chance, this sum over the variance follows a chi-square distribution.
    long freedom = Arrays.stream(cells).filter(count -> count > 0).count() - 1;
    boolean clear = between > all.getVariance() * (freedom + CLEAR * Math.sqrt(2.0 * freedom));
    contrast = clear && isPacked(spacing, types.length) ? 2 * Math.sqrt(between / all.getN()) : 0;
  }

  private static boolean isPacked(LocalSpacing spacing, int cells) {
    return IntStream.range(0, cells).mapToDouble(spacing::evenness).average().orElse(0) >= PACKED;
  }

  /** How far below that of the shuffles the index may lie through sizes alone. */
  double mixingByPacking() {
    return (equalBalls ? MIXING_OF_EQUAL_BALLS : MIXING_BY_PACKING) * contrast;
  }

  /** How far above. */
  double segregationByPacking() {
    return SEGREGATION_BY_PACKING * contrast;
  }

  /** The volume that a cell of a type has room for, over that of a usual cell. */
  double room(int type) {
    return type < 0 ? 1 : Math.exp(dimension * means[type]);
  }
}
