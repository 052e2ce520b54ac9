package medusa.space;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.work.Internal;

/**
 * Numbers the copies of items, such as points or tracks, as they are placed. A piece of a periodic
 * space can then be drawn like an open one.
 */
@Internal
public final class CopyPlacement {
  private static final int NONE = -1;

  private final Lattice lattice;

  /** Two copies of an item are twice this far apart or more, so rounding cannot confuse them. */
  private final double near;

  // The copies of each item form a chain.
  private final int[] firsts;
  private final TIntArrayList nexts = new TIntArrayList();
  private final TIntArrayList sources = new TIntArrayList();
  private final TDoubleArrayList places = new TDoubleArrayList();

  /** For this many items, none of which has a place yet. */
  public CopyPlacement(Lattice lattice, int items) {
    this.lattice = lattice;
    near = lattice.shortest() / 2;
    firsts = new int[items];
    Arrays.fill(firsts, NONE);
  }

  /** Of points with three coordinates each. A point is its own first copy, of the same number. */
  public static CopyPlacement of(Lattice lattice, double[] points) {
    CopyPlacement copies = new CopyPlacement(lattice, points.length / 3);
    for (int at = 0; at < points.length; at += 3) {
      copies.at(at / 3, Arrays.copyOfRange(points, at, at + 3));
    }
    return copies;
  }

  /** The copy of an item at a place. If there is none yet, it gets the next number. */
  public int at(int item, double[] place) {
    int last = NONE;
    for (int copy = firsts[item]; copy != NONE; copy = nexts.getQuick(copy)) {
      double x = place[0] - places.getQuick(3 * copy);
      double y = place[1] - places.getQuick(3 * copy + 1);
      double z = place[2] - places.getQuick(3 * copy + 2);
      if (x * x + y * y + z * z <= near * near) {
        return copy;
      }
      last = copy;
    }
    if (last == NONE) {
      firsts[item] = count();
    } else {
      nexts.setQuick(last, count());
    }
    nexts.add(NONE);
    sources.add(item);
    places.add(place);
    return count() - 1;
  }

  /** The copy of an item that is nearest to another copy. The item must have a place already. */
  public int beside(int copy, int item) {
    if (!lattice.isPeriodic()) {
      return firsts[item];
    }
    double[] from = place(copy);
    double[] displacement = lattice.displacement(from, 0, place(firsts[item]), 0);
    return at(
        item,
        new double[] {
          from[0] + displacement[0], from[1] + displacement[1], from[2] + displacement[2]
        });
  }

  /** The corners of a simplex, each beside one copy. */
  public int[] beside(int copy, int[] items) {
    return Arrays.stream(items).map(item -> beside(copy, item)).toArray();
  }

  /** The corners of a simplex, beside each other and with their mean in the box. */
  public int[] inBox(int[] items) {
    double[] corners = new double[3 * items.length];
    for (int i = 0; i < items.length; i++) {
      System.arraycopy(place(firsts[items[i]]), 0, corners, 3 * i, 3);
    }
    double[] moved = gathered(lattice, corners);
    int[] copies = new int[items.length];
    Arrays.setAll(copies, i -> at(items[i], Arrays.copyOfRange(moved, 3 * i, 3 * i + 3)));
    return copies;
  }

  /** Copies of some places that are nearest to the first, and whose mean is in the box. */
  public static double[] gathered(Lattice lattice, double[] places) {
    double[] moved = new double[places.length];
    double[] mean = Arrays.copyOf(places, 3);
    for (int at = 3; at < places.length; at += 3) {
      System.arraycopy(lattice.displacement(places, 0, places, at), 0, moved, at, 3);
      for (int axis = 0; axis < 3; axis++) {
        mean[axis] += moved[at + axis] * 3 / places.length;
      }
    }
    double[] inside = lattice.wrapIntoBox(mean);
    Arrays.setAll(moved, i -> moved[i] + places[i % 3] + (inside[i % 3] - mean[i % 3]));
    return moved;
  }

  public int count() {
    return sources.size();
  }

  /** The item that a copy is of. */
  public int source(int copy) {
    return sources.get(copy);
  }

  public double[] place(int copy) {
    return places.toArray(3 * copy, 3);
  }

  /** Those of all copies, one after another. */
  public double[] places() {
    return places.toArray();
  }
}
