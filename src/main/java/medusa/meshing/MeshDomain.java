package medusa.meshing;

import medusa.work.Internal;

/** What is meshed: regions of space, whose surfaces the mesher finds by bisection. */
@Internal
@FunctionalInterface
public interface MeshDomain {
  /** The region that is not meshed. */
  int VOID = 0;

  /** The region at a place within the box of the {@link MeshSpace}. It is never negative. */
  int region(double x, double y, double z);

  /**
   * A place deep within each connected piece of each region and of the void, as three coordinates
   * each. Without one, a piece that is smaller than the triangles may go unnoticed.
   */
  default double[] seeds() {
    return new double[0];
  }
}
