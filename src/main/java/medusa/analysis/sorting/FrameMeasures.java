package medusa.analysis.sorting;

import java.util.Arrays;
import medusa.analysis.sorting.ContactGraph.Mix;
import medusa.space.Vector3;
import medusa.work.Sums;

/**
 * Measures one frame under its own types or under shuffled ones. A row is 0 for all cells, or 1
 * plus the index of a type. The formulas are in {@code docs/measures.md}.
 */
final class FrameMeasures {
  private static final int MEASURES = Measure.values().length;

  private final FrameGeometry geometry;
  private final int typeCount;
  private final ContactGraph typed;
  private final ContactGraph unrelated;
  private final ClusterFlood.Neighbors neighbors;
  private final int[] wholeClusters;
  // By axis and cell, the offset from the centroid of all cells, and by cell the distance.
  private final double[][] offsets = new double[3][];
  private final double[] distances;
  private final double gyration;

  /** Notes only which cells have a type, since a shuffle keeps that. */
  FrameMeasures(FrameGeometry geometry, int[] types, int typeCount) {
    this.geometry = geometry;
    this.typeCount = typeCount;
    typed = ContactGraph.of(geometry.edgeEnds(), types);
    ContactGraph between =
        ContactGraph.betweenLineages(geometry.edgeEnds(), types, geometry.lineages());
    unrelated = between.contacts() == typed.contacts() ? typed : between;
    neighbors = ClusterFlood.Neighbors.of(geometry.edgeEnds(), types.length);
    wholeClusters = geometry.clusterSizes(new int[types.length]);
    double[] centers =
        SpecimenUnwrapping.of(geometry.centers(), geometry.edgeEnds(), geometry.lattice());
    for (int axis = 0; axis < 3; axis++) {
      offsets[axis] = centered(centers, axis);
    }
    distances = new double[types.length];
    double[] squares = new double[types.length];
    for (int cell = 0; cell < types.length; cell++) {
      distances[cell] = length(offsets, cell);
      squares[cell] = distances[cell] * distances[cell];
    }
    gyration = Math.sqrt(Sums.mean(squares));
  }

  private static double[] centered(double[] centers, int axis) {
    double[] offsets = new double[centers.length / 3];
    double sum = 0;
    for (int cell = 0; cell < offsets.length; cell++) {
      // Relative to one cell, so that cells at one place are exactly at their centroid.
      offsets[cell] = centers[3 * cell + axis] - centers[axis];
      sum += offsets[cell];
    }
    for (int cell = 0; cell < offsets.length; cell++) {
      offsets[cell] -= sum / offsets.length;
    }
    return offsets;
  }

  private static double length(double[][] vectors, int index) {
    return new Vector3(vectors[0][index], vectors[1][index], vectors[2][index]).length();
  }

  /** The sizes of the clusters of all cells, as {@link TypeClusters} gives them. */
  int[] wholeClusters() {
    return wholeClusters;
  }

  /**
   * By row and by measure, with NaN where undefined. The exchanges are NaN too, since they take two
   * frames.
   */
  double[][] of(int[] types) {
    return measure(TypeBatch.of(types, typeCount), true)[0];
  }

  /** The same for each assignment, but without the contact area, which has no band. */
  double[][][] of(TypeBatch batch) {
    return measure(batch, false);
  }

  private double[][][] measure(TypeBatch batch, boolean withContactArea) {
    double[][][] values = new double[batch.size()][1 + typeCount][MEASURES];
    for (double[][] rows : values) {
      for (double[] row : rows) {
        Arrays.fill(row, Double.NaN);
      }
    }
    addContacts(batch, values);
    addClusters(batch, values);
    addShapes(batch, withContactArea, values);
    addPositions(batch, values);
    return values;
  }

  private static void set(double[] row, Measure measure, double value) {
    row[measure.ordinal()] = value;
  }

  private void addContacts(TypeBatch batch, double[][][] values) {
    Mix[] mixes = typed.mixes(batch);
    Mix[] between = unrelated == typed ? mixes : unrelated.mixes(batch);
    for (int i = 0; i < values.length; i++) {
      Mix mix = mixes[i];
      double[] all = values[i][0];
      set(all, Measure.MIXED_CONTACTS, mix.mixedEnds() / 2);
      set(all, Measure.SEGREGATION_INDEX, mix.segregation());
      set(all, Measure.SEGREGATION_BETWEEN_LINEAGES, between[i].segregation());
      set(all, Measure.SAME_TYPE_SHARE, mix.sameTypeShare());
      for (int type = 0; type < typeCount; type++) {
        double[] own = values[i][1 + type];
        set(own, Measure.MIXED_CONTACTS, mix.mixed()[type]);
        set(own, Measure.SEGREGATION_INDEX, mix.segregation(type));
        set(own, Measure.SEGREGATION_BETWEEN_LINEAGES, between[i].segregation(type));
        set(own, Measure.SAME_TYPE_SHARE, mix.sameTypeShare(type));
      }
    }
  }

  private void addClusters(TypeBatch batch, double[][][] values) {
    int clusters = 0;
    int cells = 0;
    int largest = 0;
    for (int size : wholeClusters) {
      clusters += size > 0 ? 1 : 0;
      cells += size;
      largest = Math.max(largest, size);
    }
    ClusterFlood flood = new ClusterFlood(neighbors, geometry.hidden(), geometry.size(), batch);
    for (int i = 0; i < values.length; i++) {
      setClusters(values[i][0], clusters, cells, largest);
      for (int row = 1; row <= typeCount; row++) {
        int slot = batch.slot(i, row);
        setClusters(values[i][row], flood.clusters[slot], flood.cells[slot], flood.largest[slot]);
      }
    }
  }

