package medusa.tracking.detection;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.work.Quantile;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** Rows that are spread over an image, and stand for it. */
final class RowSample {
  private static final int ROWS = 64;

  /** A field of view is at least this many particles wide. */
  private static final double FIELD = 4;

  private final float[][] rows;

  RowSample(RandomAccessibleInterval<? extends RealType<?>> image) {
    int[] size = RowReader.size(image);
    RowReader reader = new RowReader(image);
    rows = new float[ROWS][size[0]];
    for (int i = 0; i < ROWS; i++) {
      reader.read((int) (Sampling.spread(i) * size[1]), i * size[2] / ROWS, rows[i]);
    }
  }

  /** The finite ones. */
  double[] values(boolean withoutZeros) {
    double[] values = new double[ROWS * rows[0].length];
    int count = 0;
    for (float[] row : rows) {
      for (float value : row) {
        if (Float.isFinite(value) && !(withoutZeros && value == 0)) {
          values[count++] = value;
        }
      }
    }
    return Arrays.copyOf(values, count);
  }

  /**
   * Whether zeros surround a wide field whose background is far above them, as after registration.
   *
   * @param across how many voxels of a row a particle spans
   */
  boolean isPadded(double across) {
    double[] spans = new double[ROWS];
    int filled = 0;
    long zeros = 0;
    for (float[] row : rows) {
      var others = IntStream.range(0, row.length).filter(x -> row[x] != 0).summaryStatistics();
      if (others.getCount() > 0 && others.getCount() <= others.getMax() - others.getMin()) {
        return false;
      }
      zeros += row.length - others.getCount();
      spans[filled] = others.getCount();
      filled += others.getCount() > 0 ? 1 : 0;
    }
    if (zeros == 0 || Quantile.select(spans, filled, 0.5) < FIELD * across) {
      return false;
    }
    double[] values = values(true);
    double low = Quantile.select(values, 0.05);
    return low > Quantile.select(values, 0.25) - low;
  }
}
