package medusa.imagej.viewer;

import java.awt.Color;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import medusa.space.BoundingBox;
import medusa.space.Vector3;

/** One way to draw the frames of a {@link ParticleSeries}, which are given by their position. */
interface ParticleDrawing {
  /** A part in the legend, and whether it starts switched on. */
  record Key(ScenePart part, Color color, boolean on) {}

  List<Key> keys();

  /** Along which the camera looks at first, in space. Along z, that is how the image is seen. */
  default int firstAxis() {
    return 2;
  }

  /** What the camera takes in. */
  BoundingBox bounds();

  /** Draws the parts that are on, as far as their places are kept. */
  void draw(int position, Set<ScenePart> on, Predicate<Vector3> kept, ScenePicture picture);

  String caption(int position, Set<ScenePart> on);
}
