package medusa.voronoi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import medusa.space.Walls;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * Gives each voxel the cell that holds its center. Along a row, the power distances to the cells
 * are parabolas, and their lower envelope tells which cell is nearest where. For one thread.
 */
@Internal
public final class VoxelPainter {
  /** Takes the voxels of a row that belong to one cell: from the first up to before the end. */
  @FunctionalInterface
  @Internal
  public interface Runs {
    void add(int row, int first, int end, int cell);
  }

  /** So many rows share one search for the cells in reach. */
  private static final int BAND = 32;

  private final VoxelGrid voxels;
  private final int flatAxis;
  private final Walls walls;
  private final boolean walled;
  private final BallGeometry geometry;
  private final RasterCopies copies;

  /** Those of the copies, from the first voxel. */
  private final double[] centers;

  private final int[] alongX;

  // The envelope: its copies, their power distances to the row, and where each becomes nearest.
  private final int[] nearest;
  private final double[] offsets;
  private final double[] starts;
  private int length;

  public VoxelPainter(Balls balls, VoxelGrid voxels, Progress progress) {
    this.voxels = voxels;
    flatAxis = balls.flatAxis();
    walls = balls.walls();
    walled = walls.exist();
    geometry = balls.geometry();
    copies = RasterCopies.of(balls, voxels, progress);
    int count = copies.cells().length;
    centers = new double[3 * count];
    Arrays.setAll(
        centers, i -> i % 3 == flatAxis ? 0 : copies.centers()[i] - voxels.origin()[i % 3]);
    alongX =
        IntStream.range(0, count)
            .filter(copy -> reach(copy) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(copy -> centers[3 * copy]))
            .mapToInt(copy -> copy)
            .toArray();
    nearest = new int[count];
    offsets = new double[count];
    starts = new double[count + 1];
  }

  private double reach(int copy) {
    return copies.reaches()[copies.cells()[copy]];
  }

  /** Where two runs share a voxel, it is equally near to both cells. */
  public void paint(int slice, Runs runs, Progress progress) {
    int[] inSlice = near(alongX, 2, slice, slice);
    int[] inBand = inSlice;
    for (int row = 0; row < voxels.count()[1]; row++) {
      if (row % BAND == 0) {
        progress.checkCanceled();
        inBand = near(inSlice, 1, row, row + BAND - 1);
      }
      length = 0;
      for (int copy : inBand) {
        double y = step(copy, 1, row);
        double z = step(copy, 2, slice);
        double own = geometry.ownRadius(copies.cells()[copy]);
        double power = y * y + z * z - own * own;
        if (power <= geometry.radius() * geometry.radius()) {
          addToEnvelope(copy, power);
        }
      }
      int[] part = voxels.paintedPart(geometry.lattice(), row, slice);
      paintRow(row, walled ? voxels.within(walls, part, row, slice) : part, runs);
    }
  }

  private int[] near(int[] candidates, int axis, int first, int last) {
    return Arrays.stream(candidates)
        .filter(copy -> Math.max(step(copy, axis, first), -step(copy, axis, last)) <= reach(copy))
        .toArray();
  }

  /** From a copy to a layer of voxels. */
  private double step(int copy, int axis, int index) {
    return axis == flatAxis ? 0 : index * voxels.size()[axis] - centers[3 * copy + axis];
  }

  private void addToEnvelope(int copy, double offset) {
    double x = centers[3 * copy];
    double start = Double.NEGATIVE_INFINITY;
    for (; length > 0; length--) {
      double other = centers[3 * nearest[length - 1]];
      if (other == x && offset >= offsets[length - 1]) {
        return;
      }
      double crossing = (x + other + (offset - offsets[length - 1]) / (x - other)) / 2;
      if (crossing > starts[length - 1]) {
        start = crossing;
        break;
      }
    }
    nearest[length] = copy;
    offsets[length] = offset;
    starts[length++] = start;
  }

  private void paintRow(int row, int[] part, Runs runs) {
    starts[length] = Double.POSITIVE_INFINITY;
    double size = voxels.size()[0];
    for (int i = 0; i < length; i++) {
      double x = centers[3 * nearest[i]];
      double half = Math.sqrt(geometry.radius() * geometry.radius() - offsets[i]);
      double first = Math.max(part[0], Math.ceil(Math.max(starts[i], x - half) / size));
      double last = Math.floor(Math.min(starts[i + 1], x + half) / size);
      double end = Math.min(last + 1, part[1]);
      if (first < end) {
        runs.add(row, (int) first, (int) end, copies.cells()[nearest[i]]);
      }
    }
  }
}
