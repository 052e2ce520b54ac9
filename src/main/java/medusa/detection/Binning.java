package medusa.detection;

import java.util.Arrays;
import java.util.function.Supplier;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** Makes working copies, each voxel the mean of a box of the image's. */
final class Binning {
  private static final int SAMPLED_ROWS = 64;

  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final Supplier<RowReader> readers;
  private final float sign;
  private final float background;

  /** In the copies particles are bright, and voxels without a value are background. */
  Binning(RandomAccessibleInterval<? extends RealType<?>> image, boolean dark) {
    this.image = image;
    readers = () -> new RowReader(image);
    sign = dark ? -1 : 1;
    background = (float) quantile(image, dark ? 0.75 : 0.25);
  }

  /** Of the finite values in rows spread over the image; 0 if they hold none. */
  static double quantile(RandomAccessibleInterval<? extends RealType<?>> image, double share) {
    int[] size = RowReader.size(image);
    RowReader reader = new RowReader(image);
    float[] row = new float[size[0]];
    double[] values = new double[SAMPLED_ROWS * size[0]];
    int count = 0;
    for (int i = 0; i < SAMPLED_ROWS; i++) {
      reader.read((int) (Statistics.spread(i) * size[1]), i * size[2] / SAMPLED_ROWS, row);
      for (float value : row) {
        values[count] = value;
        count += Float.isFinite(value) ? 1 : 0;
      }
    }
    return Statistics.quantile(values, count, share);
  }

  /** What a value of the image is in a copy. */
  double fromImage(double value) {
    return sign * (value - background);
  }

  Volume copy(Grid grid, Crew crew) {
    Volume volume = new Volume(grid);
    crew.run(
        volume.rows.length,
        (from, to) -> {
          RowReader reader = readers.get();
          float[] row = new float[(int) image.dimension(0)];
          float[] sums = new float[row.length];
          for (int i = from; i < to; i++) {
            int count = addRows(reader, grid, i % volume.height, i / volume.height, row, sums);
            volume.rows[i] = means(sums, grid.bin()[0], sign / count);
          }
        });
    return volume;
  }

  private int addRows(RowReader reader, Grid grid, int y, int z, float[] row, float[] sums) {
    int[] bin = grid.bin();
    int count = 0;
    Arrays.fill(sums, 0);
    for (int slice = z * bin[2]; slice < Math.min((z + 1) * bin[2], grid.image()[2]); slice++) {
      for (int line = y * bin[1]; line < Math.min((y + 1) * bin[1], grid.image()[1]); line++) {
        reader.read(line, slice, row);
        for (int x = 0; reader.isFloating() && x < row.length; x++) {
          row[x] = Float.isFinite(row[x]) ? row[x] : background;
        }
        // Taking the background off keeps the floats' digits for what differs from it.
        float level = background;
        for (int x = 0; x < sums.length; x++) {
          sums[x] += row[x] - level;
        }
        count++;
      }
    }
    return count;
  }

  private static float[] means(float[] sums, int bin, float factor) {
    float[] means = new float[(sums.length + bin - 1) / bin];
    if (bin == 1) {
      for (int x = 0; x < means.length; x++) {
        means[x] = factor * sums[x];
      }
      return means;
    }
    for (int x = 0; x < means.length; x++) {
      int count = Math.min(bin, sums.length - x * bin);
      float sum = 0;
      for (int i = 0; i < count; i++) {
        sum += sums[x * bin + i];
      }
      means[x] = factor * sum / count;
    }
    return means;
  }
}
