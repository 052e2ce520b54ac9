package medusa.voronoi;

import medusa.delaunay.SimplexEnumerator;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.space.Vector3;

/**
 * Adds up the flags of {@link CellMoments} for a range of sites. Each site gets its flags in the
 * order of the simplices, so it changes no digit how the sites are shared among threads.
 */
final class FlagSums implements SimplexEnumerator.Visitor {
  /** The numbers of a site: its volume, its second moment, and the first ones about itself. */
  static final int STRIDE = 5;

  static final int SECOND_MOMENT = 1;
  static final int FIRST_MOMENTS = 2;

  /** Each edge of a triangle or a tetrahedron and then the other corners, as even permutations. */
  private static final int[][] TRIANGLE = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}};

  private static final int[][] TETRAHEDRON = {
    {0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}, {1, 2, 0, 3}, {1, 3, 2, 0}, {2, 3, 0, 1}
  };

  private final Sites sites;
  private final SmallestSphere sphere;
  private final int dimension;
  private final double[] sums;
  private final int firstSite;
  private final int endSite;
  private final DihedralRange angles = new DihedralRange();

  // Of the current Delaunay simplex: its corners, its circumcenter and those of their opposite
  // facets.
  private final double[][] places = new double[4][3];
  private final double[][] facetCenters = new double[4][];
  private final int[] facet = new int[3];
  private double[] center;

  // Of the current flag: half its edge, and from the edge's middle to the other circumcenters.
  private final double[] half = new double[3];
  private final double[] first = new double[3];
  private final double[] second = new double[3];

  FlagSums(Sites sites, double[] sums, int firstSite, int endSite) {
    this.sites = sites;
    this.sums = sums;
    this.firstSite = firstSite;
    this.endSite = endSite;
    sphere = new SmallestSphere(sites);
    dimension = sites.dimension();
  }

  @Override
  public void visit(int[] corners, int size, int[] link, int linkSize) {
    if (isOwn(corners[0]) || isOwn(corners[1]) || isOwn(corners[2]) || isOwn(corners[dimension])) {
      add(corners);
    }
  }

  /** Of the simplices so far. */
  DihedralRange angles() {
    return angles;
  }

  private boolean isOwn(int copy) {
    int site = sites.offsets().point(copy);
    return site >= firstSite && site < endSite;
  }

  /** The corners are positively oriented. */
  private void add(int[] corners) {
    center = sphere.through(corners, dimension + 1).center();
    for (int corner = 0; corner <= dimension; corner++) {
      for (int i = 0; i < 3; i++) {
        places[corner][i] = sites.coordinate(corners[corner], i);
        facet[i] = corners[(corner + 1 + i) % (dimension + 1)];
      }
      facetCenters[corner] = dimension == 2 ? center : sphere.through(facet, 3).center();
    }
    Vector3 start = Vector3.of(places[0], 0);
    angles.add(
        dimension,
        Vector3.of(places[1], 0).minus(start),
        Vector3.of(places[2], 0).minus(start),
        Vector3.of(places[3], 0).minus(start));
    for (int[] order : dimension == 2 ? TRIANGLE : TETRAHEDRON) {
      addFlags(corners, order[0], order[1], facetCenters[order[dimension]], 1);
      if (dimension == 3) {
        addFlags(corners, order[0], order[1], facetCenters[order[2]], -1);
      }
    }
  }

  /**
   * Adds the two flags at the ends of an edge, through one triangle. Their simplices are
   * reflections of each other.
   */
  private void addFlags(int[] corners, int from, int to, double[] triangleCenter, int sign) {
    for (int axis = 0; axis < 3; axis++) {
      half[axis] = (places[to][axis] - places[from][axis]) / 2;
      first[axis] = triangleCenter[axis] - places[from][axis] - half[axis];
      second[axis] = dimension == 2 ? 0 : center[axis] - places[from][axis] - half[axis];
    }
    double area = (half[0] * first[1] - half[1] * first[0]) / 2;
    double volume = dimension == 2 ? area : sign * determinant(half, first, second) / 6;
    double share = volume / (dimension + 1);
    double squares = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double along = dimension * half[axis];
      double across = first[axis] + second[axis];
      squares += along * (along + half[axis]) + across * across;
      squares += first[axis] * first[axis] + second[axis] * second[axis];
    }
    double secondMoment = share * squares / (dimension + 2);
    addTo(corners[from], 1, volume, share, secondMoment);
    addTo(corners[to], -1, volume, share, secondMoment);
  }

  /** The direction is 1 at the start of the flag's edge, and -1 at its end. */
  private void addTo(int copy, int direction, double volume, double share, double secondMoment) {
    if (!isOwn(copy)) {
      return;
    }
    int at = STRIDE * sites.offsets().point(copy);
    sums[at] += volume;
    sums[at + SECOND_MOMENT] += secondMoment;
    for (int axis = 0; axis < dimension; axis++) {
      double along = direction * dimension * half[axis];
      sums[at + FIRST_MOMENTS + axis] += share * (first[axis] + second[axis] + along);
    }
  }

  private static double determinant(double[] a, double[] b, double[] c) {
    return c[0] * (a[1] * b[2] - a[2] * b[1])
        + c[1] * (a[2] * b[0] - a[0] * b[2])
        + c[2] * (a[0] * b[1] - a[1] * b[0]);
  }
}
