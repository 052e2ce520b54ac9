package medusa.imagej.viewer;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.tracking.detection.Center;
import medusa.tracks.Spot;
import medusa.work.Internal;
import medusa.work.Quantile;

/** Outlines particles on an image, beside whatever its overlay holds. For the event thread. */
@Internal
public final class CenterOverlay {
  /** Where ImageJ draws the center of the first pixel. */
  private static final double MIDDLE = 0.5;

  private static final Color BALL = new Color(255, 255, 255, 150);

  /**
   * In the screen's pixels. A bold circle, whose color is plainer, would hide a smaller nucleus.
   */
  private static final double BOLD_RADIUS = 7;

  /** The pieces of a ball's outline. */
  private static final int ARCS = 48;

  /** What can be drawn. Nothing is filled, and no line crosses the nuclei that it joins. */
  public enum Part {
    NUCLEI,
    BALLS,
    CONTACTS
  }

  /**
   * The particles of one frame.
   *
   * @param complex gives the balls around the cells and their contacts, or is null
   */
  public record Frame(List<Center> centers, Snapshot complex, double[] voxel, TypeColors colors) {}

  private final ImagePlus image;
  private final List<Roi> outlines = new ArrayList<>();
  private boolean madeOverlay;
  private boolean wasHidden;

  public CenterOverlay(ImagePlus image) {
    this.image = image;
  }

  /** Draws where the particles cut the slice, which counts from 0. */
  public void show(Frame frame, int slice, Set<Part> parts) {
    clear();
    double z = slice * frame.voxel[2];
    if (frame.complex != null && parts.contains(Part.BALLS)) {
      add(rim(frame.complex, z), BALL, frame.voxel);
    }
    if (frame.complex != null && parts.contains(Part.CONTACTS)) {
      add(contacts(frame, z), Color.WHITE, frame.voxel);
    }
    if (parts.contains(Part.NUCLEI)) {
      int first = outlines.size();
      circles(frame, z).forEach((color, circles) -> add(circles, color, frame.voxel));
      if (usualRadius(frame) / frame.voxel[0] * zoomOf(image) >= BOLD_RADIUS) {
        outlines.subList(first, outlines.size()).forEach(roi -> roi.setUnscalableStrokeWidth(2));
      }
    }
    if (!outlines.isEmpty()) {
      wasHidden = image.getHideOverlay();
      madeOverlay = image.getOverlay() == null;
      Overlay overlay = madeOverlay ? new Overlay() : image.getOverlay();
      outlines.forEach(overlay::add);
      image.setOverlay(overlay);
    }
  }

  /** In the colors of the types. Without a type, yellow, or magenta where the border cuts. */
  private static Map<Color, Path2D> circles(Frame frame, double z) {
    Map<Color, Path2D> circles = new LinkedHashMap<>();
    for (Center center : frame.centers) {
      Spot spot = center.spot();
      // Measured to the slice's near face, so that a ball between two thick slices shows.
      double height = Math.max(0, Math.abs(spot.z() - z) - frame.voxel[2] / 2);
      if (height < center.radius()) {
        double radius = Math.sqrt(center.radius() * center.radius() - height * height);
        Color color =
            !spot.type().isEmpty()
                ? frame.colors.of(spot.type())
                : center.border() ? Color.MAGENTA : Color.YELLOW;
        circles
            .computeIfAbsent(color, any -> new Path2D.Double())
            .append(
                new Ellipse2D.Double(spot.x() - radius, spot.y() - radius, 2 * radius, 2 * radius),
                false);
      }
    }
    return circles;
  }

  /** The outline of the balls' union. Only a ball in contact can cover a part of another's. */
  private static Path2D rim(Snapshot complex, double z) {
    List<Cell> cells = complex.cells();
    List<List<Integer>> neighbors = new ArrayList<>();
    cells.forEach(cell -> neighbors.add(new ArrayList<>()));
    int[] ends = complex.simplices(1);
    for (int i = 0; i < ends.length; i++) {
      neighbors.get(ends[i]).add(ends[i ^ 1]);
    }
    Path2D rim = new Path2D.Double();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      double squared = Math.pow(complex.ballRadius(i), 2) - Math.pow(cell.z() - z, 2);
      boolean drawing = false;
      for (int arc = 0; arc <= ARCS && squared > 0; arc++) {
        double x = cell.x() + Math.sqrt(squared) * Math.cos(2 * Math.PI * arc / ARCS);
        double y = cell.y() + Math.sqrt(squared) * Math.sin(2 * Math.PI * arc / ARCS);
        boolean free =
            neighbors.get(i).stream()
                .allMatch(
                    other -> distance(cells.get(other), x, y, z) >= complex.ballRadius(other));
        if (free && drawing) {
          rim.lineTo(x, y);
        } else if (free) {
          rim.moveTo(x, y);
        }
        drawing = free;
      }
    }
    return rim;
  }

  /** The screen's pixels for one of the image's. The drawing depends on it. */
  public static double zoomOf(ImagePlus image) {
    return Optional.ofNullable(image.getCanvas())
        .map(canvas -> canvas.getMagnification())
        .orElse(1.0);
  }

  private static double usualRadius(Frame frame) {
    return Quantile.upperMedian(frame.centers.stream().mapToDouble(Center::radius).toArray());
  }

  private static double distance(Cell cell, double x, double y, double z) {
    return Math.hypot(Math.hypot(cell.x() - x, cell.y() - y), cell.z() - z);
  }

  /** The middles of the contacts near the slice. Those of the whole depth would hide the image. */
  private static Path2D contacts(Frame frame, double z) {
    List<Cell> cells = frame.complex.cells();
    double reach = Math.max(frame.complex.usualBall(), frame.voxel[2]) / 2;
    double nucleus = usualRadius(frame);
    Path2D contacts = new Path2D.Double();
    int[] ends = frame.complex.simplices(1);
    for (int i = 0; i < ends.length; i += 2) {
      Cell from = cells.get(ends[i]);
      Cell to = cells.get(ends[i + 1]);
      if (Math.abs(from.z() - z) <= reach && Math.abs(to.z() - z) <= reach) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double spared = Math.min(0.4, nucleus / Math.hypot(dx, dy));
        contacts.moveTo(from.x() + spared * dx, from.y() + spared * dy);
        contacts.lineTo(to.x() - spared * dx, to.y() - spared * dy);
      }
    }
    return contacts;
  }

  /** The shape is in calibrated units. */
  private void add(Path2D shape, Color color, double[] voxel) {
    if (shape.getCurrentPoint() != null) {
      shape.transform(new AffineTransform(1 / voxel[0], 0, 0, 1 / voxel[1], MIDDLE, MIDDLE));
      Roi roi = new DrawnShape(shape);
      roi.setStrokeColor(color);
      roi.setName("Medusa preview");
      outlines.add(roi);
    }
  }

  /** Removes the outlines, and keeps what the user has added meanwhile. */
  public void clear() {
    DrawnShape.deselect(image);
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
