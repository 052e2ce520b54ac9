package medusa.io.simulator;

import gnu.trove.map.hash.TLongIntHashMap;
import java.util.ArrayList;
import java.util.List;
import medusa.io.reading.ReadLog;

/** One lattice of a cellular Potts model, in which each site belongs to a cell or to the medium. */
final class SiteGrid {
  private static final long MOST_SITES = 500_000_000;

  /** A cell, or one compartment of the cluster that stands for a cell. */
  record Owner(long id, long cluster, String type) {}

  private final int[] size;
  private final int[] labels;
  private final List<Owner> owners = new ArrayList<>();
  private final TLongIntHashMap labelOfId = new TLongIntHashMap();

  /** Null if the file states the size. Else the first site along each axis that it mentions. */
  private final int[] start;

  SiteGrid(int[] size, int[] start, ReadLog log) {
    this.size = size;
    this.start = start;
    labels = allocate(size, log);
  }

  static int[] allocate(int[] size, ReadLog log) {
    double sites = (double) size[0] * size[1] * size[2];
    // Measuring the shapes takes a few copies.
    long limit = Math.min(MOST_SITES, Runtime.getRuntime().maxMemory() / (4 * Integer.BYTES));
    if (sites > limit) {
      throw log.error(
          "a lattice of %,d x %,d x %,d sites is past the limit of %,d sites for this memory. Save"
              + " the cells' centers as a table for each step instead.",
          size[0], size[1], size[2], limit);
    }
    return new int[(int) sites];
  }

  int[] size() {
    return size;
  }

  boolean statesSize() {
    return start == null;
  }

  int start(int axis) {
    return start == null ? 0 : start[axis];
  }

  /** With x changing fastest. The medium is 0, and the others count the owners from 1. */
  int[] labels() {
    return labels;
  }

  List<Owner> owners() {
    return owners;
  }

  /** The label of an id, or 0 if it has none yet. */
  int label(long id) {
    return labelOfId.get(id);
  }

  /** Gives a new cell its label. */
  int add(Owner owner) {
    owners.add(owner);
    labelOfId.put(owner.id, owners.size());
    return owners.size();
  }
}
