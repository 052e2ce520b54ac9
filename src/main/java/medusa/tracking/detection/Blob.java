package medusa.tracking.detection;

/**
 * A particle as the rays from its center show it.
 *
 * @param inside the gray value of its core
 * @param outside that of the gaps around it
 * @param slope the fall across its surface, per diameter
 * @param roughness how much the gray values differ from side to side within it
 * @param unroundness how far its surface is from the sphere, as a share of the radius
 * @param spill see {@link RayProfiles#spill}
 */
record Blob(
    MeasuredParticle particle,
    double inside,
    double outside,
    double slope,
    double roughness,
    double unroundness,
    double spill) {

  /** In radii: the width of the edge of a Gaussian spot, which is all blur. */
  private static final double WIDEST = 0.66;

  /**
   * Blur of width σ draws the steepest fall inward by σ²/R on a ball, and half as far on a disk.
   */
  MeasuredParticle unblurred() {
    double radius = particle.radius();
    double width = Math.min(WIDEST * radius, RayProfiles.width(inside - outside, slope));
    return particle.withRadius(radius + (particle.flat() ? 0.5 : 1) * width * width / radius);
  }

  /** Whether it stands for a {@link Ring}, whose radius the blur leaves as it is. */
  boolean isRing() {
    return Double.isInfinite(slope);
  }
}
