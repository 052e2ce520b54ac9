package medusa.detection;

import java.util.Arrays;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;

/** Makes working copies, each voxel the mean of a box of the image's. */
final class Binning {
  private static final int SAMPLED_ROWS = 64;

  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final float sign;
  private final float background;

  /** In the copies particles are bright, and voxels without a value are background. */
  Binning(RandomAccessibleInterval<? extends RealType<?>> image, boolean dark) {
    this(image, dark ? -1 : 1, (float) quantile(image, dark ? 0.75 : 0.25));
  }

  private Binning(
      RandomAccessibleInterval<? extends RealType<?>> image, float sign, float background) {
    this.image = image;
    this.sign = sign;
    this.background = background;
  }

  /** A copy of a copy, on a grid whose image is that copy. */
  static Volume of(Volume volume, Grid grid, Crew crew) {
    var image = ArrayImgs.floats(volume.values, volume.width, volume.height, volume.depth);
    return new Binning(image, 1, 0).fill(new Volume(grid), crew);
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

  Volume fill(Volume volume, Crew crew) {
    crew.run(volume.rows(), (from, to) -> fill(volume, from, to));
    return volume;
  }

  private void fill(Volume volume, int from, int to) {
    int[] bin = volume.grid.bin();
    int[] size = volume.grid.image();
    RowReader reader = new RowReader(image);
    float[] row = new float[size[0]];
    float[] sums = new float[size[0]];
    for (int i = from; i < to; i++) {
      int top = i % volume.height * bin[1];
      int front = i / volume.height * bin[2];
      int lines = Math.min(bin[1], size[1] - top);
      int slices = Math.min(bin[2], size[2] - front);
      Arrays.fill(sums, 0);
      for (int line = 0; line < lines * slices; line++) {
        reader.read(top + line % lines, front + line / lines, row);
        if (reader.isFloating()) {
          mend(row);
        }
        add(row, background, sign / (lines * slices), sums);
      }
      if (bin[0] > 1) {
        shrink(sums, bin[0]);
      }
      volume.write(i, sums);
    }
  }

  private void mend(float[] row) {
    for (int x = 0; x < row.length; x++) {
      if (!Float.isFinite(row[x])) {
        row[x] = background;
      }
    }
  }

  /** Taking the background off keeps the floats' digits for what differs from it. */
  private static void add(float[] row, float background, float weight, float[] sums) {
    for (int x = 0; x < sums.length; x++) {
      sums[x] += weight * (row[x] - background);
    }
  }

  /** Leaves the means at the start of the row. */
  private static void shrink(float[] row, int bin) {
    for (int x = 0, start = 0; start < row.length; x++, start += bin) {
      int end = Math.min(start + bin, row.length);
      float sum = row[start];
      for (int i = start + 1; i < end; i++) {
        sum += row[i];
      }
      row[x] = sum / (end - start);
    }
  }
}
