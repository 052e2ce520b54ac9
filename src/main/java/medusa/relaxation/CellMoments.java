package medusa.relaxation;

import java.util.Arrays;
import medusa.delaunay.PointCloud;
import medusa.delaunay.SiteMesh;
import medusa.exact.Sites;
import medusa.exact.SmallestSphere;
import medusa.work.Progress;

/**
 * The volume, centroid and second moment of each Voronoi cell in a space that repeats in all its
 * directions.
 *
 * <p>A flag of the Delaunay triangulation is a vertex, an edge at it, a triangle at that, and so
 * on. Their circumcenters span a simplex, and the simplices of a vertex's flags add up to its cell
 * if each counts with the sign of its orientation. So no cell is ever built, and ties only make
 * some of the simplices flat.
 */
final class CellMoments {
  private static final int CELLS_PER_CHECK = 1 << 12;

  private final Sites sites;
  private final SmallestSphere sphere;
  private final int dimension;

  // By point. The first moments are about the point itself.
  private final double[] volumes;
  private final double[] firstMoments;
  private final double[] secondMoments;

  // Of the Delaunay cell in hand: the circumcenter of each face, by the bits of its corners.
  private final double[][] centers = new double[16][];
  private final int[] face = new int[4];

  // From the vertex of the flag in hand to its other circumcenters. The plane keeps the last.
  private final double[][] arms = {new double[3], new double[3], {0, 0, 1}};

  private int hidden;

  CellMoments(PointCloud cloud, Progress progress) {
    SiteMesh mesh = SiteMesh.of(cloud, progress);
    sites = mesh.sites();
    sphere = new SmallestSphere(sites);
    dimension = cloud.dimension();
    volumes = new double[cloud.size()];
    firstMoments = new double[3 * cloud.size()];
    secondMoments = new double[cloud.size()];
    for (int from = 0; from < mesh.cellLimit(); from += CELLS_PER_CHECK) {
      progress.checkCanceled();
      int to = Math.min(mesh.cellLimit(), from + CELLS_PER_CHECK);
      mesh.forEachFace(dimension + 1, from, to, (corners, size, link, linkSize) -> add(corners));
    }
    for (int site = sites.first(); site < sites.count(); site++) {
      hidden += mesh.hasVertex(site) ? 0 : 1;
    }
  }

  /** The corners are positively oriented. */
  private void add(int[] corners) {
    for (int bits = 1; bits < 2 << dimension; bits++) {
      int size = 0;
      for (int rest = bits; rest != 0; rest &= rest - 1) {
        face[size++] = corners[Integer.numberOfTrailingZeros(rest)];
      }
      centers[bits] = size > 2 ? sphere.through(face, size).center() : middle(size);
    }
    for (int corner = 0; corner <= dimension; corner++) {
      int point = sites.rank(corners[corner]);
      addFlags(point, centers[1 << corner], 1 << corner, corner % 2 == 0 ? 1 : -1);
    }
  }

  /** Of a vertex or an edge. */
  private double[] middle(int size) {
    double[] middle = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      middle[axis] = (sites.coordinate(face[0], axis) + sites.coordinate(face[size - 1], axis)) / 2;
    }
    return middle;
  }

  /** Those that go on from a face. The sign is that of the order in which corners are taken. */
  private void addFlags(int point, double[] vertex, int bits, int sign) {
    int depth = Integer.bitCount(bits) - 1;
    if (depth == dimension) {
      addSimplex(point, sign);
      return;
    }
    for (int corner = 0, ownSign = sign; corner <= dimension; corner++) {
      int larger = bits | 1 << corner;
      if (larger != bits) {
        for (int axis = 0; axis < 3; axis++) {
          arms[depth][axis] = centers[larger][axis] - vertex[axis];
        }
        addFlags(point, vertex, larger, ownSign);
        ownSign = -ownSign;
      }
    }
  }

  private void addSimplex(int point, int sign) {
    double[] a = arms[0];
    double[] b = arms[1];
    double[] c = arms[2];
    double determinant =
        c[0] * (a[1] * b[2] - a[2] * b[1])
            + c[1] * (a[2] * b[0] - a[0] * b[2])
            + c[2] * (a[0] * b[1] - a[1] * b[0]);
    double volume = sign * determinant / (dimension == 2 ? 2 : 6);
    double share = volume / (dimension + 1);
    double squares = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double third = dimension == 2 ? 0 : c[axis];
      double sum = a[axis] + b[axis] + third;
      squares += a[axis] * a[axis] + b[axis] * b[axis] + third * third + sum * sum;
      firstMoments[3 * point + axis] += share * sum;
    }
    volumes[point] += volume;
    secondMoments[point] += share * squares / (dimension + 2);
  }

  /** 0 for a point that repeats an earlier one. */
  double volume(int point) {
    return volumes[point];
  }

  /** The number of points that repeat an earlier one, and so have no cell. */
  int hidden() {
    return hidden;
  }

  /** The way from each point to its cell's centroid, as three numbers. None without a cell. */
  double[] waysToCentroids() {
    double[] ways = new double[firstMoments.length];
    Arrays.setAll(ways, i -> volumes[i / 3] > 0 ? firstMoments[i] / volumes[i / 3] : 0);
    return ways;
  }

  /** The integral over the box of the squared distance to the nearest point. */
  double energy() {
    return Arrays.stream(secondMoments).sum();
  }
}
