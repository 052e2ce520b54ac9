package medusa.kinetic;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.delaunay.AlphaComplex;
import medusa.delaunay.SimplexLists;
import medusa.delaunay.SpatialOrder;
import medusa.delaunay.Triangulation;
import medusa.exact.Points;
import medusa.work.Internal;
import medusa.work.Lazy;
import medusa.work.Progress;

/**
 * A movie's cells at one time, triangulated afresh with the ties broken as in its medusa. It knows
 * the space between the cells, and other radii, which the medusa does not.
 */
@Internal
public final class StaticComplex {
  /** A sentinel's index among the cells. */
  public static final int SENTINEL = -1;

  private final PerturbedMovie movie;
  private final int frame;
  private final double share;
  private final int[] cells;
  // For each vertex of the triangulation.
  private final int[] indices;
  private final Points points;
  private final Triangulation triangulation;

  private final Lazy<byte[]> ownMembers = new Lazy<>(() -> complex(1).members());

  /** Takes the triangulation if it is known, and else null. */
  StaticComplex(PerturbedMovie movie, double time, Triangulation known) {
    this.movie = movie;
    Trajectories all = movie.trajectories();
    frame = all.frameWithin(time);
    share = all.shareAfter(frame, time);
    cells = all.presentAt(time);
    int[] order = SpatialOrder.sort(all.centers(cells, frame));
    points = movie.points(Arrays.stream(order).map(i -> cells[i]).toArray(), frame, share);
    int sentinels = points.count() - cells.length;
    indices = new int[sentinels + cells.length];
    Arrays.setAll(indices, vertex -> vertex < sentinels ? SENTINEL : order[vertex - sentinels]);
    triangulation =
        known != null
            ? known
            : movie.triangulate(points, frame, share, cells.length, Progress.NONE);
  }

  /** The trajectories that are present, ascending. At a frame, these are its own cells. */
  public int[] cells() {
    return cells;
  }

  public Triangulation triangulation() {
    return triangulation;
  }

  /** The vertices' places, at a scale of their own. */
  public Points points() {
    return points;
  }

  /** The length, in the input's unit, that is 1 among the {@link #points}. */
  public double unit() {
    return movie.unit();
  }

  /** The index of a vertex among the cells, or {@link #SENTINEL}. */
  public int indexOf(int vertex) {
    return indices[triangulation.offsets().point(vertex)];
  }

  /**
   * The alpha complex at a multiple of the radius (with weights, of the ball of a cell of the usual
   * size), up to {@link StaticTriangulator#largestFactor}.
   */
  public AlphaComplex complex(double factor) {
    if (!(factor > 0 && factor <= movie.largestFactor())) {
      throw new IllegalArgumentException("No complex at " + factor + " times the radius");
    }
    return new AlphaComplex(triangulation, points, movie.diameter(frame, share, factor));
  }

  /**
   * Those of the cells that are vertices of the alpha complex, as indices among them, ascending.
   * Only heavier cells can leave one out.
   */
  public int[] vertices() {
    AlphaComplex complex = complex(1);
    return IntStream.range(triangulation.sentinels(), indices.length)
        .filter(complex::hasVertex)
        .map(this::indexOf)
        .sorted()
        .toArray();
  }

  /** The {@link AlphaComplex#members} at a multiple of the radius. Not to be changed. */
  public byte[] members(double factor) {
    return factor == 1 ? ownMembers.get() : complex(factor).members();
  }

  /** The edges of that complex, two by two, as indices among the cells. */
  public int[] edges(double factor) {
    return list(2, factor);
  }

  /** The alpha simplices of a dimension from 1 to 3, as indices among the cells, all ascending. */
  public int[] simplices(int dimension) {
    return dimension > movie.dimension()
        ? new int[0]
        : SimplexLists.sorted(list(dimension + 1, 1), dimension + 1, cells.length);
  }

  private int[] list(int size, double factor) {
    int[] corners = complex(factor).list(size, members(factor));
    for (int i = 0; i < corners.length; i++) {
      corners[i] = indexOf(corners[i]);
    }
    return corners;
  }
}
