package medusa.tracking.detection;

import java.util.Arrays;
import medusa.work.Quantile;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;

/** Makes working copies, each voxel the mean of a box of the image's. */
final class Binning {
  /** The share of the voxels, at either end of the values, that may be a camera's faulty pixels. */
  private static final double FAULTY = 0.005;

  /** A particle that spans fewer voxels may be as sharp as such a pixel. */
  private static final double WIDER_THAN_FAULTS = 6;

  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final float sign;
  private final float background;

  /** A voxel that differs by more from both its neighbors in the row is a fault. */
  private final float jump;

  private final boolean padded;

  private Binning(
      RandomAccessibleInterval<? extends RealType<?>> image,
      float sign,
      float background,
      float jump,
      boolean padded) {
    this.image = image;
    this.sign = sign;
    this.background = background;
    this.jump = jump;
    this.padded = padded;
  }

  /**
   * In the copies particles are bright, padding and voxels without a value are background, and hot
   * and dead pixels are replaced.
   *
   * @param across how many voxels of a row a particle spans
   */
  static Binning of(
      RandomAccessibleInterval<? extends RealType<?>> image, boolean dark, double across) {
    RowSample rows = new RowSample(image);
    boolean padded = rows.isPadded(across);
    double[] sample = rows.values(padded);
    double range = Quantile.select(sample, 1 - FAULTY) - Quantile.select(sample, FAULTY);
    return new Binning(
        image,
        dark ? -1 : 1,
        (float) Quantile.select(sample, dark ? 0.75 : 0.25),
        range > 0 && across >= WIDER_THAN_FAULTS ? (float) (2 * range) : Float.MAX_VALUE,
        padded);
  }

  /** Bins a working copy further. The grid takes that copy as its image. */
  static FloatVolume shrunk(FloatVolume volume, WorkingGrid grid, WorkerPool pool) {
    var image = ArrayImgs.floats(volume.values, volume.width, volume.height, volume.depth);
    return new Binning(image, 1, 0, Float.MAX_VALUE, false).fill(new FloatVolume(grid), pool);
  }

  /** What a value of the image is in a copy. */
  double fromImage(double value) {
    return sign * (value - background);
  }

  FloatVolume fill(FloatVolume volume, WorkerPool pool) {
    pool.run(volume.rows(), (from, to) -> fill(volume, from, to));
    return volume;
  }

  private void fill(FloatVolume volume, int from, int to) {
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
        repair(row);
        add(row, background, sign / (lines * slices), sums);
      }
      if (bin[0] > 1) {
        shrink(sums, bin[0]);
      }
      volume.write(i, sums);
    }
  }

  private void repair(float[] row) {
    for (int x = 0; padded && x < row.length; x++) {
      row[x] = row[x] == 0 ? background : row[x];
    }
    for (int x = 0; x < row.length; x++) {
      // Also true of NaN.
      if (!(Math.abs(row[x] - background) <= jump)) {
        repair(row, x);
      }
    }
  }

  private void repair(float[] row, int x) {
    float before = row[FloatVolume.mirror(x > 0 ? x - 1 : 1, row.length)];
    float after = x + 1 < row.length ? row[x + 1] : before;
    if (!Float.isFinite(row[x])) {
      row[x] = background;
    } else if (row[x] - Math.max(before, after) > jump) {
      row[x] = Math.max(before, after);
    } else if (Math.min(before, after) - row[x] > jump) {
      row[x] = Math.min(before, after);
    }
  }

  /** Subtracting the background first saves the floats' digits for the signal. */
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
