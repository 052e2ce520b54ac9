package medusa.imagej.viewer;

import ij.ImagePlus;
import ij.gui.ShapeRoi;
import java.awt.Shape;
import medusa.work.Internal;

/**
 * A part of an overlay that is only a drawing. A click on any other ROI of an overlay makes it the
 * image's selection. A drag then moves all the marks that it holds, and it outlives the overlay.
 */
@Internal
public final class DrawnShape extends ShapeRoi {
  private static final long serialVersionUID = 1;

  public DrawnShape(Shape shape) {
    super(shape);
  }

  /** ImageJ asks this to find what was clicked. */
  @Override
  public boolean contains(int x, int y) {
    return false;
  }

  /** Drops the image's selection if it is a drawing, as after a click on an overlay's label. */
  public static void deselect(ImagePlus image) {
    if (image.getRoi() instanceof DrawnShape) {
      image.deleteRoi();
    }
  }
}
