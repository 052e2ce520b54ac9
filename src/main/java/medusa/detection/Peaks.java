package medusa.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The local maxima of the {@link Laplacian}'s response. */
final class Peaks {
  private static final int SAMPLES = 20_000;

  /**
   * A place that is brighter than its surroundings.
   *
   * @param quality the response
   * @param noise the response's standard deviation here, if the noise were white
   * @param spread its standard deviation over the whole frame, particles included
   */
  record Peak(double[] place, double quality, double noise, double spread) {}

  private final Volume response;
  private final Laplacian laplacian;
  private final Noise noise;
  private final double spread;

  private Peaks(Volume volume, Crew crew) {
    response = volume;
    noise = new Noise(volume, crew);
    laplacian = new Laplacian(volume.grid);
    laplacian.apply(volume, crew);
    spread = spread();
  }

  /** The peaks of this many standard deviations of noise or more. Overwrites the volume. */
  static List<Peak> find(Volume volume, double deviations, Crew crew) {
    Peaks peaks = new Peaks(volume, crew);
    return crew.collect(volume.rows.length, (from, to) -> peaks.inRows(from, to, deviations));
  }

  private double spread() {
    double[] sizes = new double[SAMPLES];
    Arrays.setAll(
        sizes,
        i -> {
          int row = (int) ((long) i * response.rows.length / SAMPLES);
          int x = (int) (Statistics.spread(i) * response.width);
          double gain = laplacian.gain(x, row % response.height, row / response.height);
          return Math.abs(response.rows[row][x]) / gain;
        });
    return Statistics.DEVIATION_PER_MEDIAN * Statistics.median(sizes);
  }

  private List<Peak> inRows(int from, int to, double deviations) {
    List<Peak> peaks = new ArrayList<>();
    for (int i = from; i < to; i++) {
      float[] row = response.rows[i];
      int y = i % response.height;
      int z = i / response.height;
      for (int x = 0; x < row.length; x++) {
        if (row[x] > 0 && (x + 1 == row.length || row[x] > row[x + 1]) && isPeak(x, y, z)) {
          double gain = laplacian.gain(x, y, z);
          double white = gain * noise.at(x, y, z);
          if (row[x] > deviations * white && isRound(x, y, z)) {
            peaks.add(new Peak(summit(x, y, z), row[x], white, gain * spread));
          }
        }
      }
    }
    return peaks;
  }

  /** Of equal neighbors, the last one wins. */
  private boolean isPeak(int x, int y, int z) {
    float[] own = response.row(y, z);
    float value = own[x];
    if (x > 0 && own[x - 1] > value) {
      return false;
    }
    for (int slice = Math.max(0, z - 1); slice < Math.min(response.depth, z + 2); slice++) {
      for (int line = Math.max(0, y - 1); line < Math.min(response.height, y + 2); line++) {
        float[] row = response.row(line, slice);
        float highest =
            Math.max(
                row[x], Math.max(row[Math.max(0, x - 1)], row[Math.min(row.length - 1, x + 1)]));
        if (highest > value || highest == value && (slice > z || slice == z && line > y)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * An edge, a fiber or a coverslip has peaks too, from which the response hardly falls somewhere.
   */
  private boolean isRound(int x, int y, int z) {
    Grid grid = response.grid;
    double value = response.at(x, y, z);
    for (double[] way : Directions.of(grid.dimension())) {
      double dx = REACH * way[0] / grid.step(0);
      double dy = REACH * way[1] / grid.step(1);
      double dz = REACH * way[2] / grid.step(2);
      if (isInside(x + dx, y + dy, z + dz) && isInside(x - dx, y - dy, z - dz)) {
        double sides =
            response.between(x + dx, y + dy, z + dz) + response.between(x - dx, y - dy, z - dz);
        if (sides / 2 > FLAT * value) {
          return false;
        }
      }
    }
    return true;
  }

  private static final double REACH = 0.5;
  private static final double FLAT = 0.85;

  private boolean isInside(double x, double y, double z) {
    return x > -1
        && y > -1
        && z > -1
        && x < response.width
        && y < response.height
        && z < response.depth;
  }

  /** The top of a parabola along each axis. */
  private double[] summit(int x, int y, int z) {
    double value = response.at(x, y, z);
    return response.grid.place(
        x + Statistics.summit(response.at(x - 1, y, z), value, response.at(x + 1, y, z)),
        y + Statistics.summit(response.at(x, y - 1, z), value, response.at(x, y + 1, z)),
        z + Statistics.summit(response.at(x, y, z - 1), value, response.at(x, y, z + 1)));
  }
}
