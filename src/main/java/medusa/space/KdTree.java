package medusa.space;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * Finds the few points nearest to a place, however far they are. A {@link NeighborSearch} cannot,
 * since its cubes are as wide as a fixed reach. Points are x, y and z in turn in an array. In a
 * periodic space, each is found once, as its nearest copy.
 */
@Internal
public final class KdTree {
  private static final int LEAF = 8;

  /** The points as a k-d tree: a range is split at its middle point, along that point's axis. */
  private final double[] tree;

  /** For each position in the tree, the caller's number of its point. */
  private final int[] numbers;

  private final byte[] axes;

  private final Lattice lattice;

  // For each reduced edge of the lattice.
  private final double[][] edges;
  private final double[] widths;
  private final double[] reaches;

  /** Prepares to search among the points of the given numbers. */
  public KdTree(Lattice lattice, double[] points, int[] members) {
    this.lattice = lattice;
    edges =
        IntStream.range(0, lattice.rank()).mapToObj(lattice::reducedEdge).toArray(double[][]::new);
    widths = IntStream.range(0, lattice.rank()).mapToDouble(lattice::width).toArray();
    reaches = IntStream.range(0, lattice.rank()).mapToDouble(lattice::fractionalReach).toArray();
    numbers = members.clone();
    axes = new byte[numbers.length];
    double[] places = new double[3 * numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      System.arraycopy(points, 3 * numbers[i], places, 3 * i, 3);
    }
    tree = lattice.isPeriodic() ? lattice.wrap(places) : places;
    split(0, numbers.length);
  }

  private void split(int from, int to) {
    if (to - from <= LEAF) {
      return;
    }
    int middle = (from + to) >>> 1;
    int axis = widestAxis(from, to);
    select(from, to - 1, middle, axis);
    axes[middle] = (byte) axis;
    split(from, middle);
    split(middle + 1, to);
  }

