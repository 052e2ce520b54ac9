package medusa.sphere;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import medusa.space.Vector3;
import medusa.work.Internal;

/** The Voronoi cells of a triangulation, each cut by a cap about its point. Any thread may ask. */
@Internal
public final class CapCells {
  /** A side shorter than this share of its distance from the point is the rounding of a corner. */
  private static final double ROUNDING = 1e-9;

  /** The same as an angle, for the smallest cells. */
  private static final double LEAST_LENGTH = 1e-14;

  private final SphereTriangulation hull;
  private final Directions directions;
  private final double angle;

  /**
   * The measures of a cell. A duplicate has no area and no sides.
   *
   * @param freeLength the part of the perimeter that lies on the cap's rim
   * @param neighbors the point beyond each side, counterclockwise. Of axes, one may come twice.
   * @param lengths of those sides
   * @param arcs for each side, the place after a share of its length
   */
  @Internal
  public record Cell(
      double area,
      double perimeter,
      double freeLength,
      int[] neighbors,
      double[] lengths,
      List<DoubleFunction<Vector3>> arcs) {
    public int sides() {
      return neighbors.length;
    }
  }

  /** An angle of pi or more leaves the cells whole. */
  public CapCells(SphereTriangulation hull, double angle) {
    this.hull = hull;
    this.directions = hull.directions();
    this.angle = Math.min(Math.PI, angle);
  }

  public Cell cell(int point) {
    TIntArrayList neighbors = new TIntArrayList();
    TDoubleArrayList lengths = new TDoubleArrayList();
    List<DoubleFunction<Vector3>> arcs = new ArrayList<>();
    boolean alone = hull.sites().length == 1 && hull.original(point) == point;
    double rim = alone ? 2 * Math.PI : 0;
    double area = rim * CellSide.height(angle);
    for (CellSide side : sides(point)) {
      area += side.area(angle);
      rim += side.rimAngle(angle);
      double length = side.length(angle);
      double away = side.bisector().distance() + Math.abs(Math.atan(side.forth()));
      if (length > ROUNDING * Math.min(angle, away) + LEAST_LENGTH) {
        neighbors.add(directions.point(side.neighbor()));
        lengths.add(length);
        arcs.add(share -> side.at(angle, share));
      }
    }
    double free = angle < Math.PI && rim > ROUNDING ? rim * Math.sin(angle) : 0;
    return new Cell(
        Math.max(0, area),
        lengths.sum() + free,
        free,
        neighbors.toArray(),
        lengths.toArray(),
        arcs);
  }

  /**
   * A cell's border, as unit vectors that are at most a step apart. It runs counterclockwise, and
   * the point sees all of it. It is empty for a duplicate and for the whole sphere.
   */
  public double[] outline(int point, double step) {
    Vector3 site = directions.get(point);
    List<Vector3> outline = new ArrayList<>();
    if (hull.sites().length == 1 && hull.original(point) == point && angle < Math.PI) {
      Vector3 onRim = site.turned(Bisector.perpendicular(site), angle);
      CellSide.sample(0, 2 * Math.PI, step, by -> onRim.turned(site, by), outline);
    }
    sides(point).forEach(side -> side.trace(site, angle, step, outline));
    return outline.stream().flatMapToDouble(place -> Arrays.stream(place.toArray())).toArray();
  }

  /** Those of the whole cell, counterclockwise. */
  List<CellSide> sides(int point) {
    int site = directions.site(point);
    if (hull.original(point) != point || hull.sites().length == 1) {
      return List.of();
    }
    if (hull.sites().length == 2) {
      int other = hull.sites()[0] + hull.sites()[1] - site;
      return List.of(new CellSide(other, Bisector.of(directions, site, other), 0, 0, 1));
    }
    int[] edges = hull.around(site);
    List<CellSide> sides = new ArrayList<>();
    Circumcap before = hull.cap(hull.twin(edges[0]) / 3);
    for (int edge : edges) {
      Circumcap after = hull.cap(edge / 3);
      double back = before.reaches()[hull.twin(edge) % 3];
      double forth = after.reaches()[edge % 3];
      Bisector bisector = Bisector.of(directions, site, hull.target(edge));
      sides.add(
          new CellSide(hull.target(edge), bisector, back, forth, Circumcap.turns(back, forth)));
      before = after;
    }
    return sides;
  }
}
