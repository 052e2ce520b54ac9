package medusa.sphere.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Vector3;
import medusa.sphere.CapCells;
import medusa.sphere.Directions;
import medusa.work.Internal;
import medusa.work.Progress;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The Voronoi cells of a {@link Shell}. They are found on the sphere, then stretched with it onto
 * the ellipsoid, and measured there.
 */
@Internal
public final class ShellCells {
  /** The longest piece of an arc, as an angle, over which the stretch counts as even. */
  private static final double STEP = 0.02;

  private static final GaussIntegrator ALONG_RAY = new GaussIntegratorFactory().legendre(5, 0, 1);

  /**
   * The measures of one cell, in the input's unit.
   *
   * @param free the part of the perimeter that borders on no cell
   * @param others the cell beyond each side
   * @param lengths those of the sides
   */
  @Internal
  public record Measures(double area, double free, int[] others, double[] lengths) {
    public double perimeter() {
      return free + Arrays.stream(lengths).sum();
    }

    public int sides() {
      return others.length;
    }
  }

  private final Shell shell;
  private final double angle;
  private final CapCells caps;
  private final List<Measures> measures = new ArrayList<>();

  /** The radius is an arc on the sphere, and infinite for whole cells. */
  public ShellCells(Shell shell, double radius, Progress progress) {
    this.shell = shell;
    angle = radius / shell.radius();
    caps = new CapCells(shell.triangulation(), angle);
    for (int point = 0; point < shell.size(); point++) {
      progress.checkCanceled();
      measures.add(measure(point));
    }
  }

  private Measures measure(int point) {
    CapCells.Cell cell = caps.cell(point);
    double radius = shell.radius();
    double[] lengths = new double[cell.sides()];
    if (shell.surface().isSphere() || cell.area() == 0) {
      Arrays.setAll(lengths, side -> radius * cell.lengths()[side]);
      return new Measures(
          radius * radius * cell.area(), radius * cell.freeLength(), cell.neighbors(), lengths);
    }
    Vector3 site = shell.directions().get(point);
    Arrays.setAll(
        lengths,
        side ->
            arc(
                cell.arcs().get(side),
                site.minus(shell.directions().get(cell.neighbors()[side])).unit(),
                cell.lengths()[side]));
    List<Vector3> outline = outline(point, STEP / 4);
    double free = 0;
    if (cell.freeLength() > 0) {
      free = cell.perimeter() * meanStretch(outline) - Arrays.stream(lengths).sum();
    }
    return new Measures(
        cell.area() * meanAreaFactor(site, outline), Math.max(0, free), cell.neighbors(), lengths);
  }

  /** The length on the ellipsoid of a great arc that turns about a pole. */
  private double arc(DoubleFunction<Vector3> places, Vector3 pole, double length) {
    int pieces = 1 + (int) (length / STEP);
    double sum = 0;
    for (int piece = 0; piece < pieces; piece++) {
      Vector3 at = places.apply((piece + 0.5) / pieces);
      sum += shell.surface().lengthFactor(Vector3.ZERO, pole.cross(at));
    }
    return length * sum / pieces;
  }

  private double meanStretch(List<Vector3> outline) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < outline.size(); i++) {
      Vector3 from = outline.get(i);
      Vector3 to = outline.get((i + 1) % outline.size());
      double chord = to.minus(from).length();
      sum += chord * shell.surface().lengthFactor(from, to);
      weights += chord;
    }
    return weights > 0 ? sum / weights : shell.radius();
  }

  /** Over the thin sectors between the site and each piece of the outline. */
  private double meanAreaFactor(Vector3 site, List<Vector3> outline) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < outline.size(); i++) {
      Vector3 from = outline.get(i);
      Vector3 to = outline.get((i + 1) % outline.size());
      Vector3 end = from.plus(to).unit();
      Vector3 pole = site.cross(end).unit();
      double reach = Directions.angle(site, end);
      double sector = Math.abs(site.dot(from.cross(to))) / (1 + site.dot(end));
      if (reach > 0 && Double.isFinite(sector)) {
        sum +=
            sector
                * ALONG_RAY.integrate(
                    t ->
                        Math.sin(t * reach)
                            * shell.surface().areaFactor(site.turned(pole, t * reach)))
                / ALONG_RAY.integrate(t -> Math.sin(t * reach));
        weights += sector;
      }
    }
    return weights > 0 ? sum / weights : shell.radius() * shell.radius();
  }

  public Shell shell() {
    return shell;
  }

  /** That of the caps at which the cells end, which may be infinite. */
  public double angle() {
    return angle;
  }

  /** A duplicate has no area and no sides. */
  public Measures of(int point) {
    return measures.get(point);
  }

  /** Those of the cells that have an area, and that the radius does not cut. */
  public Stream<Measures> whole() {
    return measures.stream().filter(cell -> cell.area > 0 && cell.free == 0);
  }

  public Stream<Measures> all() {
    return measures.stream();
  }

  /** On the unit sphere, counterclockwise, at most an angle apart. Empty if the cell has none. */
  public List<Vector3> outline(int point, double step) {
    double[] vectors = caps.outline(point, step);
    return IntStream.range(0, vectors.length / 3).mapToObj(i -> Vector3.of(vectors, i)).toList();
  }
}
