package medusa.sphere;

import gnu.trove.list.array.TIntArrayList;
import java.util.stream.IntStream;
import medusa.delaunay.SpatialOrder;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * The Delaunay triangulation of the sphere or of the projective plane (Caroli 2010, section 4.3).
 * It is the convex hull of the sites. If they lie within a hemisphere, some of its triangles have
 * empty caps that are larger than one. Of axes, the hull holds each simplex twice.
 */
@Internal
public final class SphereTriangulation {
  private final Directions directions;
  private final int[] originals;
  private final int[] sites;
  private final int[] origins;
  private final int[] twins;
  private final int[] leaving;

  public SphereTriangulation(Directions directions, Progress progress) {
    this(directions, false, progress);
  }

  /** If duplicates are kept, they are vertices that lie apart by less than the rounding. */
  SphereTriangulation(Directions directions, boolean keepsDuplicates, Progress progress) {
    this.directions = directions;
    ChartOrder order = new ChartOrder(directions);
    originals = keepsDuplicates ? Indices.upTo(directions.size()) : order.originals();
    sites = IntStream.range(0, directions.siteCount()).filter(this::isVertex).toArray();
    if (vertexCount() >= 3) {
      HullBuilder hull = new HullBuilder(directions, inRounds(order.sorted()), progress);
      origins = hull.origins();
      twins = hull.twins();
    } else if (sites.length == 4) {
      // Two axes span a flat square, and both its faces take the same diagonal.
      origins = IntStream.of(0, 2, 1, 1, 3, 0, 3, 1, 0, 2, 0, 1).map(i -> sites[i]).toArray();
      twins = new int[] {9, 11, 5, 6, 8, 2, 3, 10, 4, 0, 7, 1};
    } else {
      origins = new int[0];
      twins = origins;
    }
    leaving = new int[directions.siteCount()];
    for (int edge = 0; edge < origins.length; edge++) {
      leaving[origins[edge]] = edge;
    }
  }

  private int[] inRounds(int[] sorted) {
    int[] first = directions.areAxes() ? new int[] {0, 2, 4, 1, 3, 5} : new int[] {0};
    int last = sites[first.length - 1];
    boolean all = duplicates() == 0;
    int[] order = new int[sites.length];
    int count = 0;
    for (int at : first) {
      order[count++] = sites[at];
    }
    for (int at : SpatialOrder.rounds(0, sorted.length)) {
      if (sorted[at] > last && (all || isVertex(sorted[at]))) {
        order[count++] = sorted[at];
      }
    }
    return order;
  }

  private boolean isVertex(int site) {
    return originals[directions.point(site)] == directions.point(site);
  }

  public Directions directions() {
    return directions;
  }

  /** The point itself, or the first one that it repeats. */
  public int original(int point) {
    return originals[point];
  }

  /** How many points repeat an earlier one. All others are vertices, however close they are. */
  public int duplicates() {
    return directions.size() - vertexCount();
  }

  public int vertexCount() {
    return directions.areAxes() ? sites.length / 2 : sites.length;
  }

  public int edgeCount() {
    return origins.length == 0 ? vertexCount() - 1 : 3 * triangleCount() / 2;
  }

  public int triangleCount() {
    return origins.length / (directions.areAxes() ? 6 : 3);
  }

  /** The sites that are vertices, in ascending order. */
  int[] sites() {
    return sites;
  }

  int halfEdgeCount() {
    return origins.length;
  }

  int origin(int edge) {
    return origins[edge];
  }

  int target(int edge) {
    return origins[HullBuilder.next(edge)];
  }

  int twin(int edge) {
    return twins[edge];
  }

  /** The half-edges that leave a vertex, counterclockwise. There must be triangles. */
  int[] around(int site) {
    TIntArrayList edges = new TIntArrayList();
    int edge = leaving[site];
    do {
      edges.add(edge);
      edge = twins[HullBuilder.previous(edge)];
    } while (edge != leaving[site]);
    return edges.toArray();
  }

  Circumcap cap(int triangle) {
    int edge = 3 * triangle;
    return Circumcap.of(directions, origins[edge], origins[edge + 1], origins[edge + 2]);
  }
}
