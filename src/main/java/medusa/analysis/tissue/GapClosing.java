package medusa.analysis.tissue;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.space.KdTree;
import medusa.space.Vector3;
import medusa.work.Indices;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.RadixSort;
import medusa.work.UnionFind;

/**
 * Finds the common radius at which a frame's balls close the gaps between cells, and leave wider
 * spaces open.
 *
 * <p>As the balls grow, a hole opens or closes only at a <i>critical</i> simplex: one whose
 * smallest sphere is empty and has its center within the simplex. It is a gap if that center is too
 * near the cells around it for another cell to fit in.
 */
final class GapClosing {
  /**
   * A gap's center is less than this many radii from the centers around it. In packings of
   * thousands of cells the widest gap has 1.8 to 1.95, and the space of three missing cells 2 to
   * 2.25.
   */
  private static final double WIDEST_GAP = 1.98;

  /** The same in the plane, where one missing cell leaves 2, and three leave 2.3. */
  private static final double WIDEST_FLAT_GAP = 2.12;

  /** The same for a hole in a thin wall, where up to three missing cells must not open a cyst. */
  private static final double WIDEST_IN_WALL = 2.6;

  // A side of a hole is open if, so many radii off it, the nearest cell is that many times as far
  // as within it.
  private static final double OFF_WALL = 3;
  private static final double OPEN_SPACE = 1.3;

  /** An aggregate may be left with this many gaps for each cell, to keep it apart from another. */
  private static final double GAPS_LEFT = 0.01;

  /** Two groups that first touch at this many radii, or more, are separate aggregates. */
  private static final double SEPARATE = 1.45;

  private static final int FEWEST_IN_AGGREGATE = 8;

  /** Keeps the balls clear of a change, also in the frames that were not looked at. */
  private static final double MARGIN = 1.03;

  /**
   * Squared common radii.
   *
   * @param closing the least that closes all gaps
   * @param separating the greatest that keeps aggregates apart, which may be infinite
   */
  record Range(double closing, double separating) {}

  /**
   * A simplex, by its cells.
   *
   * @param power the squared common radius at which it appears
   * @param radius the mean of its cells' own
   */
  private record Level(int[] cells, double power, double radius) {
    /** Whether its cells' balls must grow to more than so many times their radius. */
    boolean isBeyond(double factor) {
      return power > (factor * factor - 1) * radius * radius;
    }

    /**
     * The squared common radius at which those balls are so many times as large as when it appears.
     */
    double scaled(double factor) {
      return factor * factor * (power + radius * radius) - radius * radius;
    }
  }

  private final double[] radii;
  private final double touching;

  /** No model has a smaller squared common radius, so gaps below it need no look. */
  private final double alwaysClosed;

  /** For each cell, how many others are near enough to be of its tissue. */
  private final int[] neighbors;

  private final Sites sites;
  private final SmallestSphere sphere;
  private final int[] facet = new int[4];
  // By edge: its two cells, and its power and radius as a level has them.
  private final TIntArrayList edgeEnds = new TIntArrayList();
  private final TDoubleArrayList edgePowers = new TDoubleArrayList();
  private final TDoubleArrayList edgeRadii = new TDoubleArrayList();
  private final List<Level> gaps = new ArrayList<>();
  private final KdTree.Search nearest;

  private GapClosing(PointCloud cloud, double touching, Progress progress) {
    this.touching = touching;
    alwaysClosed =
        Math.pow(Quantile.upperMedian(cloud.radii()), 2)
            * (Math.pow(Math.min(1, touching) * SEPARATE, 2) - 1);
    neighbors = new int[cloud.size()];
    radii = cloud.radii();
    SiteTriangulation triangulation = SiteTriangulation.of(cloud, progress);
    sites = triangulation.sites();
    sphere = new SmallestSphere(sites);
    nearest =
        new KdTree(
                cloud.lattice(), cloud.lattice().wrap(cloud.centers()), Indices.upTo(cloud.size()))
            .search(1);
    for (int size = 2; size <= cloud.dimension() + 1; size++) {
      triangulation.forEachFace(size, this::visit);
    }
  }

  /**
   * The cloud has the cells' own radii. Times the factor, those of two neighbors add up to their
   * usual distance.
   */
  static Range of(PointCloud cloud, double touching, Progress progress) {
    GapClosing found = new GapClosing(cloud, touching, progress);
    return new Range(
        found.gaps.stream().mapToDouble(gap -> gap.scaled(MARGIN)).max().orElse(0),
        found.separating());
  }

