package medusa.pipeline.pointset;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.io.Opener;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import medusa.Shared;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.cli.Stacks;
import org.junit.jupiter.api.Test;

class PeriodicVoronoiTest extends Commands {
  /** Rows are separated by spaces. */
  private Run voronoi(String table, String options) throws IOException {
    return run("voronoi", write("in.csv", table.replace(' ', '\n') + "\n"), "out", options);
  }

  private double[] numbers(String name, String heading) throws IOException {
    return column(name, heading).stream().mapToDouble(Double::parseDouble).toArray();
  }

  private String summary() throws IOException {
    return Files.readString(folder.resolve("out/summary.csv"));
  }

  private ImagePlus labels() {
    return new Opener().openImage(folder.resolve("out/cells.tif").toString());
  }

  @Test
  void eachFaceIsARowThatTellsTheCopy() throws IOException {
    Run run = voronoi("x,y -7.5,1 2,1", "--box 4,3").assertSucceeded();
    assertHolds(run.out(), "whole Voronoi cells");
    assertEquals(
        List.of("0,0,6,10,0,4,,1", "0,1,6,10,0,4,,2"), lines("out/cells.csv").subList(1, 3));
    assertEquals(
        List.of(
            "0,0,0,2,0,3,0",
            "0,0,1,3,-2.5,0,0",
            "0,0,1,3,1.5,0,0",
            "0,1,1,2,0,3,0",
            "frame,particle,other,area,dx,dy,dz"),
        lines("out/contacts.csv").stream().sorted().toList());
    assertEquals("0,inf,2,4,12,0", lines("out/frames.csv").get(1));
    assertHolds(summary(), "whole_cells,true", "largest_radius,inf", "warnings,\n");
  }

  @Test
  void aRadiusRestrictsTheCellsAndSlabsFollowTheSpacing() throws IOException {
    voronoi("x,y,z 0,0,0", "--box 2,3,4").assertSucceeded();
    assertEquals("0,0,24,52,0,6,,1", lines("out/cells.csv").get(1));
    assertHolds(summary(), "warnings,\n");
    voronoi("x,y,z 0,0,0", "--box 2,3,4 --radius 0.5").assertSucceeded();
    assertEquals(PI / 6, numbers("out/cells.csv", "volume")[0], 1e-9);
    assertHolds(summary(), "whole_cells,false");
    voronoi("x,y 0,0 9,0 0,1 9,1", "--box 10,10 --periodic x").assertSucceeded();
    assertArrayEquals(new double[] {0.8}, numbers("out/frames.csv", "radius"), 1e-12);
    String corners = "x,y,z 0.1,0.1,0 0.4,0.1,0 0.2,0.8,0 0.5,0.8,0";
    voronoi(corners, "--box 0.3,0,0,0.1,0.7,0,0,0,1 --periodic xy").assertSucceeded();
    assertArrayEquals(new double[] {0.24}, numbers("out/frames.csv", "radius"), 1e-12);
    assertHolds(summary(), "empty_cells,3");
    voronoi(corners, "--box 1,1,1 --radius 1e50").assertSucceeded();
    voronoi(corners, "--box 1,1,1 --periodic xy --radius 1e13").assertRefused("limit", "--radius");
    voronoi(corners, "--box 1,1,1 --periodic x --radius 1e9").assertRefused("limit", "--radius");
  }

  @Test
  void theSpacingOfALargeSlabDoesNotDependOnTheCopiesListed() throws IOException {
    List<String> volumes = new ArrayList<>();
    for (int shift : new int[] {0, 10}) {
      Random random = new Random(1);
      StringBuilder table = new StringBuilder("x,y");
      for (int row = 0; row < 1200; row++) {
        table.append(" " + (random.nextDouble(10) + row % 3 * shift) + "," + random.nextDouble(9));
      }
      voronoi(table.toString(), "--box 10,10 --periodic x").assertSucceeded();
      volumes.add(column("out/frames.csv", "volume").get(0));
    }
    assertEquals(volumes.get(0), volumes.get(1));
  }

  @Test
  void sortingSavesTheSameCells() throws IOException {
    Path centers = write("in.csv", "x,y\n0.2,5\n9.7,5.5\n21,4\n5,-0.3\n5.5,0.4\n");
    String options = "--box 10,10 --radius 1 --labelstack true --meshes true";
    run("sorting", centers, "sorted", options + " --report false").assertSucceeded();
    run("voronoi", centers, "out", options).assertSucceeded();
    assertEquals(List.of("3"), column("out/frames.csv", "contacts"));
    for (String heading : List.of("area", "dx")) {
      assertArrayEquals(
          Arrays.stream(numbers("out/contacts.csv", heading)).map(Math::abs).sorted().toArray(),
          Arrays.stream(numbers("sorted/contacts.csv", heading)).map(Math::abs).sorted().toArray());
    }
  }

  @Test
  void powerCellsFillEachFramesOwnBox() throws IOException {
    String head = "2\nLattice=\"%s 0 0 1 1 0 0 0 1\" Properties=species:S:1:pos:R:3:radius:R:1\n";
    String frame = head + "A 0 0 0 0.4\nB 0.5 0.2 0.3 0.3\n";
    Path movie = write("in.xyz", frame.formatted(1) + frame.formatted(2.5));
    assertHolds(run("voronoi", movie, "out", "").assertSucceeded().out(), "whole power cells");
    assertArrayEquals(new double[] {1, 2.5}, numbers("out/frames.csv", "volume"), 1e-9);
  }

  @Test
  void theLabelImageIsTheBoxAndCellsContinueAcrossItsFaces() throws IOException {
    voronoi("x,y 8.55,1 2.5,1", "--box 4.1,3 --labelstack true").assertSucceeded();
    ImagePlus image = labels();
    Calibration scale = image.getCalibration();
    assertEquals(0, scale.getX(-0.5), 1e-6);
    assertEquals(4.1, scale.getX(image.getWidth() - 0.5), 1e-6);
    assertEquals(3, scale.getY(image.getHeight() - 0.5), 1e-6);
    for (int x = 0; x < image.getWidth(); x++) {
      boolean second = scale.getX(x) > 1.425 && scale.getX(x) < 3.475;
      assertEquals(second ? 2 : 1, image.getProcessor().get(x, 0));
    }
  }

  @Test
  void anImageIsFilledWithCopiesUnlessTheyAreTooMany() throws IOException {
    Path image = Stacks.save(IJ.createImage("", 40, 30, 1, 8), folder.resolve("image.tif"));
    String options = "--labelstack true --image " + image;
    voronoi("x,y 1.5,1 5.5,1", options + " --box 8,3").assertSucceeded();
    for (int x = 0; x < 40; x++) {
      assertEquals(1 + x / 4 % 2, labels().getProcessor().get(x, 29));
    }
    voronoi("x,y 0,0", options + " --box 1e-3,1e-3").assertRefused("--labelstack", "copies");
  }

  @Test
  void theCellsOfSimulationsFillTheirBoxes() throws IOException {
    Map<String, Double> boxes =
        Map.of(
            "bcc-primitive-triclinic.dump",
            13.5,
            "al-liquid.dump",
            Math.pow(21.567, 3),
            "binary-2d-frames.atom",
            28.8675 * 28.8675);
    for (Map.Entry<String, Double> box : boxes.entrySet()) {
      run("voronoi", Shared.file("data/packings/" + box.getKey()), "out", "").assertSucceeded();
      double[] sums = numbers("out/frames.csv", "volume");
      Arrays.stream(sums).forEach(sum -> assertEquals(1, sum / box.getValue(), 1e-4));
    }
  }
}
