package medusa.tracking.detection;

import java.util.List;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** Measures the mean gray value in the cores of blobs and grains. */
final class Brightness {
  /** The share of the radius that is measured, which keeps the neighbors' light out. */
  static final double CORE = 0.8;

  /** The same in a channel whose light lies on the nuclei's rims. */
  static final double WITH_RIM = 1.05;

  private Brightness() {}

  /**
   * Within a share of the radius. A particle spans {@code across} voxels along each axis for a
   * diameter of 1.
   */
  static double[] of(
      List<MeasuredParticle> particles,
      double share,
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
            means[i] = mean(particles.get(i), share, voxels, size, across);
          }
        });
    return means;
  }

  /** NaN if no voxel there has a value. */
  private static double mean(
      MeasuredParticle particle,
      double share,
      RandomAccess<? extends RealType<?>> voxels,
      int[] size,
      double[] across) {
    double[] center = new double[3];
    double[] reach = new double[3];
    int[] nearest = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      center[axis] = particle.place()[axis] * across[axis];
      reach[axis] = share * particle.radius() * across[axis];
      nearest[axis] = FloatVolume.clamp((int) Math.round(center[axis]), size[axis]);
    }
    double sum = 0;
    long count = 0;
    int lastZ = last(center[2] + reach[2], size[2]);
    int lastY = last(center[1] + reach[1], size[1]);
    for (int z = first(center[2] - reach[2]); z <= lastZ; z++) {
      for (int y = first(center[1] - reach[1]); y <= lastY; y++) {
        double dy = (y - center[1]) / reach[1];
        double dz = (z - center[2]) / reach[2];
        double rest = 1 - dy * dy - dz * dz;
        if (rest < 0) {
          continue;
        }
        double half = reach[0] * Math.sqrt(rest);
        int lastX = last(center[0] + half, size[0]);
        voxels.setPosition(z, 2);
        voxels.setPosition(y, 1);
        for (int x = first(center[0] - half); x <= lastX; x++) {
          voxels.setPosition(x, 0);
          double value = voxels.get().getRealDouble();
          if (Double.isFinite(value)) {
            sum += value;
            count++;
          }
        }
      }
    }
    if (count > 0) {
      return sum / count;
    }
    // A small core may lie between the voxels.
    double value = voxels.setPositionAndGet(nearest).getRealDouble();
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static int first(double index) {
    return (int) Math.max(0, Math.ceil(index));
  }

  private static int last(double index, int size) {
    return (int) Math.min(size - 1, Math.floor(index));
  }
}
