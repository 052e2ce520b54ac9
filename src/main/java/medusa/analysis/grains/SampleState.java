package medusa.analysis.grains;

import medusa.work.Internal;

/**
 * The whole sample in one frame. What cannot be measured is null or NaN.
 *
 * @param contacts those between whole particles, as are the ones gained and lost in the step
 * @param inner how many particles have others in sight on all sides
 * @param coordination their mean number of contacts, and {@code narrow} that with half the gap
 * @param step the sample's deformation since the frame before, and {@code total} since the first
 * @param band that of the step
 * @param gradients each particle's deformation in the step
 */
@Internal
public record SampleState(
    GrainFrame particles,
    int contacts,
    int gained,
    int lost,
    int inner,
    double coordination,
    double narrow,
    Gradient step,
    Gradient total,
    ShearBand band,
    Gradient[] gradients) {
  public int frame() {
    return particles.frame();
  }
}
