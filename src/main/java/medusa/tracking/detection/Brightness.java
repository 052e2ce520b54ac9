package medusa.tracking.detection;

import java.util.List;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** Measures the mean gray value within particles. */
final class Brightness {
  /** The share of the radius that is measured, which keeps the neighbors' light out. */
  private static final double CORE = 0.8;

  /** The most samples from the center to the rim. */
  private static final int SAMPLES = 4;

  private Brightness() {}

  /** A particle spans {@code across} voxels along each axis for a diameter of 1. */
  static double[] of(
      List<MeasuredParticle> particles,
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] across,
      WorkerPool pool) {
    double[] means = new double[particles.size()];
    int[] size = RowReader.size(image);
    pool.run(
        means.length,
        (from, to) -> {
          RandomAccess<? extends RealType<?>> voxels = image.randomAccess();
          for (int i = from; i < to; i++) {
            means[i] = mean(particles.get(i), voxels, size, across);
          }
        });
    return means;
  }

  /** NaN if no voxel there has a value. */
  private static double mean(
      MeasuredParticle particle,
      RandomAccess<? extends RealType<?>> voxels,
      int[] size,
      double[] across) {
    int[][] indices = new int[3][];
    double[][] squares = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      int center =
          FloatVolume.clamp((int) Math.round(particle.place()[axis] * across[axis]), size[axis]);
      double reach = CORE * particle.radius() * across[axis];
      int stride = 1 + (int) (reach / (SAMPLES + 1));
      int before = (int) Math.min(reach, center) / stride;
      int after = (int) Math.min(reach, size[axis] - 1 - center) / stride;
      indices[axis] = new int[before + 1 + after];
      squares[axis] = new double[indices[axis].length];
      for (int i = -before; i <= after; i++) {
        indices[axis][before + i] = center + i * stride;
        squares[axis][before + i] = i == 0 ? 0 : Math.pow(i * stride / reach, 2);
      }
    }
    double sum = 0;
    int count = 0;
    for (int z = 0; z < indices[2].length; z++) {
      for (int y = 0; y < indices[1].length; y++) {
        for (int x = 0; x < indices[0].length; x++) {
          if (squares[0][x] + squares[1][y] + squares[2][z] <= 1) {
            double value =
                voxels
                    .setPositionAndGet(indices[0][x], indices[1][y], indices[2][z])
                    .getRealDouble();
            sum += Double.isFinite(value) ? value : 0;
            count += Double.isFinite(value) ? 1 : 0;
          }
        }
      }
    }
    return sum / count;
  }
}
