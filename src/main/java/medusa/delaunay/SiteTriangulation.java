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
 * <p>A periodic one starts as an {@link TorusUnfolding} of a few sites, and is folded to one copy
 * of each cell as soon as all circumspheres are narrow. It stays unfolded if they never are: with
 * very few sites, a wide void, or an open direction.
 */
@Internal
public final class SiteTriangulation {
  private static final int POINTS_PER_REPORT = 1 << 13;

  /** About so many evenly spread sites, in a cube of the shortest translation, allow folding. */
  private static final int FIRST_TRY = 100;

  private final Sites sites;
  private final SiteTests tests;
  private final SmallestSphere sphere;
  private Triangulation mesh;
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
    return of(cloud, cloud.size(), progress);
  }

  /** With numbers for this many sites in all. */
  public static SiteTriangulation of(PointCloud cloud, int most, Progress progress) {
    Sites sites = new Sites(cloud.dimension(), cloud.size(), cloud.lattice(), most);
    double[] centers = cloud.lattice().wrap(cloud.centers());
    for (int point : SpatialOrder.sort(centers)) {
      double radius = cloud.isWeighted() ? cloud.radii()[point] : 0;
      sites.add(centers[3 * point], centers[3 * point + 1], centers[3 * point + 2], radius, point);
    }
    SiteTriangulation made = new SiteTriangulation(sites);
    made.build(SpatialOrder.rounds(sites.first(), sites.count()), progress);
    return made;
  }

  /** Starts anew, with these sites in this order. */
  void build(int[] order, Progress progress) {
    heaviest = Arrays.stream(order).mapToDouble(sites::radius).max().orElse(0);
    int done = 0;
    if (sites.lattice().isPeriodic()) {
      done = unfold(order, progress);
    } else {
      mesh = new Triangulation(sites.dimension(), sites.count());
    }
    inserter = unfolded == null ? new VertexInserter(mesh, tests) : null;
    for (int i = done; i < order.length; i++) {
      if (i % POINTS_PER_REPORT == 0) {
        progress.report("Triangulating", (double) i / order.length);
      }
      // Asked every time, since one insertion can take long where the cells are quadratically many.
      progress.checkCanceled();
      inserter.insert(order[i]);
    }
  }

  /** Takes ever more sites until it can fold, and returns how many. */
  private int unfold(int[] order, Progress progress) {
    Lattice lattice = sites.lattice();
    boolean closed = lattice.rank() == sites.dimension();
    double enough = FIRST_TRY * lattice.measure() / Math.pow(lattice.shortest(), lattice.rank());
    int count = order.length;
    // The rounds of the order end at these counts.
    while (closed && count / 8 >= enough) {
      count /= 8;
    }
    while (true) {
      unfolded = TorusUnfolding.of(sites, Arrays.copyOf(order, count), progress);
      mesh = unfolded.mesh();
      if (closed && count > 0 && allAreNarrow()) {
        mesh = TorusFolding.of(unfolded, sites.images(), sites.count());
        unfolded = null;
        return count;
      }
      if (count == order.length) {
        vertices.clear();
        IntStream.range(0, count)
            .filter(i -> mesh.hasVertex(sites.first() + i))
            .forEach(i -> vertices.set(order[i]));
        return count;
      }
      count = (int) Math.min(order.length, 8L * count + 7);
    }
  }

  private boolean allAreNarrow() {
    int[] corners = new int[4];
    for (int cell = 0; cell < mesh.cellLimit(); cell++) {
      if (mesh.isUsed(cell)) {
        unfolded.copyCell(cell, corners);
        if (hasOwnSite(corners, sites.first()) && !isNarrow(corners)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasOwnSite(int[] images, int count) {
    for (int i = 0; i < count; i++) {
      if (sites.images().shift(images[i]) == 0 && images[i] >= sites.first()) {
        return true;
      }
    }
    return false;
  }

  /** Whether whatever conflicts with a cell is within a quarter translation of its center. */
  private boolean isNarrow(int[] corners) {
    double quarter = 0.249 * sites.lattice().shortest();
    double power = (quarter - heaviest) * (quarter + heaviest);
    return !hasSentinel(corners, sites.first())
        && sphere
            .through(corners, sites.first())
            .isWithin(Math.copySign(Math.sqrt(Math.abs(power)), power));
  }

  private boolean hasSentinel(int[] images, int count) {
    return Arrays.stream(images, 0, count).anyMatch(i -> sites.images().point(i) < sites.first());
  }

  public Sites sites() {
    return sites;
  }

  /** False for a site that is hidden, or was never inserted. */
  public boolean hasVertex(int site) {
    return unfolded == null ? mesh.hasVertex(site) : vertices.get(site);
  }

  /** Whether it has just one copy of each site, in a periodic space. */
  boolean isFolded() {
    return mesh.isFolded();
  }

  /** The cells of one that is folded. */
  public Triangulation folded() {
    if (!isFolded()) {
      throw new IllegalStateException("The sites leave too wide a void.");
    }
    return mesh;
  }

  /** The end of the ranges in which threads can share the faces. */
  public int cellLimit() {
    return mesh.cellLimit();
  }

  /** Visits once each face with this many vertices, which are two or more. */
  public void forEachFace(int size, SimplexEnumerator.Visitor visitor) {
    forEachFace(size, 0, cellLimit(), visitor);
  }

  /** Visits a share of them. A face comes as any of its translates, with its link beside it. */
  public void forEachFace(int size, int fromCell, int toCell, SimplexEnumerator.Visitor visitor) {
    PeriodicOffsets images = sites.images();
    SimplexEnumerator.Visitor onlyOwn =
        (face, count, link, linkSize) -> {
          int[] named = {0, 0, 0, 0};
          for (int i = 0; i < count; i++) {
            named[i] = unfolded.image(face[i]);
          }
          if (images.shift(images.leader(named, count)) == 0) {
            for (int i = 0; i < linkSize; i++) {
              link[i] = unfolded.image(link[i]);
            }
            visitor.visit(named, count, link, linkSize);
          }
        };
    new SimplexEnumerator(mesh)
        .forEach(size, fromCell, toCell, unfolded == null ? visitor : onlyOwn);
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

  /** Whether a site can be inserted, or else needs a new start. */
  boolean takes(int site) {
    return unfolded == null && (!isFolded() || sites.radius(site) <= heaviest);
  }

  void insert(int site) {
    mesh.makeRoomFor(site);
    inserter.insert(site);
  }

  /** The site itself, and the vertices of the cells that it conflicts with. */
  int[] threatenedBy(int site) {
    IntStream corners =
        Arrays.stream(inserter.findConflicts(site))
            .flatMap(cell -> IntStream.range(0, sites.first()).map(i -> mesh.vertex(cell, i)))
            .map(sites.images()::point)
            .filter(corner -> corner >= sites.first());
    return IntStream.concat(IntStream.of(site), corners).distinct().toArray();
  }

  /** Removes a vertex and returns true, unless that needs a new start. */
  boolean remove(int site) {
    if (unfolded != null) {
      return false;
    }
    VertexRemover remover = new VertexRemover(mesh, tests, site);
    if (isFolded() && !remover.filling().stream().allMatch(this::isNarrow)) {
      return false;
    }
    remover.remove();
    return true;
  }

  /** The vertices of the smallest simplex that holds a site, and none outside the hull. */
  int[] locate(int site) {
    int[] cell = new int[4];
    if (unfolded == null) {
      mesh.copyCell(inserter.locate(site), cell);
      int[] face = faceHolding(cell, site);
      return hasSentinel(face, face.length) ? new int[0] : face;
    }
    // Only the cells at the sites themselves are right, and one of those holds an image.
    int side = 2 * TorusUnfolding.MOST_STEPS + 1;
    for (int code = 0; code < Math.pow(side, sites.lattice().rank()); code++) {
      int image = site;
      for (int edge = 0, rest = code; rest > 0; edge++, rest /= side) {
        image +=
            sites
                .images()
                .shift(edge, (rest + TorusUnfolding.MOST_STEPS) % side - TorusUnfolding.MOST_STEPS);
      }
      unfolded.copyCell(unfolded.locate(image), cell);
      int[] face = faceHolding(cell, image);
      if (hasOwnSite(face, face.length) && !hasSentinel(face, face.length)) {
        return face;
      }
    }
    return new int[0];
  }

  private int[] faceHolding(int[] cell, int site) {
    return IntStream.range(0, sites.first())
        .filter(i -> tests.side(cell, i, site) > 0)
        .map(i -> cell[i])
        .toArray();
  }
}
