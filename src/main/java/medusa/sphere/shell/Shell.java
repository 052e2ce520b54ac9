package medusa.sphere.shell;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.delaunay.ParticleFrame;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.sphere.CapComplex;
import medusa.sphere.Directions;
import medusa.sphere.SphereTriangulation;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Quantile;

/**
 * The centers of one frame on the surface that fits them, or its axes on the unit sphere, with
 * their triangulation. A center is moved onto the surface along the ray from the middle, and the
 * surface is then taken to the sphere of the same area by undoing its stretch.
 */
@Internal
public final class Shell {
  /** As for disks in the plane. */
  private static final double RADIUS_PER_SPACING = 0.8;

  /** A triangle whose radius is so many times that of such disks spans a gap. */
  private static final double WIDEST_HOLE = 3;

  private static final int MOST_SAMPLED = 20_000;

  private final ParticleFrame frame;
  private final ShellFit fit;
  private final double radius;
  private final SphereTriangulation triangulation;
  private final double seconds;
  private final double gap;

  private Shell(ParticleFrame frame, ShellFit fit, Directions directions, Progress progress) {
    this.frame = frame;
    this.fit = fit;
    radius = fit.surface().radius();
    long start = System.nanoTime();
    triangulation = new SphereTriangulation(directions, progress);
    seconds = (System.nanoTime() - start) / 1e9;
    gap = triangleRadii().max().orElseGet(this::gapWithoutTriangles);
  }

  private DoubleStream triangleRadii() {
    CapComplex complex = new CapComplex(triangulation);
    return IntStream.range(0, complex.triangleCount()).mapToDouble(complex::triangleRadius);
  }

  private double gapWithoutTriangles() {
    Directions all = directions();
    double apart =
        IntStream.range(0, all.size())
            .mapToDouble(point -> Directions.angle(all.get(0), all.get(point)))
            .max()
            .orElseThrow();
    return all.areAxes() ? Math.PI / 2 : Math.PI - apart / 2;
  }

  /** Empty if the centers determine no sphere. */
  public static Optional<Shell> fitted(ParticleFrame frame, Progress progress) {
    return ShellFit.of(frame.cloud().centers()).map(fit -> on(frame, fit, progress));
  }

  /** On a surface that is known. */
  public static Shell on(ParticleFrame frame, ShellFit fit, Progress progress) {
    double[] vectors =
        vectors(
            frame,
            fit.surface()::toSphere,
            "Particle %s in frame %s lies in the very middle of the shell, so it has no place on"
                + " it. Leave it out.");
    return new Shell(frame, fit, Directions.onSphere(vectors), progress);
  }

  public static Shell ofAxes(ParticleFrame frame, Progress progress) {
    double[] vectors =
        vectors(
            frame,
            vector -> vector,
            "Axis %s in frame %s has the length 0, and so no direction. Correct it or leave it"
                + " out.");
    ShellFit unit = new ShellFit(Ellipsoid.sphere(Vector3.ZERO, 1), ShellFit.Kind.SPHERE, false);
    return new Shell(frame, unit, Directions.ofAxes(vectors), progress);
  }

  private static double[] vectors(ParticleFrame frame, UnaryOperator<Vector3> map, String ifZero) {
    double[] vectors = new double[3 * frame.size()];
    for (int point = 0; point < frame.size(); point++) {
      Vector3 vector = map.apply(Vector3.of(frame.cloud().centers(), point));
      if (vector.x() == 0 && vector.y() == 0 && vector.z() == 0) {
        throw new BadInputException(ifZero.formatted(frame.particles().get(point), frame.frame()));
      }
      System.arraycopy(vector.toArray(), 0, vectors, 3 * point, 3);
    }
    return vectors;
  }

  public ParticleFrame frame() {
    return frame;
  }

  public int size() {
    return frame.size();
  }

  public ShellFit fit() {
    return fit;
  }

  public Ellipsoid surface() {
    return fit.surface();
  }

  /** That of the sphere of the same area, by which an angle becomes an arc. */
  public double radius() {
    return radius;
  }

  public Directions directions() {
    return triangulation.directions();
  }

  public boolean areAxes() {
    return directions().areAxes();
  }

  public SphereTriangulation triangulation() {
    return triangulation;
  }

  /** What the triangulation took. */
  public double seconds() {
    return seconds;
  }

  /** The whole surface's. */
  public double area() {
    return directions().area() * radius * radius;
  }

  /** Where a center comes to lie on the surface. */
  public Vector3 place(int point) {
    return surface().fromSphere(directions().get(point));
  }

  /** How far a center lies outside the surface. */
  public double height(int point) {
    return surface().height(center(point));
  }

  /** The same as a share of the surface's distance from the middle. */
  public double relativeHeight(int point) {
    return surface().toSphere(center(point)).length() - 1;
  }

  private Vector3 center(int point) {
    return Vector3.of(frame.cloud().centers(), point);
  }

  /** The root mean square of the relative heights. */
  public double scatter() {
    return rms(this::relativeHeight);
  }

  /** The root mean square of the heights. */
  public double thickness() {
    return rms(this::height);
  }

  /** The root mean square of the centers' distances from their mean. */
  public double extent() {
    Vector3 mean = Vector3.mean(IntStream.range(0, size()).mapToObj(this::center).toList());
    return rms(point -> center(point).minus(mean).length());
  }

  private double rms(IntToDoubleFunction values) {
    return Math.sqrt(IntStream.range(0, size()).mapToDouble(values).map(v -> v * v).sum() / size());
  }

  /** The angle of the widest empty cap. */
  public double gap() {
    return gap;
  }

  /** The share of the sphere, or of all axes, that lies in that cap. */
  public double gapShare() {
    return (1 - Math.cos(gap)) * 2 * Math.PI / directions().area();
  }

  /** How many gaps as wide as that are expected among as many points that are strewn at random. */
  public double gapChance() {
    int others = triangulation.vertexCount() - 2;
    double share = gapShare();
    return others < 2 ? 1 : 2.0 * others * Math.pow(1 - share, others) * (1 + others * share);
  }

  /**
   * The angle of caps that fill the layer and reach little beyond its rim. An uneven layer needs
   * more than its spacing tells: the upper fence, by Tukey's rule, of the radii of its triangles.
   */
  public double fillingAngle() {
    double even = RADIUS_PER_SPACING * spacing();
    double[] radii = triangleRadii().filter(angle -> angle < WIDEST_HOLE * even).toArray();
    if (radii.length == 0) {
      return even;
    }
    double upper = Quantile.upper(radii, 0.75);
    return Math.max(even, upper + 1.5 * (upper - Quantile.upper(radii, 0.25)));
  }

  /** The median angle between a point and its second neighbor on the sphere. */
  public double spacing() {
    int[] distinct =
        IntStream.range(0, size())
            .filter(point -> triangulation.original(point) == point)
            .toArray();
    if (distinct.length < 3) {
      return Math.PI;
    }
    double[] vectors =
        IntStream.range(0, size())
            .mapToObj(directions()::get)
            .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
            .toArray();
    KdTree.Search search = new KdTree(Lattice.NONE, vectors, distinct).search(3);
    double[] chords = new double[Math.min(distinct.length, MOST_SAMPLED)];
    for (int i = 0; i < chords.length; i++) {
      search.around(vectors, distinct[(int) ((long) i * distinct.length / chords.length)], 3);
      chords[i] = Math.sqrt(search.square(2));
    }
    return 2 * Math.asin(Math.min(1, Quantile.upperMedian(chords) / 2));
  }
}
