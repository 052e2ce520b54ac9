package medusa.kinetic;

import java.util.function.UnaryOperator;
import medusa.space.Vector3;
import medusa.work.Internal;

/** Where a specimen's origin and axes lie in a frame. */
@Internal
public record SpecimenPose(Vector3 origin, Vector3 x, Vector3 y, Vector3 z) {
  /** That of the first frame. */
  public static final SpecimenPose START =
      new SpecimenPose(
          Vector3.ZERO, new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

  public SpecimenPose after(RigidStep step) {
    UnaryOperator<Vector3> turn = vector -> vector.turned(step.axis(), step.angle());
    return new SpecimenPose(step.carry(origin), turn.apply(x), turn.apply(y), turn.apply(z));
  }

  /** A place in the image, as seen from the specimen. */
  public Vector3 onSpecimen(Vector3 place) {
    Vector3 arm = place.minus(origin);
    return new Vector3(arm.dot(x), arm.dot(y), arm.dot(z));
  }

  /** A place on the specimen, as seen in the image. */
  public Vector3 inImage(Vector3 own) {
    return origin.plus(x.times(own.x())).plus(y.times(own.y())).plus(z.times(own.z()));
  }
}
