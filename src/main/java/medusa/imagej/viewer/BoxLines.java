package medusa.imagej.viewer;

import java.awt.Color;
import medusa.space.BoundingBox;
import medusa.space.BoxOutline;
import medusa.space.Vector3;

/** Draws the edges of a box. */
final class BoxLines {
  static final Color COLOR = new Color(0x707070);

  /** A periodic box is part of the data, and must show against the cells. */
  static final Color PERIODIC = new Color(0xC8C8C8);

  private BoxLines() {}

  static void draw(BoxOutline outline, ColoredMesh lines) {
    outline
        .edges()
        .forEach(ends -> lines.line(Vector3.of(ends[0], 0), Vector3.of(ends[1], 0), PERIODIC));
  }

  static void draw(BoundingBox box, ColoredMesh lines) {
    for (Vector3 corner : box.corners()) {
      for (int axis = 0; axis < 3; axis++) {
        if (corner.along(axis) < box.max().along(axis)) {
          lines.line(corner, corner.with(axis, box.max().along(axis)), COLOR);
        }
      }
    }
  }
}
