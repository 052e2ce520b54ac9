package medusa.meshing.voxels;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The connected pieces of the regions and of the void within the walls. Voxels are connected across
 * their faces, so the interpolated regions never have more pieces.
 */
@Internal
public final class StackPieces {
  private final RegionField field;
  private final StackGrid grid;
  private final BitSet within;
  private final Progress progress;
  private final int[] around = new int[6];
  private int specks;
  private int pores;
  private long changedVoxels;

  /** The set holds the voxels whose centers lie within the walls. */
  public StackPieces(RegionField field, BitSet within, Progress progress) {
    this.field = field;
    this.within = within;
    this.progress = progress;
    grid = field.grid();
  }

  /** How many pieces of regions were dropped. */
  public int specks() {
    return specks;
  }

  /** How many pieces of the void were filled. */
  public int pores() {
    return pores;
  }

  public long changedVoxels() {
    return changedVoxels;
  }

  /** Gives each piece below this volume to the region with which it shares the most faces. */
  public void dropBelow(double volume) {
    if (volume <= grid.voxelVolume()) {
      return;
    }
    forEach(
        piece -> {
          if (piece.size() * grid.voxelVolume() < volume) {
            drop(piece.toArray());
          }
        });
  }

  private void drop(int[] piece) {
    int own = field.regionOf(piece[0]);
    Map<Integer, Integer> faces = new TreeMap<>();
    for (int voxel : piece) {
      for (int next : beside(voxel)) {
        if (next >= 0 && field.regionOf(next) != own) {
          faces.merge(field.regionOf(next), 1, Integer::sum);
        }
      }
    }
    if (!faces.isEmpty()) {
      int heir = Collections.max(faces.entrySet(), Map.Entry.comparingByValue()).getKey();
      Arrays.stream(piece).forEach(voxel -> field.reassign(voxel, heir));
      specks += own == 0 ? 0 : 1;
      pores += own == 0 ? 1 : 0;
      changedVoxels += piece.length;
    }
  }

  /**
   * The neighbors across the six faces, with -1 beyond the walls, in an array that is used again.
   */
  private int[] beside(int voxel) {
    grid.neighbors(voxel, around);
    for (int side = 0; side < around.length; side++) {
      around[side] = around[side] >= 0 && within.get(around[side]) ? around[side] : -1;
    }
    return around;
  }

  /** Hands over the voxels of each piece, in a list that is used again. */
  private void forEach(Consumer<TIntArrayList> action) {
    BitSet seen = new BitSet(grid.count());
    TIntArrayList piece = new TIntArrayList();
    for (int first = within.nextSetBit(0); first >= 0; first = within.nextSetBit(first + 1)) {
      if (seen.get(first)) {
        continue;
      }
      int region = field.regionOf(first);
      piece.resetQuick();
      piece.add(first);
      seen.set(first);
      for (int done = 0; done < piece.size(); done++) {
        if (done % (1 << 16) == 0) {
          progress.checkCanceled();
        }
        for (int next : beside(piece.getQuick(done))) {
          if (next >= 0 && !seen.get(next) && field.regionOf(next) == region) {
            seen.set(next);
            piece.add(next);
          }
        }
      }
      action.accept(piece);
    }
  }

  /** For each piece, the center of a voxel that is farthest from its border: three numbers each. */
  public double[] seeds() {
    TDoubleArrayList seeds = new TDoubleArrayList();
    BitSet reached = new BitSet();
    TIntArrayList front = new TIntArrayList();
    forEach(
        piece -> {
          front.resetQuick();
          for (int i = 0; i < piece.size(); i++) {
            if (isAtBorder(piece.getQuick(i))) {
              front.add(piece.getQuick(i));
              reached.set(piece.getQuick(i));
            }
          }
          int region = field.regionOf(piece.get(0));
          for (int done = 0; done < front.size(); done++) {
            for (int next : beside(front.getQuick(done))) {
              if (next >= 0 && !reached.get(next) && field.regionOf(next) == region) {
                reached.set(next);
                front.add(next);
              }
            }
          }
          seeds.add(grid.center(front.isEmpty() ? piece.get(0) : front.get(front.size() - 1)));
        });
    return seeds.toArray();
  }

  private boolean isAtBorder(int voxel) {
    for (int next : beside(voxel)) {
      if (next < 0 || field.regionOf(next) != field.regionOf(voxel)) {
        return true;
      }
    }
    return false;
  }
}
