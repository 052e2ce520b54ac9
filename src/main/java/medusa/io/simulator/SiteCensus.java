package medusa.io.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one lattice, without its sites.
 *
 * @param size that of the lattice, as far as the file tells it
 * @param start along each axis, the first site that the file mentions
 * @param reach along each axis, the number of cells' sites in the first layer and in the last
 */
record SiteCensus(
    List<Counted> cells, int[] size, int[] start, boolean statesSize, long[][] reach) {
  /**
   * One cell that has sites.
   *
   * @param center of the whole cell, also if it lies across the lattice's faces
   * @param across for each axis, whether it does
   */
  record Counted(SiteGrid.Owner owner, int label, long sites, double[] center, boolean[] across) {}

  /** Of one cell's sites along one axis. */
  private static final class Sums {
    long all;
    long places;
    long lowerHalf;
    boolean atFirst;
    boolean atLast;
    boolean inMiddle;

    void add(int place, int size) {
      all++;
      places += place;
      lowerHalf += 2 * place < size ? 1 : 0;
      atFirst |= place == 0;
      atLast |= place == size - 1;
      inMiddle |= place == size / 2;
    }

    boolean isAcross(int size) {
      return atFirst && atLast && !inMiddle && size > 2;
    }

    /** The faces lie half a site beyond the outer sites. */
    double center(int size) {
      double center = (double) (places + (isAcross(size) ? lowerHalf * size : 0)) / all;
      return center >= size - 0.5 ? center - size : center;
    }
  }

  static SiteCensus of(SiteGrid grid) {
    int[] size = grid.size();
    Sums[][] sums = new Sums[grid.owners().size() + 1][];
    long[][] reach = new long[3][2];
    int[] labels = grid.labels();
    for (int site = 0; site < labels.length; site++) {
      int label = labels[site];
      if (label > 0 && sums[label] == null) {
        sums[label] = new Sums[] {new Sums(), new Sums(), new Sums()};
      }
      for (int axis = 0, rest = site; label > 0 && axis < 3; rest /= size[axis++]) {
        int place = rest % size[axis];
        sums[label][axis].add(place, size[axis]);
        reach[axis][0] += place == 0 ? 1 : 0;
        reach[axis][1] += place == size[axis] - 1 ? 1 : 0;
      }
    }
    List<Counted> cells = new ArrayList<>();
    for (int label = 1; label < sums.length; label++) {
      if (sums[label] != null) {
        double[] center = new double[3];
        boolean[] across = new boolean[3];
        for (int axis = 0; axis < 3; axis++) {
          center[axis] = sums[label][axis].center(size[axis]);
          across[axis] = sums[label][axis].isAcross(size[axis]);
        }
        cells.add(
            new Counted(grid.owners().get(label - 1), label, sums[label][0].all, center, across));
      }
    }
    int[] start = IntStream.range(0, 3).map(grid::start).toArray();
    return new SiteCensus(cells, size, start, grid.statesSize(), reach);
  }

  /** One cell could be a wall on both sides. Two show that the lattice repeats. */
  boolean repeats(int axis) {
    return cells.stream().filter(cell -> cell.across[axis]).count() > 1;
  }

  /**
   * The number of sites along an axis. Where it is not stated, medium follows the last cell, unless
   * the cells lie against both ends as against walls.
   */
  int extent(int axis) {
    boolean walled = reach[axis][0] > 0 && 2 * reach[axis][1] >= reach[axis][0];
    return size[axis] + (statesSize || walled || repeats(axis) || reach[axis][1] == 0 ? 0 : 1);
  }
}
