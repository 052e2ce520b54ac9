package medusa.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.voronoi.Balls;
import medusa.voronoi.Extent;
import medusa.work.Words;

/** Draws the boundary of a shape in each frame, and the particles that it is made of. */
final class ShapeDrawing implements ParticleDrawing {
  private static final Color TRIANGLES = new Color(0x56B4E9);
  private static final Color SEAMS = new Color(0x8FA3AD);
  private static final Color EDGES = new Color(0x0072B2);
  private static final Color LONE_EDGES = new Color(0xE69F00);
  private static final Color LONE_VERTICES = new Color(0xF0E442);
  private static final Color PARTICLES = new Color(0xCC79A7);

  /** The edges of more triangles would cover them. */
  private static final int MOST_OUTLINED = 20_000;

  /** More dots are a pixel or so each, and one triangle does for that. */
  private static final int MOST_ROUND = 100_000;

  /** The radius of a dot, as a share of the particles' spacing. */
  private static final double DOT = 0.09;

  private final String name;
  private final ParticleSeries series;
  private final List<ShapeBoundary> shapes;
  private final Part faces;
  private final double dot;
  private final Box bounds;

  ShapeDrawing(String name, ParticleSeries series, List<ShapeBoundary> shapes) {
    this.name = name;
    this.series = series;
    this.shapes = shapes;
    // An opaque flat shape would hide its image from every side.
    faces = series.flatAxis() == Balls.IN_SPACE ? Part.SHAPE : Part.FLAT_SHAPE;
    Box box = series.box((position, particle) -> true);
    dot =
        DOT * spacing(box, series.frames().stream().mapToInt(ParticleFrame::size).max().orElse(1));
    List<double[]> reached = new ArrayList<>(List.of(box.min().toArray(), box.max().toArray()));
    if (series.isPeriodic()) {
      // Its cells stick out of the box.
      shapes.forEach(shape -> reached.add(shape.places()));
    }
    bounds = Box.of(Extent.of(reached)).grown(3 * dot);
  }

  /** As if the particles filled a cube or a square as wide as their box. */
  private double spacing(Box box, int particles) {
    int dimension = series.frames().get(0).cloud().dimension();
    double side = box.size().length() / Math.sqrt(dimension);
    return side > 0 ? side / Math.pow(particles, 1.0 / dimension) : 1;
  }

  @Override
  public List<Key> keys() {
    boolean few = shapes.stream().allMatch(shape -> shape.triangles().length / 3 <= MOST_OUTLINED);
    List<Key> keys =
        new ArrayList<>(
            List.of(
                new Key(faces, TRIANGLES, true),
                new Key(Part.SHAPE_EDGES, edgeColor(), few),
                new Key(Part.LONE_EDGES, LONE_EDGES, true),
                new Key(Part.LONE_VERTICES, LONE_VERTICES, true),
                new Key(Part.PARTICLES, PARTICLES, false)));
    if (series.isPeriodic()) {
      keys.add(new Key(Part.BOX, BoxLines.PERIODIC, true));
    }
    return keys;
  }

  /** Dark on the opaque triangles, and light on the translucent ones. */
  private Color edgeColor() {
    return faces == Part.SHAPE ? EDGES : TRIANGLES;
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public void draw(int position, Set<Part> on, Predicate<Point> kept, Picture picture) {
    ShapeBoundary shape = shapes.get(position);
    int[] corners = shape.triangles();
    for (int at = 0; at < corners.length && on.contains(faces); at += 3) {
      Point a = shape.place(corners[at]);
      Point b = shape.place(corners[at + 1]);
      Point c = shape.place(corners[at + 2]);
      if (kept.test(a) && kept.test(b) && kept.test(c)) {
        picture.part(faces).triangle(a, b, c, shape.seams().get(at / 3) ? SEAMS : TRIANGLES);
      }
    }
    if (on.contains(Part.SHAPE_EDGES)) {
      lines(shape, shape.edges(), kept, edgeColor(), picture.part(Part.SHAPE_EDGES));
    }
    if (on.contains(Part.LONE_EDGES)) {
      lines(shape, shape.loneEdges(), kept, LONE_EDGES, picture.part(Part.LONE_EDGES));
    }
    if (on.contains(Part.LONE_VERTICES)) {
      List<Point> lone =
          Arrays.stream(shape.loneVertices()).mapToObj(shape::place).filter(kept).toList();
      dots(lone, 0.6 * dot, LONE_VERTICES, picture.part(Part.LONE_VERTICES));
    }
    if (on.contains(Part.BOX)) {
      series.outline(position).ifPresent(box -> BoxLines.draw(box, picture.part(Part.BOX)));
    }
    if (on.contains(Part.PARTICLES)) {
      double[] centers = series.centers(position);
      List<Point> all =
          IntStream.range(0, centers.length / 3)
              .mapToObj(particle -> Point.of(centers, particle))
              .filter(kept)
              .toList();
      dots(all, dot, PARTICLES, picture.part(Part.PARTICLES));
    }
  }

  private static void lines(
      ShapeBoundary shape, int[] ends, Predicate<Point> kept, Color color, Shapes lines) {
    for (int at = 0; at < ends.length; at += 2) {
      Point from = shape.place(ends[at]);
      Point to = shape.place(ends[at + 1]);
      if (kept.test(from) && kept.test(to)) {
        lines.line(from, to, color);
      }
    }
  }

  private static void dots(List<Point> places, double radius, Color color, Shapes dots) {
    if (places.size() > MOST_ROUND) {
      for (int i = 0; i < places.size(); i++) {
        // They face different ways, so that no view has them all edge-on.
        Point place = places.get(i);
        Point u = Point.ZERO.with(i % 3, radius);
        Point v = Point.ZERO.with((i + 1) % 3, radius);
        dots.triangle(place.plus(u), place.plus(v), place.minus(u).minus(v), color);
      }
      return;
    }
    Sphere sphere = new Sphere(places.size());
    places.forEach(place -> sphere.addTo(dots, place, radius, color));
  }

  @Override
  public String caption(int position, Set<Part> on) {
    ShapeBoundary shape = shapes.get(position);
    if (shape.isEmpty()) {
      return name + ": the shape is empty in this frame.";
    }
    int lone = shape.loneVertices().length;
    return "%s: %s, %s and %s.%s"
        .formatted(
            name,
            Words.count(
                shape.triangles().length / 3 - shape.seams().cardinality(), "exposed triangle"),
            Words.count(shape.loneEdges().length / 2, "lone edge"),
            Words.count(lone, "lone vertex").replace("vertexs", "vertices"),
            shape.seams().isEmpty() ? "" : " At gray triangles, it goes on.");
  }
}
