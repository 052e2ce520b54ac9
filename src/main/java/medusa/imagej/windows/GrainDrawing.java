package medusa.imagej.windows;

import ij.gui.Roi;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.analysis.grains.GrainColors;
import medusa.imagej.viewer.ColorBar;
import medusa.imagej.viewer.DrawnShape;
import medusa.space.Vector3;
import medusa.spacetime.Snapshot.Cell;

/** The particles of one slice in the colors of a measure, with their contacts and the legend. */
final class GrainDrawing {
  private static final int OPACITY = 190;

  /** Shares of the image's width, and at most of its height. */
  private static final double LEGEND_WIDTH = 0.55;

  private static final double LEGEND_HEIGHT = 0.15;

  private final GrainColors colors;
  private final Map<String, GrainColors.Ball> balls;
  private final CrossSection section;
  private final ImageSlices slices;
  private final int slice;
  private final List<Roi> rois = new ArrayList<>();

  GrainDrawing(
      GrainColors colors, double time, CrossSection section, ImageSlices slices, int slice) {
    this.colors = colors;
    this.section = section;
    this.slices = slices;
    this.slice = slice;
    balls = colors.at(time);
  }

  /** The outlines are the spheres' cuts, and the contacts only those of spheres that touch. */
  List<Roi> rois(OverlaySelection selection, int width, int height) {
    if (selection.parts().contains(OverlayPart.OUTLINES)) {
      addDisks(selection);
    }
    if (selection.parts().contains(OverlayPart.CONTACTS)) {
      addContacts(selection);
    }
    if (selection.parts().contains(OverlayPart.OUTLINES)) {
      double wide = Math.min(LEGEND_WIDTH * width, LEGEND_HEIGHT * height / ColorBar.HEIGHT);
      ColorBar.draw(
          colors,
          0,
          height - wide * ColorBar.HEIGHT,
          wide,
          (shape, color) -> add("legend", shape).setFillColor(color));
    }
    return rois;
  }

  private Roi add(String name, Shape shape) {
    Roi roi = new DrawnShape(shape);
    roi.setName("Medusa " + name);
    rois.add(roi);
    return roi;
  }

  /** Null if it was not seen, or is hidden. */
  private GrainColors.Ball ball(Cell cell, OverlaySelection selection) {
    return selection.hiddenTypes().contains(cell.type()) ? null : balls.get(cell.track());
  }

  private double above(Vector3 place) {
    return slices.isFlat() || slices.isProjection() || slices.depth() == 1
        ? 0
        : place.z() - slices.height(slice);
  }

  private void addDisks(OverlaySelection selection) {
    Map<Integer, Path2D> byColor = new TreeMap<>();
    for (int i = 0; i < section.size(); i++) {
      Vector3 center = section.cell(i).center();
      GrainColors.Ball ball = ball(section.cell(i), selection);
      double square = ball == null ? 0 : Math.pow(ball.radius(), 2) - Math.pow(above(center), 2);
      if (square > 0) {
        Ellipse2D disk = new Ellipse2D.Double();
        disk.setFrameFromCenter(
            pixel(center), pixel(center.plus(new Vector3(1, 1, 0).times(Math.sqrt(square)))));
        byColor
            .computeIfAbsent(colors.rgb(ball.value()), any -> new Path2D.Float())
            .append(disk, false);
      }
    }
    byColor.forEach(
        (rgb, disks) -> {
          if (rgb == GrainColors.NONE) {
            add("particles without a value", disks).setStrokeColor(new Color(rgb));
          } else {
            add("particles", disks).setFillColor(new Color(OPACITY << 24 | rgb, true));
          }
        });
  }

  private void addContacts(OverlaySelection selection) {
    Path2D lines = new Path2D.Float();
    for (int[] pair : section.contacts()) {
      Cell one = section.cell(pair[0]);
      Cell other = section.cell(pair[1]);
      if (ball(one, selection) != null && ball(other, selection) != null) {
        double first = ball(one, selection).radius();
        double second = ball(other, selection).radius();
        if (one.center().minus(other.center()).length()
                <= (first + second) * (1 + colors.field().gap())
            && Math.abs(above(one.center())) < first
            && Math.abs(above(other.center())) < second) {
          lines.append(new Line2D.Double(pixel(one.center()), pixel(other.center())), false);
        }
      }
    }
    if (lines.getCurrentPoint() != null) {
      add("contacts", lines).setStrokeColor(Color.RED);
    }
  }

  /** A shape has the first pixel's center at 0.5. */
  private Point2D pixel(Vector3 place) {
    double[] pixel = slices.pixel(place.x(), place.y());
    return new Point2D.Double(pixel[0] + 0.5, pixel[1] + 0.5);
  }
}
