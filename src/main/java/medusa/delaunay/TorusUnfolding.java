package medusa.delaunay;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.set.TIntSet;
import gnu.trove.set.hash.TIntHashSet;
import java.util.Arrays;
import medusa.exact.SiteTests;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.space.Lattice;
import medusa.space.LatticeCopies;
import medusa.space.PeriodicOffsets;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * Triangulates sites of a periodic space with enough of their copies that all top simplices at the
 * sites themselves are those of the infinite triangulation. That holds for any number of sites, and
 * with open directions.
 *
 * <p>More points only shrink a Voronoi cell. So a copy can be a site's neighbor only if its Voronoi
 * cell, as it is so far, meets the bounds of the sites' Voronoi cells. A first layer of copies
 * makes those bounds tight. The copy must also be near the sites, unless its Voronoi cell is wide,
 * as at a void. Bounds are fractions of the reduced edges. They are generous, since a copy too many
 * is harmless.
 */
final class TorusUnfolding {
  /** No neighbor is farther, since a Voronoi cell is within 1.5 edges (Nguyen and Stehlé 2009). */
  static final int MOST_STEPS = 3;

  private static final double PADDING = 1e-6;

  private final Sites sites;
  private final Lattice lattice;
  private final PeriodicOffsets offsets;
  private final int[] chosen;
  private final OpenPatch patch;
  private final TIntSet inserted = new TIntHashSet();
  private final Progress progress;
  // For each chosen site and each edge.
  private final double[] lows;
  private final double[] highs;
  // For each chosen site, how far its Voronoi cell reaches.
  private final double[] spans;
  private final double heaviest;

  private TorusUnfolding(Sites sites, int[] chosen, Progress progress) {
    this.sites = sites;
    this.chosen = chosen;
    this.progress = progress;
    lattice = sites.lattice();
    offsets = sites.offsets();
    patch =
        new OpenPatch(sites.dimension(), new SiteTests(sites), chosen.length + chosen.length / 4);
    lows = new double[lattice.rank() * chosen.length];
    highs = new double[lows.length];
    spans = new double[chosen.length];
    heaviest = Arrays.stream(chosen).mapToDouble(sites::radius).max().orElse(0);
  }

  /** The sites must lie in the reduced cell. They are the first vertices, in the order given. */
  static OpenPatch of(Sites sites, int[] chosen, Sharing sharing, Progress progress) {
    TorusUnfolding unfolding = new TorusUnfolding(sites, chosen, progress);
    unfolding.patch.start(sites, chosen, sharing, Workers.silent(progress));
    unfolding.boundVoronoiCells();
    unfolding.cover(new double[] {0, 0, 0}, new double[] {1, 1, 1});
    unfolding.boundVoronoiCells();
    double[] low = new double[3];
    double[] high = new double[3];
    for (int at = 0; at < unfolding.lows.length; at++) {
      int edge = at % sites.lattice().rank();
      low[edge] = Math.min(low[edge], unfolding.lows[at]);
      high[edge] = Math.max(high[edge], unfolding.highs[at]);
    }
    unfolding.cover(low, high);
    return unfolding.patch;
  }

  private void insert(int[] order) {
    for (int copy : order) {
      progress.checkCanceled();
      patch.insert(copy);
    }
  }

  /** A hidden site is left with empty bounds. */
  private void boundVoronoiCells() {
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    Arrays.fill(spans, 0);
    Triangulation triangulation = patch.triangulation();
    SmallestSphere sphere = new SmallestSphere(sites);
    int[] corners = new int[4];
    double[] reaches = new double[lattice.rank()];
    Arrays.setAll(reaches, edge -> lattice.fractionalReach(edge) + PADDING);
    double[] own = new double[lows.length];
    Arrays.setAll(
        own, i -> lattice.fraction(place(chosen[i / reaches.length]), i % reaches.length));
    for (int simplex = 0; simplex < triangulation.simplexLimit(); simplex++) {
      double[] center = null;
      for (int i = 0; i < sites.first() && triangulation.isUsed(simplex); i++) {
        int index = triangulation.vertex(simplex, i) - sites.first();
        if (index >= 0 && index < chosen.length) {
          triangulation.copySimplex(simplex, corners);
          if (center == null && !triangulation.hasSentinel(corners, sites.first())) {
            patch.copySimplex(simplex, corners);
            center = sphere.through(corners, sites.first()).center();
          }
          widen(index, center, own, reaches);
        }
      }
    }
  }

  /**
   * Widens a site's bounds to a vertex of its Voronoi cell. Null stands for a vertex at infinity.
   */
  private void widen(int index, double[] center, double[] own, double[] reaches) {
    double span = center == null ? Double.POSITIVE_INFINITY : distance(center, chosen[index]);
    spans[index] = Math.max(spans[index], span);
    // A circumcenter is good to about ten digits of its radius, and 2^-28 leaves room to spare.
    double doubt = 0x1p-28 * span;
    for (int edge = 0; edge < reaches.length; edge++) {
      int at = reaches.length * index + edge;
      double fraction = center == null ? 0 : lattice.fraction(center, edge);
      double padding = PADDING + doubt / lattice.width(edge);
      lows[at] = Math.max(own[at] - reaches[edge], Math.min(lows[at], fraction - padding));
      highs[at] = Math.min(own[at] + reaches[edge], Math.max(highs[at], fraction + padding));
    }
  }

  private double distance(double[] place, int site) {
    return Math.abs(place[0] - sites.x(site))
        + Math.abs(place[1] - sites.y(site))
        + Math.abs(place[2] - sites.z(site));
  }

  private double[] place(int site) {
    return new double[] {sites.x(site), sites.y(site), sites.z(site)};
  }

  /** Inserts the copies whose Voronoi cells may meet these bounds. */
  private void cover(double[] low, double[] high) {
    TIntArrayList wanted = new TIntArrayList();
    for (int index = 0; index < chosen.length; index++) {
      gather(index, low, high, wanted);
    }
    double[] places = new double[3 * wanted.size()];
    Arrays.setAll(places, i -> sites.coordinate(wanted.get(i / 3), i % 3));
    int[] sorted = SpatialOrder.sort(places);
    insert(
        Arrays.stream(SpatialOrder.rounds(0, sorted.length))
            .map(i -> wanted.get(sorted[i]))
            .toArray());
  }

  private void gather(int index, double[] low, double[] high, TIntArrayList wanted) {
    double[] place = place(chosen[index]);
    double[] first = new double[lattice.rank()];
    double[] last = new double[lattice.rank()];
    for (int edge = 0; edge < lattice.rank(); edge++) {
      int at = lattice.rank() * index + edge;
      // A Voronoi face lies within the site's span, and about as near to the neighbor that shares
      // it.
      double margin = PADDING + (1 + PADDING) * (2 * spans[index] + heaviest) / lattice.width(edge);
      double own = lattice.fraction(place, edge);
      first[edge] = Math.max(low[edge] - highs[at], -margin - own);
      last[edge] = Math.min(high[edge] - lows[at], 1 + margin - own);
    }
    LatticeCopies.forEachStep(
        lattice.rank(),
        edge -> Math.max(-MOST_STEPS, first[edge]),
        edge -> Math.min(MOST_STEPS, last[edge]),
        steps -> {
          int copy = chosen[index];
          for (int edge = 0; edge < steps.length; edge++) {
            copy += offsets.shift(edge, (int) steps[edge]);
          }
          if (copy != chosen[index] && inserted.add(copy)) {
            wanted.add(copy);
          }
        });
  }
}
