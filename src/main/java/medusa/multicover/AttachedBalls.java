package medusa.multicover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import medusa.delaunay.PointCloud;
import medusa.delaunay.Sharing;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The balls that rule out the orders above 1. One of radius a is attached to a larger one of radius
 * b at the distance d if d² + a² ≤ b², so that its center is not inside its own power cell. That
 * includes every hidden ball but a mere duplicate.
 *
 * <p>Without them, the tiling is right at every order. {@link TilingBuilder} needs all edges from a
 * vertex to the next depth before it searches there, and an edge is missing only if its interval
 * has that anchor and a single inner site p. The center of such a sphere is x = p + Σ m (p − q),
 * over the other sites q of the rim, with all m ≥ 0. Equal powers at x give 2 (x − p) · (p − q) =
 * b² − a² − d² for each q. If all these are negative, so is their sum 2 |x − p|² with the factors
 * m, unless p is the whole rim. But then only duplicates lie inside: {@link CoincidentSites}.
 *
 * @param points all of them, ascending
 * @param hidden whether the first has no power cell at all
 * @param larger the point whose power is least at the center of the first
 * @param distance between these two, or their nearest copies
 */
@Internal
public record AttachedBalls(int[] points, boolean hidden, int larger, double distance) {
  /** Empty if there is none, which is decided exactly. The cloud must be weighted. */
  public static Optional<AttachedBalls> of(PointCloud cloud, int threads, Progress progress) {
    SiteTriangulation whole =
        SiteTriangulation.of(cloud, cloud.size(), Sharing.among(threads), progress);
    Sites sites = whole.sites();
    BitSet attached = sitesIn(whole);
    int[] points = attached.stream().map(sites::rank).sorted().toArray();
    if (points.length == 0) {
      return Optional.empty();
    }
    boolean hidden =
        attached.stream().anyMatch(site -> sites.rank(site) == points[0] && !whole.hasVertex(site));
    int larger = -1;
    double least = Double.POSITIVE_INFINITY;
    double[] radii = cloud.radii();
    for (int other = 0; other < cloud.size(); other++) {
      double power = squaredDistance(cloud, points[0], other) - radii[other] * radii[other];
      if (radii[other] > radii[points[0]] && power < least) {
        least = power;
        larger = other;
      }
    }
    double distance = Math.sqrt(squaredDistance(cloud, points[0], larger));
    return Optional.of(new AttachedBalls(points, hidden, larger, distance));
  }

  private static double squaredDistance(PointCloud cloud, int one, int other) {
    double[] centers = cloud.centers();
    double[] between = cloud.lattice().displacement(centers, 3 * one, centers, 3 * other);
    return Arrays.stream(between).map(along -> along * along).sum();
  }

  /** Edges suffice, since a center that is not inside its cell is on or beyond one of its faces. */
  static BitSet sitesIn(SiteTriangulation whole) {
    Sites sites = whole.sites();
    BitSet attached = new BitSet();
    SmallestSphere sphere = new SmallestSphere(sites);
    int[] smaller = new int[1];
    whole.forEachFace(
        2,
        (edge, size, link, linkSize) -> {
          int end = sites.radius(edge[0]) < sites.radius(edge[1]) ? 0 : 1;
          smaller[0] = edge[end];
          if (!sphere.through(smaller, 1).excludes(edge[1 - end])) {
            attached.set(sites.offsets().point(edge[end]));
          }
        });
    for (int site = sites.first(); site < sites.count(); site++) {
      attached.set(site, attached.get(site) || !whole.hasVertex(site));
    }
    for (List<Integer> group : new CoincidentSites(whole).groups()) {
      group.forEach(site -> attached.set(site, attached.get(group.get(0))));
    }
    return attached;
  }
}
