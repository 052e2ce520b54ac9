package medusa.viewer;

import java.awt.Color;
import medusa.space.Outline;

/** Draws the edges of a box. */
final class BoxLines {
  static final Color COLOR = new Color(0x707070);

  /** A periodic box is part of the data, and must show against the cells. */
  static final Color PERIODIC = new Color(0xC8C8C8);

  private BoxLines() {}

  static void draw(Outline outline, Shapes lines) {
    outline
        .edges()
        .forEach(ends -> lines.line(Point.of(ends[0], 0), Point.of(ends[1], 0), PERIODIC));
  }

  static void draw(Box box, Shapes lines) {
    for (Point corner : box.corners()) {
      for (int axis = 0; axis < 3; axis++) {
        if (corner.along(axis) < box.max().along(axis)) {
          lines.line(corner, corner.with(axis, box.max().along(axis)), COLOR);
        }
      }
    }
  }
}
