package medusa.tracking.detection;

import java.util.function.IntUnaryOperator;

/**
 * The standard deviation of a voxel's noise, tile by tile, since it grows with the light. It is
 * taken from mixed second differences, which smooth shapes hardly touch (Immerkær, 1996).
 */
final class NoiseMap {
  private static final int TILE = 16;

  /**
   * The difference's mean size for normal noise of 1. A mean square would be more sensitive to hot
   * pixels.
   */
  private static final double GAIN = 6 * Math.sqrt(2 / Math.PI);

  private final int[] tile;
  private final int[] tiles = new int[3];
  private final float[] deviations;

  NoiseMap(FloatVolume volume, WorkerPool pool) {
    tile = new int[] {TILE, TILE, Math.max(1, (int) (1 / volume.grid.step(2)))};
    for (int axis = 0; axis < 3; axis++) {
      tiles[axis] = Math.max(1, volume.grid.size(axis) / tile[axis]);
    }
    deviations = new float[tiles[0] * tiles[1] * tiles[2]];
    pool.run(
        tiles[1] * tiles[2],
        (from, to) -> {
          for (int i = from; i < to; i++) {
            measure(volume, i % tiles[1], i / tiles[1]);
          }
        });
  }

  double at(int x, int y, int z) {
    return deviations[(tileOf(2, z) * tiles[1] + tileOf(1, y)) * tiles[0] + tileOf(0, x)];
  }

  /** At a place in the image, whose grid this is. */
  double at(WorkingGrid grid, double[] place) {
    IntUnaryOperator index = axis -> (int) Math.max(0, grid.index(axis, place[axis]));
    return at(index.applyAsInt(0), index.applyAsInt(1), index.applyAsInt(2));
  }

  private int tileOf(int axis, int index) {
    return Math.min(index / tile[axis], tiles[axis] - 1);
  }

  private int end(FloatVolume volume, int axis, int number) {
    return number == tiles[axis] - 1 ? volume.grid.size(axis) : (number + 1) * tile[axis];
  }

  private void measure(FloatVolume volume, int tileY, int tileZ) {
    float[] sizes = new float[volume.width];
    float[] secondDifference = new float[volume.width];
    float[][] rows = new float[3][volume.width];
    int count = 0;
    // Neighboring rows share most of their voxels, so in a thick tile every other one will do.
    int stride = Math.min(tile[2], volume.depth) > 2 ? 2 : 1;
    for (int z = tileZ * tile[2]; z < end(volume, 2, tileZ); z++) {
      for (int y = tileY * tile[1]; y < end(volume, 1, tileY); y += stride) {
        int above = FloatVolume.clamp(y - 1, volume.height - 2);
        for (int i = 0; i < 3; i++) {
          volume.read(volume.start(above + i, z) / volume.width, rows[i]);
        }
        secondDifference(rows[0], rows[1], rows[2], secondDifference);
        SixNeighborRow.shift(secondDifference, rows[0], rows[2]);
        secondDifference(rows[0], secondDifference, rows[2], rows[1]);
        addSizes(rows[1], sizes);
        count++;
      }
    }
    for (int tileX = 0; tileX < tiles[0]; tileX++) {
      int left = Math.max(1, tileX * TILE);
      int right = Math.min(volume.width - 1, end(volume, 0, tileX));
      double sum = 0;
      for (int x = left; x < right; x++) {
        sum += sizes[x];
      }
      deviations[(tileZ * tiles[1] + tileY) * tiles[0] + tileX] =
          (float) (sum / count / Math.max(1, right - left) / GAIN);
    }
  }

  private static void secondDifference(float[] before, float[] row, float[] after, float[] result) {
    for (int x = 0; x < result.length; x++) {
      result[x] = before[x] - 2 * row[x] + after[x];
    }
  }

  private static void addSizes(float[] row, float[] sizes) {
    for (int x = 0; x < sizes.length; x++) {
      sizes[x] += Math.abs(row[x]);
    }
  }
}