  private static void setClusters(double[] row, double clusters, double cells, double largest) {
    set(row, Measure.CLUSTERS, clusters);
    set(row, Measure.LARGEST_CLUSTER, largest);
    set(row, Measure.MEAN_CLUSTER_SIZE, cells / clusters);
  }

  /**
   * The areas of the contacts at each row, where row 0 is for the cells of no type.
   *
   * @param within of those within the row, which count at both ends
   * @param withUntyped of those between a cell that has a type and one that has none
   */
  private record Areas(double[] within, double[] mixed, double[] withUntyped) {
    Areas of(TypeBatch batch, int assignment) {
      return new Areas(
          batch.byRow(within, assignment),
          batch.byRow(mixed, assignment),
          batch.byRow(withUntyped, assignment));
    }
  }

  private void addShapes(TypeBatch batch, boolean withContactArea, double[][][] values) {
    double[] volume = batch.sums(geometry.shapes().volume());
    double[] free = batch.sums(geometry.shapes().freeSurface());
    Areas areas = contactAreas(batch, withContactArea);
    for (int i = 0; i < values.length; i++) {
      setShapes(values[i], batch.byRow(volume, i), batch.byRow(free, i), areas.of(batch, i));
    }
  }

  /** The areas within the rows are NaN unless they are asked for. */
  private Areas contactAreas(TypeBatch batch, boolean within) {
    int slots = batch.slotCount();
    Areas sums = new Areas(new double[slots], new double[slots], new double[slots]);
    Arrays.fill(sums.within, within ? 0 : Double.NaN);
    int[] ends = geometry.shapes().edgeEnds();
    double[] areas = geometry.shapes().contactArea();
    for (int edge = 0; edge < areas.length; edge++) {
      int one = ends[2 * edge];
      int other = ends[2 * edge + 1];
      if (batch.isTyped(one) != batch.isTyped(other)) {
        batch.addAtEnds(sums.withUntyped, one, other, batch.all(), areas[edge]);
      } else {
        if (batch.isTyped(one)) {
          batch.addIfMixed(sums.mixed, one, other, areas[edge]);
        }
        if (within) {
          long differing = batch.isTyped(one) ? batch.differing(one, other) : 0;
          batch.addAtEnds(sums.within, one, other, batch.all() ^ differing, areas[edge]);
        }
      }
    }
    return sums;
  }

  private void setShapes(double[][] rows, double[] volume, double[] free, Areas areas) {
    // The mean chord of a body is this multiple of its volume over its surface.
    double chord = geometry.dimension() == 2 ? Math.PI : 4;
    double allFree = Sums.of(free);
    double typedVolume = 0;
    double typedBoundary = 0;
    for (int row = 1; row <= typeCount; row++) {
      double mixed = areas.mixed[row];
      double boundary = free[row] + mixed + areas.withUntyped[row];
      typedVolume += volume[row];
      typedBoundary += boundary;
      set(rows[row], Measure.CONTACT_AREA, areas.within[row] / 2 + mixed + areas.withUntyped[row]);
      set(rows[row], Measure.MIXED_AREA, mixed);
      set(rows[row], Measure.VOLUME, volume[row]);
      set(rows[row], Measure.DOMAIN_SIZE, chord * volume[row] / boundary);
      set(rows[row], Measure.FREE_SURFACE, free[row]);
      set(rows[row], Measure.FREE_SURFACE_SHARE, free[row] / allFree);
    }
    double allMixed = Sums.of(areas.mixed);
    double thickness = typeCount == 0 ? volume[0] / allFree : typedVolume / typedBoundary;
    set(
        rows[0],
        Measure.CONTACT_AREA,
        (Sums.of(areas.within) + allMixed + Sums.of(areas.withUntyped)) / 2);
    set(rows[0], Measure.MIXED_AREA, allMixed / 2);
    set(rows[0], Measure.VOLUME, Sums.of(volume));
    set(rows[0], Measure.DOMAIN_SIZE, chord * thickness);
    set(rows[0], Measure.FREE_SURFACE, allFree);
    set(rows[0], Measure.FREE_SURFACE_SHARE, allFree / allFree);
  }

  private void addPositions(TypeBatch batch, double[][][] values) {
    long[][] cells = batch.cellsByType();
    double[] distance = batch.sums(distances);
    double[][] offset = {batch.sums(offsets[0]), batch.sums(offsets[1]), batch.sums(offsets[2])};
    for (int i = 0; i < values.length; i++) {
      double mean = Sums.of(batch.byRow(distance, i)) / geometry.size();
      set(values[i][0], Measure.RADIAL_POSITION, mean / mean);
      for (int row = 1; row <= typeCount; row++) {
        int slot = batch.slot(i, row);
        long own = cells[i][row - 1];
        set(values[i][row], Measure.RADIAL_POSITION, distance[slot] / own / mean);
        long others = geometry.size() - own;
        if (others > 0) {
          // The other cells' offsets add up to the opposite of the type's.
          double apart = length(offset, slot) * (1.0 / own + 1.0 / others);
          set(values[i][row], Measure.CENTROID_OFFSET, apart / gyration);
        }
      }
    }
  }
}
