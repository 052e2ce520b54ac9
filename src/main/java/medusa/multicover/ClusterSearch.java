package medusa.multicover;

import java.util.Arrays;
import medusa.delaunay.SimplexEnumerator;
import medusa.delaunay.Triangulation;
import medusa.delaunay.VertexInserter;
import medusa.exact.SiteCluster;
import medusa.exact.Sites;

/**
 * Finds the intervals at anchors. The rhomboids that share an anchor are simplices of the Delaunay
 * triangulation of its neighboring sites (the clusters of Osang 2021, section 3.5). A simplex is
 * the rim of an interval if its smallest sphere holds all of the anchor and none of its link. One
 * thread at a time may use an instance.
 */
final class ClusterSearch implements SimplexEnumerator.Visitor {
  /** Up to so many sites, trying all their subsets is quicker than triangulating them. */
  private static final int FEW = 6;

  private final int first;
  private final double limit;
  private final int mostInner;
  private final SiteCluster cluster;
  private final Triangulation triangulation;
  private final VertexInserter inserter;
  private final SimplexEnumerator faces;
  private final FoundIntervals found = new FoundIntervals();
  private final int[] rim = new int[4];
  private final int[] subset = new int[4];
  private final int[] inside;
  private int anchor;

  // The sentinels, the anchor's neighbors, and from the index firstInside on its own sites.
  private int[] members = {0, 1, 2, 3};
  private int firstInside;

  /** Leaves out the intervals with more inner sites than the most. */
  ClusterSearch(Sites sites, int depth, double limit, int mostInner) {
    this.limit = limit;
    this.mostInner = mostInner;
    first = sites.first();
    inside = new int[depth];
    cluster = new SiteCluster(sites);
    triangulation = new Triangulation(sites.dimension(), 32);
    inserter = new VertexInserter(triangulation, cluster);
    faces = new SimplexEnumerator(triangulation);
  }

  /** At a range of the anchors. */
  FoundIntervals search(RadiusIntervals intervals, Anchors all, int from, int to) {
    for (int index = from; index < to; index++) {
      anchor = all.vertex(index);
      int count = all.siteCount(anchor);
      if (count > FEW) {
        load(intervals, all, count);
        triangulate();
      } else if (count > 1) {
        load(intervals, all, count);
        trySubsets(count);
      }
    }
    return found;
  }

  private void load(RadiusIntervals intervals, Anchors all, int count) {
    firstInside = first + count;
    if (members.length < firstInside + inside.length) {
      members = Arrays.copyOf(members, 2 * (firstInside + inside.length));
    }
    all.copySites(anchor, members, first);
    intervals.copySites(anchor, inside);
    System.arraycopy(inside, 0, members, firstInside, inside.length);
    cluster.load(members, firstInside + inside.length);
  }

  private void triangulate() {
    triangulation.clear();
    triangulation.makeRoomFor(firstInside);
    for (int member = first; member < firstInside; member++) {
      inserter.insert(member);
    }
    for (int size = 2; size <= first; size++) {
      faces.forEach(size, this);
    }
  }

  private void trySubsets(int count) {
    for (int bits = 3; bits < 1 << count; bits++) {
      int size = Integer.bitCount(bits);
      if (size < 2 || size > first) {
        continue;
      }
      for (int left = bits, i = 0; left != 0; left &= left - 1) {
        subset[i++] = first + Integer.numberOfTrailingZeros(left);
      }
      boolean empty = !cluster.through(subset, size).isFlat() && holdsAnchor();
      for (int left = ~bits & (1 << count) - 1; empty && left != 0; left &= left - 1) {
        empty = !cluster.contains(first + Integer.numberOfTrailingZeros(left));
      }
      if (empty) {
        record(subset, size);
      }
    }
  }

  private boolean holdsAnchor() {
    for (int i = 0; i < inside.length; i++) {
      if (!cluster.contains(firstInside + i)) {
        return false;
      }
    }
    return cluster.isWithin(limit);
  }

  @Override
  public boolean wantsEdge(int one, int other) {
    for (int i = 0; i < inside.length; i++) {
      if (cluster.isClearlyOutside(one, other, firstInside + i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void visit(int[] face, int size, int[] link, int linkSize) {
    cluster.through(face, size);
    for (int i = 0; i < linkSize; i++) {
      if (cluster.contains(link[i])) {
        return;
      }
    }
    if (holdsAnchor()) {
      record(face, size);
    }
  }

  private void record(int[] face, int size) {
    int inner = cluster.innerVertices();
    if (Integer.bitCount(inner) <= mostInner) {
      for (int i = 0; i < size; i++) {
        rim[i] = members[face[i]];
      }
      found.add(anchor, rim, size, inner, Math.min(cluster.radius(), limit));
    }
  }
}
