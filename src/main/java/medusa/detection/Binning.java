package medusa.detection;

import java.util.Arrays;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;

/** Makes working copies, each voxel the mean of a box of the image's. */
final class Binning {
  private static final int SAMPLED_ROWS = 64;

  /** The share of the voxels, at either end of the values, that may be a camera's faulty pixels. */
  private static final double FAULTY = 0.005;

  /** A particle that spans fewer voxels may be as sharp as such a pixel. */
  private static final double WIDER_THAN_FAULTS = 6;

  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final float sign;
  private final float background;

  /** A voxel that differs by more from both its neighbors in the row is a fault. */
  private final float jump;

  private Binning(
      RandomAccessibleInterval<? extends RealType<?>> image,
      float sign,
      float background,
      float jump) {
    this.image = image;
    this.sign = sign;
    this.background = background;
    this.jump = jump;
  }

  /**
   * In the copies particles are bright, voxels without a value are background, and hot and dead
   * pixels are mended.
   *
   * @param across how many voxels of a row a particle spans
   */
  static Binning of(
      RandomAccessibleInterval<? extends RealType<?>> image, boolean dark, double across) {
    double[] sample = sample(image);
    double range = Statistics.quantile(sample, 1 - FAULTY) - Statistics.quantile(sample, FAULTY);
    return new Binning(
        image,
        dark ? -1 : 1,
        (float) Statistics.quantile(sample, dark ? 0.75 : 0.25),
        range > 0 && across >= WIDER_THAN_FAULTS ? (float) (2 * range) : Float.MAX_VALUE);
  }

  /** A copy of a copy, on a grid whose image is that copy. */
  static Volume shrunk(Volume volume, Grid grid, Crew crew) {
    var image = ArrayImgs.floats(volume.values, volume.width, volume.height, volume.depth);
    return new Binning(image, 1, 0, Float.MAX_VALUE).fill(new Volume(grid), crew);
  }

  /** The finite values in rows spread over the image, sorted. */
  static double[] sample(RandomAccessibleInterval<? extends RealType<?>> image) {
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
    return Arrays.stream(values, 0, count).sorted().toArray();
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
        mend(row);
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
      // Also true of NaN.
      if (!(Math.abs(row[x] - background) <= jump)) {
        mend(row, x);
      }
    }
  }

  private void mend(float[] row, int x) {
    float before = row[Volume.mirror(x > 0 ? x - 1 : 1, row.length)];
    float behind = x + 1 < row.length ? row[x + 1] : before;
    if (!Float.isFinite(row[x])) {
      row[x] = background;
    } else if (row[x] - Math.max(before, behind) > jump) {
      row[x] = Math.max(before, behind);
    } else if (Math.min(before, behind) - row[x] > jump) {
      row[x] = Math.min(before, behind);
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
