package medusa.delaunay;

import medusa.work.Internal;

/**
 * Points at rest.
 *
 * @param centers three coordinates for each point; in the plane, the third is 0
 * @param radii whose squares are the points' weights, or null
 */
@Internal
public record PointCloud(int dimension, double[] centers, double[] radii) {
  public int size() {
    return centers.length / 3;
  }

  public boolean isWeighted() {
    return radii != null;
  }

  public PointCloud withoutRadii() {
    return new PointCloud(dimension, centers, null);
  }

  /** Other points in the same space, without radii. */
  public PointCloud withCenters(double[] others) {
    return new PointCloud(dimension, others, null);
  }
}
