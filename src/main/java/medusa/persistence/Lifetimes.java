package medusa.persistence;

import java.util.Arrays;
import java.util.BitSet;
import medusa.work.Internal;

/**
 * A complex in which each simplex lives for an interval of moments, within those of its faces. In a
 * moment, simplices first enter and then leave.
 *
 * <p>A {@link LifetimesBuilder} fills it from the last moment back to the first. The simplices of
 * each dimension are numbered as they are met, so that the one that leaves next always has the
 * highest number left.
 */
@Internal
public final class Lifetimes {
  /** The group of a simplex whose vertices are not all of one. */
  public static final int NO_GROUP = -1;

  /** A simplex with the times at which it enters and leaves. */
  @Internal
  @FunctionalInterface
  public interface LifeVisitor {
    void visit(int simplex, double start, double end);
  }

  /**
   * Where the complex lies.
   *
   * @param periodicAxes in how many directions it repeats
   */
  @Internal
  public record Space(int dimension, int periodicAxes) {
    /** For a complex with no geometry behind it. */
    static final Space NONE = new Space(0, 0);
  }

  /** The simplices of one dimension. */
  static final class Layer {
    final int faceCount;
    // By simplex. Its faces ascend.
    final PagedInts faces = new PagedInts();
    final PagedInts deaths = new PagedInts();
    // From the last birth to the first.
    final PagedInts born = new PagedInts();
    final PagedInts births = new PagedInts();

    Layer(int dimension) {
      faceCount = dimension == 0 ? 0 : dimension + 1;
    }

    int count() {
      return deaths.size();
    }
  }

  private final Layer[] simplices;
  private final double[] times;
  private final Space space;
  // Counted from the last moment.
  private final BitSet flips;
  // By dimension and simplex, or null if there are no groups.
  private final int[][] groups;

  Lifetimes(Layer[] simplices, double[] times, BitSet flips, Space space, int[][] groups) {
    this.simplices = simplices;
    this.times = times;
    this.flips = flips;
    this.space = space;
    this.groups = groups;
  }

  /** The same simplices, given the group of each vertex or {@link #NO_GROUP}. */
  public Lifetimes grouped(int[] ofVertices) {
    int[][] all = new int[simplices.length][];
    all[0] = ofVertices;
    for (int dimension = 1; dimension < all.length; dimension++) {
      all[dimension] = groupsOf(simplices[dimension], all[dimension - 1]);
    }
    return new Lifetimes(simplices, times, flips, space, all);
  }

  private static int[] groupsOf(Layer layer, int[] ofFaces) {
    int[] groups = new int[layer.count()];
    for (int simplex = 0; simplex < groups.length; simplex++) {
      int one = ofFaces[layer.faces.get(layer.faceCount * simplex)];
      int other = ofFaces[layer.faces.get(layer.faceCount * simplex + 1)];
      // All ones, which is NO_GROUP, if they differ. A branch would be unpredictable.
      groups[simplex] = one | (one - other | other - one) >> 31;
    }
    return groups;
  }

  /** By simplex. Not to be changed. */
  int[] groups(int dimension) {
    return groups[dimension];
  }

  Layer simplices(int dimension) {
    return simplices[dimension];
  }

  int dimension() {
    return simplices.length - 1;
  }

  Space space() {
    return space;
  }

  /** Whether all that happens in a moment is one flip within the complex. */
  boolean isFlip(int moment) {
    return flips.get(times.length - 1 - moment);
  }

  /** That of the torus that the complex may fill, or 0 if a direction is open. */
  int torusDimension() {
    return space.periodicAxes == space.dimension ? space.dimension : 0;
  }

  public long simplexCount() {
    return Arrays.stream(simplices).mapToLong(Layer::count).sum();
  }

  public int simplexCount(int dimension) {
    return simplices[dimension].count();
  }

  /** A simplex's group, or {@link #NO_GROUP}. */
  public int group(int dimension, int simplex) {
    return groups[dimension][simplex];
  }

  /** A simplex's vertices, in no order. */
  public int[] corners(int dimension, int simplex) {
    int[] corners = new int[dimension + 1];
    copyCorners(dimension, simplex, corners);
    return corners;
  }

  /** Any two of a simplex's faces have all its vertices between them. */
  private void copyCorners(int dimension, int simplex, int[] corners) {
    if (dimension == 0) {
      corners[0] = simplex;
    } else {
      copyCorners(dimension - 1, face(dimension, simplex, 0), corners);
      corners[dimension] =
          otherCorner(dimension - 1, face(dimension, simplex, 1), corners, dimension);
    }
  }

  /** The vertex of a simplex that is not among so many known ones, or -1. */
  private int otherCorner(int dimension, int simplex, int[] known, int count) {
    if (dimension > 0) {
      return Math.max(
          otherCorner(dimension - 1, face(dimension, simplex, 0), known, count),
          otherCorner(dimension - 1, face(dimension, simplex, 1), known, count));
    }
    int other = simplex;
    for (int i = 0; i < count; i++) {
      // All ones if they are equal. A branch would be unpredictable.
      other |= (known[i] ^ simplex) - 1 >> 31;
    }
    return other;
  }

  int momentCount() {
    return times.length;
  }

  double time(int moment) {
    return times[moment];
  }

  /** The last moment that is not after a time, or -1. */
  public int momentAt(double time) {
    int low = -1;
    int high = times.length;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      low = times[middle] <= time ? middle : low;
      high = times[middle] <= time ? high : middle;
    }
    return low;
  }

  /** One of the {@code dimension + 1} faces of a simplex. */
  public int face(int dimension, int simplex, int index) {
    return simplices[dimension].faces.get((dimension + 1) * simplex + index);
  }

  /** Visits the simplices of one dimension in the order in which they enter. */
  public void forEachLife(int dimension, LifeVisitor visitor) {
    Layer layer = simplices[dimension];
    for (int entry = layer.count() - 1; entry >= 0; entry--) {
      int simplex = layer.born.get(entry);
      visitor.visit(simplex, times[layer.births.get(entry)], times[layer.deaths.get(simplex)]);
    }
  }

  /** Starts before the first moment. */
  public Survivors survivors(int dimension) {
    return new Survivors(simplices[dimension]);
  }

  /** Lists the living simplices of one dimension, at ever later moments. */
  @Internal
  public static final class Survivors {
    private final Layer layer;
    private int unborn;
    private int notLeft;
    private int[] living = new int[0];

    private Survivors(Layer layer) {
      this.layer = layer;
      unborn = layer.count();
      notLeft = layer.count();
    }

    /** Those that live after a moment, which is not before the one last asked for. */
    public int[] after(int moment) {
      while (notLeft > 0 && layer.deaths.get(notLeft - 1) <= moment) {
        notLeft--;
      }
      int known = unborn;
      while (unborn > 0 && layer.births.get(unborn - 1) <= moment) {
        unborn--;
      }
      int[] candidates = Arrays.copyOf(living, living.length + known - unborn);
      for (int entry = unborn; entry < known; entry++) {
        candidates[living.length + entry - unborn] = layer.born.get(entry);
      }
      int count = 0;
      for (int simplex : candidates) {
        candidates[count] = simplex;
        count += simplex < notLeft ? 1 : 0;
      }
      living = Arrays.copyOf(candidates, count);
      return living.clone();
    }
  }
}
