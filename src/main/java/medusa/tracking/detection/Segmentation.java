package medusa.tracking.detection;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tells what the values of one frame stand for, and gives its particles as they are drawn. */
final class Segmentation {
  /** Bounds on the share of the voxels that lie in the largest piece of their value. */
  private static final double SCATTERED = 0.5;

  private static final double WHOLE = 0.9;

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
    /** Each value is a particle. */
    LABELS,
    /** The same, but many lie in several pieces. */
    TORN_LABELS,
    /** Each value is used again and again, so each piece is a particle. */
    REUSED_LABELS,
    /** This is no segmentation. */
    RAW
  }

  private final VoxelRegions regions;
  private final TreeMap<Float, TIntArrayList> piecesByValue = new TreeMap<>();
  private final Form form;

  /** In a mask, the particles have the higher value unless they are dark. */
  Segmentation(ConnectedComponents pieces, boolean dark) {
    regions = pieces.regions;
    if (pieces.changesTooOften() || pieces.isSloped()) {
      form = Form.RAW;
      return;
    }
    for (int region = 0; region < regions.count(); region++) {
      if (regions.root(region) == region) {
        piecesByValue.computeIfAbsent(pieces.value(region), v -> new TIntArrayList()).add(region);
      }
    }
    if (piecesByValue.size() <= 2) {
      form = piecesByValue.size() == 2 ? Form.MASK : Form.BLANK;
      piecesByValue.remove(dark ? piecesByValue.lastKey() : piecesByValue.firstKey());
    } else {
      piecesByValue.remove(0f);
      form = piecesByValue.keySet().stream().allMatch(Segmentation::isLabel) ? judge() : Form.RAW;
    }
  }

  private static boolean isLabel(float value) {
    return value == (int) value && value > 0 && value <= Center.LARGEST_LABEL;
  }

  private Form judge() {
    long all = 0;
    long inLargest = 0;
    long pieces = 0;
    long crumbs = 0;
    for (TIntArrayList ofValue : piecesByValue.values()) {
      long[] sizes = Arrays.stream(ofValue.toArray()).mapToLong(regions::voxels).toArray();
      all += Arrays.stream(sizes).sum();
      inLargest += Arrays.stream(sizes).max().orElseThrow();
      pieces += sizes.length;
      crumbs += Arrays.stream(sizes).filter(size -> size <= CRUMB).count();
    }
    if (inLargest >= WHOLE * all) {
      return Form.LABELS;
    }
    if (2 * crumbs > pieces) {
      return Form.RAW;
    }
    return inLargest > SCATTERED * all ? Form.TORN_LABELS : Form.REUSED_LABELS;
  }

  Form form() {
    return form;
  }

  /** In voxels. The form is not {@link Form#RAW}. */
  List<MeasuredParticle> particles() {
    List<MeasuredParticle> particles = new ArrayList<>();
    for (Map.Entry<Float, TIntArrayList> entry : piecesByValue.entrySet()) {
      int[] pieces = entry.getValue().toArray();
      if (form == Form.LABELS || form == Form.TORN_LABELS) {
        int first = pieces[0];
        Arrays.stream(pieces).forEach(piece -> regions.join(first, piece));
        pieces = new int[] {first};
      }
      int segment = isLabel(entry.getKey()) ? entry.getKey().intValue() : 0;
      for (int piece : pieces) {
        particles.add(regions.particle(piece, Double.NaN, segment));
      }
    }
    return particles;
  }
}
