package medusa.voronoi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * Gives each voxel the cell that holds its center. Along a row, the power distances to the cells
 * are parabolas, and their lower envelope tells which cell is nearest where. For one thread.
 */
@Internal
public final class Painter {
  /** Takes the voxels of a row that belong to one cell: from the first up to before the end. */
  @FunctionalInterface
  @Internal
  public interface Runs {
    void add(int row, int first, int end, int cell);
  }

  /** So many rows share one search for the cells in reach. */
  private static final int BAND = 32;

  private final Voxels voxels;
  private final int flatAxis;
  private final Spheres spheres;

  /** From the first voxel. */
  private final double[] centers;

  private final int[] alongX;

  // The envelope: its cells, their power distances to the row, and where each becomes nearest.
  private final int[] nearest;
  private final double[] offsets;
  private final double[] starts;
  private int length;

  public Painter(Balls balls, Voxels voxels) {
    this.voxels = voxels;
    flatAxis = balls.flatAxis();
    spheres = balls.spheres();
    centers = new double[3 * balls.size()];
    Arrays.setAll(
        centers, i -> i % 3 == flatAxis ? 0 : balls.centers()[i] - voxels.origin()[i % 3]);
    alongX =
        IntStream.range(0, balls.size())
            .filter(cell -> spheres.ball(cell) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> centers[3 * cell]))
            .mapToInt(cell -> cell)
            .toArray();
    nearest = new int[balls.size()];
    offsets = new double[balls.size()];
    starts = new double[balls.size() + 1];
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
      for (int cell : inBand) {
        double y = step(cell, 1, row);
        double z = step(cell, 2, slice);
        double power = y * y + z * z - spheres.ownRadius(cell) * spheres.ownRadius(cell);
        if (power <= spheres.radius() * spheres.radius()) {
          addToEnvelope(cell, power);
        }
      }
      paintRow(row, runs);
    }
  }

  private int[] near(int[] cells, int axis, int first, int last) {
    return Arrays.stream(cells)
        .filter(
            cell ->
                Math.max(step(cell, axis, first), -step(cell, axis, last)) <= spheres.ball(cell))
        .toArray();
  }

  /** From a cell to a layer of voxels. */
  private double step(int cell, int axis, int index) {
    return axis == flatAxis ? 0 : index * voxels.size()[axis] - centers[3 * cell + axis];
  }

  private void addToEnvelope(int cell, double offset) {
    double x = centers[3 * cell];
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
    nearest[length] = cell;
    offsets[length] = offset;
    starts[length++] = start;
  }

  private void paintRow(int row, Runs runs) {
    starts[length] = Double.POSITIVE_INFINITY;
    double size = voxels.size()[0];
    for (int i = 0; i < length; i++) {
      double x = centers[3 * nearest[i]];
      double half = Math.sqrt(spheres.radius() * spheres.radius() - offsets[i]);
      double first = Math.max(0, Math.ceil(Math.max(starts[i], x - half) / size));
      double last = Math.floor(Math.min(starts[i + 1], x + half) / size);
      double end = Math.min(last + 1, voxels.count()[0]);
      if (first < end) {
        runs.add(row, (int) first, (int) end, nearest[i]);
      }
    }
  }
}
