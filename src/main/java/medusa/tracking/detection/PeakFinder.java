package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.work.Quantile;

/** The local maxima of the {@link Laplacian}'s response. */
final class PeakFinder {
  private static final int SAMPLES = 20_000;

  /** At this distance from a particle, in diameters, its response has lost at least this share. */
  private static final double REACH = 0.42;

  private static final double LEAST_FALL = 0.06;

  /** In diameters: how far the mirror at a border has an effect, and where to measure that. */
  private static final double NEAR_BORDER = 0.3;

  private static final double[] ALONG_BORDER = {-1.6, -1.2, -0.8, 0.8, 1.2, 1.6};

  /**
   * A place that is brighter than its surroundings.
   *
   * @param quality the response
   * @param overNoise the response in standard deviations of the noise, if that is white
   * @param overAll the response in standard deviations of the whole frame's response, particles
   *     included
   */
  record Peak(double[] place, double quality, double overNoise, double overAll) {}

  private final FloatVolume response;
  private final Laplacian laplacian;
  private final NoiseMap noise;
  private final double[] sample;
  private final double spread;
  private final double[][] directions;

  /** Overwrites the volume. */
  PeakFinder(FloatVolume volume, WorkerPool pool) {
    response = volume;
    noise = new NoiseMap(volume, pool);
    laplacian = new Laplacian(volume.grid);
    laplacian.apply(volume, pool);
    sample = volume.sample(SAMPLES, (x, y, z) -> volume.at(x, y, z) / laplacian.gain(x, y, z));
    double[] sizes = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      sizes[i] = Math.abs(sample[i]);
    }
    spread = Quantile.DEVIATION_PER_MEDIAN * Quantile.upperMedian(sizes);
    // Through a stack that is thinner than a particle, the response need not fall.
    directions = RayDirections.withAxes(volume.grid.end(2) < 2 * REACH ? 2 : 3);
  }

  /** The response's skewness, which is negative where dark spots prevail. */
  double skew() {
    double squares = Arrays.stream(sample).map(v -> v * v).sum() / SAMPLES;
    double cubes = Arrays.stream(sample).map(v -> v * v * v).sum() / SAMPLES;
    return squares > 0 ? cubes / Math.pow(squares, 1.5) : 0;
  }

  /** Those of at least so many standard deviations of noise, and of at least this quality. */
  List<Peak> find(double deviations, double least, WorkerPool pool) {
    return pool.collect(response.rows(), (from, to) -> inRows(from, to, deviations, least));
  }

  private List<Peak> inRows(int from, int to, double deviations, double least) {
    List<Peak> peaks = new ArrayList<>();
    SixNeighborRow cross = new SixNeighborRow(response);
    float[] row = cross.row;
    float[] bar = new float[row.length];
    for (int i = from; i < to; i++) {
      int y = i % response.height;
      int z = i / response.height;
      cross.moveTo(y, z);
      Arrays.fill(bar, Float.MIN_VALUE);
      for (int axis = 0; axis < 3; axis++) {
        raise(cross.before[axis], cross.after[axis], bar);
      }
      for (int x = nextAbove(row, bar, 0); x < row.length; x = nextAbove(row, bar, x + 1)) {
        Peak peak = row[x] >= least && isPeak(x, y, z) ? judge(x, y, z, deviations) : null;
        if (peak != null) {
          peaks.add(peak);
        }
      }
    }
    return peaks;
  }

  private static void raise(float[] before, float[] after, float[] bar) {
    for (int x = 0; x < bar.length; x++) {
      bar[x] = Math.max(bar[x], Math.max(before[x], after[x]));
    }
  }

  private static int nextAbove(float[] row, float[] bar, int from) {
    for (int x = from; x < row.length; x++) {
      if (row[x] >= bar[x]) {
        return x;
      }
    }
    return row.length;
  }

  /** Null if the peak is too low for the noise, or lies on a ridge. */
  private Peak judge(int x, int y, int z, double deviations) {
    double value = response.at(x, y, z);
    double gain = laplacian.gain(x, y, z);
    double white = gain * noise.at(x, y, z);
    if (value < deviations * white) {
      return null;
    }
    double height = value - ridgeAtBorder(x, y, z);
    return height < deviations * white
            || leastFall(x, y, z) < Math.max(LEAST_FALL * value, deviations / 2 * white)
        ? null
        : new Peak(summit(x, y, z), value, height / white, value / gain / spread);
  }

  /** A background that rises toward a border forms a ridge with its mirror image. */
  private double ridgeAtBorder(int x, int y, int z) {
    WorkingGrid grid = response.grid;
    int[] index = {x, y, z};
    double[] along = new double[grid.dimension() * ALONG_BORDER.length];
    int count = 0;
    for (int axis = 0; axis < grid.dimension(); axis++) {
      if (!grid.cuts(axis, grid.place(axis, index[axis]), NEAR_BORDER)) {
        for (double distance : ALONG_BORDER) {
          int[] at = index.clone();
          at[axis] =
              FloatVolume.mirror(
                  index[axis] + (int) Math.round(distance / grid.step(axis)), grid.size(axis));
          along[count++] = response.at(at[0], at[1], at[2]);
        }
      }
    }
    return count == along.length ? 0 : Math.max(0, Quantile.select(along, count, 0.4));
  }

  /** Of equal neighbors, the last one wins. */
  private boolean isPeak(int x, int y, int z) {
    float[] values = response.values;
    int own = response.start(y, z) + x;
    for (int slice = z - 1; slice <= z + 1; slice++) {
      for (int line = y - 1; line <= y + 1; line++) {
        for (int column = x - 1; column <= x + 1; column++) {
          int other = response.start(line, slice) + FloatVolume.clamp(column, response.width);
          if (values[other] > values[own] || values[other] == values[own] && other > own) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * The least drop of the response around a peak, over all directions. An edge, a fiber or a
   * coverslip has peaks too, but the response stays high along it.
   */
  private double leastFall(int x, int y, int z) {
    WorkingGrid grid = response.grid;
    double highest = Double.NEGATIVE_INFINITY;
    for (double[] direction : directions) {
      double dx = REACH * direction[0] / grid.step(0);
      double dy = REACH * direction[1] / grid.step(1);
      double dz = REACH * direction[2] / grid.step(2);
      double sides =
          response.between(x + dx, y + dy, z + dz) + response.between(x - dx, y - dy, z - dz);
      highest = Math.max(highest, sides / 2);
    }
    return response.at(x, y, z) - highest;
  }

  /** The top of a parabola along each axis. */
  private double[] summit(int x, int y, int z) {
    double value = response.at(x, y, z);
    return response.grid.place(
        x + Sampling.summit(response.at(x - 1, y, z), value, response.at(x + 1, y, z)),
        y + Sampling.summit(response.at(x, y - 1, z), value, response.at(x, y + 1, z)),
        z + Sampling.summit(response.at(x, y, z - 1), value, response.at(x, y, z + 1)));
  }
}