  private void visit(int[] face, int size, int[] link, int linkSize) {
    double signed = sphere.through(face, size).radius();
    int[] cells = new int[size];
    double radius = 0;
    for (int i = 0; i < size; i++) {
      cells[i] = sites.rank(face[i]);
      radius += sites.radius(face[i]) / size;
    }
    Level level = new Level(cells, signed * Math.abs(signed), radius);
    if (size == 2) {
      edgeEnds.add(cells);
      edgePowers.add(level.power);
      edgeRadii.add(radius);
      if (!level.isBeyond(touching * SEPARATE)) {
        neighbors[cells[0]]++;
        neighbors[cells[1]]++;
      }
    } else if (level.power > alwaysClosed
        && !level.isBeyond(touching * WIDEST_IN_WALL)
        && isInTissue(cells)
        && isCritical(face, size, link, linkSize)
        && isGap(face, level)) {
      gaps.add(level);
    }
  }

  /** In space, a triangle that is closed in on both sides would only cut a cavity in two. */
  private boolean isGap(int[] face, Level level) {
    boolean narrow =
        !level.isBeyond(touching * (sites.dimension() == 2 ? WIDEST_FLAT_GAP : WIDEST_GAP));
    return level.cells.length > sites.dimension()
        ? narrow
        : openSides(face, level) >= (narrow ? 1 : 2);
  }

  /** The space between stray cells is no gap. The edges have all been visited by now. */
  private boolean isInTissue(int[] cells) {
    for (int cell : cells) {
      if (neighbors[cell] < 2) {
        return false;
      }
    }
    return true;
  }

  private long openSides(int[] triangle, Level level) {
    double[] sides = new double[6];
    sites.vector(triangle[0], triangle[1], sides, 0);
    sites.vector(triangle[0], triangle[2], sides, 3);
    Vector3 normal = Vector3.of(sides, 0).cross(Vector3.of(sides, 1));
    Vector3 step = normal.times(OFF_WALL * level.radius / normal.length());
    Vector3 center = Vector3.of(sphere.through(triangle, 3).center(), 0);
    double clear = OPEN_SPACE * Math.sqrt(level.power + level.radius * level.radius);
    return Stream.of(center.plus(step), center.minus(step))
        .filter(place -> nearest.around(place.toArray(), 0, clear) == 0)
        .count();
  }

  /** The sphere must be that of the face. */
  private boolean isCritical(int[] face, int size, int[] link, int linkSize) {
    for (int i = 0; i < linkSize; i++) {
      if (sphere.contains(link[i])) {
        return false;
      }
    }
    for (int i = 0; i < size; i++) {
      System.arraycopy(face, 0, facet, 0, size);
      facet[i] = face[size - 1];
      if (sphere.through(facet, size - 1).contains(face[i])) {
        return false;
      }
    }
    return true;
  }

  /** Joins the cells as the balls grow, until two aggregates would meet. */
  private double separating() {

    UnionFind groups = new UnionFind(radii.length);
    int[] sizes = new int[radii.length];
    Arrays.fill(sizes, 1);
    for (int index : RadixSort.order(edgePowers.toArray())) {
      int one = groups.root(edgeEnds.get(2 * index));
      int other = groups.root(edgeEnds.get(2 * index + 1));
      if (one != other) {
        Level edge =
            new Level(edgeEnds.toArray(2 * index, 2), edgePowers.get(index), edgeRadii.get(index));
        if (Math.min(sizes[one], sizes[other]) >= FEWEST_IN_AGGREGATE
            && edge.isBeyond(touching * SEPARATE * MARGIN)
            && areSolidAt(edge.scaled(1 / MARGIN), groups)) {
          return edge.scaled(1 / MARGIN);
        }
        groups.attach(one, other);
        sizes[other] += sizes[one];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Groups that are still full of gaps are the parts of one loose tissue. */
  private boolean areSolidAt(double power, UnionFind groups) {
    int open = 0;
    for (int i = 0; i < gaps.size() && open <= GAPS_LEFT * radii.length; i++) {
      open += gaps.get(i).power > power && isWithinGroup(gaps.get(i).cells, groups) ? 1 : 0;
    }
    return open <= GAPS_LEFT * radii.length;
  }

  private static boolean isWithinGroup(int[] cells, UnionFind groups) {
    for (int cell : cells) {
      if (groups.root(cell) != groups.root(cells[0])) {
        return false;
      }
    }
    return true;
  }
}
