package medusa.imagej.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.analysis.packing.Structure;
import medusa.analysis.packing.StructureScores;
import medusa.space.BoundingBox;
import medusa.space.Vector3;

/**
 * Draws each particle as a ball in the color of its structure or grain, with a part for each
 * structure.
 */
final class ScoreDrawing implements ParticleDrawing {
  /** With more balls than this, those that cannot be seen are left out. */
  private static final int MOST_UNCULLED = 10_000;

  /** If a rare structure has at least this many particles, the common ones start hidden. */
  private static final int FEWEST_RARE = 12;

  /**
   * The margin around the particles that are not surface, in diameters. It leaves room for one
   * layer of surface.
   */
  private static final double MARGIN = 1.5;

  private final ParticleSeries series;
  private final List<StructureScores> scores;
  private final double diameter;
  private final BoundingBox bounds;

  /** Those that such particles can have. */
  private final List<Structure> structures;

  ScoreDrawing(ParticleSeries series, List<StructureScores> scores, double diameter) {
    this.series = series;
    this.scores = scores;
    this.diameter = diameter;
    structures = Structure.all(series.frames().get(0).cloud().dimension());
    // Stray particles count as surface. They are left out of the bounds, or the sample would look
    // tiny.
    boolean judged = scores.stream().anyMatch(own -> own.count(Structure.SURFACE) < own.size());
    BoundingBox box =
        series.box(
            (frameIndex, ball) ->
                !judged || scores.get(frameIndex).structure(ball) != Structure.SURFACE);
    bounds = box.grown(series.isPeriodic() ? diameter / 2 : MARGIN * diameter);
  }

  private static ScenePart part(Structure structure) {
    return switch (structure) {
      case FCC -> ScenePart.FCC;
      case HCP -> ScenePart.HCP;
      case BCC -> ScenePart.BCC;
      case HEXAGONAL -> ScenePart.HEXAGONAL;
      case OTHER -> ScenePart.OTHER;
      case SURFACE -> ScenePart.SURFACE;
    };
  }

  @Override
  public List<Key> keys() {
    Set<Structure> on = firstShown();
    List<Key> keys = new ArrayList<>();
    for (Structure structure : structures) {
      keys.add(new Key(part(structure), new Color(structure.rgb()), on.contains(structure)));
    }
    if (scores.stream().anyMatch(own -> Arrays.stream(own.grains()).anyMatch(grain -> grain > 1))) {
      keys.add(new Key(ScenePart.BY_GRAIN, new Color(StructureScores.rgbOfGrain(1)), false));
    }
    keys.add(
        new Key(ScenePart.BOX, series.isPeriodic() ? BoxLines.PERIODIC : BoxLines.COLOR, true));
    return keys;
  }

  /**
   * The structures that start switched on, judged by the first frame. The surface, disorder and the
   * bulk of a crystal would hide its stacking faults.
   */
  private Set<Structure> firstShown() {
    StructureScores first = scores.get(0);
    List<Structure> crystals = structures.stream().filter(Structure::isCrystal).toList();
    if (first.countShown(Structure.SURFACE) == first.size() || crystals.size() == 1) {
      // Disks in a plane hide nothing.
      return EnumSet.allOf(Structure.class);
    }
    if (scores.stream().allMatch(own -> crystalline(own) < FEWEST_RARE)) {
      return EnumSet.complementOf(EnumSet.of(Structure.SURFACE));
    }
    Set<Structure> shown = EnumSet.copyOf(crystals);
    Structure commonest = Collections.max(crystals, Comparator.comparingInt(first::countShown));
    int bulk = first.countShown(commonest);
    if (commonest != Structure.BCC
        && bulk > first.countShown(Structure.OTHER)
        && crystalline(first) - bulk >= FEWEST_RARE) {
      shown.remove(commonest);
    }
    return shown;
  }

  private static int crystalline(StructureScores own) {
    return (int) Arrays.stream(own.matches()).filter(Structure::isCrystal).count();
  }

  /** The camera looks from the side, since sediments and deposits are layered along z. */
  @Override
  public int firstAxis() {
    return 1;
  }

  @Override
  public BoundingBox bounds() {
    return bounds;
  }

  @Override
  public void draw(
      int frameIndex, Set<ScenePart> on, Predicate<Vector3> kept, ScenePicture picture) {
    StructureScores own = scores.get(frameIndex);
    double[] centers = series.centers(frameIndex);
    int[] balls =
        IntStream.range(0, own.size())
            .filter(ball -> on.contains(part(own.shown(ball))))
            .filter(ball -> kept.test(Vector3.of(centers, ball)))
            .toArray();
    if (balls.length > MOST_UNCULLED) {
      OcclusionGrid occlusion = new OcclusionGrid(centers, balls, diameter);
      Arrays.stream(balls)
          .filter(occlusion::hides)
          .forEach(ball -> occlusion.cover(ball, picture.part(part(own.shown(ball)))));
      balls = Arrays.stream(balls).filter(ball -> !occlusion.hides(ball)).toArray();
    }
    // These balls are large on the screen and seldom redrawn, so they may be finer than cells.
    SphereMesh sphere = new SphereMesh(balls.length / 2);
    for (int ball : balls) {
      ColoredMesh part = picture.part(part(own.shown(ball)));
      int rgb = on.contains(ScenePart.BY_GRAIN) ? own.rgbByGrain(ball) : own.rgb(ball);
      sphere.addTo(part, Vector3.of(centers, ball), diameter / 2, new Color(rgb));
    }
    if (on.contains(ScenePart.BOX)) {
      ColoredMesh lines = picture.part(ScenePart.BOX);
      series
          .outline(frameIndex)
          .ifPresentOrElse(box -> BoxLines.draw(box, lines), () -> BoxLines.draw(bounds, lines));
    }
  }

  @Override
  public String caption(int frameIndex, Set<ScenePart> on) {
    StructureScores own = scores.get(frameIndex);
    String terms =
        structures.contains(Structure.FCC)
            ? ". FCC is face-centered cubic, HCP hexagonal close-packed, and BCC body-centered"
                + " cubic."
            : ".";
    String colors = on.contains(ScenePart.BY_GRAIN) ? " Each grain has a color." : "";
    return structures.stream()
        .map(
            structure ->
                String.format(
                    Locale.ROOT,
                    "%,d %s%s",
                    own.countShown(structure),
                    structure.label(),
                    on.contains(part(structure)) ? "" : " (hidden)"))
        .collect(Collectors.joining(", ", "Particles: ", terms + colors));
  }
}
