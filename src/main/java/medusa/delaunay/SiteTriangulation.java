package medusa.delaunay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.exact.SiteTests;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.space.Lattice;
import medusa.space.PeriodicOffsets;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * {@link Sites} with their regular triangulation, in open or periodic space.
 *
 * <p>A periodic one starts as a {@link TorusUnfolding} of a few sites, and is folded to one copy of
 * each top simplex as soon as all circumspheres are narrow. It stays unfolded if they never are:
 * with very few sites, a wide void, or an open direction.
 */
@Internal
public final class SiteTriangulation {

  /** About so many evenly spread sites, in a cube of the shortest translation, allow folding. */
  private static final int FIRST_TRY = 100;

  private final Sites sites;
  private final SiteTests tests;
  private final SmallestSphere sphere;
  private Triangulation triangulation;
  // One of these two is null.
  private VertexInserter inserter;
  private OpenPatch unfolded;
  // While it is unfolded.
  private final BitSet vertices = new BitSet();
  // The largest radius that a site may have while it is folded.
  private double heaviest;

  private SiteTriangulation(Sites sites) {
    this.sites = sites;
    tests = new SiteTests(sites);
    sphere = new SmallestSphere(sites);
  }

  /** The sites are wrapped and in spatial order. The rank of each is its number in the cloud. */
  public static SiteTriangulation of(PointCloud cloud, Progress progress) {
    return of(cloud, cloud.size(), Sharing.NONE, progress);
  }

  /** Leaves room in the numbers of the copies for {@code most} sites in all. */
  public static SiteTriangulation of(PointCloud cloud, int most, Progress progress) {
    return of(cloud, most, Sharing.NONE, progress);
  }

  /** The same on several threads. */
  public static SiteTriangulation of(
      PointCloud cloud, int most, Sharing sharing, Progress progress) {
    Sites sites = new Sites(cloud.dimension(), cloud.size(), cloud.lattice(), most);
    double[] centers = cloud.lattice().wrap(cloud.centers());
    for (int point : SpatialOrder.sort(centers)) {
      double radius = cloud.isWeighted() ? cloud.radii()[point] : 0;
      sites.add(centers[3 * point], centers[3 * point + 1], centers[3 * point + 2], radius, point);
    }
    SiteTriangulation made = new SiteTriangulation(sites);
    made.build(SpatialOrder.rounds(sites.first(), sites.count()), sharing, progress);
    return made;
  }

  /** Starts anew, with these sites in this order. */
  void build(int[] order, Sharing sharing, Progress progress) {
    heaviest = Arrays.stream(order).mapToDouble(sites::radius).max().orElse(0);
    int done = 0;
    if (sites.lattice().isPeriodic()) {
      done = unfold(order, sharing, progress);
    } else {
      triangulation = new Triangulation(sites.dimension(), sites.count());
    }
    inserter = unfolded == null ? new VertexInserter(triangulation, tests) : null;
    if (inserter != null) {
      new BlockInsertion(triangulation, () -> new SiteTests(sites), order, sharing, progress)
          .insertFrom(done, inserter);
    }
  }

  /** Takes ever more sites until it can fold, and returns how many. */
  private int unfold(int[] order, Sharing sharing, Progress progress) {
    Lattice lattice = sites.lattice();
    boolean closed = lattice.rank() == sites.dimension();
    double enough = FIRST_TRY * lattice.measure() / Math.pow(lattice.shortest(), lattice.rank());
    int count = order.length;
    // The rounds of the order end at these counts.
    while (closed && count / 8 >= enough) {
      count /= 8;
    }
    while (true) {
      unfolded = TorusUnfolding.of(sites, Arrays.copyOf(order, count), sharing, progress);
      triangulation = unfolded.triangulation();
      if (closed && count > 0 && allAreNarrow()) {
        triangulation = TorusFolding.of(unfolded, sites.offsets(), sites.count());
        unfolded = null;
        return count;
      }
      if (count == order.length) {
        vertices.clear();
        IntStream.range(0, count)
            .filter(i -> triangulation.hasVertex(sites.first() + i))
            .forEach(i -> vertices.set(order[i]));
        return count;
      }
      count = (int) Math.min(order.length, 8L * count + 7);
    }
  }

