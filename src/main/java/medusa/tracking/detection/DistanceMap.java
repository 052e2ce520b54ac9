package medusa.tracking.detection;

/**
 * The exact Euclidean distance to the background, axis by axis (Saito and Toriwaki, 1994). What
 * lies outside the image does not count as background.
 */
final class DistanceMap {
  /** In diameters. Grains thicker than twice this have a flat top, which is still one peak. */
  static final float LARGEST = 1.5f;

  private DistanceMap() {}

  /** Replaces each positive voxel by its distance to one that is not, and the others by 0. */
  static void apply(FloatVolume volume, WorkerPool pool) {
    float step = (float) volume.grid.step(0);
    pool.run(
        volume.rows(),
        (from, to) -> {
          float[] row = new float[volume.width];
          for (int i = from; i < to; i++) {
            volume.read(i, row);
            alongRow(row, step);
            volume.write(i, row);
          }
        });
    for (int axis = 1; axis < volume.grid.dimension(); axis++) {
      float between = (float) volume.grid.step(axis);
      boolean last = axis + 1 == volume.grid.dimension();
      RowFilter.filter(
          volume,
          axis,
          pool,
          (line, at, result) -> {
            across(between, line, at, result);
            if (last) {
              takeRoots(result);
            }
          });
    }
  }

  private static void takeRoots(float[] row) {
    for (int x = 0; x < row.length; x++) {
      row[x] = (float) Math.sqrt(row[x]);
    }
  }

  /** Leaves squared distances. */
  private static void alongRow(float[] row, float step) {
    int x = 0;
    while (x < row.length) {
      while (x < row.length && row[x] <= 0) {
        row[x++] = 0;
      }
      int start = x;
      while (x < row.length && row[x] > 0) {
        x++;
      }
      int before = start == 0 ? Integer.MIN_VALUE / 2 : start - 1;
      int after = x == row.length ? Integer.MAX_VALUE / 2 : x;
      for (int i = start; i < x; i++) {
        float distance = step * Math.min(i - before, after - i);
        row[i] = distance < LARGEST ? distance * distance : LARGEST * LARGEST;
      }
    }
  }

  private static void across(float step, float[][] line, int at, float[] result) {
    System.arraycopy(line[at], 0, result, 0, result.length);
    for (int k = 1; k < line.length; k++) {
      float cost = k * step * k * step;
      // The check costs more than a step, and a few steps too many do no harm.
      if (k % 4 == 0 && !exceeds(result, cost)) {
        return;
      }
      float[] before = line[FloatVolume.mirror(at - k, line.length)];
      lower(before, line[FloatVolume.mirror(at + k, line.length)], cost, result);
    }
  }

  private static boolean exceeds(float[] row, float limit) {
    for (float value : row) {
      if (value > limit) {
        return true;
      }
    }
    return false;
  }

  private static void lower(float[] before, float[] after, float cost, float[] result) {
    for (int x = 0; x < result.length; x++) {
      result[x] = Math.min(result[x], Math.min(before[x], after[x]) + cost);
    }
  }
}
