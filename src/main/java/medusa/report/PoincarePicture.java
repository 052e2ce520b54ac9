package medusa.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.hyperbolic.DoubleTorus;
import medusa.hyperbolic.DoubleTorus.Cell;
import medusa.hyperbolic.DoubleTorus.Corner;
import medusa.hyperbolic.PoincareDisk;
import medusa.work.Internal;
import medusa.work.Words;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** A triangulation of the double torus in the Poincaré disk, as SVG or as pixels. */
@Internal
public final class PoincarePicture {
  public static final String FILE = "disk.svg";

  private static final int SIDE = Figure.WIDE;
  private static final int HEIGHT = SIDE + 24;
  private static final double RADIUS = SIDE / 2.0 - 12;
  private static final int LETTER_SIZE = 18;
  private static final List<String> PAIRS = List.of("#D55E00", "#0072B2", "#009E73", "#C4679B");

  /** No half of an edge reaches the octagon from a copy that is farther away. */
  private static final List<UnaryOperator<Complex>> COPIES = PoincareDisk.translations(7.4);

  /** The copies that share a side or a corner with the octagon come first. */
  private static final int TOUCHING = 49;

  private static final int MOST_FAINT_EDGES = 150_000;

  /** Lines of one look. A line of one point is a dot. */
  private record Layer(String color, double width, boolean clipped, List<List<Complex>> lines) {}

  private record Label(String text, String color, int size, double x, double y) {}

  private final List<Layer> layers = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final List<Complex> octagon = new ArrayList<>();
  private final String caption;

  public PoincarePicture(DoubleTorus torus) {
    double width = Math.min(1.3, 25 / Math.sqrt(torus.count(0)));
    List<List<Complex>> faint = layer("#C4C9D0", 0.6 * width, false);
    List<List<Complex>> tiles = layer("#8C939D", 0.7, false);
    addEdges(torus, faint, layer(Palette.INK, width, true));
    for (int side = 0; side < 8; side++) {
      Complex from = PoincareDisk.corner(side - 1);
      Complex to = PoincareDisk.corner(side);
      octagon.addAll(geodesic(from, to));
      COPIES.forEach(copy -> tiles.add(geodesic(copy.apply(from), copy.apply(to))));
      addSide(side, geodesic(from, to));
    }
    layer(Palette.MUTED, 1.2, false)
        .add(
            IntStream.rangeClosed(0, 360)
                .mapToObj(angle -> ComplexUtils.polar2Complex(1, Math.toRadians(angle)))
                .toList());
    List<List<Complex>> dots =
        layer(Palette.INK, Math.min(7, 60 / Math.sqrt(torus.count(0))), false);
    torus.cells(0).forEach(vertex -> dots.add(List.of(vertex.corners().get(0).place())));
    caption =
        "Frame %s: %s, %s and %s. Sides of one color are glued along their arrows."
            .formatted(
                torus.particles().frame(),
                Words.count(torus.count(0), "vertex", "vertices"),
                Words.count(torus.count(1), "edge"),
                Words.count(torus.count(2), "triangle"));
    labels.add(new Label(caption, Palette.INK, 13, SIDE / 2.0, HEIGHT - 12));
  }

  private List<List<Complex>> layer(String color, double width, boolean clipped) {
    layers.add(new Layer(color, width, clipped, new ArrayList<>()));
    return layers.get(layers.size() - 1).lines;
  }

  private void addEdges(DoubleTorus torus, List<List<Complex>> faint, List<List<Complex>> strong) {
    int affordable = MOST_FAINT_EDGES / torus.count(1);
    int shown = affordable >= COPIES.size() ? COPIES.size() : affordable >= TOUCHING ? TOUCHING : 0;
    for (Cell edge : torus.cells(1)) {
      Corner a = edge.corners().get(0);
      Corner b = edge.corners().get(1);
      if (b.translation().isEmpty()) {
        strong.add(geodesic(a.place(), b.place()));
        for (int copy = 1; copy < shown; copy++) {
          addCopy(COPIES.get(copy), a.place(), b.place(), faint, null);
        }
      } else {
        // Each half is drawn from its own end's place in the octagon.
        Complex middle = PoincareDisk.between(a.place(), b.place(), 0.5);
        Complex other = PoincareDisk.back(b.translation()).apply(middle);
        for (int copy = 0; copy < COPIES.size(); copy++) {
          List<List<Complex>> outside = copy < shown ? faint : null;
          addCopy(COPIES.get(copy), a.place(), middle, outside, strong);
          addCopy(COPIES.get(copy), torus.place(b.point()), other, outside, strong);
        }
      }
    }
  }

