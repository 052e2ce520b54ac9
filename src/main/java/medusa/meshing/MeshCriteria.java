package medusa.meshing;

import medusa.work.Internal;

/**
 * What a mesh should meet. Lengths are in the domain's unit, and angles in degrees.
 *
 * @param size the most radius of a triangle's ball, and so of its circumcircle
 * @param distance to which refinement brings a triangle's circumcenter to the surface
 * @param angle the least angle of a triangle, up to 30
 * @param volume whether to make tetrahedra
 * @param cellSize to which refinement brings a tetrahedron's circumradius. No edge is longer than
 *     twice this.
 * @param dihedral the least dihedral angle of a tetrahedron, up to 20
 */
@Internal
public record MeshCriteria(
    double size, double distance, double angle, boolean volume, double cellSize, double dihedral) {
  /** Refuses criteria that are out of reach. */
  public MeshCriteria {
    if (!(size > 0 && distance > 0 && cellSize > 0 && angle <= 30 && dihedral <= 20)) {
      throw new IllegalArgumentException("Lengths must be positive, and angles within reach");
    }
  }

  /** The usual criteria for a size. */
  public static MeshCriteria of(double size, boolean volume) {
    return new MeshCriteria(size, size / 10, 25, volume, 1.5 * size, 10);
  }
}
