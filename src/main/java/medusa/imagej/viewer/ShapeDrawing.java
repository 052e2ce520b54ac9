package medusa.imagej.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.voronoi.Balls;
import medusa.work.Words;

/** Draws the boundary of a shape in each frame, and the particles that it is made of. */
final class ShapeDrawing implements ParticleDrawing {
  private static final Color TRIANGLES = new Color(0x56B4E9);
  private static final Color SEAMS = new Color(0x8FA3AD);
  private static final Color EDGES = new Color(0x0072B2);
  private static final Color LONE_EDGES = new Color(0xE69F00);
  private static final Color LONE_VERTICES = new Color(0xF0E442);
  private static final Color PARTICLES = new Color(0xCC79A7);

  /** With more triangles than this, their edges would cover them and start switched off. */
  private static final int MOST_OUTLINED = 20_000;

  /** With more dots than this, each is about a pixel, and is drawn as one triangle. */
  private static final int MOST_ROUND = 100_000;

  /** The radius of a dot, as a share of the particles' spacing. */
  private static final double DOT = 0.09;

  private final String name;
  private final ParticleSeries series;
  private final List<ShapeBoundary> shapes;
  private final ScenePart faces;
  private final double dot;
  private final BoundingBox bounds;

  ShapeDrawing(String name, ParticleSeries series, List<ShapeBoundary> shapes) {
    this.name = name;
    this.series = series;
    this.shapes = shapes;
    // An opaque flat shape would hide its image from every side.
    faces = series.flatAxis() == Balls.IN_SPACE ? ScenePart.SHAPE : ScenePart.FLAT_SHAPE;
    BoundingBox box = series.box((frameIndex, particle) -> true);
    dot =
        DOT * spacing(box, series.frames().stream().mapToInt(ParticleFrame::size).max().orElse(1));
    List<double[]> reached = new ArrayList<>(List.of(box.min().toArray(), box.max().toArray()));
    if (series.isPeriodic()) {
      // The shape's triangles reach out of the box.
      shapes.forEach(shape -> reached.add(shape.places()));
    }
    bounds = BoundingBox.of(reached).grown(3 * dot);
  }

  /**
   * The distance between particles if they evenly filled a cube or a square as wide as their box.
   */
  private double spacing(BoundingBox box, int particles) {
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
                new Key(ScenePart.SHAPE_EDGES, edgeColor(), few),
                new Key(ScenePart.LONE_EDGES, LONE_EDGES, true),
                new Key(ScenePart.LONE_VERTICES, LONE_VERTICES, true),
                new Key(ScenePart.PARTICLES, PARTICLES, false)));
    if (series.isPeriodic()) {
      keys.add(new Key(ScenePart.BOX, BoxLines.PERIODIC, true));
    }
    return keys;
  }

  /** Dark on the opaque triangles, and light on the translucent ones. */
  private Color edgeColor() {
    return faces == ScenePart.SHAPE ? EDGES : TRIANGLES;
  }

  @Override
  public BoundingBox bounds() {
    return bounds;
  }

  @Override
  public void draw(
      int frameIndex, Set<ScenePart> on, Predicate<Vector3> kept, ScenePicture picture) {
    ShapeBoundary shape = shapes.get(frameIndex);
    int[] corners = shape.triangles();
    for (int at = 0; at < corners.length && on.contains(faces); at += 3) {
      Vector3 a = shape.place(corners[at]);
      Vector3 b = shape.place(corners[at + 1]);
      Vector3 c = shape.place(corners[at + 2]);
      if (kept.test(a) && kept.test(b) && kept.test(c)) {
        picture.part(faces).triangle(a, b, c, shape.seams().get(at / 3) ? SEAMS : TRIANGLES);
      }
    }
    if (on.contains(ScenePart.SHAPE_EDGES)) {
      lines(shape, shape.edges(), kept, edgeColor(), picture.part(ScenePart.SHAPE_EDGES));
    }
    if (on.contains(ScenePart.LONE_EDGES)) {
      lines(shape, shape.loneEdges(), kept, LONE_EDGES, picture.part(ScenePart.LONE_EDGES));
    }
    if (on.contains(ScenePart.LONE_VERTICES)) {
      List<Vector3> lone =
          Arrays.stream(shape.loneVertices()).mapToObj(shape::place).filter(kept).toList();
      dots(lone, 0.6 * dot, LONE_VERTICES, picture.part(ScenePart.LONE_VERTICES));
    }
    if (on.contains(ScenePart.BOX)) {
      series.outline(frameIndex).ifPresent(box -> BoxLines.draw(box, picture.part(ScenePart.BOX)));
    }
    if (on.contains(ScenePart.PARTICLES)) {
      double[] centers = series.centers(frameIndex);
      List<Vector3> all =
          IntStream.range(0, centers.length / 3)
              .mapToObj(particle -> Vector3.of(centers, particle))
              .filter(kept)
              .toList();
      dots(all, dot, PARTICLES, picture.part(ScenePart.PARTICLES));
    }
  }

  private static void lines(
      ShapeBoundary shape, int[] ends, Predicate<Vector3> kept, Color color, ColoredMesh lines) {
    for (int at = 0; at < ends.length; at += 2) {
      Vector3 from = shape.place(ends[at]);
      Vector3 to = shape.place(ends[at + 1]);
      if (kept.test(from) && kept.test(to)) {
        lines.line(from, to, color);
      }
    }
  }

  private static void dots(List<Vector3> places, double radius, Color color, ColoredMesh dots) {
    if (places.size() > MOST_ROUND) {
      for (int i = 0; i < places.size(); i++) {
        // They face different ways, so that no view has them all edge-on.
        Vector3 place = places.get(i);
        Vector3 u = Vector3.ZERO.with(i % 3, radius);
        Vector3 v = Vector3.ZERO.with((i + 1) % 3, radius);
        dots.triangle(place.plus(u), place.plus(v), place.minus(u).minus(v), color);
      }
      return;
    }
    SphereMesh sphere = new SphereMesh(places.size());
    places.forEach(place -> sphere.addTo(dots, place, radius, color));
  }

  @Override
  public String caption(int frameIndex, Set<ScenePart> on) {
    ShapeBoundary shape = shapes.get(frameIndex);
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
            String.format(Locale.ROOT, "%,d lone %s", lone, lone == 1 ? "vertex" : "vertices"),
            shape.seams().isEmpty() ? "" : " At gray triangles, it goes on.");
  }
}
