package medusa.space;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.work.Internal;

/**
 * Numbers the copies of things as they are put in places, so that a piece of a periodic space can
 * be drawn like an open one.
 */
@Internal
public final class CopyPlacement {
  private static final int NONE = -1;

  private final Lattice lattice;

  /** Two copies of a thing are twice this far apart or more, so rounding cannot confuse them. */
  private final double near;

  // The copies of each thing form a chain.
  private final int[] firsts;
  private final TIntArrayList nexts = new TIntArrayList();
  private final TIntArrayList sources = new TIntArrayList();
  private final TDoubleArrayList places = new TDoubleArrayList();

  /** Of so many things, none of which has a place yet. */
  public CopyPlacement(Lattice lattice, int things) {
    this.lattice = lattice;
    near = lattice.shortest() / 2;
    firsts = new int[things];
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

  /** The copy of a thing at a place. If there is none yet, it gets the next number. */
  public int at(int thing, double[] place) {
    int last = NONE;
    for (int copy = firsts[thing]; copy != NONE; copy = nexts.getQuick(copy)) {
      double x = place[0] - places.getQuick(3 * copy);
      double y = place[1] - places.getQuick(3 * copy + 1);
      double z = place[2] - places.getQuick(3 * copy + 2);
      if (x * x + y * y + z * z <= near * near) {
        return copy;
      }
      last = copy;
    }
    if (last == NONE) {
      firsts[thing] = count();
    } else {
      nexts.setQuick(last, count());
    }
    nexts.add(NONE);
    sources.add(thing);
    places.add(place);
    return count() - 1;
  }

  /** The copy of a thing that is nearest to another copy. The thing must have a place already. */
  public int beside(int copy, int thing) {
    if (!lattice.isPeriodic()) {
      return firsts[thing];
    }
    double[] from = place(copy);
    double[] way = lattice.way(from, 0, place(firsts[thing]), 0);
    return at(thing, new double[] {from[0] + way[0], from[1] + way[1], from[2] + way[2]});
  }

  /** The corners of a simplex, each beside one copy. */
  public int[] beside(int copy, int[] things) {
    return Arrays.stream(things).map(thing -> beside(copy, thing)).toArray();
  }

  /** The corners of a simplex, beside each other and with their mean in the box. */
  public int[] inBox(int[] things) {
    double[] corners = new double[3 * things.length];
    for (int i = 0; i < things.length; i++) {
      System.arraycopy(place(firsts[things[i]]), 0, corners, 3 * i, 3);
    }
    double[] moved = gathered(lattice, corners);
    int[] copies = new int[things.length];
    Arrays.setAll(copies, i -> at(things[i], Arrays.copyOfRange(moved, 3 * i, 3 * i + 3)));
    return copies;
  }

  /** Copies of some places that are nearest to the first, and whose mean is in the box. */
  public static double[] gathered(Lattice lattice, double[] places) {
    double[] moved = new double[places.length];
    double[] mean = Arrays.copyOf(places, 3);
    for (int at = 3; at < places.length; at += 3) {
      System.arraycopy(lattice.way(places, 0, places, at), 0, moved, at, 3);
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

  /** The thing that a copy is of. */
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