  /** Either list may be null. */
  private static void addCopy(
      UnaryOperator<Complex> copy,
      Complex a,
      Complex b,
      List<List<Complex>> faint,
      List<List<Complex>> strong) {
    Complex from = copy.apply(a);
    Complex to = copy.apply(b);
    double pixels = RADIUS * from.subtract(to).abs();
    if (faint != null && pixels > 0.5) {
      faint.add(geodesic(from, to));
    }
    if (strong != null && from.abs() - 2 * pixels / RADIUS < PoincareDisk.corner(0).abs()) {
      strong.add(geodesic(from, to));
    }
  }

  /** A side and its opposite have arrows that point the same way. */
  private void addSide(int side, List<Complex> line) {
    String color = PAIRS.get(side % 4);
    Complex middle = PoincareDisk.between(line.get(0), line.get(line.size() - 1), 0.5);
    Complex along = ComplexUtils.polar2Complex(7 / RADIUS, (side % 4 + 2) * Math.PI / 4);
    Complex across = along.multiply(Complex.I);
    Complex tail = middle.subtract(along);
    layer(color, 2.5, false)
        .addAll(List.of(line, List.of(tail.add(across), middle.add(along), tail.subtract(across))));
    Complex place = middle.multiply(1.1);
    labels.add(
        new Label(
            String.valueOf(PoincareDisk.letter(side)),
            color,
            LETTER_SIZE,
            x(place),
            y(place) + LETTER_SIZE / 3.0));
  }

  private static List<Complex> geodesic(Complex from, Complex to) {
    int steps = 1 + (int) (RADIUS * from.subtract(to).abs() / 5);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> PoincareDisk.between(from, to, (double) step / steps))
        .toList();
  }

  private static double x(Complex place) {
    return SIDE / 2.0 + RADIUS * place.getReal();
  }

  private static double y(Complex place) {
    return SIDE / 2.0 - RADIUS * place.getImaginary();
  }

  public String svg() {
    Figure figure = new Figure("disk", "The double torus in the Poincaré disk", caption, SIDE);
    figure.reserve(HEIGHT);
    figure.drawing().child("clipPath").set("id", "octagon").child("path").set("d", text(octagon));
    for (Layer layer : layers) {
      Element group = figure.drawing().child("g").set("fill", "none").set("stroke", layer.color);
      group.set("stroke-width", Words.rounded(layer.width)).set("stroke-linecap", "round");
      if (layer.clipped) {
        group.set("clip-path", "url(#octagon)");
      }
      // Some programs refuse a very long attribute.
      for (int from = 0; from < layer.lines.size(); from += 1000) {
        group
            .child("path")
            .set(
                "d",
                layer.lines.subList(from, Math.min(layer.lines.size(), from + 1000)).stream()
                    .map(PoincarePicture::text)
                    .collect(Collectors.joining()));
      }
    }
    for (Label label : labels) {
      Figure.label(figure.drawing(), label.x, label.y, label.text)
          .set("fill", label.color)
          .set("font-size", label.size)
          .set("text-anchor", "middle");
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + figure.svg();
  }

  private static String text(List<Complex> line) {
    return line.stream()
        .map(place -> PageText.coordinate(x(place)) + " " + PageText.coordinate(y(place)))
        .collect(Collectors.joining(" ", "M", line.size() == 1 ? "h0" : ""));
  }

  public BufferedImage image() {
    BufferedImage image = new BufferedImage(SIDE, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, SIDE, HEIGHT);
    for (Layer layer : layers) {
      pen.setClip(layer.clipped ? path(List.of(octagon)) : null);
      pen.setColor(Color.decode(layer.color));
      pen.setStroke(
          new BasicStroke((float) layer.width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      pen.draw(path(layer.lines));
    }
    for (Label label : labels) {
      pen.setColor(Color.decode(label.color));
      pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, label.size));
      double left = label.x - pen.getFontMetrics().stringWidth(label.text) / 2.0;
      pen.drawString(label.text, (float) left, (float) label.y);
    }
    pen.dispose();
    return image;
  }

  private static Path2D path(List<List<Complex>> lines) {
    Path2D path = new Path2D.Float();
    for (List<Complex> line : lines) {
      path.moveTo(x(line.get(0)), y(line.get(0)));
      line.forEach(place -> path.lineTo(x(place), y(place)));
    }
    return path;
  }
}
