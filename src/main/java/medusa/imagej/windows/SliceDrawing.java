package medusa.imagej.windows;

import ij.gui.Roi;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import medusa.imagej.viewer.DrawnShape;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.TypeColors;

/**
 * The overlay of one slice. Marks of one color and layer form one ROI, since ImageJ is slow with
 * thousands.
 */
final class SliceDrawing {
  private static final int DIMMED = 130;
  private static final int TINT = 60;

  /** The layers, in the order in which they are drawn. */
  private enum Layer {
    TINT,
    CONTACTS,
    OUTLINES,
    LIT,
    CENTERS
  }

  private record Pen(Layer layer, Color color, String name) {}

  private final Map<Pen, Path2D> paths = new LinkedHashMap<>();
  private final TypeColors colors;
  private final Light light;
  private final double dot;

  /** A center's dot has this radius, in pixels. */
  SliceDrawing(TypeColors colors, Light light, double dot) {
    this.colors = colors;
    this.light = light;
    this.dot = dot;
  }

  /** Lit cells are drawn even where their part or type is switched off. */
  List<Roi> rois(List<SliceMark> marks, OverlaySelection selection) {
    for (SliceMark mark : marks) {
      String track = mark.cells().get(0).track();
      boolean member = light.members().contains(track);
      if (mark.part() != OverlayPart.CONTACTS && (member || light.inner().contains(track))) {
        addLit(mark, member ? TypeColors.MEMBER : TypeColors.INNER, member ? "members" : "inner");
      } else if (selection.has(mark)) {
        addPlain(mark);
      }
    }
    List<Pen> pens = new ArrayList<>(paths.keySet());
    pens.sort(Comparator.comparing(Pen::layer));
    return pens.stream().map(this::roi).toList();
  }

  private void addPlain(SliceMark mark) {
    Color color = mark.color(colors);
    String type = mark.joinsTypes() ? "mixed" : DisplayNames.type(mark.cells().get(0).type());
    Layer layer = Layer.valueOf(mark.part().name());
    Color shade = light.members().isEmpty() ? color : translucent(color, DIMMED);
    add(new Pen(layer, shade, mark.part().noun() + "s " + type), mark);
  }

  private void addLit(SliceMark mark, Color color, String role) {
    if (mark.part() == OverlayPart.OUTLINES) {
      add(new Pen(Layer.TINT, translucent(color, TINT), "lit " + role + " area"), mark);
      add(new Pen(Layer.LIT, color, "lit " + role), mark);
    } else {
      add(new Pen(Layer.CENTERS, color, "lit " + role + " centers"), mark);
    }
  }

  private static Color translucent(Color color, int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  /** A shape has the first pixel's center at 0.5. */
  private void add(Pen pen, SliceMark mark) {
    Path2D path = paths.computeIfAbsent(pen, p -> new Path2D.Float());
    double[] first = mark.pixels().get(0);
    if (mark.part() == OverlayPart.CENTERS) {
      double r = mark.offSlice() ? dot / 2 : dot;
      path.append(
          new Ellipse2D.Double(first[0] + 0.5 - r, first[1] + 0.5 - r, 2 * r, 2 * r), false);
      return;
    }
    path.moveTo(first[0] + 0.5, first[1] + 0.5);
    mark.pixels().stream().skip(1).forEach(p -> path.lineTo(p[0] + 0.5, p[1] + 0.5));
    path.closePath();
  }

  private Roi roi(Pen pen) {
    Roi roi = new DrawnShape(paths.get(pen));
    roi.setName("Medusa " + pen.name);
    if (pen.layer == Layer.TINT || pen.layer == Layer.CENTERS) {
      roi.setFillColor(pen.color);
    } else {
      roi.setStrokeColor(pen.color);
    }
    if (pen.layer == Layer.LIT) {
      roi.setUnscalableStrokeWidth(2);
    }
    return roi;
  }
}
