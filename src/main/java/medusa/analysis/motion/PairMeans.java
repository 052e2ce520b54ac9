package medusa.analysis.motion;

import java.util.List;
import java.util.stream.IntStream;

/** A quantity of pairs of cells: each type's mean with its own kind, and with the other types. */
final class PairMeans {
  private final CellPaths paths;
  // By row.
  private final LineageMean[] same;
  private final LineageMean[] others;

  // The latest pair of tracks, their rows, and what they have so far.
  private int track;
  private int other;
  private int row;
  private int otherRow;
  private double sum;
  private double weight;

  PairMeans(CellPaths paths) {
    this.paths = paths;
    same = LineageMean.several(paths.rowCount());
    others = LineageMean.several(paths.rowCount());
  }

  /** The values of one pair of tracks must follow each other. Both cells have a type. */
  void add(int one, int two, int oneRow, int twoRow, double ownSum, double ownWeight) {
    if (one != track || two != other || oneRow != row || twoRow != otherRow) {
      finishPair();
      track = one;
      other = two;
      row = oneRow;
      otherRow = twoRow;
    }
    sum += ownSum;
    weight += ownWeight;
  }

  private void finishPair() {
    if (weight > 0) {
      int one = paths.lineage(track);
      int two = paths.lineage(other);
      (row == otherRow ? same : others)[row].addPair(one, two, sum, weight);
      if (row != otherRow) {
        others[otherRow].addPair(one, two, sum, weight);
      }
    }
    sum = 0;
    weight = 0;
  }

  List<TypeContrast> contrasts() {
    finishPair();
    return TypeContrast.adjusted(
        IntStream.range(1, same.length)
            .mapToObj(
                type ->
                    new TypeContrast(
                        type,
                        same[type].mean(),
                        others[type].mean(),
                        same[type].pValue(others[type])))
            .toList(),
        false);
  }
}
