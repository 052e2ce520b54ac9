package medusa.persistence;

import java.util.Arrays;
import medusa.work.Internal;

/**
 * A cell complex in which each cell lives for an interval of moments, within those of its faces. In
 * a moment, cells first enter and then leave.
 *
 * <p>It is filled from the last moment back to the first. The cells of each dimension are numbered
 * as they are met, so that the one that leaves next always has the highest number left.
 */
@Internal
public final class Lifetimes {
  /** The group of a cell whose vertices are not all of one. */
  public static final int NO_GROUP = -1;

  /** A cell with the times at which it enters and leaves. */
  @Internal
  @FunctionalInterface
  public interface LifeVisitor {
    void visit(int cell, double start, double end);
  }

  /** The cells of one dimension. */
  static final class Cells {
    final int faceCount;
    // By cell. Its faces ascend.
    final int[] faces;
    final int[] groups;
    final int[] deaths;
    // From the last birth to the first.
    final int[] born;
    final int[] births;
    private int met;
    private int completed;

    private Cells(int dimension, int count) {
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

  private final Cells[] cells;
  private final double[] times;
  private final int torusDimension;

  /**
   * Takes the exact number of cells in each dimension, and each moment's time, ascending.
   *
   * @param torusDimension that of the torus that the complex may fill, or 0 if a direction is open
   */
  public Lifetimes(int[] cellCounts, double[] times, int torusDimension) {
    this.torusDimension = torusDimension;
    this.cells = new Cells[cellCounts.length];
    this.times = times;
    Arrays.setAll(cells, dimension -> new Cells(dimension, cellCounts[dimension]));
  }

  /** Adds a vertex at the moment when it leaves, and returns its number. */
  public int addVertex(int group, int death) {
    Cells vertices = cells[0];
    vertices.groups[vertices.met] = group;
    vertices.deaths[vertices.met] = death;
    return vertices.met++;
  }

  /** Adds a simplex at the moment when it leaves, and returns its number. */
  public int addSimplex(int dimension, int[] faces, int group, int death) {
    Cells layer = cells[dimension];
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

  /** Completes a cell at the moment when it enters. */
  public void setBirth(int dimension, int cell, int birth) {
    Cells layer = cells[dimension];
    layer.born[layer.completed] = cell;
    layer.births[layer.completed++] = birth;
  }

  Cells cells(int dimension) {
    return cells[dimension];
  }

  int dimension() {
    return cells.length - 1;
  }

  int torusDimension() {
    return torusDimension;
  }

  public long cellCount() {
    return Arrays.stream(cells).mapToLong(Cells::count).sum();
  }

  public int cellCount(int dimension) {
    return cells[dimension].count();
  }

  /** A cell's group, or {@link #NO_GROUP}. */
  public int group(int dimension, int cell) {
    return cells[dimension].groups[cell];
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
  public int face(int dimension, int cell, int index) {
    return cells[dimension].faces[(dimension + 1) * cell + index];
  }

  /** Visits the cells of one dimension in the order in which they enter. */
  public void forEachLife(int dimension, LifeVisitor visitor) {
    Cells layer = cells[dimension];
    for (int entry = layer.count() - 1; entry >= 0; entry--) {
      int cell = layer.born[entry];
      visitor.visit(cell, times[layer.births[entry]], times[layer.deaths[cell]]);
    }
  }

  /** Starts before the first moment. */
  public Survivors survivors(int dimension) {
    return new Survivors(cells[dimension]);
  }

  /** Lists the living cells of one dimension, at ever later moments. */
  @Internal
  public static final class Survivors {
    private final Cells layer;
    private int unborn;
    private int[] living = new int[0];

    private Survivors(Cells layer) {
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
      for (int cell : candidates) {
        candidates[count] = cell;
        count += layer.deaths[cell] > moment ? 1 : 0;
      }
      living = Arrays.copyOf(candidates, count);
      return living.clone();
    }
  }
}
