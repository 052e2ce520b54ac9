package medusa.tracking.detection;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Tells what the values of one frame stand for, and gives its particles as they are drawn. */
final class Segmentation {
  /** Labels have more than this share of their voxels in their largest pieces. */
  private static final double SCATTERED = 0.5;

  /**
   * A piece of at most this many voxels is a crumb. The slopes of a raw image break into crumbs.
   */
  private static final int CRUMB = 2;

  /** How the values make particles. */
  enum Form {
    /** There is one value. */
    BLANK,
    /** There are two, and each piece of the particles' value is one. */
    MASK,
    /** Each value is a particle, or a few sisters. */
    LABELS,
    /** Each value is used again and again, so each piece is a particle. */
    REUSED_LABELS,
    /** This is no segmentation. */
    RAW
  }

  private final ConnectedComponents pieces;
  private final VoxelRegions regions;
  private final LabelCells cells;
  private final TreeMap<Float, TIntArrayList> piecesByValue = new TreeMap<>();
  private final Form form;

  /** In a mask, the particles have the higher value unless they are dark. */
  Segmentation(ConnectedComponents pieces, boolean dark, LabelCells cells) {
    this.pieces = pieces;
    this.cells = cells;
    regions = pieces.regions;
    if (pieces.changesTooOften() || pieces.isSloped()) {
      form = Form.RAW;
      return;
    }
    piecesByValue.putAll(pieces.byValue());
    if (piecesByValue.size() <= 2) {
      form = piecesByValue.size() == 2 ? Form.MASK : Form.BLANK;
      piecesByValue.remove(dark ? piecesByValue.lastKey() : piecesByValue.firstKey());
      return;
    }
    piecesByValue.remove(0f);
    if (piecesByValue.keySet().stream().allMatch(Segmentation::isLabel)) {
      cells.removeBackground(piecesByValue, pieces);
      form = judge();
    } else {
      form = Form.RAW;
    }
  }

  private static boolean isLabel(float value) {
    return value == (int) value && value > 0 && value <= Center.LARGEST_LABEL;
  }

  private Form judge() {
    long all = 0;
    long inLargest = 0;
    long count = 0;
    long crumbs = 0;
    for (TIntArrayList ofValue : piecesByValue.values()) {
      long[] sizes = Arrays.stream(ofValue.toArray()).mapToLong(regions::voxels).toArray();
      all += Arrays.stream(sizes).sum();
      inLargest += Arrays.stream(sizes).max().orElseThrow();
      count += sizes.length;
      crumbs += Arrays.stream(sizes).filter(size -> size <= CRUMB).count();
    }
    if (inLargest >= LabelCells.WHOLE * all) {
      return Form.LABELS;
    }
    if (2 * crumbs > count) {
      return Form.RAW;
    }
    return inLargest > SCATTERED * all ? Form.LABELS : Form.REUSED_LABELS;
  }

  Form form() {
    return form;
  }

  /** The region of each particle. Call it once, and only if the form is not {@link Form#RAW}. */
  int[] roots() {
    return form == Form.LABELS
        ? cells.join(piecesByValue, regions)
        : piecesByValue.values().stream()
            .flatMapToInt(own -> IntStream.of(own.toArray()))
            .toArray();
  }

  /** In voxels. */
  MeasuredParticle particle(int root) {
    float value = pieces.value(root);
    return regions.particle(root, Double.NaN, isLabel(value) ? (int) value : 0);
  }
}
