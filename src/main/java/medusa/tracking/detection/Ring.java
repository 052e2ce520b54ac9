package medusa.tracking.detection;

/**
 * A nucleus that is stained at its envelope: a bright rim around a dimmer inside.
 *
 * @param particle with the radius of the rim's crest, and the rim's rise as its quality
 * @param inside the gray value within
 * @param closure the share of the rays that meet the rim
 * @param hollowness the rim's rise above the inside, as a share of that above the gaps around
 * @param overNoise that rise in standard deviations of the noise
 * @param width that of the rim at half its height, in radii
 * @param ascent the distance from its inner flank to its crest
 * @param rim for each ray that stays in the image, where it crosses the fitted surface
 * @param met for each of those, whether the rim shows there
 */
record Ring(
    MeasuredParticle particle,
    double inside,
    double closure,
    double hollowness,
    double overNoise,
    double unroundness,
    double width,
    double ascent,
    double[][] rim,
    boolean[] met) {

  /** High for a rim that is closed and thin. The wall of a gap between filled nuclei is neither. */
  double clarity() {
    return closure - width;
  }

  /**
   * As the blob that it would be if it were filled. Neighbors on all sides draw a crest outward, so
   * the radius takes no more than the usual ascent.
   */
  Blob filled(double usualAscent) {
    double top = inside + particle.quality();
    return new Blob(
        particle.withRadius(particle.radius() - Math.max(0, ascent - usualAscent)),
        top,
        inside,
        Double.POSITIVE_INFINITY,
        0,
        unroundness,
        0);
  }
}
