package medusa.spacetime;

import java.util.List;
import medusa.kinetic.Trajectory;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.work.Internal;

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
  private final int[][] simplices;

  /** Takes the edges, triangles and tetrahedra in the form that {@link #simplices} returns. */
  @Internal
  public Snapshot(double time, double radius, List<Cell> cells, int[]... simplices) {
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

  public double radius() {
    return radius;
  }

  /** The vertices, in the order of their tracks. */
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
