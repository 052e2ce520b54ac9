package medusa.voronoi;

import java.util.Arrays;
import medusa.delaunay.PointCloud;

/**
 * The geometry of a frame's balls. A particle of radius r has the weight r², and a ball whose
 * squared radius is r² and the common radius squared. So no common radius moves a face.
 *
 * @param centers three coordinates for each
 * @param radii the particles' own, or null if they are not weighted
 * @param radius the common one
 */
record Spheres(int dimension, double[] centers, double[] radii, double radius) {
  int size() {
    return centers.length / 3;
  }

  boolean isWeighted() {
    return radii != null;
  }

  double ownRadius(int cell) {
    return radii == null ? 0 : radii[cell];
  }

  double ball(int cell) {
    return grown(ownRadius(cell));
  }

  double largestBall() {
    return grown(radii == null ? 0 : Arrays.stream(radii).max().orElse(0));
  }

  private double grown(double own) {
    return own == 0 ? radius : Math.sqrt(own * own + radius * radius);
  }

  /** The first one's weight less the second one's. */
  double excess(int first, int second) {
    return radii == null ? 0 : (radii[first] - radii[second]) * (radii[first] + radii[second]);
  }

  double distance(int first, int second) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double step = centers[3 * first + axis] - centers[3 * second + axis];
      square += step * step;
    }
    return Math.sqrt(square);
  }

  Spheres select(int[] spheres) {
    double[] selected = new double[3 * spheres.length];
    Arrays.setAll(selected, i -> centers[3 * spheres[i / 3] + i % 3]);
    double[] own =
        radii == null ? null : Arrays.stream(spheres).mapToDouble(i -> radii[i]).toArray();
    return new Spheres(dimension, selected, own, radius);
  }

  PointCloud cloud() {
    return new PointCloud(dimension, centers, radii);
  }
}
