package medusa.voronoi;

import java.util.Arrays;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteTriangulation;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.work.Progress;

/**
 * The volume, centroid and second moment of each Voronoi cell in a space that repeats in all its
 * directions.
 *
 * <p>A flag of the Delaunay triangulation is a vertex, an edge at it, a triangle at that, and so
 * on. Their circumcenters span a simplex, and the simplices of a vertex's flags add up to its cell
 * if each counts with the sign of its orientation. So no Voronoi cell is ever built, and ties only
 * make some of the simplices flat.
 */
final class CellMoments {
  private static final int SIMPLICES_PER_CHECK = 1 << 12;

  /** Each edge of a triangle or a tetrahedron and then the other corners, as even permutations. */
  private static final int[][] TRIANGLE = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}};

  private static final int[][] TETRAHEDRON = {
    {0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}, {1, 2, 0, 3}, {1, 3, 2, 0}, {2, 3, 0, 1}
  };

  private final Sites sites;
  private final SmallestSphere sphere;
  private final int dimension;

  // By point. The first moments are about the point itself.
  private final double[] volumes;
  private final double[] firstMoments;
  private final double[] secondMoments;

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

  private int hidden;

  CellMoments(PointCloud cloud, Progress progress) {
    SiteTriangulation triangulation = SiteTriangulation.of(cloud, progress);
    sites = triangulation.sites();
    sphere = new SmallestSphere(sites);
    dimension = cloud.dimension();
    volumes = new double[cloud.size()];
    firstMoments = new double[3 * cloud.size()];
    secondMoments = new double[cloud.size()];
    for (int from = 0; from < triangulation.simplexLimit(); from += SIMPLICES_PER_CHECK) {
      progress.checkCanceled();
      int to = Math.min(triangulation.simplexLimit(), from + SIMPLICES_PER_CHECK);
      triangulation.forEachFace(
          dimension + 1, from, to, (corners, size, link, linkSize) -> add(corners));
    }
    for (int site = sites.first(); site < sites.count(); site++) {
      hidden += triangulation.hasVertex(site) ? 0 : 1;
    }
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
    int one = sites.rank(corners[from]);
    int other = sites.rank(corners[to]);
    double squares = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double along = dimension * half[axis];
      double across = first[axis] + second[axis];
      squares += along * (along + half[axis]) + across * across;
      squares += first[axis] * first[axis] + second[axis] * second[axis];
      firstMoments[3 * one + axis] += share * (across + along);
      firstMoments[3 * other + axis] += share * (across - along);
    }
    volumes[one] += volume;
    volumes[other] += volume;
    secondMoments[one] += share * squares / (dimension + 2);
    secondMoments[other] += share * squares / (dimension + 2);
  }

  private static double determinant(double[] a, double[] b, double[] c) {
    return c[0] * (a[1] * b[2] - a[2] * b[1])
        + c[1] * (a[2] * b[0] - a[0] * b[2])
        + c[2] * (a[0] * b[1] - a[1] * b[0]);
  }

  /** 0 for a point that repeats an earlier one. */
  double volume(int point) {
    return volumes[point];
  }

  /** The number of points that repeat an earlier one, and so have no cell. */
  int hidden() {
    return hidden;
  }

  /** The vector from each point to its cell's centroid, as three numbers. None without a cell. */
  double[] displacementsToCentroids() {
    double[] displacements = new double[firstMoments.length];
    Arrays.setAll(displacements, i -> volumes[i / 3] > 0 ? firstMoments[i] / volumes[i / 3] : 0);
    return displacements;
  }

  /** The integral over the box of the squared distance to the nearest point. */
  double energy() {
    return Arrays.stream(secondMoments).sum();
  }
}
