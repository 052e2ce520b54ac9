package medusa.imagej.viewer;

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
import java.util.Optional;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.tracking.detection.Center;
import medusa.work.Internal;

/** Outlines particles on an image, beside whatever its overlay holds. For the event thread. */
@Internal
public final class CenterOverlay {
  /** Where ImageJ draws the center of the first pixel. */
  private static final double MIDDLE = 0.5;

  private static final Color BALL = new Color(255, 255, 255, 56);

  private final ImagePlus image;
  private final List<Roi> outlines = new ArrayList<>();
  private boolean madeOverlay;
  private boolean wasHidden;

  public CenterOverlay(ImagePlus image) {
    this.image = image;
  }

  /**
   * Draws where the particles cut the slice, which counts from 0.
   *
   * @param complex gives the balls around the cells and their contacts, or is null
   */
  public void show(List<Center> centers, Snapshot complex, double[] voxel, int slice) {
    clear();
    if (complex != null) {
      addBalls(complex, voxel, slice * voxel[2]);
    }
    Path2D whole = new Path2D.Float();
    Path2D cut = new Path2D.Float();
    for (Center center : centers) {
      // Measured to the slice's near face, so that a ball between two thick slices shows.
      double height = Math.max(0, Math.abs(center.spot().z() - slice * voxel[2]) - voxel[2] / 2);
      if (height < center.radius()) {
        double radius = Math.sqrt(center.radius() * center.radius() - height * height);
        (center.border() ? cut : whole)
            .append(circle(center.spot().x(), center.spot().y(), radius, voxel), false);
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

  /**
   * Draws the balls and the contacts near the slice. The contacts of the whole depth would hide the
   * image.
   */
  private void addBalls(Snapshot complex, double[] voxel, double z) {
    List<Cell> cells = complex.cells();
    Path2D balls = new Path2D.Float();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      double squared =
          complex.ballRadius(i) * complex.ballRadius(i) - (cell.z() - z) * (cell.z() - z);
      if (squared > 0) {
        balls.append(circle(cell.x(), cell.y(), Math.sqrt(squared), voxel), false);
      }
    }
    add(balls, BALL).ifPresent(roi -> roi.setFillColor(BALL));
    double reach = Math.max(complex.usualBall(), voxel[2]) / 2;
    Path2D contacts = new Path2D.Float();
    int[] ends = complex.simplices(1);
    for (int i = 0; i < ends.length; i += 2) {
      Cell from = cells.get(ends[i]);
      Cell to = cells.get(ends[i + 1]);
      if (Math.abs(from.z() - z) <= reach && Math.abs(to.z() - z) <= reach) {
        contacts.moveTo(from.x() / voxel[0] + MIDDLE, from.y() / voxel[1] + MIDDLE);
        contacts.lineTo(to.x() / voxel[0] + MIDDLE, to.y() / voxel[1] + MIDDLE);
      }
    }
    add(contacts, Color.WHITE);
  }

  private static Shape circle(double x, double y, double radius, double[] voxel) {
    return new Ellipse2D.Double(
        (x - radius) / voxel[0] + MIDDLE,
        (y - radius) / voxel[1] + MIDDLE,
        2 * radius / voxel[0],
        2 * radius / voxel[1]);
  }

  private Optional<Roi> add(Path2D shape, Color color) {
    if (shape.getCurrentPoint() == null) {
      return Optional.empty();
    }
    Roi roi = new ShapeRoi(shape);
    roi.setStrokeColor(color);
    roi.setName("Medusa preview");
    outlines.add(roi);
    return Optional.of(roi);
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
