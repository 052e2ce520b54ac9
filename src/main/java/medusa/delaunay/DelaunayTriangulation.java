package medusa.delaunay;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.exact.Sites;
import medusa.space.Lattice;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The Delaunay triangulation of points in the plane or in space, or the regular triangulation of
 * balls. It is exact for the doubles as given, and covers their convex hull, be that flat.
 *
 * <pre>{@code
 * DelaunayTriangulation square = DelaunayTriangulation.of(2, new double[] {0, 0, 1, 0, 0, 1, 1, 1});
 * int middle = square.insert(new double[] {0.5, 0.5});
 * int[] triangles = square.simplices(2);
 * }</pre>
 *
 * <p>Points are numbered as they come, and keep their numbers. Ties go by these numbers, so the
 * result does not depend on what was inserted and removed on the way. Large sets are triangulated
 * on all cores. One thread at a time may use an instance.
 */
public final class DelaunayTriangulation {
  private static final int REMOVED = -1;
  private static final int MOST_PERIODIC_POINTS = 2_000_000;
  private static final int MOST_POINTS = 16_000_000;

  private final SiteTriangulation whole;
  private final Sites sites;

  private final TIntArrayList siteOfPoint;
  // The sites that were hidden when last seen, kept up only once a removal needs them.
  private TIntArrayList hidden;

  private DelaunayTriangulation(SiteTriangulation whole) {
    this.whole = whole;
    sites = whole.sites();

    int[] numbers = new int[sites.count() - sites.first()];
    for (int site = sites.first(); site < sites.count(); site++) {
      numbers[sites.rank(site)] = site;
    }
    siteOfPoint = new TIntArrayList(numbers);
  }

  /** Triangulates points, given as two or three coordinates each, one point after another. */
  public static DelaunayTriangulation of(int dimension, double[] coordinates) {
    return of(cloud(dimension, coordinates, null));
  }

  /** Triangulates balls, whose weights are their squared radii. */
  public static DelaunayTriangulation of(int dimension, double[] coordinates, double[] radii) {
    return of(cloud(dimension, coordinates, radii));
  }

  /**
   * Triangulates points or balls in a space that repeats. A simplex stands for all its translates,
   * and may join several copies of one point.
   *
   * @param radii or null
   * @param lattice the vectors along which space repeats, one after another. With fewer than the
   *     dimension, space is a slab or a channel.
   */
  public static DelaunayTriangulation periodic(
      int dimension, double[] coordinates, double[] radii, double[] lattice) {
    PointCloud cloud = cloud(dimension, coordinates, radii);
    if (lattice.length % dimension != 0 || lattice.length > dimension * dimension) {
      throw new BadInputException(
          "Give up to %s lattice vectors, of %1$s numbers each.".formatted(dimension));
    }
    double[] edges = cloud(dimension, lattice, null).centers();

    return of(cloud.in(Lattice.ofEdges(new double[3], edges)));
  }

  private static DelaunayTriangulation of(PointCloud cloud) {
    return of(cloud, onAllCores(), Progress.NONE);
  }

  private static Sharing onAllCores() {
    return Sharing.among(Runtime.getRuntime().availableProcessors());
  }

  @Internal
  public static DelaunayTriangulation of(PointCloud cloud, Sharing sharing, Progress progress) {
    checkPeriodicSize(cloud.lattice(), cloud.size());
    return new DelaunayTriangulation(
        SiteTriangulation.of(cloud, MOST_PERIODIC_POINTS + 1, sharing, progress));
  }

  private static void checkPeriodicSize(Lattice lattice, int size) {
    if (lattice.isPeriodic() && size > MOST_PERIODIC_POINTS) {
      throw new BadInputException(
          "In a periodic space, the limit is 2,000,000 points. Give fewer.");
    }
  }

  private static PointCloud cloud(int dimension, double[] coordinates, double[] radii) {
    if (dimension != 2 && dimension != 3) {
      throw new BadInputException("The dimension is %s. Give 2 or 3.".formatted(dimension));
    }
    int size = coordinates.length / dimension;
    if (coordinates.length % dimension != 0 || radii != null && radii.length != size) {
      throw new BadInputException(
          "Give %s coordinates for each point, and one radius if any.".formatted(dimension));
    }
    if (size > MOST_POINTS) {
      throw new BadInputException("The limit is 16,000,000 points. Give fewer.");
    }
    double[] centers = new double[3 * size];
    for (int i = 0; i < coordinates.length; i++) {
      centers[i / dimension * 3 + i % dimension] = checked("coordinate", coordinates[i]);
    }
    for (int i = 0; radii != null && i < size; i++) {
      if (checked("radius", radii[i]) < 0) {
        throw new BadInputException("A radius is %s. Give 0 or more.".formatted(radii[i]));
      }
    }
    return new PointCloud(dimension, centers, radii);
  }

  private static double checked(String name, double value) {
    if (!(Math.abs(value) <= Sites.LARGEST)) {
      throw new BadInputException("A %s is %s. Give a number up to 1e50.".formatted(name, value));
    }
    return value;
  }

  /** 2 in the plane and 3 in space, whatever the points span. */
  public int dimension() {
    return sites.dimension();
  }

  /** Adds a point, and returns its number. */
  public int insert(double[] center) {
    return insert(center, 0);
  }

  /** Adds a ball, and returns its number. */
  public int insert(double[] center, double radius) {
    int site = addSite(center, radius);
    siteOfPoint.add(site);
    if (whole.canInsert(site)) {
      int[] threatened = hidden == null ? new int[0] : whole.threatenedBy(site);
      whole.insert(site);
      Arrays.stream(threatened)
          .filter(old -> !whole.hasVertex(old))
          .forEach(old -> hidden.add(old));
    } else {
      rebuild();
    }
    return siteOfPoint.size() - 1;
  }