  private boolean allAreNarrow() {
    int[] corners = new int[4];
    for (int simplex = 0; simplex < triangulation.simplexLimit(); simplex++) {
      if (triangulation.isUsed(simplex)) {
        unfolded.copySimplex(simplex, corners);
        if (hasOwnSite(corners, sites.first()) && !isNarrow(corners)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasOwnSite(int[] copies, int count) {
    for (int i = 0; i < count; i++) {
      if (sites.offsets().shift(copies[i]) == 0 && copies[i] >= sites.first()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether every site that conflicts with a top simplex is within a quarter of the shortest
   * translation from its center.
   */
  private boolean isNarrow(int[] corners) {
    double quarter = 0.249 * sites.lattice().shortest();
    double power = (quarter - heaviest) * (quarter + heaviest);
    return !hasSentinel(corners, sites.first())
        && sphere
            .through(corners, sites.first())
            .isWithin(Math.copySign(Math.sqrt(Math.abs(power)), power));
  }

  private boolean hasSentinel(int[] copies, int count) {
    return Arrays.stream(copies, 0, count).anyMatch(i -> sites.offsets().point(i) < sites.first());
  }

  public Sites sites() {
    return sites;
  }

  /** False for a site that is hidden, or was never inserted. */
  public boolean hasVertex(int site) {
    return unfolded == null ? triangulation.hasVertex(site) : vertices.get(site);
  }

  /** Whether it has just one copy of each site, in a periodic space. */
  boolean isFolded() {
    return triangulation.isFolded();
  }

  /** The top simplices of one that is folded. */
  public Triangulation folded() {
    if (!isFolded()) {
      throw new IllegalStateException("The sites leave too wide a void.");
    }
    return triangulation;
  }

  /** All top simplices are numbered below this. Threads can share the faces by ranges of them. */
  public int simplexLimit() {
    return triangulation.simplexLimit();
  }

  /** Visits once each face with this many vertices, which are two or more. */
  public void forEachFace(int size, SimplexEnumerator.Visitor visitor) {
    forEachFace(size, 0, simplexLimit(), visitor);
  }

  /** The faces with this many vertices, one after another, in the order of {@link #forEachFace}. */
  int[] faces(int size) {
    int[] all = FaceList.of(triangulation, size);
    if (unfolded == null) {
      return all;
    }
    int filled = 0;
    int[] named = new int[size];
    for (int at = 0; at < all.length; at += size) {
      for (int i = 0; i < size; i++) {
        named[i] = unfolded.source(all[at + i]);
      }
      if (sites.offsets().shift(sites.offsets().leader(named, size)) == 0) {
        System.arraycopy(named, 0, all, filled, size);
        filled += size;
      }
    }
    return Arrays.copyOf(all, filled);
  }

  /** How many {@link #faces} there are. */
  int countFaces(int size) {
    return unfolded == null ? FaceList.count(triangulation, size) : faces(size).length / size;
  }

  /** Visits a share of them. A face comes as any of its translates, with its link beside it. */
  public void forEachFace(
      int size, int fromSimplex, int toSimplex, SimplexEnumerator.Visitor visitor) {
    PeriodicOffsets offsets = sites.offsets();
    SimplexEnumerator.Visitor onlyOwn =
        (face, count, link, linkSize) -> {
          int[] named = {0, 0, 0, 0};
          for (int i = 0; i < count; i++) {
            named[i] = unfolded.source(face[i]);
          }
          if (offsets.shift(offsets.leader(named, count)) == 0) {
            for (int i = 0; i < linkSize; i++) {
              link[i] = unfolded.source(link[i]);
            }
            visitor.visit(named, count, link, linkSize);
          }
        };
    new SimplexEnumerator(triangulation)
        .forEach(size, fromSimplex, toSimplex, unfolded == null ? visitor : onlyOwn);
  }

  /** The dimension of the convex hull, and 0 without any site. */
  public int span() {
    int most = 1;
    for (int simplex = 0;
        simplex < triangulation.simplexLimit() && most <= triangulation.dimension();
        simplex++) {
      int real = 0;
      for (int i = 0; triangulation.isUsed(simplex) && i <= triangulation.dimension(); i++) {
        real += triangulation.isSentinel(triangulation.vertex(simplex, i)) ? 0 : 1;
      }
      most = Math.max(most, real);
    }
    return most - 1;
  }

  /** Whether a site can be inserted, or else needs a rebuild. */
  boolean canInsert(int site) {
    return unfolded == null && (!isFolded() || sites.radius(site) <= heaviest);
  }

  void insert(int site) {
    triangulation.makeRoomFor(site);
    inserter.insert(site);
  }

  /** The site itself, and the vertices of the top simplices that it conflicts with. */
  int[] threatenedBy(int site) {
    IntStream corners =
        Arrays.stream(inserter.findConflicts(site))
            .flatMap(
                simplex ->
                    IntStream.range(0, sites.first()).map(i -> triangulation.vertex(simplex, i)))
            .map(sites.offsets()::point)
            .filter(corner -> corner >= sites.first());
    return IntStream.concat(IntStream.of(site), corners).distinct().toArray();
  }

  /** Removes a vertex and returns true, unless that needs a rebuild. */
  boolean remove(int site) {
    if (unfolded != null) {
      return false;
    }
    VertexRemover remover = new VertexRemover(triangulation, tests, site);
    if (isFolded() && !remover.filling().stream().allMatch(this::isNarrow)) {
      return false;
    }
    remover.remove();
    return true;
  }

  /** The vertices of the smallest simplex that holds a site, and none outside the hull. */
  int[] locate(int site) {
    int[] simplex = new int[4];
    if (unfolded == null) {
      triangulation.copySimplex(inserter.locate(site), simplex);
      int[] face = faceHolding(simplex, site);
      return hasSentinel(face, face.length) ? new int[0] : face;
    }
    // Only the top simplices at the sites themselves are Delaunay, and one of those holds a copy of
    // the site. The copies are tried from offset 0 on, so that most searches end at once.
    int side = 2 * TorusUnfolding.MOST_STEPS + 1;
    for (int code = 0; code < Math.pow(side, sites.lattice().rank()); code++) {
      int copy = site;
      for (int edge = 0, rest = code; rest > 0; edge++, rest /= side) {
        copy +=
            sites
                .offsets()
                .shift(edge, (rest + TorusUnfolding.MOST_STEPS) % side - TorusUnfolding.MOST_STEPS);
      }
      unfolded.copySimplex(unfolded.locate(copy), simplex);
      int[] face = faceHolding(simplex, copy);
      if (hasOwnSite(face, face.length) && !hasSentinel(face, face.length)) {
        return face;
      }
    }
    return new int[0];
  }

  private int[] faceHolding(int[] simplex, int site) {
    return IntStream.range(0, sites.first())
        .filter(i -> tests.side(simplex, i, site) > 0)
        .map(i -> simplex[i])
        .toArray();
  }
}
