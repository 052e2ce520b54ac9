package medusa.detection;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.work.BadInputException;

/** Lets each voxel of a distance map climb to a summit, and so parts the map into basins. */
final class Watershed {
  /** The basin of the background. */
  static final int NONE = -1;

  /** Enough for a voxel's index to be an int. */
  static final long MOST_VOXELS = Integer.MAX_VALUE - 8;

  private final Volume heights;
  private final int area;

  /** For each voxel the next on its way up, or {@link #NONE}, or its basin as {@link #mark}ed. */
  private final int[] next;

  private final int[] summits;

  Watershed(Volume heights, Crew crew) {
    this.heights = heights;
    long voxels = (long) heights.rows.length * heights.width;
    if (voxels > MOST_VOXELS) {
      throw new BadInputException(
          "A frame has too many voxels for the method grains. Crop it, or give --method blobs.");
    }
    area = heights.width * heights.height;
    next = new int[(int) voxels];
    TIntArrayList all = new TIntArrayList();
    List<TIntArrayList> found = crew.map(heights.rows.length, this::point);
    found.forEach(all::addAll);
    summits = all.toArray();
    for (int basin = 0; basin < summits.length; basin++) {
      next[summits[basin]] = mark(basin);
    }
    crew.run(heights.rows.length, (from, to) -> climb(from * heights.width, to * heights.width));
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
    return heights.rows[summits[basin] / heights.width][summits[basin] % heights.width];
  }

  double[] summitPlace(int basin) {
    int voxel = summits[basin];
    return heights.grid.place(voxel % heights.width, voxel % area / heights.width, voxel / area);
  }

  /** Points each voxel at its steepest neighbor. Only a strict rise counts, so no way is a loop. */
  private TIntArrayList point(int from, int to) {
    int width = heights.width;
    int[] offsets = {-1, 1, -width, width, -area, area};
    float[] perStep = new float[6];
    for (int side = 0; side < 6; side++) {
      perStep[side] = (float) (1 / heights.grid.step(side / 2));
    }
    TIntArrayList found = new TIntArrayList();
    float[][] around = {new float[width], new float[width], null, null, null, null};
    for (int i = from; i < to; i++) {
      float[] row = heights.rows[i];
      int y = i % heights.height;
      int z = i / heights.height;
      System.arraycopy(row, 0, around[0], 1, width - 1);
      System.arraycopy(row, 1, around[1], 0, width - 1);
      around[2] = heights.row(y - 1, z);
      around[3] = heights.row(y + 1, z);
      around[4] = heights.row(y, z - 1);
      around[5] = heights.row(y, z + 1);
      Arrays.fill(next, i * width, (i + 1) * width, NONE);
      for (int x = 0; x < width; x++) {
        if (row[x] > 0) {
          int best = 0;
          for (int side = 0; side < 6; side++) {
            // The bits of a positive float order like an int, and the lowest can carry the side.
            int rise = Float.floatToRawIntBits((around[side][x] - row[x]) * perStep[side]);
            best = Math.max(best, rise & ~7 | side);
          }
          if (best > 7) {
            next[i * width + x] = i * width + x + offsets[best & 7];
          } else {
            found.add(i * width + x);
          }
        }
      }
    }
    return found;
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
