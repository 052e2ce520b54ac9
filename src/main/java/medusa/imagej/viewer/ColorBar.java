package medusa.imagej.viewer;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;
import medusa.analysis.grains.GrainColors;
import medusa.work.Internal;

/** The legend of a measure's colors, as shapes that stay sharp at any zoom. */
@Internal
public final class ColorBar {
  /** The height, for a width of 1. */
  public static final double HEIGHT = 0.2;

  private static final double MARGIN = 0.04;
  private static final double LETTERS = 0.052;

  /** The font is laid out at this size and then scaled, since tiny fonts are spaced unevenly. */
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 100);

  private ColorBar() {}

  /** Gives the shapes to fill, from the back to the front. */
  public static void draw(
      GrainColors colors, double left, double top, double width, BiConsumer<Shape, Color> fill) {
    AffineTransform place = new AffineTransform(width, 0, 0, width, left, top);
    BiConsumer<Shape, Color> placed =
        (shape, color) -> fill.accept(place.createTransformedShape(shape), color);
    placed.accept(new Rectangle2D.Double(0, 0, 1, HEIGHT), Color.BLACK);
    double length = 1 - 2 * MARGIN;
    for (int shade = 0; shade < GrainColors.SHADES; shade++) {
      // Each reaches to the bar's end, so that no seam shows between two.
      double from = length * shade / GrainColors.SHADES;
      placed.accept(
          new Rectangle2D.Double(MARGIN + from, 0.08, length - from, 0.045),
          new Color(colors.shade(shade)));
    }
    Path2D words = new Path2D.Double(text(colors.label(), 0, 0.06));
    List<GrainColors.Tick> ticks = colors.ticks(3);
    for (int i = 0; i < ticks.size(); i++) {
      words.append(text(ticks.get(i).text(), i / 2.0, 0.18), false);
    }
    placed.accept(words, Color.WHITE);
  }

  /** At a share of the way from the bar's left end to its right one. */
  private static Shape text(String text, double share, double base) {
    TextLayout layout = new TextLayout(text, FONT, new FontRenderContext(null, true, true));
    double scale = Math.min(LETTERS / FONT.getSize(), (1 - 2 * MARGIN) / layout.getAdvance());
    double left = MARGIN + share * (1 - 2 * MARGIN - scale * layout.getAdvance());
    return layout.getOutline(new AffineTransform(scale, 0, 0, scale, left, base));
  }
}
