package medusa.tracking.detection;

import gnu.trove.list.array.TFloatArrayList;
import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.hash.TFloatDoubleHashMap;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.function.Consumer;
import medusa.work.Progress;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Labels the connected components of a frame: voxels of one value that touch, if only at a corner.
 * It keeps the runs of only two slices in memory.
 */
final class ConnectedComponents {
  /** In a raw image, more than this share of the voxels differ from the one before them. */
  private static final double RAW_CHANGES = 0.5;

  /**
   * In such an image, more than this share of the changes along a row are followed at once by
   * another in the same direction.
   */
  private static final double SLOPED = 0.25;

  /** After so many changes a raw image is given up, before its pieces fill the memory. */
  private static final int CHANGES_TO_JUDGE = 200_000;

  final VoxelRegions regions;
  private final TFloatArrayList values = new TFloatArrayList();

  /** The end and the region of each run, for the rows of this slice and of the one before. */
  private TIntArrayList[] runs;

  private TIntArrayList[] runsBefore;

  /** For each value, the shares that it holds of the image's faces, added up. */
  private final TFloatDoubleHashMap onBorder = new TFloatDoubleHashMap();

  private final int[] size;
  private long filled;
  private long changes;
  private long steps;
  private long stairs;

  /** Reads NaN as 0, which is how ImageJ's threshold marks the background of a 32-bit image. */
  ConnectedComponents(
      RandomAccessibleInterval<? extends RealType<?>> image, double offset, Progress progress) {
    this(image, offset, runsOfRow -> {}, progress);
  }

  /** Also hands on each row in turn, as the end and the region of each of its runs. */
  ConnectedComponents(
      RandomAccessibleInterval<? extends RealType<?>> image,
      double offset,
      Consumer<TIntArrayList> rows,
      Progress progress) {
    size = RowReader.size(image);
    regions = new VoxelRegions(new WorkingGrid(size, new double[] {1, 1, 1}, new int[] {1, 1, 1}));
    runs = emptyRows(size[1]);
    runsBefore = emptyRows(size[1]);
    RowReader reader = new RowReader(image);
    float[] row = new float[size[0]];
    for (int z = 0; z < size[2]; z++) {
      progress.checkCanceled();
      for (int y = 0; y < size[1]; y++) {
        reader.read(y, z, row);
        for (int x = 0; x < row.length; x++) {
          row[x] = Float.isNaN(row[x]) ? 0 : row[x] + (float) offset + 0f;
        }
        addRow(row, y, z);
        rows.accept(runs[y]);
        if (changes > CHANGES_TO_JUDGE && changesTooOften()) {
          return;
        }
      }
      TIntArrayList[] done = runs;
      runs = runsBefore;
      runsBefore = done;
    }
  }

  private static TIntArrayList[] emptyRows(int count) {
    TIntArrayList[] rows = new TIntArrayList[count];
    Arrays.setAll(rows, y -> new TIntArrayList());
    return rows;
  }

  /** Whether the values change from voxel to voxel. The pieces may then be incomplete. */
  boolean changesTooOften() {
    return changes > RAW_CHANGES * filled;
  }

  /**
   * Whether the values climb in stairs. In a raw image without noise, each gray value of a blob is
   * a ring that would pass for a label.
   */
  boolean isSloped() {
    return stairs > SLOPED * steps;
  }

  float value(int region) {
    return values.getQuick(region);
  }

  /**
   * The share of the image's border that a value holds. Each face counts the same, however small.
   */
  double borderShare(float value) {
    return onBorder.get(value) / (size[2] > 1 ? 6 : 4);
  }

  /** The pieces of each value, by their roots. */
  TreeMap<Float, TIntArrayList> byValue() {
    TreeMap<Float, TIntArrayList> pieces = new TreeMap<>();
    for (int region = 0; region < regions.count(); region++) {
      if (regions.root(region) == region) {
        pieces.computeIfAbsent(value(region), any -> new TIntArrayList()).add(region);
      }
    }
    return pieces;
  }

  private void addToBorder(float value, int start, int end, int y, int z) {
    int ofX = (start == 0 ? 1 : 0) + (end == size[0] ? 1 : 0);
    int ofY = (y == 0 ? 1 : 0) + (y == size[1] - 1 ? 1 : 0);
    int ofZ = size[2] > 1 && (z == 0 || z == size[2] - 1) ? 1 : 0;
    if (ofX + ofY + ofZ > 0) {
      double ofRow = (double) (end - start) / size[0];
      double share =
          (double) ofX / size[1] / size[2] + ofY * ofRow / size[2] + ofZ * ofRow / size[1];
      onBorder.adjustOrPutValue(value, share, share);
    }
  }

  private void addRow(float[] row, int y, int z) {
    TIntArrayList none = new TIntArrayList(0);
    TIntArrayList[] around = {
      y > 0 ? runs[y - 1] : none,
      y > 0 ? runsBefore[y - 1] : none,
      runsBefore[y],
      y + 1 < runs.length ? runsBefore[y + 1] : none
    };
    int[] reached = new int[around.length];
    runs[y].resetQuick();
    int start = 0;
    while (start < row.length) {
      int end = start + 1;
      while (end < row.length && row[end] == row[start]) {
        end++;
      }
      int region = -1;
      for (int side = 0; side < around.length; side++) {
        while (reached[side] < around[side].size()
            && around[side].getQuick(reached[side]) < start) {
          reached[side] += 2;
        }
        region = joinTouching(region, row[start], end, around[side], reached[side]);
      }
      addRun(region, row, start, end, y, z);
      start = end;
    }
  }

  private int joinTouching(int known, float value, int end, TIntArrayList others, int first) {
    int region = known;
    for (int i = first; i < others.size() && (i == 0 || others.getQuick(i - 2) <= end); i += 2) {
      int other = others.getQuick(i + 1);
      if (value(other) == value) {
        region = region < 0 ? other : region;
        regions.join(region, other);
      }
    }
    return region;
  }

  private void addRun(int known, float[] row, int start, int end, int y, int z) {
    int region = known;
    if (region < 0) {
      region = regions.create();
      values.add(row[start]);
    }
    regions.add(region, start, end, y, z);
    addToBorder(row[start], start, end, y, z);
    runs[y].add(end);
    runs[y].add(region);
    if (start > 0) {
      steps++;
      boolean narrow = end - start <= 2 && end < row.length;
      stairs += narrow && row[start - 1] < row[start] == row[start] < row[end] ? 1 : 0;
    }
    if (row[start] != 0) {
      filled += end - start;
      changes += start > 0 && row[start - 1] != 0 ? 1 : 0;
    }
  }
}
