package medusa.imagej.viewer;

import java.awt.Color;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import medusa.space.BoundingBox;
import medusa.space.Vector3;

/** One way to draw the frames of a {@link ParticleSeries}. */
interface ParticleDrawing {
  /** A part in the legend, and whether it starts switched on. */
  record Key(ScenePart part, Color color, boolean on) {}

  List<Key> keys();

  /**
   * The axis along which the camera first looks at particles in space. Along z, they are seen as in
   * the image.
   */
  default int firstAxis() {
    return 2;
  }

  /** What the camera takes in. */
  BoundingBox bounds();

  /** Draws the parts that are on, at the points that the cut has kept. */
  void draw(int frameIndex, Set<ScenePart> on, Predicate<Vector3> kept, ScenePicture picture);

  String caption(int frameIndex, Set<ScenePart> on);
}
