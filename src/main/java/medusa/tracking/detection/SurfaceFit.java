package medusa.tracking.detection;

/**
 * Fits a sphere to a particle's surface, where the brightness falls most steeply. Neighbors pull a
 * peak of the {@link Laplacian} aside, but not this sphere, and it finds the center of a particle
 * that the border cuts. For one thread.
 */
final class SurfaceFit {
  /**
   * If a fit moves the center by more than this, the rays met the surface at a slant, and are cast
   * again.
   */
  private static final double SETTLED = 0.05;

  private static final int MOST_LOOKS = 4;

  /** The share of the radius at which the inside is compared from side to side. */
  private static final double WITHIN = 0.55;

  private final WorkingGrid grid;
  private final RayProfiles rays;
  private final SphereFit fit;

  SurfaceFit(FloatVolume image) {
    grid = image.grid;
    rays = new RayProfiles(image);
    fit = new SphereFit(rays.count());
  }

  /** Null if no surface shows. The center stays within the image. */
  Blob around(double[] guess, double quality) {
    double[] start = grid.within(guess);
    boolean[] cut = new boolean[3];
    for (int axis = 0; axis < 3; axis++) {
      cut[axis] = grid.cuts(axis, start[axis], 0.5);
    }
    double[] center = start;
    for (int look = 0; look < MOST_LOOKS; look++) {
      double[] from = center;
      rays.cast(from);
      fit.restart(from);
      rays.addSurface(fit);
      if (!fit.solve(start, cut)) {
        return null;
      }
      center = grid.within(fit.center());
      if (WorkingGrid.distance(from, center) < SETTLED) {
        break;
      }
    }
    boolean border = false;
    for (int axis = 0; axis < 3; axis++) {
      border |= grid.cuts(axis, center[axis], fit.radius());
    }
    return new Blob(
        new MeasuredParticle(center, fit.radius(), grid.dimension() == 2, border, quality, 0),
        rays.inside(),
        rays.outside(),
        rays.slope(),
        rays.roughness(WITHIN * fit.radius()),
        fit.scatter() / fit.radius(),
        rays.spill());
  }
}
