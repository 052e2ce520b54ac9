package medusa.io.image;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.hash.TIntIntHashMap;
import medusa.work.UnionFind;

/**
 * Measures how connected the labels are within their planes. A cell's label is one piece, while a
 * gray value of a raw image, or the white of a mask, is scattered over many.
 */
final class LabelPieces {
  private final TIntArrayList starts = new TIntArrayList();
  private final TIntArrayList ends = new TIntArrayList();
  private final TIntArrayList labels = new TIntArrayList();
  private final UnionFind pieces = new UnionFind(0);
  private int rowStart;
  private int above;
  private long voxels;
  private long inLargestPieces;

  /** Adds the pixels from start to just before end. Runs come in reading order. */
  void addRun(int label, int start, int end) {
    int run = pieces.add();
    starts.add(start);
    ends.add(end);
    labels.add(label);
    while (above < rowStart && ends.get(above) < start) {
      above++;
    }
    for (int other = above; other < rowStart && starts.get(other) <= end; other++) {
      if (labels.get(other) == label) {
        pieces.attach(pieces.root(run), pieces.root(other));
      }
    }
  }

  void endRow() {
    above = rowStart;
    rowStart = pieces.size();
  }

  void endPlane() {
    int[] sizes = new int[pieces.size()];
    for (int run = 0; run < sizes.length; run++) {
      sizes[pieces.root(run)] += ends.get(run) - starts.get(run);
    }
    TIntIntHashMap largest = new TIntIntHashMap();
    for (int run = 0; run < sizes.length; run++) {
      voxels += sizes[run];
      int gain = sizes[run] - largest.get(labels.get(run));
      if (gain > 0) {
        largest.put(labels.get(run), sizes[run]);
        inLargestPieces += gain;
      }
    }
    starts.resetQuick();
    ends.resetQuick();
    labels.resetQuick();
    pieces.clear();
    rowStart = 0;
    above = 0;
  }

  long voxels() {
    return voxels;
  }

  /** The share of the labeled voxels so far that lie in their label's largest piece. */
  double cohesion() {
    return voxels == 0 ? 1 : (double) inLargestPieces / voxels;
  }
}
