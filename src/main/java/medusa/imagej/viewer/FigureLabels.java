package medusa.imagej.viewer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import medusa.pipeline.OptionValues;
import medusa.work.Words;

/** Lays out and draws the time stamp, the legend and the scale bar, which grow with the picture. */
final class FigureLabels {
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  /** The largest share of the width that the legend may take. */
  private static final double LEGEND_SHARE = 0.3;

  private static final float LINE_HEIGHT = 1.35f;

  /** A line of the legend. One that continues a name has no color. */
  record Line(String text, Color colorOrNull) {}

  private final FigureStyle style;
  private final int width;
  private final int height;
  private final Font font;
  private final float margin;
  private Font legendFont;
  private List<Line> legend;

  /** Long names are wrapped, and many get smaller letters. None is cut. */
  FigureLabels(FigureStyle style, int height, List<TypeRows.Row> keys) {
    this.style = style;
    this.height = height;
    width = style.width();
    font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(Math.min(width / 36f, height / 14f));
    margin = 0.8f * font.getSize2D();
    for (float size = font.getSize2D(); legend == null; size *= 0.93f) {
      legendFont = font.deriveFont(size);
      List<Line> lines = new ArrayList<>();
      if (style.legend()) {
        keys.forEach(key -> wrap(key, lines));
      }
      boolean fits = lines.size() * LINE_HEIGHT * size <= height - 2 * margin;
      legend = fits ? lines : null;
    }
  }

  private void wrap(TypeRows.Row key, List<Line> lines) {
    String text = key.label().replaceAll("\\p{Cntrl}", " ");
    LineBreakMeasurer breaks =
        new LineBreakMeasurer(
            new AttributedString(text, Map.of(TextAttribute.FONT, legendFont)).getIterator(),
            SMOOTH);
    while (breaks.getPosition() < text.length()) {
      int from = breaks.getPosition();
      breaks.nextLayout((float) (LEGEND_SHARE * width - indent()));
      lines.add(
          new Line(text.substring(from, breaks.getPosition()), from == 0 ? key.color() : null));
    }
  }

  List<Line> legend() {
    return legend;
  }

  private float indent() {
    return 1.2f * legendFont.getSize2D();
  }

  private static double widthOf(String text, Font font) {
    return font.getStringBounds(text, SMOOTH).getWidth();
  }

  private double legendWidth() {
    return legend.stream()
        .mapToDouble(line -> indent() + widthOf(line.text(), legendFont))
        .max()
        .orElse(0);
  }

  /** Where the specimen is covered by no label. */
  Rectangle2D freeArea() {
    double top = margin + (style.stamp() ? LINE_HEIGHT * font.getSize2D() : 0);
    double bottom = margin + (style.scaleBar() == 0 ? 0 : 1.8 * font.getSize2D());
    double right = margin + (legend.isEmpty() ? 0 : legendWidth() + margin);
    return new Rectangle2D.Double(margin, top, width - margin - right, height - top - bottom);
  }

  /** One, two or five times a power of ten, of at most a fifth of the width, unless it is given. */
  double barLength(double scale) {
    if (!Double.isNaN(style.scaleBar())) {
      if (style.scaleBar() * scale > width - 2 * margin) {
        String most = Words.rounded((width - 2 * margin) / scale);
        throw OptionValues.refusal("scalebar", "below " + most + " to fit", style.scaleBar());
      }
      return style.scaleBar();
    }
    double most = width / 5.0 / scale;
    int power = (int) Math.floor(Math.log10(most));
    double leading = most / Math.pow(10, power);
    return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1, -power).doubleValue();
  }

  /** An empty stamp, and a bar of no pixels, are left out. */
  void draw(BufferedImage picture, String stamp, double barPixels, String barLabel) {
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    float size = font.getSize2D();
    if (style.stamp()) {
      write(pen, stamp, font, margin, margin + 0.8 * size);
    }
    if (barPixels > 0) {
      int thickness = Math.max(2, Math.round(size / 4));
      int top = Math.round(height - margin) - thickness;
      double indent = Math.max(0, (barPixels - widthOf(barLabel, font)) / 2);
      write(pen, barLabel, font, margin + indent, top - 0.45 * size);
      fill(pen, new Rectangle2D.Double(Math.round(margin), top, barPixels, thickness), style.ink());
    }
    double left = width - margin - legendWidth();
    double side = 0.8 * legendFont.getSize2D();
    double base = margin + side;
    for (Line line : legend) {
      write(pen, line.text(), legendFont, left + indent(), base);
      if (line.colorOrNull() != null) {
        Shape swatch = new Ellipse2D.Double(left, base - 0.95 * side, side, side);
        fill(pen, swatch, line.colorOrNull());
        if (line.colorOrNull().equals(style.background())) {
          pen.setColor(style.ink());
          pen.setStroke(new BasicStroke(size / 20));
          pen.draw(swatch);
        }
      }
      base += LINE_HEIGHT * legendFont.getSize2D();
    }
    pen.dispose();
  }

  private void write(Graphics2D pen, String text, Font face, double x, double y) {
    if (!text.isEmpty()) {
      TextLayout layout = new TextLayout(text, face, SMOOTH);
      fill(pen, layout.getOutline(AffineTransform.getTranslateInstance(x, y)), style.ink());
    }
  }

  /** With a rim of the background, for where a close view puts cells behind it. */
  private void fill(Graphics2D pen, Shape shape, Color color) {
    pen.setColor(style.background());
    pen.setStroke(
        new BasicStroke(font.getSize2D() / 6, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(shape);
    pen.setColor(color);
    pen.fill(shape);
  }
}
