package medusa.tracking.detection;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.work.Progress;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Where the regions of a segmented frame lie, as runs along its rows. With them another channel is
 * measured while the segmented one is out of memory.
 */
final class RegionRuns {
  /** For each row, slice after slice: the end and the region of each run. */
  private final List<int[]> rows = new ArrayList<>();

  void addRow(TIntArrayList runs) {
    rows.add(runs.toArray());
  }

  /** The mean of the finite values in each of the regions that have these roots, or else NaN. */
  double[] means(
      VoxelRegions regions,
      int[] roots,
      RandomAccessibleInterval<? extends RealType<?>> image,
      Progress progress) {
    int[] placeOfRoot = places(regions, roots);
    double[] sums = new double[roots.length];
    long[] counts = new long[roots.length];
    int[] size = regions.size();
    RowReader reader = new RowReader(image);
    float[] row = new float[size[0]];
    for (int at = 0; at < rows.size(); at++) {
      if (at % size[1] == 0) {
        progress.checkCanceled();
      }
      reader.read(at % size[1], at / size[1], row);
      int[] runs = rows.get(at);
      for (int run = 0; run < runs.length; run += 2) {
        int own = placeOfRoot[regions.root(runs[run + 1])];
        for (int x = run == 0 ? 0 : runs[run - 2]; own >= 0 && x < runs[run]; x++) {
          if (Float.isFinite(row[x])) {
            sums[own] += row[x];
            counts[own]++;
          }
        }
      }
    }
    Arrays.setAll(sums, i -> sums[i] / counts[i]);
    return sums;
  }

  /** The rows, in which each run has the place of its region among these roots, or else -1. */
  List<int[]> numbered(VoxelRegions regions, int[] roots) {
    int[] placeOfRoot = places(regions, roots);
    for (int[] runs : rows) {
      for (int run = 1; run < runs.length; run += 2) {
        runs[run] = placeOfRoot[regions.root(runs[run])];
      }
    }
    return rows;
  }

  private static int[] places(VoxelRegions regions, int[] roots) {
    int[] placeOfRoot = new int[regions.count()];
    Arrays.fill(placeOfRoot, -1);
    for (int i = 0; i < roots.length; i++) {
      placeOfRoot[roots[i]] = i;
    }
    return placeOfRoot;
  }
}
