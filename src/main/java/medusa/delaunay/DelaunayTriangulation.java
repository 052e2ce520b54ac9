package medusa.delaunay;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.exact.Sites;
import medusa.space.Lattice;
import medusa.space.PeriodicOffsets;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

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
 * result does not depend on what was inserted and removed on the way. One thread at a time may use
 * an instance.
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
    return of(cloud(dimension, coordinates, null), Progress.NONE);
  }

  /** Triangulates balls, whose weights are their squared radii. */
  public static DelaunayTriangulation of(int dimension, double[] coordinates, double[] radii) {
    return of(cloud(dimension, coordinates, radii), Progress.NONE);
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

    return of(cloud.in(Lattice.ofEdges(new double[3], edges)), Progress.NONE);
  }

  @Internal
  public static DelaunayTriangulation of(PointCloud cloud, Progress progress) {
    checkPeriodicSize(cloud.lattice(), cloud.size());
    return new DelaunayTriangulation(
        SiteTriangulation.of(cloud, MOST_PERIODIC_POINTS + 1, progress));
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
    whole.build(order, Progress.NONE);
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
    int[] count = {0};
    whole.forEachFace(simplexDimension + 1, (face, size, link, linkSize) -> count[0]++);
    return count[0];
  }

  /** The points of the simplices of a dimension, one simplex after another and each ascending. */
  public int[] simplices(int simplexDimension) {
    if (checkedSize(simplexDimension) == 1) {
      return vertices();
    }
    return pointsOf(sitesOf(simplexDimension, 1));
  }

  /**
   * For the same simplices in the same order, the vectors from the first point to each of the
   * others, with {@link #dimension} numbers each. In a periodic space, they tell which copies a
   * simplex joins.
   */
  public double[] sides(int simplexDimension) {
    int size = checkedSize(simplexDimension);
    return sidesOf(size == 1 ? new int[0] : sitesOf(simplexDimension, 1), size);
  }

  /** The edges as {@link #simplices} and, only in a periodic space, {@link #sides} give them. */
  @Internal
  public record Edges(int[] ends, double[] sides) {}

  @Internal
  public Edges edges(int threads) {
    int[] all = sitesOf(1, threads);
    return new Edges(
        pointsOf(all), sites.offsets() == PeriodicOffsets.NONE ? null : sidesOf(all, 2));
  }

  private int[] pointsOf(int[] all) {
    return Arrays.stream(all).map(sites::rank).toArray();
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

  private int[] sitesOf(int simplexDimension, int threads) {
    long limit = whole.simplexLimit();
    List<TIntArrayList> parts =
        Workers.map(
            threads,
            threads,
            Progress.NONE,
            (part, own) -> {
              TIntArrayList found = new TIntArrayList();
              whole.forEachFace(
                  simplexDimension + 1,
                  (int) (limit * part / threads),
                  (int) (limit * (part + 1) / threads),
                  (face, size, link, linkSize) -> addInOrder(face, size, found));
              return found;
            });
    int[] all = new int[Math.toIntExact(parts.stream().mapToLong(TIntArrayList::size).sum())];
    int filled = 0;
    for (TIntArrayList part : parts) {
      part.toArray(all, 0, filled, part.size());
      filled += part.size();
    }
    return all;
  }

  private void addInOrder(int[] face, int size, TIntArrayList all) {
    int start = all.size();
    all.add(face, 0, size);
    for (int i = 1; i < size; i++) {
      int at = start + i;
      for (; at > start && sites.tieOrder(all.getQuick(at - 1)) > sites.tieOrder(face[i]); at--) {
        all.setQuick(at, all.getQuick(at - 1));
      }
      all.setQuick(at, face[i]);
    }
  }

  private static int checkedSize(int simplexDimension) {
    if (simplexDimension < 0 || simplexDimension > 3) {
      throw new BadInputException(
          "No simplex has the dimension %s. Give 0 to 3.".formatted(simplexDimension));
    }
    return simplexDimension + 1;
  }

  private int[] vertices() {
    return IntStream.range(0, siteOfPoint.size()).filter(this::isVertex).toArray();
  }
}
