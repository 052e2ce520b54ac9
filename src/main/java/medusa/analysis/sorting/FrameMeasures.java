package medusa.analysis.sorting;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.analysis.sorting.ContactGraph.Mix;
import medusa.voronoi.CellShapes;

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
  private final int[] wholeClusters;
  // Each cell's offset and distance from the centroid of all cells.
  private final double[] offsets;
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
    wholeClusters = geometry.clusterSizes(new int[types.length]);
    offsets =
        centered(
            SpecimenUnwrapping.of(geometry.centers(), geometry.edgeEnds(), geometry.lattice()));
    distances = new double[types.length];
    Arrays.setAll(distances, cell -> length(offsets, cell));
    gyration = Math.sqrt(Arrays.stream(distances).map(d -> d * d).sum() / types.length);
  }

  private static double[] centered(double[] centers) {
    // Relative to one cell, so that cells at one place are exactly at their centroid.
    double[] offsets = new double[centers.length];
    Arrays.setAll(offsets, i -> centers[i] - centers[i % 3]);
    double[] sums = new double[3];
    for (int i = 0; i < offsets.length; i++) {
      sums[i % 3] += offsets[i];
    }
    Arrays.setAll(offsets, i -> offsets[i] - sums[i % 3] / (centers.length / 3));
    return offsets;
  }

  private static double length(double[] vectors, int index) {
    double x = vectors[3 * index];
    double y = vectors[3 * index + 1];
    double z = vectors[3 * index + 2];
    return Math.sqrt(x * x + y * y + z * z);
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
    Values values = new Values(1 + typeCount);
    int[] cells = new int[1 + typeCount];
    for (int type : types) {
      cells[1 + type]++;
    }
    cells[0] = types.length;
    addContacts(types, values);
    addClusters(types, values);
    addShapes(types, values);
    addPositions(types, cells, values);
    return values.rows;
  }

  private record Values(double[][] rows) {
    Values(int count) {
      this(new double[count][MEASURES]);
      for (double[] row : rows) {
        Arrays.fill(row, Double.NaN);
      }
    }

    void set(int row, Measure measure, double value) {
      rows[row][measure.ordinal()] = value;
    }
  }

  private void addContacts(int[] types, Values values) {
    Mix mix = typed.mix(types, typeCount);
    Mix between = unrelated == typed ? mix : unrelated.mix(types, typeCount);
    values.set(0, Measure.MIXED_CONTACTS, Arrays.stream(mix.mixed()).sum() / 2);
    values.set(0, Measure.SEGREGATION_INDEX, mix.segregation());
    values.set(0, Measure.SEGREGATION_BETWEEN_LINEAGES, between.segregation());
    values.set(0, Measure.SAME_TYPE_SHARE, mix.sameTypeShare());
    for (int type = 0; type < typeCount; type++) {
      values.set(1 + type, Measure.MIXED_CONTACTS, mix.mixed()[type]);
      values.set(1 + type, Measure.SEGREGATION_INDEX, mix.segregation(type));
      values.set(1 + type, Measure.SEGREGATION_BETWEEN_LINEAGES, between.segregation(type));
      values.set(1 + type, Measure.SAME_TYPE_SHARE, mix.sameTypeShare(type));
    }
  }

  private void addClusters(int[] types, Values values) {
    int[] cells = new int[1 + typeCount];
    int[] sizes = geometry.clusterSizes(types);
    int[] clusters = new int[1 + typeCount];
    int[] largest = new int[1 + typeCount];
    for (int cell = 0; cell < types.length; cell++) {
      if (wholeClusters[cell] > 0) {
        clusters[0]++;
        cells[0] += wholeClusters[cell];
        largest[0] = Math.max(largest[0], wholeClusters[cell]);
      }
      if (sizes[cell] > 0 && types[cell] >= 0) {
        clusters[1 + types[cell]]++;
        cells[1 + types[cell]] += sizes[cell];
        largest[1 + types[cell]] = Math.max(largest[1 + types[cell]], sizes[cell]);
      }
    }
    for (int row = 0; row <= typeCount; row++) {
      values.set(row, Measure.CLUSTERS, clusters[row]);
      values.set(row, Measure.LARGEST_CLUSTER, largest[row]);
      values.set(row, Measure.MEAN_CLUSTER_SIZE, (double) cells[row] / clusters[row]);
    }
  }

  /** In the sums, index 0 is for the cells of no type. */
  private void addShapes(int[] types, Values values) {
    CellShapes shapes = geometry.shapes();
    double[] volume = sums(types, shapes.volume());
    double[] free = sums(types, shapes.freeSurface());
    double[][] areas = contactAreas(types);
    double[] within = areas[0];
    double[] mixed = areas[1];
    double[] withUntyped = areas[2];
    // The mean chord of a body is this multiple of its volume over its surface.
    double chord = geometry.dimension() == 2 ? Math.PI : 4;
    double allFree = total(free);
    double typedVolume = 0;
    double typedBoundary = 0;
    for (int row = 1; row <= typeCount; row++) {
      double boundary = free[row] + mixed[row] + withUntyped[row];
      typedVolume += volume[row];
      typedBoundary += boundary;
      values.set(row, Measure.CONTACT_AREA, within[row] / 2 + mixed[row] + withUntyped[row]);
      values.set(row, Measure.MIXED_AREA, mixed[row]);
      values.set(row, Measure.VOLUME, volume[row]);
      values.set(row, Measure.DOMAIN_SIZE, chord * volume[row] / boundary);
      values.set(row, Measure.FREE_SURFACE, free[row]);
      values.set(row, Measure.FREE_SURFACE_SHARE, free[row] / allFree);
    }
    values.set(0, Measure.CONTACT_AREA, (total(within) + total(mixed) + total(withUntyped)) / 2);
    values.set(0, Measure.MIXED_AREA, total(mixed) / 2);
    values.set(0, Measure.VOLUME, total(volume));
    double thickness = typeCount == 0 ? volume[0] / allFree : typedVolume / typedBoundary;
    values.set(0, Measure.DOMAIN_SIZE, chord * thickness);
    values.set(0, Measure.FREE_SURFACE, allFree);
    values.set(0, Measure.FREE_SURFACE_SHARE, allFree / allFree);
  }

  /**
   * By type: the areas of its contacts within itself, which count at both ends, with other types,
   * and with cells of no type. The sums are chosen without a branch, which shuffled types would
   * make unpredictable.
   */
  private double[][] contactAreas(int[] types) {
    int rows = 1 + typeCount;
    double[] sums = new double[3 * rows];
    int[] ends = geometry.shapes().edgeEnds();
    double[] areas = geometry.shapes().contactArea();
    for (int edge = 0; edge < areas.length; edge++) {
      int one = types[ends[2 * edge]];
      int other = types[ends[2 * edge + 1]];
      int untyped = (one | other) >>> 31;
      int first = 1 + rows * (ContactGraph.differs(1 + one, 1 + other) << untyped);
      sums[first + one] += areas[edge];
      sums[first + other] += areas[edge];
    }
    return IntStream.range(0, 3)
        .mapToObj(kind -> Arrays.copyOfRange(sums, kind * rows, (kind + 1) * rows))
        .toArray(double[][]::new);
  }

  private void addPositions(int[] types, int[] cells, Values values) {
    double[] distance = sums(types, distances);
    double[] offset = new double[3 * (1 + typeCount)];
    for (int cell = 0; cell < types.length; cell++) {
      for (int axis = 0; axis < 3; axis++) {
        offset[3 * (1 + types[cell]) + axis] += offsets[3 * cell + axis];
      }
    }
    double mean = total(distance) / cells[0];
    values.set(0, Measure.RADIAL_POSITION, mean / mean);
    for (int row = 1; row <= typeCount; row++) {
      values.set(row, Measure.RADIAL_POSITION, distance[row] / cells[row] / mean);
      int others = cells[0] - cells[row];
      if (others > 0) {
        // The other cells' offsets add up to the opposite of the type's.
        double apart = length(offset, row) * (1.0 / cells[row] + 1.0 / others);
        values.set(row, Measure.CENTROID_OFFSET, apart / gyration);
      }
    }
  }

  private double[] sums(int[] types, double[] byCell) {
    double[] sums = new double[1 + typeCount];
    for (int cell = 0; cell < types.length; cell++) {
      sums[1 + types[cell]] += byCell[cell];
    }
    return sums;
  }

  private static double total(double[] sums) {
    return Arrays.stream(sums).sum();
  }
}
