package medusa.multicover;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.BitSet;
import medusa.delaunay.OpenPatch;
import medusa.delaunay.SimplexEnumerator;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.SiteTests;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;

/**
 * Finds the intervals at anchors. The rhomboids that share an anchor are simplices of the Delaunay
 * triangulation of its neighboring sites (the clusters of Osang 2021, section 3.5). A simplex is
 * the rim of an interval if its smallest sphere holds all of the anchor and none of its link. One
 * thread at a time may use an instance.
 */
final class SphereSearch implements SimplexEnumerator.Visitor {
  private static final int RECORD = 7;

  /** Up to so many sites, trying all their subsets is quicker than triangulating them. */
  private static final int FEW = 6;

  private final Sites sites;
  private final double limit;
  private final SmallestSphere sphere;
  private final int[] inside;
  private final int[] rim = new int[4];
  private final int[] rest = new int[4];
  private final int[] few = new int[FEW];
  // For each interval: its anchor, the sizes of its rim and of the inner part, and the rim.
  private final TIntArrayList found = new TIntArrayList();
  private final TDoubleArrayList radii = new TDoubleArrayList();
  private final OpenPatch cluster;
  private final SimplexEnumerator clusterFaces;

  private int anchor = RadiusIntervals.ORIGIN;

  SphereSearch(Sites sites, int depth, double limit) {
    this.sites = sites;
    this.limit = limit;
    sphere = new SmallestSphere(sites);
    inside = new int[depth];
    cluster = new OpenPatch(sites.dimension(), new SiteTests(sites), 32);
    clusterFaces = new SimplexEnumerator(cluster.triangulation());
  }

  /**
   * Finds the intervals of single sites. Only with weights can the sphere of one site hold another.
   */
  void searchVertices(SiteTriangulation whole) {
    BitSet attached = new BitSet();
    if (sites.isWeighted()) {
      whole.forEachFace(
          2,
          (edge, size, link, linkSize) -> {
            for (int end = 0; end < 2; end++) {
              rim[0] = edge[end];
              if (sphere.through(rim, 1).contains(edge[1 - end])) {
                attached.set(sites.offsets().point(edge[end]));
              }
            }
          });
    }
    for (int site = sites.first(); site < sites.count(); site++) {
      rim[0] = site;
      if (whole.hasVertex(site) && !attached.get(site) && sphere.through(rim, 1).isWithin(limit)) {
        record(1, 1, sphere.radius());
      }
    }
  }

  /** The empty spheres at a range of the cells of the whole triangulation. */
  void searchOrigin(SiteTriangulation whole, int fromSimplex, int toSimplex) {

    for (int size = 2; size <= sites.dimension() + 1; size++) {
      whole.forEachFace(size, fromSimplex, toSimplex, this);
    }
  }

  void search(RadiusIntervals intervals, Anchors all, int index) {

    anchor = all.vertex(index);
    int count = all.siteCount(anchor);
    if (count < 2) {
      return;
    }
    intervals.copySites(anchor, inside);
    if (count <= FEW) {
      for (int i = 0; i < count; i++) {
        few[i] = all.site(anchor, i);
      }
      trySubsets(count);
      return;
    }
    cluster.clear();
    for (int i = 0; i < count; i++) {
      cluster.insert(all.site(anchor, i));
    }
    for (int size = 2; size <= Math.min(count, sites.dimension() + 1); size++) {
      clusterFaces.forEach(size, this);
    }
  }

  private void trySubsets(int count) {
    for (int subset = 3; subset < 1 << count; subset++) {
      int size = Integer.bitCount(subset);
      if (size < 2 || size > sites.dimension() + 1) {
        continue;
      }
      for (int left = subset, i = 0; left != 0; left &= left - 1) {
        rim[i++] = few[Integer.numberOfTrailingZeros(left)];
      }
      boolean empty = !sphere.through(rim, size).isFlat() && holdsAnchor();
      for (int left = ~subset & (1 << count) - 1; empty && left != 0; left &= left - 1) {
        empty = !sphere.contains(few[Integer.numberOfTrailingZeros(left)]);
      }
      if (empty) {
        recordRim(size);
      }
    }
  }

  private boolean holdsAnchor() {
    for (int site : inside) {
      if (!sphere.contains(site)) {
        return false;
      }
    }
    return sphere.isWithin(limit);
  }

  private void recordRim(int size) {
    double radius = sphere.radius();
    record(size, sortInnerFirst(size), radius);
  }

  private int site(int vertex) {
    return anchor == RadiusIntervals.ORIGIN ? vertex : cluster.source(vertex);
  }

  @Override
  public void visit(int[] face, int size, int[] link, int linkSize) {
    for (int i = 0; i < size; i++) {
      rim[i] = site(face[i]);
    }
    sphere.through(rim, size);
    if (!holdsAnchor()) {
      return;
    }
    for (int i = 0; i < linkSize; i++) {
      if (sphere.contains(site(link[i]))) {
        return;
      }
    }
    recordRim(size);
  }

  /** A site is inner if it lies outside the smallest sphere through the others. Counts those. */
  private int sortInnerFirst(int size) {
    int inner = 0;
    for (int i = 0; i < size; i++) {
      int site = rim[i];
      System.arraycopy(rim, 0, rest, 0, size);
      rest[i] = rest[size - 1];
      if (!sphere.through(rest, size - 1).contains(site)) {
        rim[i] = rim[inner];
        rim[inner++] = site;
      }
    }
    return inner;
  }

  private void record(int size, int inner, double radius) {
    found.add(anchor);
    found.add(size);
    found.add(inner);
    found.add(rim);
    radii.add(Math.min(radius, limit));
  }

  void addTo(RadiusIntervals intervals) {
    int[] all = found.toArray();
    for (int at = 0; at < all.length; at += RECORD) {
      intervals.add(all[at], all, at + 3, all[at + 1], all[at + 2], radii.get(at / RECORD));
    }
  }
}
