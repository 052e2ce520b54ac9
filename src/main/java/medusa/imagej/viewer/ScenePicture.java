package medusa.imagej.viewer;

import java.util.EnumMap;
import java.util.Map;
import medusa.space.BoundingBox;

/** What the viewer shows at one time. A part that is the same object as before is unchanged. */
final class ScenePicture {
  private final Map<ScenePart, ColoredMesh> parts = new EnumMap<>(ScenePart.class);
  private final BoundingBox bounds;
  private final double cutPlane;

  /**
   * @param bounds what the camera should take in
   * @param cutPlane the coordinate on the cut's axis below which all is taken away
   */
  ScenePicture(BoundingBox bounds, double cutPlane) {
    this.bounds = bounds;
    this.cutPlane = cutPlane;
  }

  /** Starts with the parts of another, which must not be added to. */
  ScenePicture copy() {
    ScenePicture copy = new ScenePicture(bounds, cutPlane);
    copy.parts.putAll(parts);
    return copy;
  }

  ColoredMesh part(ScenePart part) {
    return parts.computeIfAbsent(part, empty -> new ColoredMesh());
  }

  BoundingBox bounds() {
    return bounds;
  }

  double cutPlane() {
    return cutPlane;
  }
}
