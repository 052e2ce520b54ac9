package medusa.multicover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import medusa.exact.Sites;
import medusa.space.Vector3;
import medusa.work.Internal;

/**
 * The vertices of one order's mosaic, each with the edges at it. A vertex is a set of k points, and
 * an edge swaps one of them for another. So a star lists the planes that bound an order-k Voronoi
 * cell. Any thread may read it.
 */
@Internal
public final class MosaicStars {
  private final RhomboidTiling tiling;
  private final int from;
  private final int[] vertices;

  // For each vertex from the first on, where its swaps start. Each is the site that leaves and the
  // one that enters.
  private final int[] starts;
  private final int[] swaps;

  private interface SwapVisitor {
    void visit(int vertex, int leaving, int entering);
  }

  public MosaicStars(RhomboidTiling tiling, int order) {
    this.tiling = tiling;
    IntervalCells.Table layouts = new IntervalCells.Table(tiling, TilingCut.ofOrder(order));
    from = layouts.from();
    vertices =
        IntStream.range(from, layouts.to())
            .filter(vertex -> tiling.intervals().depth(vertex) == order)
            .toArray();
    starts = new int[layouts.to() - from + 1];
    forEachSwap(layouts, (vertex, leaving, entering) -> starts[vertex - from] += 2);
    for (int i = 1; i < starts.length; i++) {
      starts[i] = Math.addExact(starts[i], starts[i - 1]);
    }
    swaps = new int[starts[starts.length - 1]];
    forEachSwap(
        layouts,
        (vertex, leaving, entering) -> {
          swaps[--starts[vertex - from]] = entering;
          swaps[--starts[vertex - from]] = leaving;
        });
  }

  /** An edge is the diagonal of a rhombus, and is visited from both ends. */
  private void forEachSwap(IntervalCells.Table layouts, SwapVisitor visitor) {
    RadiusIntervals intervals = tiling.intervals();
    for (int owner = from; owner < layouts.to(); owner++) {
      int inner = (1 << intervals.innerSize(owner)) - 1;
      for (int code : layouts.of(owner).codes(1)) {
        int pair = code & ~IntervalCells.SLICED;
        for (int rest = pair; rest != 0; rest &= rest - 1) {
          int held = Integer.lowestOneBit(rest);
          int corner = (inner ^ held) & pair;
          int shift = intervals.cornerShift(owner, corner);
          visitor.visit(
              intervals.corner(owner, corner),
              intervals.rim(owner, Integer.numberOfTrailingZeros(held)) + shift,
              intervals.rim(owner, Integer.numberOfTrailingZeros(pair ^ held)) + shift);
        }
      }
    }
  }

  public int size() {
    return vertices.length;
  }

  public Star get(int index) {
    return new Star(vertices[index]);
  }

  /**
   * One vertex with its edges. Its first sites are its <i>members</i>, in the order in which they
   * win ties. After them comes the site that enters in each swap. In a periodic space, sites are
   * copies of points, and one point may come several times.
   */
  @Internal
  public final class Star {
    private final Sites all = tiling.sites();
    private final int[] sites;
    private final int[] leaving;

    private Star(int vertex) {
      int[] members =
          Arrays.stream(tiling.sitesOf(vertex))
              .boxed()
              .sorted(Comparator.comparingLong(all::tieOrder))
              .mapToInt(site -> site)
              .toArray();
      int start = starts[vertex - from];
      leaving = new int[(starts[vertex - from + 1] - start) / 2];
      sites = Arrays.copyOf(members, members.length + leaving.length);
      for (int swap = 0; swap < leaving.length; swap++) {
        while (members[leaving[swap]] != swaps[start + 2 * swap]) {
          leaving[swap]++;
        }
        sites[members.length + swap] = swaps[start + 2 * swap + 1];
      }
    }

    public int members() {
      return sites.length - leaving.length;
    }

    public int swaps() {
      return leaving.length;
    }

    /** The member that leaves in a swap. */
    public int leaving(int swap) {
      return leaving[swap];
    }

    /** The cloud's number of a site. */
    public int point(int site) {
      return all.rank(sites[site]);
    }

    public double radius(int site) {
      return all.radius(sites[site]);
    }

    public Vector3 place(int site) {
      int own = sites[site];
      return new Vector3(all.coordinate(own, 0), all.coordinate(own, 1), all.coordinate(own, 2));
    }

    /** It keeps its digits, however close the two sites are. */
    public Vector3 between(int site, int other) {
      double[] vector = new double[3];
      all.vector(sites[site], sites[other], vector, 0);
      return Vector3.of(vector, 0);
    }
  }
}
