package medusa.tracking.detection;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import medusa.space.Lattice;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Decides what the cells of a label image are: which value is the {@link Background}, and which
 * labels hold {@link Sisters}. One instance serves the frames of one channel, in order.
 */
@Internal
public final class LabelCells {
  /** With less than this share of their voxels in their largest pieces, the cells are torn. */
  static final double WHOLE = 0.9;

  private final double[] voxel;
  private final Lattice box;
  private final Background background = new Background();
  private long voxels;
  private long inLargestPieces;

  /** The mean of a cell's voxel indices, and their number. Sisters share their label. */
  @Internal
  public record Cell(int label, double x, double y, double z, long voxels) {}

  /** Where the box is that of the image, a cell that its faces cut apart is put together. */
  public LabelCells(double[] voxel, Lattice box) {
    this.box = box;
    this.voxel = voxel.clone();
  }

  /**
   * The cells of a frame whose values are all labels or 0, in the order of their labels. Empty if
   * the values change from voxel to voxel.
   *
   * @param offset is added to each value
   */
  public Optional<List<Cell>> find(
      RandomAccessibleInterval<? extends RealType<?>> frame, double offset, Progress progress) {
    ConnectedComponents pieces = new ConnectedComponents(frame, offset, progress);
    if (pieces.changesTooOften()) {
      return Optional.empty();
    }
    Map<Float, TIntArrayList> labels = pieces.byValue();
    labels.remove(0f);
    removeBackground(labels, pieces);
    VoxelRegions regions = pieces.regions;
    List<Cell> cells = new ArrayList<>();
    for (int root : join(labels, regions)) {
      cells.add(
          new Cell(
              (int) pieces.value(root),
              regions.centroid(root, 0),
              regions.centroid(root, 1),
              regions.centroid(root, 2),
              regions.voxels(root)));
    }
    return Optional.of(cells);
  }

  void removeBackground(Map<Float, TIntArrayList> labels, ConnectedComponents pieces) {
    background.removeFrom(labels, pieces);
  }

  /** Joins the pieces of each cell, and gives the cells' roots. */
  int[] join(Map<Float, TIntArrayList> labels, VoxelRegions regions) {
    boolean[] wraps = box.wrappedAxes(regions.size(), voxel);
    Sisters sisters = new Sisters(regions, labels.values(), voxel, wraps);
    TIntArrayList roots = new TIntArrayList();
    for (TIntArrayList label : labels.values()) {
      for (List<Integer> cell : sisters.cells(label)) {
        int root = cell.get(0);
        long largest = regions.voxels(root);
        boolean cut = regions.joinAcross(cell, wraps);
        inLargestPieces += cut ? regions.voxels(root) : largest;
        voxels += regions.voxels(root);
        roots.add(root);
      }
    }
    return roots.toArray();
  }

  /** Whether many of the cells so far lie in several pieces. */
  public boolean areTorn() {
    return inLargestPieces < WHOLE * voxels;
  }

  /** What the user is to know of the background. */
  public List<String> warnings() {
    return background.warnings();
  }

  /** The sentence on labels that hold several cells, given the first of them. */
  public static String ofSisters(int labels, int first, int frame) {
    return String.format(
        Locale.ROOT,
        "%s in separate pieces of a cell's size, such as label %d in frame %d. Each piece was taken"
            + " as a cell, as when TrackMate gives sisters one label.",
        labels == 1 ? "1 label lies" : Words.count(labels, "label") + " lie",
        first,
        frame);
  }
}
