package medusa.analysis.motion;

import medusa.work.Internal;

/**
 * The means over the steps of a type or of all cells, in one frame or in the whole movie. Rates are
 * for each frame number, and NaN where there is no step.
 *
 * @param speedInImage with the specimen's own motion left in
 * @param persistence the mean cosine of the angle between a step and the one before it
 */
@Internal
public record StepMeans(
    long steps,
    double speed,
    double speedInImage,
    double towardCenter,
    double towardSameType,
    double towardOtherTypes,
    double persistence) {}
