package medusa.tracking.detection;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;

/** Lets each voxel of a distance map climb to a summit, and so splits the map into basins. */
final class Watershed {
  /** The basin of the background. */
  static final int NONE = -1;

  private final FloatVolume heights;
  private final int area;

  /** For each voxel the next on its way up, or {@link #NONE}, or its basin as {@link #mark}ed. */
  private final int[] next;

  private final int[] summits;

  Watershed(FloatVolume heights, WorkerPool pool) {
    this.heights = heights;
    area = heights.width * heights.height;
    next = new int[heights.values.length];
    TIntArrayList all = new TIntArrayList();
    pool.map(heights.rows(), this::point).forEach(all::addAll);
    summits = all.toArray();
    for (int basin = 0; basin < summits.length; basin++) {
      next[summits[basin]] = mark(basin);
    }
    pool.run(next.length, this::climb);
  }

  private static int mark(int basin) {
    return -2 - basin;
  }

  int basins() {
    return summits.length;
  }

  int basin(int voxel) {
    return mark(next[voxel]);
  }

  float summitHeight(int basin) {
    return heights.values[summits[basin]];
  }

  double[] summitPlace(int basin) {
    int voxel = summits[basin];
    return heights.grid.place(voxel % heights.width, voxel % area / heights.width, voxel / area);
  }

  /**
   * Points each voxel at its steepest neighbor. Only a strict rise counts, so no path is a loop.
   */
  private TIntArrayList point(int from, int to) {
    float[] values = heights.values;
    int width = heights.width;
    float[] perStep = new float[6];
    for (int side = 0; side < 6; side++) {
      perStep[side] = (float) (1 / heights.grid.step(side / 2));
    }
    TIntArrayList found = new TIntArrayList();
    int[] offsets = new int[6];
    for (int row = from; row < to; row++) {
      int y = row % heights.height;
      int z = row / heights.height;
      int start = row * width;
      offsets[2] = heights.start(y - 1, z) - start;
      offsets[3] = heights.start(y + 1, z) - start;
      offsets[4] = heights.start(y, z - 1) - start;
      offsets[5] = heights.start(y, z + 1) - start;
      Arrays.fill(next, start, start + width, NONE);
      for (int voxel = start; voxel < start + width; voxel++) {
        if (values[voxel] > 0) {
          offsets[0] = voxel > start ? -1 : 0;
          offsets[1] = voxel + 1 < start + width ? 1 : 0;
          next[voxel] = voxel + steepest(voxel, offsets, perStep);
          if (next[voxel] == voxel) {
            found.add(voxel);
          }
        }
      }
    }
    return found;
  }

  private int steepest(int voxel, int[] offsets, float[] perStep) {
    int best = 0;
    for (int side = 0; side < 6; side++) {
      float rise = (heights.values[voxel + offsets[side]] - heights.values[voxel]) * perStep[side];
      // Without a branch: a positive float's bits order like an int, and the lowest carry the side.
      best = Math.max(best, Float.floatToRawIntBits(rise) & ~7 | side);
    }
    return best > 7 ? offsets[best & 7] : 0;
  }

  /** Threads may cross paths here, which is harmless: whatever they write is the right basin. */
  private void climb(int from, int to) {
    for (int voxel = from; voxel < to; voxel++) {
      int basin = next[voxel];
      while (basin >= 0) {
        basin = next[basin];
      }
      int at = voxel;
      while (at >= 0) {
        int above = next[at];
        next[at] = basin;
        at = above;
      }
    }
  }
}
