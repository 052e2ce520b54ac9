package medusa.meshing.voxels;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/**
 * The regions of a label image. Each label's mask is smoothed, and a place belongs to the label
 * whose mask is highest there, so that regions neither overlap nor leave gaps.
 */
@Internal
public final class LabelField implements RegionField {
  /** How many labels a voxel keeps the weights of. Three meet along an edge of a tissue. */
  private static final int KEPT = 3;

  public static final int BYTES_PER_VOXEL = KEPT * (Integer.BYTES + Float.BYTES);

  /** How many times over the labels' boxes may cover a large stack. */
  private static final int MOST_COVERS = 300;

  private static final long FEW_VOXELS = 100_000_000;

  private final StackGrid grid;

  /** By rank and voxel, with the heaviest first. */
  private final int[][] labels;

  private final float[][] weights;

  /**
   * The values are whole numbers from 0 up.
   *
   * @param sigma of the smoothing, in voxels
   */
  public LabelField(float[] values, StackGrid grid, double sigma, Progress progress) {
    this.grid = grid;
    labels = new int[KEPT][values.length];
    weights = new float[KEPT][values.length];
    Map<Integer, int[]> boxes = boxes(values, StackBlur.reach(sigma));
    long work = boxes.values().stream().mapToLong(box -> part(box).count()).sum();
    if (work > Math.max(FEW_VOXELS, (long) MOST_COVERS * values.length)) {
      throw new BadInputException(
          "The %s are scattered all over the stack, as gray values are. Give --threshold instead of --labels."
              .formatted(Words.count(boxes.size(), "label")));
    }
    boxes.forEach((label, box) -> spread(values, label, box, sigma, progress));
  }

  /**
   * For each label, the first and the last index along each axis that its smoothed mask reaches.
   */
  private Map<Integer, int[]> boxes(float[] values, int reach) {
    Map<Integer, int[]> boxes = new TreeMap<>();
    int[] size = grid.size();
    int[] box = null;
    for (int voxel = 0; voxel < values.length; voxel++) {
      if (voxel == 0 || values[voxel] != values[voxel - 1]) {
        box =
            boxes.computeIfAbsent(
                (int) values[voxel], label -> new int[] {size[0], size[1], size[2], 0, 0, 0});
      }
      for (int axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis], grid.index(voxel, axis) - reach);
        box[3 + axis] = Math.max(box[3 + axis], grid.index(voxel, axis) + reach);
      }
    }
    for (int[] each : boxes.values()) {
      for (int axis = 0; axis < 3; axis++) {
        boolean around = grid.wraps()[axis] && (each[axis] < 0 || each[3 + axis] >= size[axis]);
        each[axis] = around ? 0 : Math.max(0, each[axis]);
        each[3 + axis] = around ? size[axis] - 1 : Math.min(size[axis] - 1, each[3 + axis]);
      }
    }
    return boxes;
  }

  private StackGrid part(int[] box) {
    int[] size = IntStream.range(0, 3).map(axis -> box[3 + axis] - box[axis] + 1).toArray();
    return new StackGrid(size, grid.voxel(), grid.wraps());
  }

  private void spread(float[] values, int label, int[] box, double sigma, Progress progress) {
    StackGrid part = part(box);
    int width = part.size()[0];
    int[] rows = new int[part.count() / width];
    Arrays.setAll(
        rows,
        row ->
            box[0]
                + (box[1] + row % part.size()[1]) * grid.stride(1)
                + (box[2] + row / part.size()[1]) * grid.stride(2));
    float[] mask = new float[part.count()];
    for (int i = 0; i < mask.length; i++) {
      mask[i] = values[rows[i / width] + i % width] == label ? 1 : 0;
    }
    StackBlur.smoothWithoutShrinking(mask, part, sigma, progress);
    for (int i = 0; i < mask.length; i++) {
      offer(rows[i / width] + i % width, label, mask[i]);
    }
  }

  private void offer(int voxel, int label, float weight) {
    for (int rank = KEPT - 1; rank >= 0 && weight > weights[rank][voxel]; rank--) {
      if (rank < KEPT - 1) {
        labels[rank + 1][voxel] = labels[rank][voxel];
        weights[rank + 1][voxel] = weights[rank][voxel];
      }
      labels[rank][voxel] = label;
      weights[rank][voxel] = weight;
    }
  }

  @Override
  public StackGrid grid() {
    return grid;
  }

  @Override
  public int regionAt(double x, double y, double z) {
    int[] corners = new int[8];
    double[] shares = new double[8];
    shares[0] = 1;
    for (int axis = 0, known = 1; axis < 3; axis++, known *= 2) {
      double index = (axis == 0 ? x : axis == 1 ? y : z) / grid.voxel()[axis];
      int below = (int) Math.floor(index);
      for (int i = 0; i < known; i++) {
        corners[known + i] = corners[i] + grid.folded(below + 1, axis) * grid.stride(axis);
        shares[known + i] = shares[i] * (index - below);
        corners[i] += grid.folded(below, axis) * grid.stride(axis);
        shares[i] -= shares[known + i];
      }
    }
    int best = regionOf(corners[0]);
    for (int corner : corners) {
      int rival = regionOf(corner);
      if (rival != best) {
        double lead = weight(rival, corners, shares) - weight(best, corners, shares);
        best = lead > 0 || lead == 0 && rival < best ? rival : best;
      }
    }
    return best;
  }

  private double weight(int label, int[] corners, double[] shares) {
    double sum = 0;
    for (int rank = 0; rank < KEPT; rank++) {
      for (int i = 0; i < corners.length; i++) {
        sum += labels[rank][corners[i]] == label ? shares[i] * weights[rank][corners[i]] : 0;
      }
    }
    return sum;
  }

  @Override
  public int regionOf(int voxel) {
    return labels[0][voxel];
  }

  @Override
  public void reassign(int voxel, int region) {
    labels[0][voxel] = region;
  }
}
