package medusa.tracking.detection;

/**
 * What is measured of a particle. Lengths are in the units of a {@link WorkingGrid}.
 *
 * @param flat whether it is a disk in an image of one slice
 * @param quality see {@link Center}, as for {@code border} and {@code segment}
 */
record MeasuredParticle(
    double[] place, double radius, boolean flat, boolean border, double quality, int segment) {

  MeasuredParticle withRadius(double other) {
    return new MeasuredParticle(place, other, flat, border, quality, segment);
  }

  /** One that the border cuts also takes the other's radius, since its own is of a part. */
  MeasuredParticle movedTo(MeasuredParticle other) {
    return new MeasuredParticle(
        other.place, border ? other.radius : radius, flat, border, quality, segment);
  }
}
