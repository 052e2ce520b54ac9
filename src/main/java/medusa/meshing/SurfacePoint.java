package medusa.meshing;

import medusa.space.Vector3;

/**
 * A place for a node.
 *
 * @param patches a bit for each wall on which it lies, and {@link #INTERFACE}. It has several on a
 *     crease, and none within a region.
 */
record SurfacePoint(Vector3 place, int patches) {
  /** The bit of the surface between the domain's regions. */
  static final int INTERFACE = 1 << MeshSpace.TUBE + 1;

  static final int WALLS = INTERFACE - 1;
}
