package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import org.apache.commons.math3.stat.StatUtils;

/** Which types of one frame lie inside, and which other types are around them. */
final class RadialLayering {
  /**
   * The outer type must cover this share of the inner type's boundary. It is above what two types
   * cover that lie side by side: 0.33 for the halves of a ball, and 0.39 for those of a disk.
   */
  private static final double LEAST_COVERAGE = 0.4;

  /** An inner cell has at most this share of an outer cell's free surface, on average. */
  private static final double MOST_EXPOSURE = 0.5;

  /**
   * The segregation index that two buried types need between them, for one to lie inside the other.
   */
  private static final double LEAST_SEGREGATION = 0.2;

  /**
   * The same share for equal volumes of the two types. It is 1 for types side by side, and above
   * {@link #MOST_EXPOSURE} since the balls at the surface bulge.
   */
  private static final double MOST_EXPOSURE_BY_VOLUME = 0.75;

  /**
   * Cells with less than this share of the others' room have little free surface wherever they lie.
   */
  private static final double SMALLER = 0.75;

  /** So their mean distance from the middle must be below this share of the others'. */
  private static final double DEEPER = 0.85;

  /** Without segregation, burial is a second look at the same types, and must reach this level. */
  private static final double LEVEL_ALONE = 0.02;

  /** And the type must lie this deep. */
  private static final double DEEPER_ALONE = 0.7;

  private static final int RADIAL = Measure.RADIAL_POSITION.ordinal();

  private final FrameGeometry geometry;
  private final int[] types;
  private final List<String> names;

  RadialLayering(FrameGeometry geometry, int[] types, List<String> names) {
    this.geometry = geometry;
    this.types = types;
    this.names = names;
  }

  /**
   * By assignment, each type's burial: how much less free surface it has than its share of the
   * cells would give it. It is divided by the spread under random types, up to a factor that all
   * types share, so that small and large types compare.
   */
  private double[][] burials(TypeBatch batch) {
    double[] surfaces = geometry.shapes().freeSurface();
    int allCells = 0;
    double allFree = 0;
    for (int cell = 0; cell < types.length; cell++) {
      if (types[cell] >= 0) {
        allCells++;
        allFree += surfaces[cell];
      }
    }
    long[][] cells = batch.cellsByType();
    double[] free = batch.sums(surfaces);
    double[][] burials = new double[batch.size()][names.size()];
    for (int i = 0; i < burials.length; i++) {
      for (int type = 0; type < names.size(); type++) {
        double share = (double) cells[i][type] / allCells;
        double spread = Math.sqrt(cells[i][type] * (1 - share));
        burials[i][type] =
            spread > 0 ? (share * allFree - free[batch.slot(i, 1 + type)]) / spread : 0;
      }
    }
    return burials;
  }

  /** For each assignment, the greatest burial of any type. */
  double[] deepestBurials(TypeBatch batch) {
    double[][] burials = burials(batch);
    double[] deepest = new double[burials.length];
    Arrays.setAll(deepest, i -> StatUtils.max(burials[i]));
    return deepest;
  }

