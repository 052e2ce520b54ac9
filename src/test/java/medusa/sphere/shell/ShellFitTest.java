package medusa.sphere.shell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.PointCloud;
import medusa.space.Vector3;
import medusa.sphere.Directions;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class ShellFitTest {
  private static final Vector3 CENTER = new Vector3(300, -20, 7);
  private static final Vector3 TILT = new Vector3(1, 2, 3).unit();

  private final Random random = new Random(5);

  /** On the part of a tilted ellipsoid above a level, with noise as a share of the radius. */
  private double[] layer(int count, double lowest, double noise, double... semiaxes) {
    return Stream.generate(
            () ->
                new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .unit())
        .filter(direction -> direction.z() >= lowest)
        .limit(count)
        .map(direction -> direction.times(1 + noise * random.nextGaussian()).scaled(semiaxes))
        .flatMapToDouble(place -> Arrays.stream(place.turned(TILT, 0.7).plus(CENTER).toArray()))
        .toArray();
  }

  private static Ellipsoid fit(double[] centers) {
    return ShellFit.of(centers).orElseThrow().surface();
  }

  private static Shell shell(double[] centers) {
    List<String> names = Collections.nCopies(centers.length / 3, "");
    return Shell.fitted(
            new ParticleFrame(0, new PointCloud(3, centers, null), names, names), Progress.NONE)
        .orElseThrow();
  }

  @Test
  void findsExactSurfacesFromFewPointsAndFromCaps() {
    for (double lowest : new double[] {-1, 0.8}) {
      for (int count : new int[] {4, 5, 30}) {
        Ellipsoid found = fit(layer(count, lowest, 0, 25, 25, 25));
        assertTrue(found.isSphere());
        assertEquals(25, found.radius(), 1e-7);
        assertEquals(0, found.center().minus(CENTER).length(), 1e-7);
      }
      Ellipsoid found = fit(layer(14, lowest, 0, 30, 20, 12));
      assertArrayEquals(new double[] {30, 20, 12}, found.semiaxes(), 1e-5);
      assertEquals(
          1, Math.abs(found.axes().get(0).dot(new Vector3(1, 0, 0).turned(TILT, 0.7))), 1e-9);
    }
  }

  @Test
  void takesASphereUnlessThePointsShowMore() {
    assertEquals(
        ShellFit.Kind.SPHERE, ShellFit.of(layer(60, -1, 0.05, 9, 9, 9)).orElseThrow().kind());
    assertTrue(fit(layer(60, 0.7, 0.02, 10, 9, 8)).isSphere());
    assertTrue(fit(layer(10, -1, 0.02, 10, 8, 6)).isSphere());
    assertArrayEquals(new double[] {10, 8, 6}, fit(layer(100, -1, 0.05, 10, 8, 6)).semiaxes(), 0.4);
  }

  @Test
  void findsALayerWhoseDepthIsUncalibrated() {
    assertArrayEquals(
        new double[] {100, 90, 4}, fit(layer(100, -1, 0.03, 100, 90, 4)).semiaxes(), 5);
  }

  @Test
  void isNotMovedByStrays() {
    double[] centers =
        Stream.of(layer(60, -1, 0.01, 10, 8, 6), layer(5, 0.5, 0, 4, 3, 2), new double[] {0, 0, 0})
            .flatMapToDouble(Arrays::stream)
            .toArray();
    assertArrayEquals(new double[] {10, 8, 6}, fit(centers).semiaxes(), 0.15);
  }

  @Test
  void aFlattenedSolidIsNoThinLayerOfAHugeSphere() {
    double[] centers =
        Stream.generate(() -> layer(1, 0, 0, 40, 20, 15))
            .limit(200)
            .map(place -> Vector3.of(place, 0).minus(CENTER).times(Math.cbrt(random.nextDouble())))
            .flatMapToDouble(place -> Arrays.stream(place.toArray()))
            .toArray();
    assertTrue(shell(centers).scatter() > ShellFit.MOST_SCATTER);
  }

  @Test
  void cellsAddUpToASpheroid() {
    Shell shell = shell(layer(20, -1, 0, 2, 1, 1));
    double eccentricity = Math.sqrt(0.75);
    double area = 2 * Math.PI * (1 + 2 * Math.asin(eccentricity) / eccentricity);
    assertEquals(area, shell.area(), 1e-8);
    ShellCells cells = new ShellCells(shell, Double.POSITIVE_INFINITY, Progress.NONE);
    assertEquals(area, cells.all().mapToDouble(ShellCells.Measures::area).sum(), 1e-5 * area);
  }

  @Test
  void cutCellsMeasureWhatTheirOutlinesDo() {
    Shell shell = shell(layer(14, -1, 0, 3, 2, 1));
    ShellCells cells = new ShellCells(shell, 0.5 * shell.radius(), Progress.NONE);
    for (int point = 0; point < shell.size(); point++) {
      List<Vector3> outline =
          cells.outline(point, 0.003).stream().map(shell.surface()::fromSphere).toList();
      double length =
          IntStream.range(0, outline.size())
              .mapToDouble(
                  i -> outline.get(i).minus(outline.get((i + 1) % outline.size())).length())
              .sum();
      ShellCells.Measures cell = cells.of(point);
      assertEquals(length, cell.perimeter(), 1e-4 * length);
    }
  }

  @Test
  void theDensityOfAxesAveragesOneAndKnowsNoSign() {
    double[] axes = {1, 2, 0, -3, -6, 0.1, 0, 0, 1};
    AxisDensity density = new AxisDensity(Directions.ofAxes(axes));
    double sum = 0;
    for (int i = 0; i < 2000; i++) {
      double z = (i + 0.5) / 1000 - 1;
      sum +=
          density.at(
              new Vector3(Math.sqrt(1 - z * z), 0, z).turned(new Vector3(0, 0, 1), 2.39996 * i));
    }
    assertEquals(1, sum / 2000, 1e-3);
    assertEquals(density.at(TILT), density.at(TILT.times(-1)));
  }
}
