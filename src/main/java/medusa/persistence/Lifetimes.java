package medusa.persistence;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * A complex in which each simplex lives for an interval of moments, within those of its faces. In a
 * moment, simplices first enter and then leave.
 *
 * <p>It is filled from the last moment back to the first. The simplices of each dimension are
 * numbered as they are met, so that the one that leaves next always has the highest number left.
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

  /** The simplices of one dimension. */
  static final class Layer {
    final int faceCount;
    // By simplex. Its faces ascend.
    final int[] faces;
    final int[] groups;
    final int[] deaths;
    // From the last birth to the first.
    final int[] born;
    final int[] births;
    private int met;
    private int completed;

    private Layer(int dimension, int count) {
      faceCount = dimension == 0 ? 0 : dimension + 1;
      faces = new int[faceCount * count];
      groups = new int[count];
      deaths = new int[count];
      born = new int[count];
      births = new int[count];
    }

    int count() {
      return groups.length;
    }
  }

  private final Layer[] simplices;
  private final double[] times;
  private final int torusDimension;

  /**
   * Takes the exact number of simplices in each dimension, and each moment's time, ascending.
   *
   * @param torusDimension that of the torus that the complex may fill, or 0 if a direction is open
   */
  public Lifetimes(int[] simplexCounts, double[] times, int torusDimension) {
    this.torusDimension = torusDimension;
    this.simplices = new Layer[simplexCounts.length];
    this.times = times;
    Arrays.setAll(simplices, dimension -> new Layer(dimension, simplexCounts[dimension]));
  }

  /** Adds a vertex at the moment when it leaves, and returns its number. */
  public int addVertex(int group, int death) {
    Layer vertices = simplices[0];
    vertices.groups[vertices.met] = group;
    vertices.deaths[vertices.met] = death;
    return vertices.met++;
  }

  /** Adds a simplex at the moment when it leaves, and returns its number. */
  public int addSimplex(int dimension, int[] faces, int group, int death) {
    Layer layer = simplices[dimension];
    int at = layer.faceCount * layer.met;
    for (int i = 0; i <= dimension; i++) {
      int rank = 0;
      for (int j = 0; j <= dimension; j++) {
        rank += faces[j] < faces[i] ? 1 : 0;
      }
      layer.faces[at + rank] = faces[i];
    }
    layer.groups[layer.met] = group;
    layer.deaths[layer.met] = death;
    return layer.met++;
  }

  /** Completes a simplex at the moment when it enters. */
  public void setBirth(int dimension, int simplex, int birth) {
    Layer layer = simplices[dimension];
    layer.born[layer.completed] = simplex;
    layer.births[layer.completed++] = birth;
  }

  Layer simplices(int dimension) {
    return simplices[dimension];
  }

  int dimension() {
    return simplices.length - 1;
  }

  int torusDimension() {
    return torusDimension;
  }

  public long simplexCount() {
    return Arrays.stream(simplices).mapToLong(Layer::count).sum();
  }

  public int simplexCount(int dimension) {
    return simplices[dimension].count();
  }

  /** A simplex's group, or {@link #NO_GROUP}. */
  public int group(int dimension, int simplex) {
    return simplices[dimension].groups[simplex];
  }

  /** A simplex's vertices, in no order. Any two of its faces have all of them between them. */
  public int[] corners(int dimension, int simplex) {
    if (dimension == 0) {
      return new int[] {simplex};
    }
    int[] corners =
        Arrays.copyOf(corners(dimension - 1, face(dimension, simplex, 0)), dimension + 1);
    for (int corner : corners(dimension - 1, face(dimension, simplex, 1))) {
      int at = 0;
      while (at < dimension && corners[at] != corner) {
        at++;
      }
      corners[at] = corner;
    }
    return corners;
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
    return simplices[dimension].faces[(dimension + 1) * simplex + index];
  }

  /** Visits the simplices of one dimension in the order in which they enter. */
  public void forEachLife(int dimension, LifeVisitor visitor) {
    Layer layer = simplices[dimension];
    for (int entry = layer.count() - 1; entry >= 0; entry--) {
      int simplex = layer.born[entry];
      visitor.visit(simplex, times[layer.births[entry]], times[layer.deaths[simplex]]);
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
    private int[] living = new int[0];

    private Survivors(Layer layer) {
      this.layer = layer;
      unborn = layer.count();
    }

    /** Those that live after a moment, which is not before the one last asked for. */
    public int[] after(int moment) {
      int known = unborn;
      while (unborn > 0 && layer.births[unborn - 1] <= moment) {
        unborn--;
      }
      int[] candidates = Arrays.copyOf(living, living.length + known - unborn);
      System.arraycopy(layer.born, unborn, candidates, living.length, known - unborn);
      int count = 0;
      for (int simplex : candidates) {
        candidates[count] = simplex;
        count += layer.deaths[simplex] > moment ? 1 : 0;
      }
      living = Arrays.copyOf(candidates, count);
      return living.clone();
    }
  }
}