  /**
   * The types that lie inside, from the largest down. One that no single type surrounds has the
   * empty string as its outer type.
   *
   * @param deepest the deepest burial of the frame's own types and of each shuffle
   */
  List<Engulfment> buried(double[] deepest, boolean segregated, TypeSizes sizes) {
    double[] burials = burials(TypeBatch.of(types, names.size()))[0];
    double[][] values = new FrameMeasures(geometry, types, names.size()).of(types);
    TypePairs pairs = new TypePairs(geometry, types, names.size());
    int[] cells = new int[names.size()];
    Arrays.stream(types).filter(type -> type >= 0).forEach(type -> cells[type]++);
    List<Engulfment> buried = new ArrayList<>();
    for (int inner : fromLargest(cells)) {
      double p = ShuffleRanking.share(deepest, burials[inner]);
      if (burials[inner] > 0 && p <= (segregated ? Conclusion.LEVEL : LEVEL_ALONE)) {
        int outer = closest(inner, pairs);
        double[] own = values[1 + inner];
        double boundary = boundary(own, pairs.area(inner, inner));
        double coverage = pairs.area(inner, outer) / boundary;
        boolean covered =
            segregated
                ? 1 - own[Measure.FREE_SURFACE.ordinal()] / boundary > LEAST_COVERAGE
                : coverage > LEAST_COVERAGE;
        // Free surface alone would mislead, since small and crowded cells have little anywhere.
        if (covered
            && isBeneath(inner, outer, values, cells)
            && own[RADIAL] < values[1 + outer][RADIAL]
            && isDeeper(inner, outer, segregated, sizes)) {
          String around = coverage > LEAST_COVERAGE ? names.get(outer) : "";
          buried.add(new Engulfment(around, names.get(inner), coverage, p));
        }
      }
    }
    return buried;
  }

  /**
   * The middle is that of the cells' room, since many small cells would pull the centroid to their
   * side.
   */
  private boolean isDeeper(int inner, int outer, boolean segregated, TypeSizes sizes) {
    if (segregated && sizes.room(inner) >= SMALLER * sizes.room(outer)) {
      return true;
    }
    double[] centers =
        SpecimenUnwrapping.of(geometry.centers(), geometry.edgeEnds(), geometry.lattice());
    double room = Arrays.stream(types).mapToDouble(sizes::room).sum();
    Vector3 middle =
        IntStream.range(0, types.length)
            .mapToObj(cell -> Vector3.of(centers, cell).times(sizes.room(types[cell]) / room))
            .reduce(Vector3.ZERO, Vector3::plus);
    IntToDoubleFunction distance =
        type ->
            IntStream.range(0, types.length)
                .filter(cell -> types[cell] == type)
                .mapToDouble(cell -> Vector3.of(centers, cell).minus(middle).length())
                .average()
                .orElse(Double.NaN);
    return distance.applyAsDouble(inner)
        < (segregated ? DEEPER : DEEPER_ALONE) * distance.applyAsDouble(outer);
  }

  /** Under a type that is buried too, free surface cannot tell a core from scattered cells. */
  private boolean isBeneath(int inner, int outer, double[][] values, int[] cells) {
    double own = exposure(values[1 + inner], cells[inner]);
    double around = exposure(values[1 + outer], cells[outer]);
    double buried = MOST_EXPOSURE * exposure(values[0], types.length);
    if (around > buried) {
      return own <= MOST_EXPOSURE * around
          && exposureByVolume(values[1 + inner])
              <= MOST_EXPOSURE_BY_VOLUME * exposureByVolume(values[1 + outer]);
    }
    int[] both =
        Arrays.stream(types).map(type -> type == inner || type == outer ? type : -1).toArray();
    return own <= buried
        && ContactGraph.of(geometry.edgeEnds(), both).segregation(both, names.size())
            >= LEAST_SEGREGATION;
  }

  private static double exposure(double[] values, int cells) {
    return values[Measure.FREE_SURFACE.ordinal()] / cells;
  }

  private static double exposureByVolume(double[] values) {
    return values[Measure.FREE_SURFACE.ordinal()] / values[Measure.VOLUME.ordinal()];
  }

  private static double boundary(double[] values, double within) {
    return values[Measure.FREE_SURFACE.ordinal()] + values[Measure.CONTACT_AREA.ordinal()] - within;
  }

  private static List<Integer> fromLargest(int[] cells) {
    return IntStream.range(0, cells.length)
        .boxed()
        .sorted(Comparator.comparingInt(type -> -cells[type]))
        .toList();
  }

  private int closest(int inner, TypePairs pairs) {
    return IntStream.range(0, names.size())
        .filter(type -> type != inner)
        .boxed()
        .max(Comparator.comparingDouble(type -> pairs.area(inner, type)))
        .orElseThrow();
  }
}
