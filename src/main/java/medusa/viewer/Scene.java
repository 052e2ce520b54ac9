package medusa.viewer;

import java.awt.Color;
import java.util.List;
import java.util.Map;

/** Colored meshes over time, in calibrated units. They are built when they are asked for. */
interface Scene {
  /** What the vertices of a mesh form. */
  enum Shape {
    /** Two vertices each. */
    LINES,
    /** Three vertices each, counterclockwise as seen from outside. */
    TRIANGLES
  }

  /**
   * A mesh that changes over time.
   *
   * @param name unique within the scene
   * @param transparency from 0, which is opaque, to 1
   */
  record Layer(String name, Shape shape, Color color, float transparency) {}

  List<Layer> layers();

  /** What each color stands for, in order. */
  Map<String, Color> legend();

  /** The number of time points. They count from 0. */
  int timePoints();

  String caption(int timePoint);

  /** A box around the meshes of all time points. */
  Box bounds();

  /** The vertices of each layer, as x, y, z, x, y, z, ... */
  Map<Layer, float[]> meshes(int timePoint);
}
