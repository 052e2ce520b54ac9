package medusa.imagej.viewer;

import ij.ImagePlus;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.results.export.ShellMaps;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.sphere.Directions;
import medusa.sphere.shell.Shell;
import medusa.sphere.shell.ShellCells;
import medusa.tracks.TypeHues;
import medusa.work.Words;

/** Draws the cells on their ellipsoid, to the right of the image, which they would hide. */
final class ShellDrawing implements ParticleDrawing {
  private static final Color BORDERS = new Color(0x102030);
  private static final Color CENTERS = new Color(0xCC79A7);

  /** The longest side of a drawn triangle, as an angle. */
  private static final double STEP = 0.1;

  /** Borders lie this far above the cells, as a share of the radius, or they would flicker. */
  private static final double LIFT = 1.003;

  /** With more cells than this, their borders and centers start switched off. */
  private static final int MOST_OUTLINED = 20_000;

  /** Between the image and the cells, as a share of the image's width. */
  private static final double GAP = 0.1;

  private final List<ShellCells> frames;
  private final List<String> types;
  private final TypeHues hues;
  private final Vector3 shift;
  private final BoundingBox bounds;

  ShellDrawing(ParticleSeries series, List<ShellCells> frames, List<String> types) {
    this.frames = frames;
    this.types = types;
    hues = new TypeHues(types);
    BoundingBox own = BoundingBox.of(frames.stream().map(ShellDrawing::reached).toList());
    own = own.grown(0.03 * own.longest());
    ImagePlus image = series.image();
    if (image == null) {
      shift = Vector3.ZERO;
      bounds = own;
    } else {
      Vector3 size =
          new Vector3(image.getWidth(), image.getHeight(), image.getNSlices())
              .scaled(series.voxel());
      shift = new Vector3((1 + GAP) * size.x() - own.low()[0], 0, 0);
      bounds =
          BoundingBox.of(
              Stream.of(Vector3.ZERO, size, own.min().plus(shift), own.max().plus(shift))
                  .map(Vector3::toArray)
                  .toList());
    }
  }

  /** The corners of the box around a frame's cells. */
  private static double[] reached(ShellCells cells) {
    Shell shell = cells.shell();
    BoundingBox box =
        BoundingBox.of(
            IntStream.range(0, shell.size())
                .boxed()
                .flatMap(
                    point ->
                        Stream.concat(
                            Stream.of(shell.directions().get(point)),
                            cells.outline(point, STEP).stream()))
                .flatMapToDouble(at -> Arrays.stream(shell.surface().fromSphere(at).toArray()))
                .toArray());
    return DoubleStream.concat(Arrays.stream(box.low()), Arrays.stream(box.high())).toArray();
  }

  @Override
  public List<Key> keys() {
    boolean few = frames.stream().allMatch(cells -> cells.shell().size() <= MOST_OUTLINED);
    List<Key> keys = new ArrayList<>();
    keys.add(new Key(ScenePart.SHELL, new Color(ShellMaps.rgbOfSides(6)), true));
    keys.add(new Key(ScenePart.BORDERS, BORDERS, few));
    keys.add(new Key(ScenePart.PARTICLES, CENTERS, few));
    if (frames.stream().anyMatch(cells -> Set.copyOf(cells.shell().frame().types()).size() > 1)) {
      keys.add(new Key(ScenePart.BY_TYPE, new Color(hues.rgb(types.get(0))), false));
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
    ShellCells cells = frames.get(frameIndex);
    Shell shell = cells.shell();
    SphereMesh dots = new SphereMesh(shell.size());
    for (int point = 0; point < shell.size(); point++) {
      if (cells.of(point).area() == 0 || !kept.test(Vector3.of(shell.frame().center(point), 0))) {
        continue;
      }
      Color color =
          new Color(
              on.contains(ScenePart.BY_TYPE)
                  ? hues.rgb(shell.frame().types().get(point))
                  : ShellMaps.rgbOf(cells.of(point)));
      List<Vector3> outline = cells.outline(point, STEP);
      for (int i = 0; i < outline.size(); i++) {
        Vector3 from = outline.get(i);
        Vector3 to = outline.get((i + 1) % outline.size());
        if (on.contains(ScenePart.SHELL)) {
          sector(
              shell, shell.directions().get(point), from, to, color, picture.part(ScenePart.SHELL));
        }
        if (on.contains(ScenePart.BORDERS)) {
          picture
              .part(ScenePart.BORDERS)
              .line(
                  place(shell, from.times(LIFT)),
                  place(shell, to.times(LIFT)),
                  on.contains(ScenePart.SHELL) ? BORDERS : color);
        }
      }
      if (on.contains(ScenePart.PARTICLES)) {
        double radius = 0.07 * Math.sqrt(cells.of(point).area());
        dots.addTo(
            picture.part(ScenePart.PARTICLES),
            shell.place(point).plus(shift),
            Math.min(radius, 0.02 * shell.radius()),
            CENTERS);
      }
    }
  }

  private Vector3 place(Shell shell, Vector3 direction) {
    return shell.surface().fromSphere(direction).plus(shift);
  }

  /** From the site to a piece of the outline, in bands that follow the surface. */
  private void sector(
      Shell shell, Vector3 site, Vector3 from, Vector3 to, Color color, ColoredMesh mesh) {
    int bands = 1 + (int) (Directions.angle(site, from) / STEP);
    for (int band = 0; band < bands; band++) {
      double inner = (double) band / bands;
      double outer = (band + 1.0) / bands;
      Vector3 a = toward(site, from, inner);
      Vector3 c = toward(site, to, outer);
      List<Vector3> corners =
          List.of(a, toward(site, from, outer), c, a, c, toward(site, to, inner));
      for (Vector3 corner : corners.subList(0, band == 0 ? 3 : 6)) {
        mesh.vertex(place(shell, corner), shell.surface().normal(corner), color);
      }
    }
  }

  private static Vector3 toward(Vector3 from, Vector3 to, double share) {
    return from.turned(from.cross(to).unit(), share * Directions.angle(from, to));
  }

  @Override
  public String caption(int frameIndex, Set<ScenePart> on) {
    ShellCells cells = frames.get(frameIndex);
    return "%s on their %s. %s"
        .formatted(
            Words.count(cells.all().filter(cell -> cell.area() > 0).count(), "cell"),
            cells.shell().surface().isSphere() ? "sphere" : "ellipsoid",
            on.contains(ScenePart.BY_TYPE)
                ? "The types have the colors of the map."
                : "Cream: 6 sides. Blue: fewer. Orange: more."
                    + (cells.all().anyMatch(cell -> cell.free() > 0)
                        ? " Gray: cut by the radius."
                        : ""));
  }
}
