package medusa.spacetime;

import java.util.Arrays;
import java.util.List;
import medusa.kinetic.Trajectory;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Internal;
import medusa.work.Quantile;

/** The alpha complex at one time, as read from a medusa. */
public final class Snapshot {
  /**
   * A vertex of the complex. In a periodic space, it lies in the box.
   *
   * @param track the name of its track
   * @param type its cell type, or the empty string for none
   */
  public record Cell(String track, String type, double x, double y, double z) {
    @Internal
    public Vector3 center() {
      return new Vector3(x, y, z);
    }
  }

  private final double time;
  private final double radius;
  private final List<Cell> cells;
  private final double[] ownRadii;
  private final int[][] simplices;

  /**
   * Takes each cell's own radius, which is 0 for equal balls, and the edges, triangles and
   * tetrahedra in the form that {@link #simplices} returns.
   */
  @Internal
  public Snapshot(
      double time, double radius, List<Cell> cells, double[] ownRadii, int[]... simplices) {
    this.ownRadii = ownRadii.clone();
    this.time = time;
    this.radius = radius;
    this.cells = List.copyOf(cells);
    this.simplices = simplices.clone();
  }

  /** The cell at a share of the way from a frame to the next. */
  @Internal
  public static Cell cellOf(Trajectory path, int frame, double share, Lattice lattice) {
    double[] place = lattice.wrapIntoBox(path.place(frame, share));
    return new Cell(path.track(), path.type(), place[0], place[1], place[2]);
  }

  public double time() {
    return time;
  }

  /** That of all balls or, if they are weighted, the common one. */
  public double radius() {
    return radius;
  }

  /** The radius of the ball of the cell at an index of {@link #cells()}. */
  public double ballRadius(int cell) {
    return Math.hypot(ownRadii[cell], radius);
  }

  /** The median radius of the balls, or the common radius if there is no cell. */
  @Internal
  public double usualBall() {
    double[] own = Arrays.stream(ownRadii).filter(each -> each > 0).toArray();
    return own.length == 0 ? radius : Math.hypot(radius, Quantile.lowerMedian(own));
  }

  /** The cell's own radius, or 0 if the balls are equal. */
  @Internal
  public double ownRadius(int cell) {
    return ownRadii[cell];
  }

  /**
   * The vertices, in the order of their tracks. A cell whose ball lies within those of heavier ones
   * is none.
   */
  public List<Cell> cells() {
    return cells;
  }

  /**
   * The simplices of dimension 1, 2 or 3, one after another in lexicographic order, each as {@code
   * dimension + 1} ascending indices into {@link #cells()}.
   */
  public int[] simplices(int dimension) {
    if (dimension < 1 || dimension > simplices.length) {
      throw new IllegalArgumentException("The dimension must be 1, 2 or 3, not " + dimension);
    }
    return simplices[dimension - 1].clone();
  }
}
