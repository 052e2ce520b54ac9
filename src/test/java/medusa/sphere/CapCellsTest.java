package medusa.sphere;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.voronoi.Relaxation;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class CapCellsTest {
  private static List<CapCells.Cell> cells(List<Vector3> set, boolean axes, double angle) {
    CapCells cells = new CapCells(DirectionSets.triangulate(set, axes), angle);
    return IntStream.range(0, set.size()).mapToObj(cells::cell).toList();
  }

  @Test
  void areasAddUpToTheSpace() {
    DirectionSets.forEach(
        DirectionSets::all,
        (set, axes) -> {
          List<CapCells.Cell> cells = cells(set, axes, Double.POSITIVE_INFINITY);
          assertEquals(
              (axes ? 2 : 4) * Math.PI,
              cells.stream().mapToDouble(CapCells.Cell::area).sum(),
              1e-9);
          cells.forEach(cell -> assertEquals(0, cell.freeLength()));
        });
  }

  @Test
  void platonicSolidsHaveTheFacesOfTheirDuals() {
    List<List<Vector3>> solids =
        List.of(
            DirectionSets.TETRAHEDRON,
            DirectionSets.OCTAHEDRON,
            DirectionSets.CUBE,
            DirectionSets.ICOSAHEDRON,
            DirectionSets.DODECAHEDRON);
    int[] sides = {3, 4, 3, 5, 3};
    double[] cosines = {-1.0 / 3, 1.0 / 3, 0, Math.sqrt(5) / 3, 1 / Math.sqrt(5)};
    for (int i = 0; i < sides.length; i++) {
      List<Vector3> turned =
          solids.get(i).stream().map(v -> v.turned(new Vector3(0.6, 0, 0.8), 1)).toList();
      for (CapCells.Cell cell : cells(turned, false, Math.PI)) {
        double[] lengths = new double[sides[i]];
        Arrays.fill(lengths, Math.acos(cosines[i]));
        assertArrayEquals(lengths, cell.lengths(), 1e-12);
        assertEquals(4 * Math.PI / turned.size(), cell.area(), 1e-12);
      }
    }
    for (CapCells.Cell lune : cells(DirectionSets.ring(50, 0.4), false, Math.PI)) {
      assertArrayEquals(new double[] {Math.PI, Math.PI}, lune.lengths(), 1e-10);
    }
  }

  /** Looks from the point in many directions, for the first bisector or the cap's rim. */
  private static double areaByRays(List<Vector3> set, boolean axes, int point, double angle) {
    Vector3 site = set.get(point).unit();
    Vector3 east = site.cross(new Vector3(0.3, 0.7, 0.2)).unit();
    List<Vector3> others = new ArrayList<>(set.stream().map(Vector3::unit).toList());
    if (axes) {
      set.forEach(vector -> others.add(vector.unit().times(-1)));
    }
    others.removeIf(other -> other.minus(site).length() < 1e-9);
    int rays = 300;
    double area = 0;
    for (int ray = 0; ray < rays; ray++) {
      Vector3 way = east.turned(site, 2 * Math.PI * ray / rays);
      double cosine = Math.cos(angle);
      for (Vector3 other : others) {
        double cotangent = way.dot(other) / (1 - site.dot(other));
        cosine = Math.max(cosine, cotangent / Math.sqrt(1 + cotangent * cotangent));
      }
      area += (1 - cosine) * 2 * Math.PI / rays;
    }
    return area;
  }

  @Test
  void cutCellsMatchRaysAndTheirOutlines() {
    DirectionSets.forEach(
        DirectionSets::small,
        (given, axes) -> {
          // Rays cannot tell points apart that differ only by rounding.
          List<Vector3> set = new ArrayList<>(given);
          set.subList(1, set.size())
              .removeIf(v -> DirectionSets.distance(v, given.get(0), axes) < 1e-9);
          SphereTriangulation hull = DirectionSets.triangulate(set, axes);
          for (double angle : new double[] {0.2, 0.9, 2, Math.PI}) {
            CapCells cells = new CapCells(hull, angle);
            CapCells.Cell cell = cells.cell(0);
            assertEquals(areaByRays(set, axes, 0, angle), cell.area(), 0.01);
            List<Vector3> outline = DirectionSets.of(cells.outline(0, 0.04));
            double length = 0;
            for (int i = 0; i < outline.size(); i++) {
              Vector3 next = outline.get((i + 1) % outline.size());
              double step = Directions.angle(outline.get(i), next);
              assertTrue(step < 0.0401 && outline.get(i).cross(next).dot(set.get(0)) > -1e-9);
              assertOnBorder(set, axes, angle, next);
              length += step;
            }
            assertEquals(cell.perimeter(), length, 0.002);
            for (int side = 0; side < cell.sides(); side++) {
              Vector3 place = cell.arcs().get(side).apply(0.7);
              assertOnBorder(set, axes, angle, place);
              Vector3 neighbor = set.get(cell.neighbors()[side]);
              assertEquals(
                  Directions.angle(place, set.get(0)),
                  DirectionSets.distance(place, neighbor, axes),
                  1e-9);
            }
          }
        });
  }

  private static void assertOnBorder(List<Vector3> set, boolean axes, double angle, Vector3 at) {
    double own = Directions.angle(at, set.get(0));
    double other = Math.min(angle, axes ? Math.PI / 2 : angle);
    for (Vector3 vector : set) {
      if (DirectionSets.distance(vector, set.get(0), axes) > 1e-9) {
        other = Math.min(other, DirectionSets.distance(at, vector, axes));
      }
    }
    assertEquals(other, own, 1e-9);
  }

  @Test
  void relaxationNeverRaisesTheEnergy() {
    DirectionSets.forEach(
        DirectionSets::all,
        (set, axes) -> {
          Directions start = DirectionSets.directions(set, axes);
          List<Relaxation.Step> steps = SphereRelaxation.of(start, 2, Progress.NONE).steps();
          assertEquals(3, steps.size());
          assertTrue(steps.get(1).energy() < steps.get(0).energy() + 1e-9);
          assertTrue(steps.get(2).energy() < steps.get(1).energy() + 1e-9);
        });
  }

  @Test
  void threeAxesRelaxToThoseOfAnOctahedron() {
    Directions start = DirectionSets.directions(DirectionSets.random(3, new Random(2)), true);
    Relaxation.Step last = SphereRelaxation.of(start, 200, Progress.NONE).last();
    // A cube's face has the moment of four arcs of acos(1/3), each in a plane tilted by 45 degrees.
    assertEquals(4 * Math.PI - 12 * Math.acos(1.0 / 3) / Math.sqrt(2), last.energy(), 1e-9);
    assertEquals(90, last.leastDihedral(), 1e-4);
    assertEquals(90, last.largestDihedral(), 1e-4);
    Relaxation cube =
        SphereRelaxation.of(DirectionSets.directions(DirectionSets.CUBE, false), 50, Progress.NONE);
    assertEquals(0, cube.steps().get(1).largestMove());
    assertEquals(8 * Math.PI - 12 * Math.PI / Math.sqrt(3), cube.last().energy(), 1e-12);
  }
}
