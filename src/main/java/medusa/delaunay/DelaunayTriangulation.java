package medusa.delaunay;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.exact.SiteTests;
import medusa.exact.Sites;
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
 * result does not depend on what was inserted and removed on the way. One thread at a time may use
 * an instance.
 */
public final class DelaunayTriangulation {
  private static final int REMOVED = -1;
  private static final int MOST_POINTS = 16_000_000;

  private final SiteMesh whole;
  private final Sites sites;
  private final Triangulation mesh;
  private final TIntArrayList siteOfPoint;
  // The sites that were hidden when last seen, kept up only once a removal needs them.
  private TIntArrayList hidden;

  private DelaunayTriangulation(SiteMesh whole) {
    this.whole = whole;
    sites = whole.sites();
    mesh = whole.mesh();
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

  @Internal
  public static DelaunayTriangulation of(PointCloud cloud, Progress progress) {
    return new DelaunayTriangulation(SiteMesh.of(cloud, progress));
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
    int[] threatened = hidden == null ? new int[0] : threatenedBy(site);
    whole.insert(site);
    Arrays.stream(threatened).filter(old -> !mesh.hasVertex(old)).forEach(old -> hidden.add(old));
    return siteOfPoint.size() - 1;
  }

  /** The site itself, and the vertices of the cells that it conflicts with. */
  private int[] threatenedBy(int site) {
    IntStream corners =
        Arrays.stream(whole.inserter().findConflicts(site))
            .flatMap(cell -> IntStream.rangeClosed(0, dimension()).map(i -> mesh.vertex(cell, i)));
    return IntStream.concat(IntStream.of(site), corners).distinct().toArray();
  }

  private int addSite(double[] center, double radius) {
    double[] place = cloud(dimension(), center, new double[] {radius}).centers();
    return sites.add(place[0], place[1], place[2], radius, siteOfPoint.size());
  }

  /** Takes a point away. Those that it hid come back. */
  public void remove(int point) {
    int site = site(point);
    if (site == REMOVED) {
      throw new BadInputException("Point %s was removed before.".formatted(point));
    }
    if (hidden == null) {
      hidden = new TIntArrayList(siteOfPoint.grep(own -> !mesh.hasVertex(own)));
    }
    siteOfPoint.set(point, REMOVED);
    if (!hidden.remove(site)) {
      new Remover(whole).remove(site);
      int[] waiting = hidden.toArray();
      Arrays.stream(waiting).forEach(whole::insert);
      hidden = new TIntArrayList(Arrays.stream(waiting).filter(s -> !mesh.hasVertex(s)).toArray());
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
    return site(point) != REMOVED && mesh.hasVertex(site(point));
  }

  /**
   * The points of the smallest simplex that holds a place, ascending: one on a vertex, two on an
   * edge, and so on. None outside the convex hull.
   */
  public int[] locate(double[] place) {
    int probe = addSite(place, 0);
    int[] cell = new int[4];
    mesh.copyCell(whole.inserter().locate(probe), cell);
    SiteTests tests = new SiteTests(sites);
    int[] face =
        IntStream.rangeClosed(0, dimension())
            .filter(i -> tests.side(cell, i, probe) > 0)
            .map(i -> cell[i])
            .toArray();
    sites.truncate(probe);
    return mesh.hasSentinel(face, face.length)
        ? new int[0]
        : Arrays.stream(face).map(sites::rank).sorted().toArray();
  }

  /** The number of vertices (0), edges (1), triangles (2) or tetrahedra (3). */
  public int count(int simplexDimension) {
    if (checkedSize(simplexDimension) == 1) {
      return vertices().length;
    }
    int[] count = {0};
    new Faces(mesh).forEach(simplexDimension + 1, (face, size, link, linkSize) -> count[0]++);
    return count[0];
  }

  /** The points of the simplices of a dimension, one simplex after another and each ascending. */
  public int[] simplices(int simplexDimension) {
    if (checkedSize(simplexDimension) == 1) {
      return vertices();
    }
    int[] points = new int[Math.multiplyExact(count(simplexDimension), simplexDimension + 1)];
    int[] filled = {0};
    new Faces(mesh)
        .forEach(
            simplexDimension + 1,
            (face, size, link, linkSize) -> {
              for (int i = 0; i < size; i++) {
                points[filled[0]++] = sites.rank(face[i]);
              }
              Arrays.sort(points, filled[0] - size, filled[0]);
            });
    return points;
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
