package medusa.voronoi;

import java.util.Arrays;
import java.util.BitSet;
import medusa.delaunay.DelaunayTriangulation;
import medusa.delaunay.PointCloud;
import medusa.delaunay.Sharing;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.work.Progress;
import medusa.work.Ranges;

/** The centroid and second moment of each Voronoi cell, within walls that enclose the space. */
final class WalledMoments implements LloydCells {
  private final Walls walls;
  private final BallGeometry geometry;
  private final NeighborGraph graph;
  private final BitSet hidden;
  private final double[] displacements;
  private final double[] secondMoments;
  private final DihedralRange angles = new DihedralRange();

  WalledMoments(PointCloud cloud, Walls walls, Sharing sharing, Progress progress) {
    this.walls = walls;
    double radius = BallGeometry.radiusToFill(walls, cloud.lattice(), cloud.centers());
    geometry =
        new BallGeometry(cloud.dimension(), cloud.centers(), null, radius).in(cloud.lattice());
    DelaunayTriangulation triangulation =
        DelaunayTriangulation.of(geometry.cloud(), sharing, progress);
    hidden = triangulation.leftOut();
    graph =
        NeighborGraph.of(
            cloud.size(),
            DelaunayNeighbors.edgesOf(triangulation.edges(), geometry, sharing.threads()));
    displacements = new double[3 * cloud.size()];
    secondMoments = new double[cloud.size()];
    Ranges.forEach(
        cloud.size(), WallCutter.CELLS_PER_TASK, sharing.threads(), progress, this::measure);
    addAngles(triangulation);
  }

  private void measure(int from, int to) {
    CellNeighborhood neighborhood = new CellNeighborhood(geometry, graph);
    int flatAxis = geometry.dimension() == 2 ? 2 : BoundingBox.IN_SPACE;
    for (int point = from; point < to; point++) {
      if (!hidden.get(point)) {
        neighborhood.load(point);
        Vector3 center = Vector3.of(geometry.centers(), point);
        WalledCell cell =
            new WalledCell(walls, flatAxis, center, geometry.radius(), neighborhood)
                .measure(Double.POSITIVE_INFINITY);
        System.arraycopy(cell.toCentroid(), 0, displacements, 3 * point, 3);
        secondMoments[point] = cell.secondMoment();
      }
    }
  }

  /** The flat simplices along the convex hull have their circumcenters far beyond the walls. */
  private void addAngles(DelaunayTriangulation triangulation) {
    int dimension = geometry.dimension();
    int[] corners = triangulation.simplices(dimension);
    double[] sides = triangulation.sides(dimension);
    for (int simplex = 0; simplex < corners.length / (dimension + 1); simplex++) {
      Vector3 a = side(sides, dimension * simplex);
      Vector3 b = side(sides, dimension * simplex + 1);
      Vector3 c = dimension == 2 ? new Vector3(0, 0, 1) : side(sides, 3 * simplex + 2);
      Vector3 toCenter =
          b.cross(c)
              .times(a.dot(a))
              .plus(c.cross(a).times(b.dot(b)))
              .plus(a.cross(b).times(dimension == 2 ? 0 : c.dot(c)))
              .times(0.5 / a.dot(b.cross(c)));
      Vector3 corner = Vector3.of(geometry.centers(), corners[(dimension + 1) * simplex]);
      if (Double.isFinite(toCenter.length()) && walls.contains(corner.plus(toCenter))) {
        angles.add(dimension, a, b, c);
      }
    }
  }

  private Vector3 side(double[] sides, int number) {
    return geometry.dimension() == 2
        ? new Vector3(sides[2 * number], sides[2 * number + 1], 0)
        : Vector3.of(sides, number);
  }

  @Override
  public int hidden() {
    return hidden.cardinality();
  }

  @Override
  public double[] displacementsToCentroids() {
    return displacements;
  }

  @Override
  public double energy() {
    return Arrays.stream(secondMoments).sum();
  }

  @Override
  public DihedralRange angles() {
    return angles;
  }
}