  private int addSite(double[] center, double radius) {
    double[] given = cloud(dimension(), center, new double[] {radius}).centers();
    checkPeriodicSize(sites.lattice(), siteOfPoint.size());
    double[] place = sites.lattice().wrap(given);
    return sites.add(place[0], place[1], place[2], radius, siteOfPoint.size());
  }

  private void rebuild() {
    int[] kept = Arrays.stream(siteOfPoint.toArray()).filter(s -> s != REMOVED).sorted().toArray();
    int[] order = Arrays.stream(SpatialOrder.rounds(0, kept.length)).map(i -> kept[i]).toArray();
    whole.build(order, onAllCores(), Progress.NONE);
    hidden = null;
  }

  /** Takes a point away. Those that it hid come back. */
  public void remove(int point) {
    int site = site(point);
    if (site == REMOVED) {
      throw new BadInputException("Point %s was removed before.".formatted(point));
    }
    if (hidden == null) {
      hidden = new TIntArrayList(siteOfPoint.grep(own -> own != REMOVED && !whole.hasVertex(own)));
    }
    siteOfPoint.set(point, REMOVED);
    if (hidden.remove(site)) {
      return;
    }
    if (whole.remove(site)) {
      int[] waiting = hidden.toArray();
      Arrays.stream(waiting).forEach(whole::insert);
      hidden = new TIntArrayList(Arrays.stream(waiting).filter(s -> !whole.hasVertex(s)).toArray());
    } else {
      rebuild();
    }
  }

  private int site(int point) {
    if (point < 0 || point >= siteOfPoint.size()) {
      throw new BadInputException("No point has the number %s.".formatted(point));
    }
    return siteOfPoint.get(point);
  }

  /** False if the point was removed, repeats an earlier one, or is hidden by larger balls. */
  public boolean isVertex(int point) {
    return site(point) != REMOVED && whole.hasVertex(site(point));
  }

  /**
   * The points of the smallest simplex that holds a place, ascending: one on a vertex, two on an
   * edge, and so on. None outside the convex hull.
   */
  public int[] locate(double[] place) {
    int probe = addSite(place, 0);
    int[] face = whole.locate(probe);
    sites.truncate(probe);
    return Arrays.stream(face).map(sites::rank).sorted().toArray();
  }

  /** The number of vertices (0), edges (1), triangles (2) or tetrahedra (3). */
  public int count(int simplexDimension) {
    if (checkedSize(simplexDimension) == 1) {
      return vertices().length;
    }
    return whole.countFaces(simplexDimension + 1);
  }

  /** The points of the simplices of a dimension, one simplex after another and each ascending. */
  public int[] simplices(int simplexDimension) {
    if (checkedSize(simplexDimension) == 1) {
      return vertices();
    }
    return pointsOf(sitesOf(simplexDimension));
  }

  /**
   * For the same simplices in the same order, the vectors from the first point to each of the
   * others, with {@link #dimension} numbers each. In a periodic space, they tell which copies a
   * simplex joins.
   */
  public double[] sides(int simplexDimension) {
    int size = checkedSize(simplexDimension);
    return sidesOf(size == 1 ? new int[0] : sitesOf(simplexDimension), size);
  }

  /** The edges in the order of {@link #simplices}. Any thread may read them. */
  @Internal
  public final class Edges {
    private final int[] copies = sitesOf(1);

    private Edges() {}

    /** The two points of each. */
    public int[] ends() {
      return pointsOf(copies);
    }

    /** Writes the three coordinates of the vector from an edge's first point to its second. */
    public void side(int edge, double[] vector) {
      sites.vector(copies[2 * edge], copies[2 * edge + 1], vector, 0);
    }
  }

  @Internal
  public Edges edges() {
    return new Edges();
  }

  private int[] pointsOf(int[] all) {
    int[] points = new int[all.length];
    for (int i = 0; i < all.length; i++) {
      points[i] = sites.rank(all[i]);
    }
    return points;
  }

  private double[] sidesOf(int[] all, int size) {
    double[] sides = new double[Math.multiplyExact(all.length - all.length / size, dimension())];
    double[] vector = new double[3];
    for (int at = 0, filled = 0; at < all.length; at++) {
      if (at % size > 0) {
        sites.vector(all[at - at % size], all[at], vector, 0);
        System.arraycopy(vector, 0, sides, filled, dimension());
        filled += dimension();
      }
    }
    return sides;
  }

  private int[] sitesOf(int simplexDimension) {
    int size = simplexDimension + 1;
    int[] all = whole.faces(size);
    for (int start = 0; start < all.length; start += size) {
      for (int i = start + 1; i < start + size; i++) {
        int site = all[i];
        int at = i;
        for (; at > start && sites.tieOrder(all[at - 1]) > sites.tieOrder(site); at--) {
          all[at] = all[at - 1];
        }
        all[at] = site;
      }
    }
    return all;
  }

  private static int checkedSize(int simplexDimension) {
    if (simplexDimension < 0 || simplexDimension > 3) {
      throw new BadInputException(
          "No simplex has the dimension %s. Give 0 to 3.".formatted(simplexDimension));
    }
    return simplexDimension + 1;
  }

  private int[] vertices() {
    BitSet missing = leftOut();
    return IntStream.range(0, siteOfPoint.size()).filter(point -> !missing.get(point)).toArray();
  }

  /** The points that are no vertices. The sites are asked in their own order, which is quicker. */
  @Internal
  public BitSet leftOut() {
    BitSet missing = new BitSet();
    for (int site = sites.first(); site < sites.count(); site++) {
      if (!whole.hasVertex(site)) {
        missing.set(sites.rank(site));
      }
    }
    return missing;
  }
}
