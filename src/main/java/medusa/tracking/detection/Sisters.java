package medusa.tracking.detection;

import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.BallVolume;
import medusa.work.Quantile;

/**
 * Tells which pieces of a label are cells of their own. TrackMate's export gives a whole lineage
 * one label. But a periodic face, the image's border or a flaw also cut a label apart.
 */
final class Sisters {
  /**
   * A cell has at least these shares of its label's largest piece, and of the median such piece.
   */
  private static final double OF_LARGEST = 0.2;

  private static final double OF_MEDIAN = 0.15;
  private static final int FEWEST_VOXELS = 5;

  /** In sums of radii. Two round cells are at least 1 apart, and the halves of one about 0.6. */
  private static final double APART = 0.95;

  /** In sums of radii. Two pieces on the border that are this near may meet beyond it. */
  private static final double MEETING_OUTSIDE = 3;

  /** A face that this share of the labels touch is that of a thin stack, and says nothing. */
  private static final double THIN = 0.8;

  /**
   * The bits of the three lower faces in {@link VoxelRegions#faces}. Each upper one is the next.
   */
  private static final int LOWER_FACES = 0b010101;

  private final VoxelRegions regions;
  private final double[] voxel;
  private final double median;
  private int tellingFaces;

  /** For one frame, given the pieces of each of its labels. */
  Sisters(VoxelRegions regions, Collection<TIntArrayList> labels, double[] voxel, boolean[] wraps) {
    this.regions = regions;
    this.voxel = voxel;
    int[] largest = labels.stream().mapToInt(pieces -> bySize(pieces).get(0)).toArray();
    median = Quantile.upperMedian(IntStream.of(largest).mapToDouble(regions::voxels).toArray());
    tellingFaces = 0b1111;
    for (int face : new int[] {1 << 4, 1 << 5}) {
      long touching =
          IntStream.of(largest).filter(piece -> (regions.faces(piece) & face) != 0).count();
      tellingFaces |= wraps[2] || touching < THIN * largest.length || largest.length < 5 ? face : 0;
    }
  }

  private List<Integer> bySize(TIntArrayList pieces) {
    return IntStream.of(pieces.toArray())
        .boxed()
        .sorted(Comparator.comparingLong(piece -> -regions.voxels(piece)))
        .toList();
  }

  /** The pieces of one label, cell by cell, each cell's largest first. */
  List<List<Integer>> cells(TIntArrayList label) {
    List<Integer> pieces = bySize(label);
    if (pieces.size() == 1 || mayWrap(pieces)) {
      return List.of(pieces);
    }
    double least =
        Math.max(
            FEWEST_VOXELS,
            Math.max(OF_LARGEST * regions.voxels(pieces.get(0)), OF_MEDIAN * median));
    List<List<Integer>> cells = new ArrayList<>();
    for (int piece : pieces) {
      if (cells.isEmpty()
          || regions.voxels(piece) >= least
              && cells.stream().allMatch(cell -> areTwo(cell.get(0), piece))) {
        cells.add(new ArrayList<>(List.of(piece)));
      } else {
        Collections.min(cells, Comparator.comparingDouble(cell -> distance(cell.get(0), piece)))
            .add(piece);
      }
    }
    return cells;
  }

  /** Whether two pieces lie on opposite faces, where a periodic box would join them. */
  private boolean mayWrap(List<Integer> pieces) {
    int seen = 0;
    for (int piece : pieces) {
      int faces = regions.faces(piece) & tellingFaces;
      int opposite = (faces & LOWER_FACES) << 1 | faces >> 1 & LOWER_FACES;
      if ((seen & opposite) != 0) {
        return true;
      }
      seen |= faces;
    }
    return false;
  }

  private boolean areTwo(int piece, int other) {
    boolean cropped =
        (regions.faces(piece) & tellingFaces) != 0 && (regions.faces(other) & tellingFaces) != 0;
    double radii = radius(regions.voxels(piece)) + radius(regions.voxels(other));

    // What the border leaves of a cell is smaller than the cell.
    return distance(piece, other)
        >= (cropped ? MEETING_OUTSIDE * Math.max(radii, 2 * radius(median)) : APART * radii);
  }

  private double radius(double voxels) {
    int dimension = regions.dimension();
    return BallVolume.radius(
        voxels * voxel[0] * voxel[1] * (dimension == 3 ? voxel[2] : 1), dimension);
  }

  private double distance(int piece, int other) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double step = (regions.centroid(piece, axis) - regions.centroid(other, axis)) * voxel[axis];
      square += step * step;
    }
    return Math.sqrt(square);
  }
}
