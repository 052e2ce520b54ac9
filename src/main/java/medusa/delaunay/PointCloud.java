package medusa.delaunay;

import medusa.space.Lattice;
import medusa.work.Internal;

/**
 * Points at rest.
 *
 * @param centers three coordinates for each point; in the plane, the third is 0
 * @param radii whose squares are the points' weights, or null
 * @param lattice in the axes of the centers, which may lie outside its box
 */
@Internal
public record PointCloud(int dimension, double[] centers, double[] radii, Lattice lattice) {
  /** In open space. */
  public PointCloud(int dimension, double[] centers, double[] radii) {
    this(dimension, centers, radii, Lattice.NONE);
  }

  public PointCloud in(Lattice other) {
    return new PointCloud(dimension, centers, radii, other);
  }

  public int size() {
    return centers.length / 3;
  }

  public boolean isWeighted() {
    return radii != null;
  }

  public PointCloud withoutRadii() {
    return new PointCloud(dimension, centers, null, lattice);
  }
}
