package medusa.pipeline.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.cli.Solids;
import medusa.cli.Stacks;
import medusa.results.Summary;
import medusa.results.export.Vtk;
import medusa.space.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code mesh} on solids whose measures are known. */
class MeshRunTest extends Commands {
  private Run mesh(ImagePlus image, String options) {
    return run("mesh", Stacks.save(image, folder.resolve("solid.tif")), "out", options);
  }

  private double row(String name) {
    return Double.parseDouble(Summary.read(folder.resolve("out")).text(name));
  }

  private static double nodal(String name, double x, double y, double z) {
    return switch (name) {
      case "P" -> Math.cos(x) + Math.cos(y) + Math.cos(z);
      case "G" -> Math.sin(x) * Math.cos(y) + Math.sin(y) * Math.cos(z) + Math.sin(z) * Math.cos(x);
      default -> Math.cos(x) * Math.cos(y) * Math.cos(z) - Math.sin(x) * Math.sin(y) * Math.sin(z);
    };
  }

  private static ImagePlus nodal(String name, int side, double phase, DoubleUnaryOperator gray) {
    double step = 2 * Math.PI / side;
    return Solids.of(
        side,
        (x, y, z) ->
            gray.applyAsDouble(
                nodal(name, (x + phase) * step, (y + phase) * step, (z + phase) * step)));
  }

  @ParameterizedTest
  @CsvSource({"P, 0.5, floats, -4, 2.3526", "G, 0, bytes, -8, 3.0916", "D, 0.5, mask, -16, 3.8381"})
  void nodalSurfacesHaveTheirMeasures(
      String name, double phase, String kind, int euler, double area) {
    DoubleUnaryOperator gray =
        switch (kind) {
          case "floats" -> value -> value;
          case "bytes" -> value -> Math.round(127.5 + 85 * value);
          default -> value -> value > 0 ? 255 : 0;
        };
    Run run = mesh(nodal(name, 64, phase, gray), "--box 1,1,1").assertSucceeded();
    assertEquals("", run.err());
    assertEquals(euler, row("euler_characteristic"));
    assertEquals(area, row("area"), 0.01 * area);
    assertEquals(0.5, row("volume_fraction"), 0.003);
    assertTrue(row("least_angle") >= 25);
  }

  @Test
  void filesHoldOnePeriodWhoseBorderIsPaired() throws Exception {
    mesh(nodal("G", 24, 0, value -> value), "--threshold 0 --size 2 --box image --volume")
        .assertSucceeded();
    Vtk file = Vtk.read(folder.resolve("out/mesh.vtu"));
    double[] places = file.get("Points");
    int[] originals = IntStream.range(0, places.length / 3).toArray();
    List<String> gmsh = lines("out/mesh.msh");
    Set<String> paired = Set.copyOf(gmsh.subList(gmsh.indexOf("$Periodic"), gmsh.size()));
    for (String line : lines("out/periodic_nodes.csv").stream().skip(1).toList()) {
      double[] pair = Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      int node = (int) pair[0];
      originals[node] = (int) pair[1];
      Vector3 apart = Vector3.of(places, node).minus(Vector3.of(places, originals[node]));
      assertEquals(0, apart.minus(new Vector3(pair[2], pair[3], pair[4])).length(), 1e-9);
      assertTrue(paired.contains((node + 1) + " " + (originals[node] + 1)), line);
    }
    // With the copies joined, only the faces on the surface have one tetrahedron.
    Map<List<Integer>, Integer> faces = new HashMap<>();
    double volume = 0;
    for (int[] cell : file.cells()) {
      Vector3[] sides = new Vector3[3];
      Arrays.setAll(sides, i -> Vector3.of(places, cell[i + 1]).minus(Vector3.of(places, cell[0])));
      volume += sides[0].cross(sides[1]).dot(sides[2]) / 6;
      for (int apex : cell) {
        faces.merge(
            IntStream.of(cell)
                .filter(n -> n != apex)
                .map(n -> originals[n])
                .sorted()
                .boxed()
                .toList(),
            1,
            Integer::sum);
      }
    }
    assertEquals(row("triangles"), Collections.frequency(faces.values(), 1));
    assertEquals(row("volume_fraction"), volume / (24 * 24 * 24), 1e-8);
    assertTrue(row("least_dihedral") >= 10);
  }

  @Test
  void aMaskKeepsItsVolumeAndLosesItsStepsAndSpecks() {
    ImagePlus image = Solids.ball(20, 5);
    for (int corner = 0; corner < 27; corner++) {
      image.getStack().setVoxel(1 + corner % 3, 1 + corner / 3 % 3, 1 + corner / 9, 255);
    }
    mesh(image, "--threshold 0 --size 4.5 --smooth 1.2").assertSucceeded();
    assertEquals(1, row("dropped_specks"));
    assertEquals(2, row("euler_characteristic"));
    mesh(Solids.ball(20, 8), "--size 0.5 --voxel 0.5,0.5,0.5").assertSucceeded();
    assertEquals(row("voxel_fraction"), row("volume_fraction"), 0.015 * row("voxel_fraction"));
    assertEquals(4 * Math.PI * 16, row("area"), 0.02 * 4 * Math.PI * 16);
    assertEquals(0, row("wall_area"));
  }

