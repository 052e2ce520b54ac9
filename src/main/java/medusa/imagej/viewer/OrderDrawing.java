package medusa.imagej.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.results.export.OrderPictures;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.voronoi.Mesh;
import medusa.work.Words;
import medusa.zones.OrderCell;
import medusa.zones.OrderFrame;
import medusa.zones.OrderTessellation;

/** Draws the cells of the highest order that have meshes, and the middle particle's last zone. */
final class OrderDrawing implements ParticleDrawing {
  private static final Color ZONE = new Color(0xE69F00);

  /** Each solid is drawn at this share of its size, so that gaps show where it ends. */
  private static final double SHRUNK = 0.94;

  /** Up to so many particles in a box are a crystal's unit cell, whose zone is shown first. */
  private static final int FEW = 8;

  private final ParticleSeries series;
  private final List<OrderFrame> frames;
  private final BoundingBox bounds;

  OrderDrawing(ParticleSeries series, List<OrderFrame> frames) {
    this.series = series;
    this.frames = frames;
    BoundingBox box = series.box((frameIndex, particle) -> true);
    List<double[]> reached = new ArrayList<>(List.of(box.low(), box.high()));
    for (OrderFrame one : frames) {
      Stream.concat(cells(one).stream(), zone(one).stream())
          .forEach(mesh -> reached.add(mesh.vertices()));
    }
    bounds = BoundingBox.of(reached);
  }

  private static List<Mesh> cells(OrderFrame one) {
    return one.highest().cells().stream().map(OrderCell::mesh).filter(Objects::nonNull).toList();
  }

  private static List<Mesh> zone(OrderFrame one) {
    return one.highest().zones().get(one.middleParticle()).meshes();
  }

  @Override
  public List<Key> keys() {
    boolean crystal = series.isPeriodic() && series.frames().get(0).size() <= FEW;
    List<Key> keys = new ArrayList<>();
    keys.add(new Key(ScenePart.SHELL, OrderPictures.color(1), !crystal));
    keys.add(new Key(ScenePart.ZONE, ZONE, crystal));
    if (series.isPeriodic()) {
      keys.add(new Key(ScenePart.BOX, BoxLines.PERIODIC, true));
    }
    return keys;
  }

  @Override
  public BoundingBox bounds() {
    return bounds;
  }

  @Override
  public void draw(
      int frameIndex, Set<ScenePart> on, Predicate<Vector3> kept, ScenePicture picture) {
    OrderFrame one = frames.get(frameIndex);
    List<Mesh> cells = on.contains(ScenePart.SHELL) ? cells(one) : List.of();
    for (int i = 0; i < cells.size(); i++) {
      solid(cells.get(i), OrderPictures.color(i + 1), kept, picture.part(ScenePart.SHELL));
    }
    if (on.contains(ScenePart.ZONE)) {
      zone(one).forEach(piece -> solid(piece, ZONE, kept, picture.part(ScenePart.ZONE)));
    }
    if (on.contains(ScenePart.BOX)) {
      series.outline(frameIndex).ifPresent(box -> BoxLines.draw(box, picture.part(ScenePart.BOX)));
    }
  }

  private static void solid(Mesh mesh, Color color, Predicate<Vector3> kept, ColoredMesh drawn) {
    List<Vector3> corners =
        IntStream.range(0, mesh.vertices().length / 3)
            .mapToObj(i -> Vector3.of(mesh.vertices(), i))
            .toList();
    Vector3 middle = Vector3.mean(corners);
    if (corners.isEmpty() || !kept.test(middle)) {
      return;
    }
    IntFunction<Vector3> corner =
        at -> middle.plus(corners.get(mesh.triangles()[at]).minus(middle).times(SHRUNK));
    for (int at = 0; at < mesh.triangles().length; at += 3) {
      drawn.triangle(corner.apply(at), corner.apply(at + 1), corner.apply(at + 2), color);
    }
  }

  @Override
  public String caption(int frameIndex, Set<ScenePart> on) {
    OrderFrame one = frames.get(frameIndex);
    OrderTessellation order = one.highest();
    List<String> sentences = new ArrayList<>();
    if (on.contains(ScenePart.SHELL)) {
      int shown = cells(one).size();
      sentences.add(
          "Order %s: %s%s."
              .formatted(
                  order.order(),
                  Words.count(shown, "cell"),
                  shown < order.cells().size()
                      ? " in the middle, of " + Words.count(order.cells().size(), "cell")
                      : ""));
    }
    if (on.contains(ScenePart.ZONE)) {
      sentences.add(
          "Zone %s of particle %s: %s."
              .formatted(
                  order.order(),
                  one.frame().particles().get(one.middleParticle()),
                  Words.count(order.zones().get(one.middleParticle()).pieces(), "piece")));
    }
    return String.join(" ", sentences);
  }
}
