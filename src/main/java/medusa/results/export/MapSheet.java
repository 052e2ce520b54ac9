package medusa.results.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import medusa.space.Vector3;

/** A picture that grows downward by lines of text, legends and maps. */
final class MapSheet {
  /** The height of a round map in pixels. */
  static final int DISK = 620;

  private static final int WHOLE = 480;
  private static final int MARGIN = 14;
  private static final int LINE = 22;
  private static final int MOST_KEYS = 24;

  /** The color of a map's pixel, from its column, its row and its direction. */
  interface Painter {
    int rgb(int x, int y, Vector3 direction);
  }

  private record Text(String words, int x, int y, boolean bold) {}

  private final MapProjection projection;
  private final int high;
  private final int wide;
  private final int width;
  private final List<Consumer<Graphics2D>> shapes = new ArrayList<>();
  private final List<Text> texts = new ArrayList<>();
  private int height = MARGIN / 2;

  MapSheet(MapProjection projection) {
    this.projection = projection;
    high = projection.isWhole() ? WHOLE : DISK;
    wide = projection.isWhole() ? 2 * WHOLE : DISK;
    width = Math.max(700, wide + 2 * MARGIN);
  }

  /** The side of a pixel, in radii of the sphere. */
  double pixel() {
    return 2 * projection.halfHeight() / high;
  }

  /** The direction of a pixel of a round map, or of the nearest place within the map. */
  Vector3 nearby(int x, int y) {
    double right = (x + 0.5 - wide / 2.0) * pixel();
    double up = (high / 2.0 - y - 0.5) * pixel();
    double share = Math.min(1, 0.999999 * projection.halfWidth() / Math.hypot(right, up));
    return projection.at(share * right, share * up);
  }

  void heading(String words) {
    height += LINE;
    texts.add(new Text(words, MARGIN, height - 6, true));
  }

  void line(String words) {
    height += LINE;
    texts.add(new Text(words, MARGIN, height - 6, false));
  }

  /** Names with their colors. */
  void legend(List<Map.Entry<String, Integer>> keys) {
    int x = width;
    for (Map.Entry<String, Integer> key : keys.subList(0, Math.min(MOST_KEYS, keys.size()))) {
      int room = 36 + 8 * key.getKey().length();
      if (x + room > width) {
        x = MARGIN;
        height += LINE;
      }
      Rectangle box = new Rectangle(x, height - 18, 14, 14);
      shapes.add(
          pen -> {
            pen.setColor(new Color(key.getValue()));
            pen.fill(box);
            pen.setColor(Color.GRAY);
            pen.draw(box);
          });
      texts.add(new Text(key.getKey(), x + 20, height - 6, false));
      x += room;
    }
    if (keys.size() > MOST_KEYS) {
      line("and " + (keys.size() - MOST_KEYS) + " more");
    }
  }

  void map(Painter painter) {
    BufferedImage map = new BufferedImage(wide, high, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < high; y++) {
      for (int x = 0; x < wide; x++) {
        Vector3 at =
            projection.at((x + 0.5 - wide / 2.0) * pixel(), (high / 2.0 - y - 0.5) * pixel());
        map.setRGB(x, y, at == null ? 0xFFFFFF : painter.rgb(x, y, at));
      }
    }
    int left = (width - wide) / 2;
    int top = height + MARGIN / 2;
    shapes.add(
        pen -> {
          pen.drawImage(map, left, top, null);
          pen.setColor(Color.GRAY);
          pen.setStroke(new BasicStroke(1.6f));
          pen.draw(new Ellipse2D.Double(left - 0.5, top - 0.5, wide, high));
          pen.setStroke(new BasicStroke());
        });
    height = top + high + MARGIN;
  }

  BufferedImage picture() {
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.fillRect(0, 0, width, height);
    shapes.forEach(shape -> shape.accept(pen));
    pen.setColor(Color.BLACK);
    try {
      for (Text text : texts) {
        pen.setFont(new Font(Font.SANS_SERIF, text.bold ? Font.BOLD : Font.PLAIN, 13));
        pen.drawString(text.words, text.x, text.y);
      }
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      // A server may have no fonts, and its run must not lose its tables for a caption.
    }
    pen.dispose();
    return picture;
  }
}