  @Test
  void wallsAndMirrorsBoundAHalfSpace() {
    ImagePlus ramp = Solids.of(16, (x, y, z) -> z);
    assertHolds(
        mesh(ramp, "--threshold 9.5 --size 2 --voxel 1,1,2").assertSucceeded().out(),
        "that lie on walls");
    assertEquals(256, row("area"), 5);
    assertEquals(6.0 / 16, row("volume_fraction"), 0.005);
    mesh(ramp, "--threshold 9.5 --size 1 --dark --walls cylinder,z,7,8,6").assertSucceeded();
    assertEquals(36 * Math.PI, row("area"), 3);
    assertEquals(10.0 / 16, row("volume_fraction"), 0.01);
    mesh(ramp, "--threshold 9.5 --size 2 --periodic xy").assertSucceeded();
    assertEquals(0, row("euler_characteristic"));
    assertEquals(256, row("wall_area"), 1e-3);
    mesh(ramp, "--threshold 9.5 --size 3 --mirror").assertSucceeded();
    assertEquals(8 * 256, row("area"), 1e-2);
  }

  @Test
  void facesThatDoNotMatchAreNamed() {
    ImagePlus cutBall = Solids.of(20, (x, y, z) -> 7 - Solids.distance(x, y - 9.5, z - 9.5));
    String warnings = mesh(cutBall, "--threshold 0 --size 3 --box image").assertSucceeded().err();
    assertHolds(warnings, "does not repeat along x");
    assertFalse(warnings.contains("along y"), warnings);
  }

  @Test
  void labelsThatTouchShareTheirFace() throws IOException {
    ImagePlus halves =
        Solids.of(
            24,
            (x, y, z) -> Solids.distance(x - 11.5, y - 11.5, z - 11.5) > 9 ? 0 : x < 12 ? 3 : 700);
    mesh(halves, "--size 1.5 --volume").assertSucceeded();
    assertEquals(List.of("3", "700"), column("out/regions.csv", "region"));
    double half = 2 * Math.PI * 729 / 3;
    column("out/regions.csv", "volume")
        .forEach(v -> assertEquals(half, Double.parseDouble(v), 0.04 * half));
    column("out/regions.csv", "shared_area")
        .forEach(a -> assertEquals(81 * Math.PI, Double.parseDouble(a), 45));
    assertTrue(
        lines("out/mesh.msh").containsAll(List.of("3 700 \"region_700\"", "2 2 \"interfaces\"")));
  }

  @Test
  void takesTheChosenChannelAndFrame() {
    ImageStack stack = new ImageStack(12, 12);
    ImageStack ball = Solids.ball(12, 4).getStack();
    for (int plane = 0; plane < 48; plane++) {
      boolean chosen = plane >= 24 && plane % 2 == 1;
      stack.addSlice(null, chosen ? ball.getPixels(plane / 2 - 11) : new float[144]);
    }
    ImagePlus movie = new ImagePlus("movie", stack);
    movie.setDimensions(2, 12, 2);
    mesh(movie, "--channel 2 --frame 1").assertSucceeded();
    assertEquals(2, row("euler_characteristic"));
    assertHolds(mesh(movie, "--channel 2").err(), "Only frame 0 of 2", "nothing to mesh");
    mesh(movie, "--frame 2").assertRefused("2 frames, counted from 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --threshold 255                    | no voxel is above the threshold 255
          --threshold -1                     | every voxel is above the threshold -1
          --size 20                          | smaller than a ball of diameter 20
          --size 0.0001 --volume             | memory
          --size 0.0001                      | memory
          --smooth 8                         | after smoothing, no solid is left
          --box 5,5,5                        | not the whole stack, which measures 24 x 24 x 24
          --box 24,0,0,5,24,0,0,0,24         | the three lengths of the whole stack
          --walls 50,0,0,60,9,9              | less than a voxel
          --walls cylinder,z,10,10,30        | reach beyond
          --walls cylinder,z,9,9,5 --mirror  | is a cylinder
          --labels --threshold 3             | neither --threshold
          """)
  void refusesWithTheCause(String options, String cause) {
    mesh(Solids.ball(12, 4), "--voxel 2,2,2 " + options).assertRefused(cause);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void refusesWhatIsNoStack() throws IOException {
    mesh(Stacks.blank(1, 1, 1), "--size 2").assertRefused("one slice");
    mesh(Solids.of(4, (x, y, z) -> 7), "--voxel 1,1,1")
        .assertRefused("the value 7", "nothing to mesh");
    run("mesh", write("t.csv", "x,y,z\n1,2,3\n"), "out", "--size 2").assertRefused("no image");
  }
}
