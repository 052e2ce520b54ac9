package medusa.sphere;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class SphereTriangulationTest {
  @Test
  void hasTheKnownCountsAndEmptyCaps() {
    DirectionSets.forEach(
        DirectionSets::all,
        (set, axes) -> {
          SphereTriangulation hull = DirectionSets.triangulate(set, axes);
          CapComplex complex = new CapComplex(hull);
          int n = set.size() - hull.duplicates();
          assertEquals(Math.max(0, 2 * n - (axes ? 2 : 4)), complex.triangleCount());
          assertEquals(axes ? 3 * n - 3 : Math.max(n - 1, 3 * n - 6), complex.edgeCount());
          Set<Integer> ends = new HashSet<>(Set.of(0));
          for (int edge = 0; edge < complex.edgeCount(); edge++) {
            ends.addAll(List.of(complex.edgePoint(edge, 0), complex.edgePoint(edge, 1)));
            double length = Directions.angle(complex.edgeEnd(edge, 0), complex.edgeEnd(edge, 1));
            assertEquals(length, complex.edgeLength(edge), 1e-12);
          }
          assertEquals(n, ends.size());
          for (int triangle = 0; triangle < complex.triangleCount(); triangle++) {
            Vector3 center = complex.triangleCenter(triangle);
            double radius = complex.triangleRadius(triangle);
            for (int corner = 0; corner < 3; corner++) {
              assertEquals(
                  radius, Directions.angle(center, complex.triangleCorner(triangle, corner)), 1e-9);
            }
            set.forEach(v -> assertTrue(DirectionSets.distance(center, v, axes) > radius - 1e-9));
          }
        });
  }

  @Test
  void isExactlyConvexAndSymmetricWhereRoundingHidesPoints() {
    DirectionSets.forEach(
        random ->
            List.of(
                DirectionSets.patch(25, 1e-14, random),
                DirectionSets.ring(15, 0),
                DirectionSets.grid(2)),
        (set, axes) -> {
          SphereTriangulation hull = DirectionSets.triangulate(set, axes);
          Directions sites = hull.directions();
          Set<List<Integer>> edges = new HashSet<>();
          for (int edge = 0; edge < hull.halfEdgeCount(); edge++) {
            edges.add(List.of(hull.origin(edge), hull.target(edge)));
            ExactVector from = sites.exact(hull.origin(edge));
            ExactVector along = sites.exact(hull.target(edge)).minus(from);
            ExactVector left = sites.exact(hull.target(HullBuilder.next(edge))).minus(from);
            ExactVector right = sites.exact(hull.target(HullBuilder.next(hull.twin(edge))));
            assertEquals(-1, along.cross(left).signOfDot(right.minus(from)));
          }
          assertEquals(hull.halfEdgeCount(), edges.size());
          if (axes) {
            edges.forEach(e -> assertTrue(edges.contains(List.of(e.get(0) ^ 1, e.get(1) ^ 1))));
          }
        });
  }

  @Test
  void onlyEqualDirectionsAreDuplicates() {
    // Of the 124 vectors, 26 are twice another.
    assertEquals(98, DirectionSets.triangulate(DirectionSets.grid(2), false).vertexCount());
    assertEquals(49, DirectionSets.triangulate(DirectionSets.grid(2), true).vertexCount());
    List<Vector3> set =
        DirectionSets.of(1, 2, 3, -3, -6, -9, 1e-300, 2e-300, 3e-300, 1, 2, 3 + 1e-14);
    SphereTriangulation axes = DirectionSets.triangulate(set, true);
    assertArrayEquals(new int[] {0, 0, 0, 3}, IntStream.range(0, 4).map(axes::original).toArray());
    assertEquals(-3 / Math.sqrt(14), axes.directions().get(1).z(), 1e-15);
    assertEquals(
        0,
        DirectionSets.triangulate(DirectionSets.patch(99, 1e-12, new Random(1)), false)
            .duplicates());
  }

  @Test
  void trianglesTileTheSpace() {
    DirectionSets.forEach(
        random ->
            List.of(DirectionSets.CUBE, DirectionSets.grid(1), DirectionSets.random(300, random)),
        (set, axes) -> {
          CapComplex complex = new CapComplex(DirectionSets.triangulate(set, axes));
          double area =
              IntStream.range(0, complex.triangleCount()).mapToDouble(complex::triangleArea).sum();
          assertEquals((axes ? 2 : 4) * Math.PI, area, 1e-10);
        });
  }

  @Test
  void alphaComplexHasTheEulerCharacteristicOfTheCaps() {
    DirectionSets.forEach(
        DirectionSets::all,
        (set, axes) -> {
          SphereTriangulation hull = DirectionSets.triangulate(set, axes);
          CapComplex complex = new CapComplex(hull);
          CapDiagram diagram = CapDiagram.upTo(hull.directions(), 1, Math.PI, Progress.NONE).get(0);
          double[] edges =
              IntStream.range(0, complex.edgeCount()).mapToDouble(complex::edgeRadius).toArray();
          double[] triangles =
              IntStream.range(0, complex.triangleCount())
                  .mapToDouble(complex::triangleRadius)
                  .toArray();
          for (double angle : new double[] {0.1, 0.3, 0.5, 0.7, 0.9, 1.2, 1.5}) {
            int[] betti = diagram.betti(angle);
            assertEquals(
                betti[0] - betti[1] + betti[2],
                hull.vertexCount()
                    - Arrays.stream(edges).filter(radius -> radius <= angle).count()
                    + Arrays.stream(triangles).filter(radius -> radius <= angle).count());
          }
        });
  }

  @Test
  void refusesAVectorWithoutDirection() {
    for (double bad : new double[] {0, Double.NaN, Double.POSITIVE_INFINITY}) {
      double[] vectors = {1, 0, 0, 0, bad, 0};
      String message =
          assertThrows(BadInputException.class, () -> Directions.ofAxes(vectors)).getMessage();
      assertTrue(message.startsWith("Point 2 has no direction"), message);
    }
  }
}
