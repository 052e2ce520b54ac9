package medusa.viewer;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import medusa.detection.Center;
import medusa.work.Internal;

/** Outlines particles on an image, beside whatever its overlay holds. For the event thread. */
@Internal
public final class CenterOverlay {
  private final ImagePlus image;
  private final List<Roi> outlines = new ArrayList<>();
  private boolean madeOverlay;
  private boolean wasHidden;

  public CenterOverlay(ImagePlus image) {
    this.image = image;
  }

  /** Draws where the particles' balls cut the slice, which counts from 0. */
  public void show(List<Center> centers, double[] voxel, int slice) {
    clear();
    Path2D whole = new Path2D.Float();
    Path2D cut = new Path2D.Float();
    for (Center center : centers) {
      // Measured to the slice's near face, so that a ball between two thick slices shows.
      double height = Math.max(0, Math.abs(center.spot().z() - slice * voxel[2]) - voxel[2] / 2);
      if (height < center.radius()) {
        double radius = Math.sqrt(center.radius() * center.radius() - height * height);
        (center.border() ? cut : whole).append(circle(center, radius, voxel), false);
      }
    }
    add(whole, Color.YELLOW);
    add(cut, Color.MAGENTA);
    if (!outlines.isEmpty()) {
      wasHidden = image.getHideOverlay();
      madeOverlay = image.getOverlay() == null;
      Overlay overlay = madeOverlay ? new Overlay() : image.getOverlay();
      outlines.forEach(overlay::add);
      image.setOverlay(overlay);
    }
  }

  /** ImageJ draws the center of the first pixel at 0.5. */
  private static Shape circle(Center center, double radius, double[] voxel) {
    return new Ellipse2D.Double(
        (center.spot().x() - radius) / voxel[0] + 0.5,
        (center.spot().y() - radius) / voxel[1] + 0.5,
        2 * radius / voxel[0],
        2 * radius / voxel[1]);
  }

  private void add(Path2D circles, Color color) {
    if (circles.getCurrentPoint() != null) {
      Roi roi = new ShapeRoi(circles);
      roi.setStrokeColor(color);
      roi.setName("Medusa preview");
      outlines.add(roi);
    }
  }

  /** Removes the outlines, and keeps what the user has added meanwhile. */
  public void clear() {
    Overlay overlay = image.getOverlay();
    if (overlay != null && !outlines.isEmpty()) {
      for (int i = overlay.size() - 1; i >= 0; i--) {
        Roi roi = overlay.get(i);
        // Roi.equals compares only bounds and length.
        if (outlines.stream().anyMatch(own -> own == roi)) {
          overlay.remove(i);
        }
      }
      image.setOverlay(madeOverlay && overlay.size() == 0 ? null : overlay);
      image.setHideOverlay(wasHidden);
    }
    outlines.clear();
  }
}
