package medusa.hyperbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.ParticleFrame;
import medusa.hyperbolic.DoubleTorus.Cell;
import medusa.hyperbolic.DoubleTorus.Corner;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;

/**
 * Checks against the group as Möbius maps in doubles, which share nothing with the exact matrices.
 */
class DoubleTorusTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);
  private static final double SHORTEST = 2 * FastMath.acosh(1 + Math.sqrt(2));
  private static final List<Complex> CORNERS = ring(Math.pow(2, -0.25), Math.PI / 8);
  private static final List<Complex> MIDPOINTS = ring(Math.tanh(SHORTEST / 4), 0);
  private static final List<Complex> STEPS = ring(Math.tanh(SHORTEST / 2), 0);

  private static List<Complex> ring(double radius, double angle) {
    return IntStream.range(0, 8)
        .mapToObj(k -> ComplexUtils.polar2Complex(radius, angle + k * Math.PI / 4))
        .toList();
  }

  private static Complex shifted(Complex by, Complex point) {
    return point.add(by).divide(by.conjugate().multiply(point).add(1));
  }

  private static Complex moved(String word, Complex point) {
    return word.isEmpty()
        ? point
        : shifted(STEPS.get("abcdABCD".indexOf(word.charAt(0))), moved(word.substring(1), point));
  }

  private static double distance(Complex a, Complex b) {
    return 2 * FastMath.atanh(shifted(a.negate(), b).abs());
  }

  private static DoubleTorus of(List<Complex> points) {
    double[] centers = new double[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      centers[3 * i] = points.get(i).getReal();
      centers[3 * i + 1] = points.get(i).getImaginary();
    }
    List<String> names = IntStream.range(0, points.size()).mapToObj(i -> "p" + i).toList();
    return new DoubleTorus(ParticleFrame.flat(0, centers, null, names, names, 2), Progress.NONE);
  }

  private static List<Complex> random(int count, double radius, Random random) {
    return Stream.generate(
            () ->
                ComplexUtils.polar2Complex(
                    radius * Math.sqrt(random.nextDouble()), 7 * random.nextDouble()))
        .limit(count)
        .toList();
  }

  /**
   * Glues the listed cells by their places. Triangles that turn left, cover 4π and are Delaunay at
   * every edge are the Delaunay triangulation.
   */
  private static DoubleTorus check(List<Complex> points, int vertices) {
    DoubleTorus torus = of(points);
    for (int point = 0; point < points.size(); point++) {
      Complex place = torus.place(point);
      assertEquals(
          0, moved(torus.translation(point), place).subtract(points.get(point)).abs(), 1e-12);
      STEPS.forEach(step -> assertTrue(shifted(step, place).abs() > place.abs() - 1e-12));
    }
    List<Cell> edges = torus.cells(1);
    List<Cell> triangles = torus.cells(2);
    assertEquals(
        List.of(vertices, 3 * vertices + 6, 2 * vertices + 4),
        List.of(torus.cells(0).size(), edges.size(), triangles.size()));
    Map<Integer, List<Complex>> apexes = new HashMap<>();
    List<BitSet> boundaries = new ArrayList<>();
    double area = 0;
    for (Cell triangle : triangles) {
      boundaries.add(new BitSet());
      double angles = 0;
      List<Corner> corners = new ArrayList<>(triangle.corners());
      for (int turn = 0; turn < 3; turn++) {
        Corner a = corners.get(0);
        assertEquals(0, distance(a.place(), moved(a.translation(), torus.place(a.point()))), 1e-9);
        Complex b = shifted(a.place().negate(), corners.get(1).place());
        double angle = shifted(a.place().negate(), corners.get(2).place()).divide(b).getArgument();
        assertTrue(angle > 0);
        angles += angle;
        boundaries.get(boundaries.size() - 1).flip(glue(corners, edges, apexes));
        Collections.rotate(corners, 1);
      }
      assertEquals(Math.PI - angles, triangle.measure(), 1e-8);
      area += triangle.measure();
    }
    assertEquals(4 * Math.PI, area, 1e-9);
    assertEquals(4 * Math.PI, torus.area(), 1e-9);
    List<BitSet> ends = new ArrayList<>();
    for (int edge = 0; edge < edges.size(); edge++) {
      BitSet own = new BitSet();
      edges.get(edge).corners().forEach(corner -> own.flip(corner.point()));
      ends.add(own);
      assertDelaunay(edges.get(edge), apexes.get(edge));
    }
    int first = rank(ends);
    int second = rank(boundaries);
    assertEquals(
        List.of(1, 4, 1),
        List.of(vertices - first, edges.size() - first - second, triangles.size() - second));
    return torus;
  }

  /** Finds the edge of the first two corners, and notes where the third lies beside it. */
  private static int glue(
      List<Corner> corners, List<Cell> edges, Map<Integer, List<Complex>> apexes) {
    for (int end = 0; end < 2; end++) {
      StringBuilder back = new StringBuilder();
      corners
          .get(end)
          .translation()
          .chars()
          .forEach(letter -> back.insert(0, (char) (letter ^ ' ')));
      Corner far = corners.get(1 - end);
      for (int edge = 0; edge < edges.size(); edge++) {
        List<Corner> own = edges.get(edge).corners();
        if (own.get(0).point() == corners.get(end).point()
            && own.get(1).point() == far.point()
            && distance(own.get(1).place(), moved(back.toString(), far.place())) < 1e-6) {
          apexes
              .computeIfAbsent(edge, key -> new ArrayList<>())
              .add(moved(back.toString(), corners.get(2).place()));
          return edge;
        }
      }
    }
    throw new AssertionError("No edge for " + corners);
  }

  /** The circles are Euclidean ones, so the two opposite angles add up to at most π. */
  private static void assertDelaunay(Cell edge, List<Complex> apexes) {
    assertEquals(2, apexes.size());
    Complex a = edge.corners().get(0).place();
    Complex b = shifted(a.negate(), edge.corners().get(1).place());
    double[] angles =
        apexes.stream()
            .map(apex -> shifted(a.negate(), apex))
            .mapToDouble(apex -> apex.subtract(b).divide(apex).getArgument())
            .toArray();
    assertTrue(angles[0] * angles[1] < 0);
    assertTrue(Math.abs(angles[0] - angles[1]) < Math.PI + 1e-7);
  }

  private static int rank(List<BitSet> columns) {
    Map<Integer, BitSet> pivots = new HashMap<>();
    for (BitSet column : columns) {
      while (pivots.containsKey(column.length())) {
        column.xor(pivots.get(column.length()));
      }
      if (!column.isEmpty()) {
        pivots.put(column.length(), column);
      }
    }
    return pivots.size();
  }

  /** What an isometry keeps of each edge. */
  private static List<String> edges(DoubleTorus torus) {
    return torus.cells(1).stream()
        .map(
            edge ->
                edge.corners().stream().map(Corner::point).toList()
                    + " "
                    + Math.round(1e5 * edge.measure()))
        .sorted()
        .toList();
  }

  private static List<String> triangles(DoubleTorus torus) {
    return torus.cells(2).stream()
        .map(
            cell ->
                cell.corners().stream()
                    .map(corner -> corner.point() + corner.translation())
                    .toList()
                    .toString())
        .toList();
  }

  @Test
  void theGroupHasItsRelationAndItsShortestTranslation() {
    assertEquals(OctagonTranslation.IDENTITY, OctagonTranslation.of("aBcDAbCd"));
    assertEquals("abb", OctagonTranslation.of("acCbb").word());
    DoubleTorus center = check(List.of(Complex.ZERO), 1);
    assertEquals(3.0571, center.lengths().min().orElseThrow(), 5e-5);
    List<UnaryOperator<Complex>> touching = PoincareDisk.translations(4.9);
    assertEquals(49, touching.size());
    for (Complex point : random(5, 0.84, new Random(1))) {
      touching.stream()
          .skip(1)
          .forEach(by -> assertTrue(distance(point, by.apply(point)) >= SHORTEST));
    }
  }

  @Test
  void randomPointsFromOneUp() {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS; round++) {
      for (int count : new int[] {1, 1, 1, 2, 2, 3, 5, 12, 60}) {
        check(random(count, 0.95, random), count);
      }
      Complex crowd = CORNERS.get(round % 8);
      check(random(12, 0.01, random).stream().map(crowd::add).toList(), 12);
    }
  }

  @Test
  void copiesAndIsometriesGiveTheSameTriangulation() {
    Random random = new Random(3);
    for (int round = 0; round < 3 * ROUNDS; round++) {
      List<Complex> points = random(2 + round % 3 * 7, 0.85, random);
      DoubleTorus torus = of(points);
      List<String> words = List.of("", "a", "Dc", "bbA", "aBcD");
      assertEquals(
          triangles(torus),
          triangles(
              of(
                  points.stream()
                      .map(point -> moved(words.get(random.nextInt(5)), point))
                      .toList())));
      // A third of a turn about the middle of the center and two neighboring midpoints.
      Complex pivot =
          ComplexUtils.polar2Complex(
              Math.tanh(FastMath.acosh(1 / Math.tan(Math.PI / 8) / Math.sqrt(3)) / 2), Math.PI / 8);
      Complex third = ComplexUtils.polar2Complex(1, 2 * Math.PI / 3);
      for (UnaryOperator<Complex> isometry :
          List.<UnaryOperator<Complex>>of(
              Complex::conjugate,
              point -> point.multiply(ComplexUtils.polar2Complex(1, Math.PI / 4)),
              point -> shifted(pivot, shifted(pivot.negate(), point).multiply(third)))) {
        assertEquals(edges(torus), edges(of(points.stream().map(isometry).toList())));
      }
    }
  }

  @Test
  void symmetricSetsAndTheirDuplicates() {
    check(CORNERS, 1);
    check(MIDPOINTS, 4);
    List<Complex> all =
        Stream.of(List.of(Complex.ZERO), CORNERS, MIDPOINTS, STEPS).flatMap(List::stream).toList();
    DoubleTorus torus = check(all, 6);
    assertEquals(List.of(1, 9, 0), Stream.of(8, 13, 20).map(torus::vertex).toList());
    // These six are the corners of 16 equilateral triangles.
    torus.lengths().forEach(length -> assertEquals(SHORTEST / 2, length, 1e-9));
    check(List.of(Complex.ZERO, CORNERS.get(0)), 2);
    check(ring(0.5, 0), 8);
    check(List.of(new Complex(0.0, 0.5), new Complex(-0.0, 0.5)), 1);
  }

  @Test
  void exactTiesFollowThePointsUnderAnIsometry() {
    List<Complex> grid =
        IntStream.range(0, 25).mapToObj(i -> new Complex(i / 5 - 2, i % 5 - 2).divide(4)).toList();
    List<Complex> line = IntStream.range(-3, 4).mapToObj(i -> new Complex(i / 8.0, 0)).toList();
    List<Complex> square =
        List.of(
            new Complex(0.5, 0), new Complex(0, 0.5), new Complex(-0.5, 0), new Complex(0, -0.5));
    for (List<Complex> points : List.of(grid, line, square)) {
      List<String> edges = edges(check(points, points.size()));
      assertEquals(edges, edges(of(points.stream().map(Complex.I::multiply).toList())));
      assertEquals(edges, edges(of(points.stream().map(Complex::conjugate).toList())));
    }
  }

  @Test
  void theLastBitDecides() {
    for (double x : new double[] {Math.nextDown(0.1), Math.nextUp(0.1)}) {
      DoubleTorus torus =
          of(
              List.of(
                  new Complex(0, 0.1),
                  new Complex(0, -0.1),
                  new Complex(-0.1, 0),
                  new Complex(x, 0)));
      assertEquals(x < 0.1, edges(torus).contains("[2, 3] 40134"));
      assertEquals(x > 0.1, edges(torus).contains("[0, 1] 40134"));
    }
    DoubleTorus close =
        of(
            List.of(
                Complex.ZERO,
                new Complex(Double.MIN_VALUE, 0),
                new Complex(0.3, 0),
                new Complex(Math.nextUp(0.3), 0)));
    assertEquals(4, close.count(0));
    assertEquals(4 * Math.PI, close.area(), 1e-9);
    assertFalse(close.nearCopies(1).isPresent());
  }

  @Test
  void takesTheWholeOpenDisk() {
    double last = Math.nextDown(1.0);
    DoubleTorus torus = check(List.of(new Complex(last, 0), new Complex(-last, 1.4e-8)), 2);
    assertEquals("a".repeat(12), torus.translation(0));
    assertEquals(
        Math.tanh((54 * Math.log(2) - 12 * SHORTEST) / 2), torus.place(0).getReal(), 1e-13);
    for (Complex outside :
        List.of(Complex.I, new Complex(0.6, 0.8), new Complex(0.28, 0.96), new Complex(1e50, 0))) {
      String message =
          assertThrows(BadInputException.class, () -> of(List.of(Complex.ZERO, outside)))
              .getMessage();
      assertTrue(message.startsWith("Particle p1 in frame 0"), message);
    }
  }

  @Test
  void refusesTooManyPoints() {
    List<Complex> points = Collections.nCopies(DoubleTorus.MOST_POINTS + 1, Complex.ZERO);
    assertTrue(
        assertThrows(BadInputException.class, () -> of(points)).getMessage().contains("limit"));
  }
}
