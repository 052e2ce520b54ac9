package medusa.results.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import medusa.delaunay.PointCloud;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.LatticeCopies;
import medusa.space.Vector3;
import medusa.voronoi.Mesh;
import medusa.work.Internal;
import medusa.work.Quantile;
import medusa.zones.OrderCell;
import medusa.zones.OrderFrame;
import medusa.zones.OrderTessellation;

/**
 * Pictures of order-k cells and Brillouin zones in the plane. The second axis points down, as in an
 * image. They hold no text, so they need no fonts.
 */
@Internal
public final class OrderPictures {
  private static final int PIXELS = 1000;

  /** Of more cells, only those in the middle are shown. */
  private static final int MOST_CELLS = 2000;

  /** A box with fewer cells is shown amid its copies. */
  private static final int FEWEST_CELLS = 40;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final Color OUTLINE = new Color(0x444444);

  private final Lattice lattice;
  private final BoundingBox window;
  private final double scale;
  private final BufferedImage image;
  private final Graphics2D pen;

  private OrderPictures(Lattice lattice, BoundingBox shown) {
    this.lattice = lattice;
    window = shown.grown(shown.longest() > 0 ? shown.longest() / 40 : 1);
    scale = PIXELS / window.longest();
    image =
        new BufferedImage(
            (int) Math.round(scale * window.side(0)),
            (int) Math.round(scale * window.side(1)),
            BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setStroke(new BasicStroke(1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
  }

  /** Pale, and far from those of the numbers before and after. */
  public static Color color(int number) {
    return Color.getHSBColor((float) (number * GOLDEN % 1), 0.25f + 0.12f * (number % 3), 0.96f);
  }

  /** The cells of the highest order, which must have meshes. */
  public static BufferedImage cells(OrderFrame one) {
    List<Mesh> meshes = one.highest().cells().stream().map(OrderCell::mesh).toList();
    Lattice lattice = one.frame().cloud().lattice();
    BoundingBox shown = around(one, meshes);
    if (meshes.size() > MOST_CELLS) {
      double volume =
          Quantile.lowerMedian(
              one.highest().cells().stream().mapToDouble(cell -> cell.size().volume()).toArray());
      double half = Math.sqrt(volume * MOST_CELLS) / 2;
      if (2 * half < shown.longest()) {
        shown = BoundingBox.of(place(one, one.middleParticle())).grown(half);
      }
    } else if (lattice.rank() == 2 && meshes.size() < FEWEST_CELLS) {
      double side = Math.sqrt(lattice.measure() * FEWEST_CELLS / Math.max(1, meshes.size()));
      shown = shown.grown(Math.max(0, side - shown.longest()) / 2);
    }
    OrderPictures picture = new OrderPictures(lattice, shown);
    for (int cell = 0; cell < meshes.size(); cell++) {
      double[] outline = meshes.get(cell).vertices();
      Color color = color(cell + 1);
      picture.forEachCopy(outline, step -> picture.polygon(outline, step, color));
    }
    return picture.finished(one);
  }

  /** All zones of the middle particle, each in its own color. */
  public static BufferedImage zones(OrderFrame one) {
    int particle = one.middleParticle();
    List<double[]> corners = new ArrayList<>(List.of(place(one, particle)));
    for (OrderTessellation order : one.orders()) {
      order.zones().get(particle).meshes().forEach(piece -> corners.add(piece.vertices()));
    }
    OrderPictures picture =
        new OrderPictures(one.frame().cloud().lattice(), BoundingBox.of(corners));
    for (OrderTessellation order : one.orders()) {
      for (Mesh piece : order.zones().get(particle).meshes()) {
        picture.polygon(piece.vertices(), new double[3], color(order.order()));
      }
    }
    picture.pen.setColor(Color.RED.darker());
    picture.dot(place(one, particle), new double[3], 7);
    return picture.finished(one);
  }

  private static double[] place(OrderFrame one, int particle) {
    PointCloud cloud = one.frame().cloud();
    return Vector3.of(cloud.centers(), particle).inBox(cloud.lattice()).toArray();
  }

  private static BoundingBox around(OrderFrame one, List<Mesh> meshes) {
    PointCloud cloud = one.frame().cloud();
    List<double[]> corners = new ArrayList<>(meshes.stream().map(Mesh::vertices).toList());
    corners.add(cloud.lattice().wrapIntoBox(cloud.centers()));
    return BoundingBox.of(corners);
  }

  /** Gives the translations that may bring some places into the window. */
  private void forEachCopy(double[] places, Consumer<double[]> drawing) {
    BoundingBox seen = window.alongReducedEdges(lattice);
    BoundingBox own = BoundingBox.of(places).alongReducedEdges(lattice);
    // More copies could not be told apart.
    double most = PIXELS / 8.0;
    LatticeCopies.translations(
            lattice,
            edge -> Math.max(-most, seen.low()[edge] - own.high()[edge]),
            edge -> Math.min(most, seen.high()[edge] - own.low()[edge]))
        .forEach(drawing);
  }

  private double pixel(double[] places, int at, double[] step) {
    return scale * (places[at] + step[at % 3] - window.low()[at % 3]);
  }

  private void polygon(double[] outline, double[] step, Color color) {
    if (outline.length == 0) {
      return;
    }
    Path2D path = new Path2D.Double();
    path.moveTo(pixel(outline, 0, step), pixel(outline, 1, step));
    for (int at = 3; at < outline.length; at += 3) {
      path.lineTo(pixel(outline, at, step), pixel(outline, at + 1, step));
    }
    path.closePath();
    if (path.getBounds2D().intersects(0, 0, image.getWidth(), image.getHeight())) {
      pen.setColor(color);
      pen.fill(path);
      pen.setColor(OUTLINE);
      pen.draw(path);
    }
  }

  private void dot(double[] place, double[] step, double radius) {
    double x = pixel(place, 0, step);
    double y = pixel(place, 1, step);
    pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  /** With the particles on top. */
  private BufferedImage finished(OrderFrame one) {
    pen.setColor(Color.BLACK);
    for (int particle = 0; particle < one.frame().size(); particle++) {
      double[] place = place(one, particle);
      forEachCopy(place, step -> dot(place, step, 3));
    }
    pen.dispose();
    return image;
  }
}
