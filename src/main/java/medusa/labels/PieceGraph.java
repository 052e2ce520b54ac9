package medusa.labels;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import medusa.labels.Pieces.Wall;
import medusa.work.Quantile;

/** Which pieces of a frame touch, those of the background too. It tells what cells enclose. */
final class PieceGraph {
  /** A space smaller than this share of the median cell is a flaw of the segmentation, or a gap. */
  private static final double SMALLEST_SPACE = 0.25;

  /** A step into the next box along x, y or z. Each axis has 20 bits of a sum of steps. */
  private static final long[] STEPS = {1L, 1L << 20, 1L << 40};

  /** Counts of spaces. One is open if it reaches the image's edge, or winds around the box. */
  record Spaces(int enclosed, int open) {}

  private final int[] owners;
  private final long[] voxels;
  private final BitSet onEdge = new BitSet();

  // For each piece, from its start on: the pieces that it touches, and the step that leads there.
  private final int[] starts;
  private final int[] others;
  private final byte[] steps;

  private final double smallestSpace;

  /** The owners are the cell of each piece, or -1 for the background. */
  PieceGraph(List<Piece> pieces, List<Wall> walls, int[] owners) {
    this.owners = owners;
    voxels = pieces.stream().mapToLong(piece -> piece.voxels).toArray();
    double[] ofCells = new double[Arrays.stream(owners).max().orElse(-1) + 1];
    for (int piece = 0; piece < owners.length; piece++) {
      onEdge.set(piece, pieces.get(piece).reachesEdge());
      if (owners[piece] >= 0) {
        ofCells[owners[piece]] += voxels[piece];
      }
    }
    smallestSpace = ofCells.length == 0 ? 0 : SMALLEST_SPACE * Quantile.lowerMedian(ofCells);
    starts = new int[owners.length + 1];
    for (Wall wall : walls) {
      starts[wall.lower()]++;
      starts[wall.upper()]++;
    }
    for (int piece = 0; piece < owners.length; piece++) {
      starts[piece + 1] += starts[piece];
    }
    others = new int[2 * walls.size()];
    steps = new byte[others.length];
    for (Wall wall : walls) {
      int step = wall.wrapped() ? 1 + wall.axis() : 0;
      add(wall.lower(), wall.upper(), step);
      add(wall.upper(), wall.lower(), -step);
    }
  }

  /** The step is 0 within the box, and else 1 plus the axis, with the sign of its direction. */
  private void add(int piece, int other, int step) {
    others[--starts[piece]] = other;
    steps[starts[piece]] = (byte) step;
  }

  /** The spaces that some cells leave, be they empty or full of other cells. */
  Spaces spacesBeside(IntPredicate cells) {
    BitSet seen = new BitSet();
    BitSet closing = new BitSet();
    for (int piece = 0; piece < owners.length; piece++) {
      closing.set(piece, owners[piece] >= 0 && cells.test(owners[piece]));
    }
    seen.or(closing);
    long[] boxes = new long[owners.length];
    Spaces spaces = new Spaces(0, 0);
    for (int first = seen.nextClearBit(0);
        first < owners.length;
        first = seen.nextClearBit(first)) {
      spaces = withSpaceOf(first, closing, seen, boxes, spaces);
    }
    return spaces;
  }

  /** Walks through the space of a piece, and notes in which copy of the box it comes to each. */
  private Spaces withSpaceOf(int first, BitSet closing, BitSet seen, long[] boxes, Spaces before) {
    TIntArrayList space = new TIntArrayList(new int[] {first});
    seen.set(first);
    boolean open = false;
    long size = 0;
    for (int i = 0; i < space.size(); i++) {
      int piece = space.get(i);
      open |= onEdge.get(piece);
      size += voxels[piece];
      for (int at = starts[piece]; at < starts[piece + 1]; at++) {
        long box =
            boxes[piece]
                + (steps[at] == 0 ? 0 : Integer.signum(steps[at]) * STEPS[Math.abs(steps[at]) - 1]);
        if (!seen.get(others[at])) {
          seen.set(others[at]);
          boxes[others[at]] = box;
          space.add(others[at]);
        }
        open |= !closing.get(others[at]) && boxes[others[at]] != box;
      }
    }
    return size < smallestSpace
        ? before
        : new Spaces(before.enclosed + (open ? 0 : 1), before.open + (open ? 1 : 0));
  }
}
