package medusa.delaunay;

import medusa.exact.SiteTests;
import medusa.exact.Sites;
import medusa.work.Internal;
import medusa.work.Progress;

/** {@link Sites} with their regular triangulation, whose vertices have the sites' numbers. */
@Internal
public final class SiteMesh {
  private static final int POINTS_PER_REPORT = 1 << 13;

  private final Sites sites;
  private final Triangulation mesh;
  private final Inserter inserter;

  /** Has only the sentinels. */
  public SiteMesh(int dimension, int capacity) {
    sites = new Sites(dimension, capacity);
    mesh = new Triangulation(dimension, sites.first() + capacity);
    inserter = new Inserter(mesh, new SiteTests(sites));
  }

  /** The sites are in spatial order, and the rank of each is its number in the cloud. */
  public static SiteMesh of(PointCloud cloud, Progress progress) {
    SiteMesh made = new SiteMesh(cloud.dimension(), cloud.size());
    double[] centers = cloud.centers();
    for (int point : SpatialOrder.sort(centers)) {
      double radius = cloud.isWeighted() ? cloud.radii()[point] : 0;
      made.sites.add(
          centers[3 * point], centers[3 * point + 1], centers[3 * point + 2], radius, point);
    }
    int[] order = SpatialOrder.rounds(made.sites.first(), made.sites.count());
    for (int i = 0; i < order.length; i++) {
      if (i % POINTS_PER_REPORT == 0) {
        progress.report("Triangulating", (double) i / order.length);
      }
      // Asked every time, since one insertion can take long where the cells are quadratically many.
      progress.checkCanceled();
      made.inserter.insert(order[i]);
    }
    return made;
  }

  public Sites sites() {
    return sites;
  }

  public Triangulation mesh() {
    return mesh;
  }

  /** The dimension of the convex hull, and 0 without any site. */
  public int span() {
    int most = 1;
    for (int cell = 0; cell < mesh.cellLimit() && most <= mesh.dimension(); cell++) {
      int real = 0;
      for (int i = 0; mesh.isUsed(cell) && i <= mesh.dimension(); i++) {
        real += mesh.isSentinel(mesh.vertex(cell, i)) ? 0 : 1;
      }
      most = Math.max(most, real);
    }
    return most - 1;
  }

  Inserter inserter() {
    return inserter;
  }

  /** Goes back to the sentinels alone, and keeps its memory. */
  public void clear() {
    sites.truncate(sites.first());
    mesh.clear();
  }

  /** Inserts a copy of a site, and returns its number here. */
  public int insert(Sites from, int site) {
    int copy = sites.add(from, site);
    insert(copy);
    return copy;
  }

  void insert(int site) {
    mesh.makeRoomFor(site);
    inserter.insert(site);
  }
}
