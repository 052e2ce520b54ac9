package medusa.imagej.windows;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;

/**
 * Where the windows of a result open: the viewer on the right, and the others in two rows below
 * ImageJ's own window.
 */
record WindowLayout(
    Rectangle control, Rectangle image, Rectangle timeline, Rectangle barcode, Rectangle viewer) {
  private static final Dimension LARGEST = new Dimension(2200, 1300);
  private static final double VIEWER_SHARE = 0.36;

  /** Below this width, the viewer lies over the image and the barcode. */
  private static final int NARROWEST_COLUMN = 410;

  /**
   * Divides a screen.
   *
   * @param toolbar the height to leave free at the top left
   * @param withViewer whether the 3D Viewer is available; if not, the image gets its area
   */
  static WindowLayout of(Rectangle screen, int toolbar, boolean withViewer) {
    int width = Math.min(screen.width, LARGEST.width);
    int height = Math.min(screen.height, LARGEST.height);
    int viewer = (int) (width * VIEWER_SHARE);
    int column = Math.max(NARROWEST_COLUMN, (width - viewer) / 2);
    int upper = (height - toolbar) / 2;
    int lower = height - toolbar - upper;
    int top = screen.y + toolbar;
    Rectangle right = new Rectangle(screen.x + width - viewer, screen.y, viewer, height);
    return new WindowLayout(
        new Rectangle(screen.x, top, withViewer ? column : 2 * column, upper),
        withViewer ? new Rectangle(screen.x + column, top, column, upper) : right,
        new Rectangle(screen.x, top + upper, column, lower),
        new Rectangle(screen.x + column, top + upper, column, lower),
        right);
  }

  /**
   * The layout on ImageJ's screen. ImageJ's own window is moved to the corner if it would be
   * covered.
   */
  static WindowLayout onScreen(boolean withViewer) {
    Window toolbar = IJ.getInstance();
    Rectangle screen = GUI.getMaxWindowBounds(toolbar);
    WindowLayout layout = of(screen, toolbar == null ? 0 : toolbar.getHeight(), withViewer);
    if (toolbar != null
        && (toolbar.getBounds().intersects(layout.viewer)
            || toolbar.getBounds().intersects(layout.control.union(layout.barcode)))) {
      toolbar.setLocation(screen.getLocation());
    }
    FijiConsole.keepOff(layout.control.union(layout.image), layout.log());
    return layout;
  }

  /**
   * The area of a table. It covers the timeline, so that the image, the barcode and the viewer stay
   * in sight.
   */
  Rectangle table() {
    return timeline;
  }

  /**
   * The area of the Log. It lies behind both plots, which together are wide enough for its lines.
   */
  Rectangle log() {
    Rectangle both = timeline.union(barcode);
    both.grow(-16, -8);
    return both;
  }

  /** Magnifies the image so that its window fills its area. */
  void fit(ImagePlus shown) {
    ImageWindow window = shown.getWindow();
    if (window == null) {
      return;
    }
    ImageCanvas canvas = window.getCanvas();
    Dimension whole = window.getPreferredSize();
    Dimension picture = canvas.getPreferredSize();
    double magnification =
        Math.min(
            (image.width - 16.0) / shown.getWidth(),
            (double) (image.height - (whole.height - picture.height)) / shown.getHeight());
    canvas.setSourceRect(new Rectangle(shown.getWidth(), shown.getHeight()));
    canvas.setMagnification(magnification);
    canvas.setSize(
        (int) (magnification * shown.getWidth()), (int) (magnification * shown.getHeight()));
    window.pack();
    window.setLocation(image.getLocation());
    canvas.repaint();
  }
}
