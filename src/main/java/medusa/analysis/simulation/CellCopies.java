package medusa.analysis.simulation;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.space.Lattice;
import medusa.space.LatticeCopies;

/**
 * The cells and, numbered after them, those of their copies in a periodic space that may be near a
 * cell. Of two opposite translations only one is used, so that each pair occurs once. In open space
 * there are no copies.
 */
final class CellCopies {
  private final Lattice lattice;
  private final double[] positions;
  private final double reach;
  private final TIntArrayList owners = new TIntArrayList();

  /** From each cell to its copy. Those of the cells themselves lead into the reduced cell. */
  private final TDoubleArrayList shifts = new TDoubleArrayList();

  private final double[] places;

  /** The positions may change, and {@link #follow} then moves the copies. */
  CellCopies(double[] positions, Lattice lattice, double reach) {
    this.positions = positions;
    this.lattice = lattice;
    this.reach = reach;
    double[] wrapped = lattice.wrap(positions);
    int cells = positions.length / 3;
    for (int cell = 0; cell < cells; cell++) {
      add(cell, Arrays.copyOfRange(wrapped, 3 * cell, 3 * cell + 3));
    }
    for (int cell = 0; cell < cells; cell++) {
      addCopies(cell, Arrays.copyOfRange(wrapped, 3 * cell, 3 * cell + 3));
    }
    places = lattice.isPeriodic() ? new double[shifts.size()] : positions;
    follow();
  }

  private void addCopies(int cell, double[] place) {
    LatticeCopies.forEachNearCell(
        lattice,
        place,
        reach,
        (copy, steps) -> {
          if (leadsForward(steps)) {
            add(cell, copy);
          }
        });
  }

  /** Whether the first step that is not 0 is positive. */
  private static boolean leadsForward(double[] steps) {
    for (double step : steps) {
      if (step != 0) {
        return step > 0;
      }
    }
    return false;
  }

  private void add(int cell, double[] place) {
    owners.add(cell);
    for (int axis = 0; axis < 3; axis++) {
      shifts.add(place[axis] - positions[3 * cell + axis]);
    }
  }

  void follow() {
    for (int i = 0; lattice.isPeriodic() && i < places.length; i++) {
      places[i] = positions[3 * owners.getQuick(i / 3) + i % 3] + shifts.getQuick(i);
    }
  }

  /** As x, y, z, x, y, z, ... Not to be changed. */
  double[] places() {
    return places;
  }

  /** The cell that each place belongs to. */
  int[] owners() {
    return owners.toArray();
  }
}
