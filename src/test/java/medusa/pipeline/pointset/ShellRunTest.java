package medusa.pipeline.pointset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.cli.Run;
import medusa.results.Summary;
import medusa.space.Vector3;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellRunTest {
  private static final Vector3 CENTER = new Vector3(40, -7, 300);
  private static final List<Vector3> CUBE =
      IntStream.range(0, 8)
          .mapToObj(i -> new Vector3(i % 2 - 0.5, i / 2 % 2 - 0.5, i / 4 - 0.5).unit())
          .toList();

  @TempDir Path folder;
  private Path results;

  private static List<Vector3> even(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double z = (2 * i + 1.0) / count - 1;
              return new Vector3(Math.sqrt(1 - z * z), 0, z)
                  .turned(new Vector3(0, 0, 1), 2.39996 * i);
            })
        .toList();
  }

  /** Rows on a sphere of this radius. */
  private static String rows(List<Vector3> directions, double radius, int frame, String layer) {
    return directions.stream()
        .map(direction -> direction.times(radius).plus(CENTER))
        .map(at -> "%s,%s,%s,%s,%s\n".formatted(frame, at.x(), at.y(), at.z(), layer))
        .collect(Collectors.joining());
  }

  private Run run(String command, String rows, String... options) throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "frame,x,y,z,layer\n" + rows);
    results = folder.resolve(command);
    return Run.of(
        Stream.concat(Stream.of(command, "--input", input, "--output", results), Stream.of(options))
            .toArray());
  }

  private double[] column(String table, String name) throws IOException {
    List<String> lines = Files.readAllLines(results.resolve(table + ".csv"));
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[index].replace("inf", "Infinity")))
        .toArray();
  }

  private void assertAll(double expected, String table, String name) throws IOException {
    double[] values = column(table, name);
    assertEquals(expected, StatUtils.min(values), 1e-7 * expected);
    assertEquals(expected, StatUtils.max(values), 1e-7 * expected);
  }

  @Test
  void measuresTheChosenLayerAlongItsSphere() throws IOException {
    String rows = rows(CUBE, 25, 0, "outer") + rows(even(5), 9, 0, "inner");
    Run run = run("voronoi", rows, "--space", "SPHERE", "--where", "layer=outer").assertSucceeded();
    assertEquals("", run.err());
    assertAll(Math.PI * 25 * 25 / 2, "cells", "area");
    assertAll(3, "cells", "sides");
    assertAll(Math.PI * 25 / 2, "contacts", "area");
    assertEquals("sphere", Summary.read(results).text("space"));
    assertTrue(Files.size(results.resolve("map.png")) > 0);
  }

  @Test
  void radiiAreArcs() throws IOException {
    run("persistence", rows(CUBE, 25, 0, "a"), "--space", "sphere").assertSucceeded();
    double[] deaths =
        Arrays.stream(column("diagram", "death")).filter(Double::isFinite).sorted().toArray();
    assertEquals(7 + 5, deaths.length);
    assertEquals(25 * Math.acos(1 / 3.0) / 2, deaths[0], 1e-7);
    assertEquals(25 * Math.acos(Math.sqrt(1 / 3.0)), deaths[11], 1e-7);
    run("delaunay", rows(CUBE, 25, 0, "a"), "--space", "sphere", "--radius", "16")
        .assertSucceeded();
    assertAll(12, "frames", "edges");
    assertAll(0, "frames", "triangles");
  }

  @Test
  void theOuterCellsOfACapEndNearIt() throws IOException {
    Run run = run("voronoi", rows(even(200).subList(0, 60), 10, 0, "a"), "--space", "sphere");
    assertTrue(run.assertSucceeded().err().contains("so each cell ends"), run.err());
    assertTrue(StatUtils.max(column("cells", "area")) < 2 * 4 * Math.PI * 100 / 200);
    long cut = Arrays.stream(column("cells", "free_surface")).filter(length -> length > 0).count();
    assertTrue(cut > 10 && cut < 30, cut + " cells are cut");
    assertEquals(60 - cut, StatUtils.sum(column("sides", "cells")));
  }

  @Test
  void warnsOfASolidAndNotOfALayer() throws IOException {
    Random random = new Random(3);
    List<Vector3> solid =
        even(150).stream().map(at -> at.times(Math.cbrt(random.nextDouble()))).toList();
    List<Vector3> layer =
        even(60).stream().map(at -> at.times(1 + 0.07 * random.nextGaussian())).toList();
    assertTrue(
        run("delaunay", rows(solid, 9, 0, "a"), "--space", "sphere").err().contains("no shell"));
    assertFalse(
        run("delaunay", rows(layer, 9, 0, "a"), "--space", "sphere").err().contains("shell"));
    assertAll(2 * 60 - 4, "frames", "triangles");
  }

  @Test
  void eachFrameRelaxesOnItsOwnSphere() throws IOException {
    String rows = rows(even(3), 5, 0, "a") + rows(even(9), 6, 1, "a") + rows(even(9), 7, 2, "a");
    Run run = run("relax", rows, "--space", "sphere", "--steps", "3").assertSucceeded();
    assertTrue(run.err().contains("No sphere can be fitted to frame 0"), run.err());
    double[] frames = column("relaxed", "frame");
    double[][] places = {column("relaxed", "x"), column("relaxed", "y"), column("relaxed", "z")};
    assertEquals(18, frames.length);
    for (int i = 0; i < frames.length; i++) {
      Vector3 at = new Vector3(places[0][i], places[1][i], places[2][i]);
      assertEquals(5 + frames[i], at.minus(CENTER).length(), 1e-6);
    }
  }

  @Test
  void axesHaveNoSignAndNoLength() throws IOException {
    run("voronoi", "0,-5,0,0,a\n0,0,1e-3,0,a\n0,0,0,-70,a\n", "--space", "axes").assertSucceeded();
    assertAll(2 * Math.PI / 3, "cells", "area");
    assertAll(4, "cells", "sides");
    assertAll(2, "cells", "neighbors");
    assertTrue(Files.size(results.resolve("axes.png")) > 0);
  }

  @Test
  void refusesWhatHasNoMeaning() throws IOException {
    String cube = rows(CUBE, 1, 0, "a");
    run("delaunay", cube, "--space", "torus").assertRefused("--space", "sphere, axes");
    run("relax", cube, "--space", "p21").assertRefused("relax does not work");
    run("voronoi", cube, "--space", "sphere", "--box", "5,5,5").assertRefused("--box does not");
    run("voronoi", cube, "--space", "axes", "--meshes", "true").assertRefused("--meshes does not");
    run("persistence", cube, "--space", "sphere", "--depth", "1").assertRefused("--depth does not");
    run("delaunay", rows(CUBE.subList(0, 4), 1, 0, "a"), "--space", "sphere")
        .assertRefused("one plane");
    run("delaunay", "0,1,0,0,a\n0,0,0,0,a\n", "--space", "axes").assertRefused("length 0");
  }
}