  private int widestAxis(int from, int to) {
    int widest = 0;
    double width = 0;
    for (int axis = 0; axis < 3; axis++) {
      double low = tree[3 * from + axis];
      double high = low;
      for (int i = from + 1; i < to; i++) {
        double value = tree[3 * i + axis];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      if (high - low > width) {
        width = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection, which stays quick where many coordinates are equal. */
  private void select(int first, int last, int rank, int axis) {
    long random = 1;
    while (first < last) {
      // Knuth's linear congruential generator. A fixed seed keeps the tree reproducible.
      random = random * 6364136223846793005L + 1442695040888963407L;
      double pivot = tree[3 * (first + (int) (random >>> 33) % (last - first + 1)) + axis];
      int i = first;
      int j = last;
      while (i <= j) {
        while (tree[3 * i + axis] < pivot) {
          i++;
        }
        while (tree[3 * j + axis] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      first = j < rank ? i : first;
      last = rank < i ? j : last;
    }
  }

  private void swap(int i, int j) {
    int number = numbers[i];
    numbers[i] = numbers[j];
    numbers[j] = number;
    for (int axis = 0; axis < 3; axis++) {
      double value = tree[3 * i + axis];
      tree[3 * i + axis] = tree[3 * j + axis];
      tree[3 * j + axis] = value;
    }
  }

  /** A search for up to this many points, which one thread may use again and again. */
  public Search search(int most) {
    return new Search(most);
  }

  /** Finds the points nearest to a place, nearest first. */
  @Internal
  public final class Search {
    private final int[] found;
    private final double[] squares;
    private final double[] place = new double[3];
    private int count;
    private double tooNear = -1;
    private double bound;

    // In a periodic space: the place as it was given and along the edges, and the edges taken off.
    private final double[] given = new double[3];
    private final double[] fractions = new double[edges.length];
    private final double[] steps = new double[edges.length];

    private Search(int most) {
      found = new int[most];
      squares = new double[most];
    }

    /** Makes later searches pass over the points that are no farther than this. */
    public void skipWithin(double distance) {
      tooNear = distance * distance;
    }

    /** Searches within a distance of point {@code i}, and tells how many it found. */
    public int around(double[] points, int i, double reach) {
      System.arraycopy(points, 3 * i, place, 0, 3);
      count = 0;
      bound = Math.nextUp(reach * reach);
      if (edges.length == 0) {
        visit(0, numbers.length);
      } else {
        System.arraycopy(place, 0, given, 0, 3);
        Arrays.setAll(fractions, edge -> lattice.fraction(given, edge));
        visitCopies(0);
      }
      return count;
    }

    /**
     * Searches from each copy of the place that is near the reduced cell, first from the one
     * inside. Unlike {@link LatticeCopies}, it stops as soon as the shrinking bound rules out the
     * rest.
     */
    private void visitCopies(int edge) {
      if (edge == edges.length) {
        for (int axis = 0; axis < 3; axis++) {
          place[axis] = given[axis];
          for (int i = 0; i < edges.length; i++) {
            place[axis] -= steps[i] * edges[i][axis];
          }
        }
        visit(0, numbers.length);
        return;
      }
      double whole = Math.floor(fractions[edge]);
      steps[edge] = whole;
      visitCopies(edge + 1);
      double below = fractions[edge] - whole;
      for (int side = -1; side <= 1; side += 2) {
        double outside = side < 0 ? below : 1 - below;
        for (int times = 1; isNear(edge, outside + times - 1); times++) {
          steps[edge] = whole + side * times;
          visitCopies(edge + 1);
        }
      }
    }

    /** Whether a place that is this share of an edge outside the reduced cell can find anything. */
    private boolean isNear(int edge, double outside) {
      return outside <= reaches[edge] && outside * widths[edge] * outside * widths[edge] < bound;
    }

    public int point(int rank) {
      return found[rank];
    }

    /** All that the latest search found. */
    public int[] points() {
      return Arrays.copyOf(found, count);
    }

    /** How far each of those is. */
    public double[] distances() {
      double[] distances = new double[count];
      for (int rank = 0; rank < count; rank++) {
        distances[rank] = Math.sqrt(squares[rank]);
      }
      return distances;
    }

    public double square(int rank) {
      return squares[rank];
    }

    private void visit(int from, int to) {
      if (to - from <= LEAF) {
        consider(from, to);
        return;
      }
      int middle = (from + to) >>> 1;
      double beyond = place[axes[middle]] - tree[3 * middle + axes[middle]];
      visit(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to);
      if (beyond * beyond < bound) {
        consider(middle, middle + 1);
        visit(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle);
      }
    }

    private void consider(int from, int to) {
      double[] points = tree;
      for (int i = from; i < to; i++) {
        double x = points[3 * i] - place[0];
        double y = points[3 * i + 1] - place[1];
        double z = points[3 * i + 2] - place[2];
        double square = x * x + y * y + z * z;
        if (!(square >= bound || square <= tooNear)) {
          keep(i, square);
        }
      }
    }

    private void keep(int i, double square) {
      if (edges.length > 0 && !replacesCopy(numbers[i], square)) {
        return;
      }
      int at = count < found.length ? count++ : count - 1;
      for (; at > 0 && squares[at - 1] > square; at--) {
        squares[at] = squares[at - 1];
        found[at] = found[at - 1];
      }
      squares[at] = square;
      found[at] = numbers[i];
      if (count == found.length) {
        bound = squares[count - 1];
      }
    }

    /** Drops a farther copy of a point from the results. False if a nearer one is there. */
    private boolean replacesCopy(int number, double square) {
      for (int at = 0; at < count; at++) {
        if (found[at] == number) {
          if (squares[at] <= square) {
            return false;
          }
          count--;
          System.arraycopy(found, at + 1, found, at, count - at);
          System.arraycopy(squares, at + 1, squares, at, count - at);
        }
      }
      return true;
    }
  }
}
