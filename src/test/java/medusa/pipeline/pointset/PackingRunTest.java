package medusa.pipeline.pointset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import medusa.Shared;
import medusa.analysis.packing.Stackings;
import medusa.cli.Commands;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackingRunTest extends Commands {
  /** A frame for each stacking, with spheres of diameter 2. */
  private Path movie(int side, int layers, String... stackings) throws IOException {
    StringBuilder table = new StringBuilder("frame,x,y,z\n");
    for (int frame = 0; frame < stackings.length; frame++) {
      double[] centers = Stackings.block(stackings[frame], side, layers, 1e-5).centers();
      for (int i = 0; i < centers.length; i++) {
        table.append(i % 3 == 0 ? frame + "," : ",").append(2 * centers[i]);
        table.append(i % 3 == 2 ? "\n" : "");
      }
    }
    return write("in.csv", table.toString());
  }

  private double number(String heading, int row) throws IOException {
    return Double.parseDouble(column("out/packing.csv", heading).get(row));
  }

  @Test
  void stackingsGetTheirSharesFrameByFrame() throws IOException {
    Run run = run("packing", movie(9, 15, "ABC", "AB", "ABABCBCAC"), "out", "").assertSucceeded();
    assertHolds(run.err() + run.out(), "diameter is taken as 2,");
    assertEquals(List.of("1215", "1215", "1215"), column("out/packing.csv", "spheres"));
    double[] shares = {1, 0, 1 / 3.0};
    for (int frame = 0; frame < 3; frame++) {
      assertEquals(shares[frame], number("fcc", frame), 0.05);
      assertEquals(1 - shares[frame], number("hcp", frame), 0.05);
      assertEquals(0.7405, number("packing_fraction", frame), 1e-3);
    }
    assertEquals(3 * 1215 + 1, lines("out/particles.csv").size());
    assertHolds(String.join("", lines("out/report.html")), "Over time", "Cut at z");
  }

  @Test
  void aGivenDiameterIsUsedAndChecked() throws IOException {
    Path table = movie(8, 8, "ABC");
    assertFalse(
        run("packing", table, "out", "--diameter 2")
            .assertSucceeded()
            .err()
            .contains("--diameter"));
    assertHolds(
        run("packing", table, "out", "--diameter 2.1").assertSucceeded().err(), "mostly 2 apart");
    assertEquals(0, number("fcc", 0), 0.01);
    run("packing", table, "out", "--diameter 2.02 --kernel 0.05").assertSucceeded();
    assertEquals(1, number("fcc", 0), 0.05);
    run("packing", table, "out", "--diameter 20").assertRefused("Check its unit");
    run("packing", table, "out", "--kernel 1").assertRefused("up to 0.05");
    run("packing", table, "out", "--probe 0.5").assertRefused("from 1 to 20");
  }

  @Test
  void whatCannotBeJudgedIsSaid() throws IOException {
    Path few = write("few.csv", "x,y,z\n0,0,0\n1,0,0\n0,1,0\n0,0,1\n0,0,1\n");
    assertHolds(run("packing", few, "out", "").assertSucceeded().err(), "near the surface");
    assertEquals(List.of(""), column("out/packing.csv", "fcc"));
    run("packing", write("one.csv", "x,y,z\n1,2,3\n"), "out", "").assertRefused("no packing");
    assertHolds(
        run("packing", movie(9, 1, "A"), "out", "--columns z:none").assertSucceeded().out(),
        "judged disks, 100.0% are hexagonal");
    assertEquals(Math.PI / Math.sqrt(12), number("packing_fraction", 0), 1e-3);
  }

  @Test
  void copiesOnBothFacesAreMergedAndCounted() throws IOException {
    StringBuilder table = new StringBuilder("x,y,z\n");
    for (int i = 0; i < 343; i += 2) {
      table.append("%s,%s,%s\n".formatted(i % 7 * 5, i / 7 % 7 * 5, i / 49 * 5));
    }
    Run run = run("packing", write("faces.csv", table.toString()), "out", "--box 30,30,30");
    assertHolds(run.assertSucceeded().err(), "Merged 64 periodic copies");
    assertEquals(1, number("fcc", 0), 1e-9);
    assertEquals(108, number("fcc_particles", 0));
    assertEquals(List.of("108"), column("out/grains.csv", "size"));
  }

  /** A frame for each noise, of a block of FCC with tracks. */
  private Path shaken(double... noises) throws IOException {
    StringBuilder table = new StringBuilder("frame,track,x,y,z\n");
    for (int frame = 0; frame < noises.length; frame++) {
      double[] at = Stackings.block("ABC", 8, 9, noises[frame]).centers();
      for (int i = 0; i < at.length; i += 3) {
        table.append("%s,%s,%s,%s,%s\n".formatted(frame, i, at[i], at[i + 1], at[i + 2]));
      }
    }
    return write("in.csv", table.toString());
  }

  @Test
  void aSeriesIsToldFromFirstToLastWithItsPeak() throws IOException {
    assertHolds(
        run("packing", shaken(0.3, 0.01), "out", "").assertSucceeded().out(),
        "goes from 0.0% in frame 0 to 100.0% in frame 1.",
        "run sorting");
    assertHolds(
        run("packing", shaken(0.3, 0.01, 0.3), "out", "").assertSucceeded().out(),
        "a peak of 100.0% in frame 1",
        "In frame 1, there is 1 grain");
    assertHolds(
        String.join("", lines("out/report.html")), "The grains of frame 1", "through grain 1");
  }

  @Test
  void withWallsEachSphereHasACellAndTheSecondLayerItsStructure() throws IOException {
    StringBuilder table = new StringBuilder("x,y,z\n");
    for (int i = 0; i < 343; i += 2) {
      table.append("%s,%s,%s\n".formatted(i % 7, i / 7 % 7, i / 49));
    }
    Path block = write("block.csv", table.toString());
    run("packing", block, "out", "--walls -1,-1,-1,7,7,7").assertSucceeded();
    double sphere = Math.PI / 6 * Math.pow(2, 1.5);
    assertEquals(172 * sphere / 512, number("container_fraction", 0), 1e-6);
    assertEquals(
        512,
        column("out/particles.csv", "cell_volume").stream().mapToDouble(Double::parseDouble).sum(),
        1e-5);
    assertEquals(62, column("out/particles.csv", "match").stream().filter("fcc"::equals).count());
    assertHolds(String.join("", lines("out/report.html")), "Profile from the walls");
  }

  @Test
  void anImpossibleFractionIsExplained() throws IOException {
    Run run = run("packing", movie(8, 8, "ABC"), "out", "--diameter 2.1").assertSucceeded();
    assertHolds(run.out(), "0.857. That is only nominal", "do not apply");
    assertHolds(run.err(), "0.857 is impossible for equal hard spheres");
    assertEquals(number("judged", 0), number("fcc_particles", 0));
  }

  /** The least shares are those of adaptive common-neighbor analysis. */
  @ParameterizedTest
  @CsvSource({"mo-fcc, fcc, 0.56", "mo-hcp, hcp, 0.58", "mo-bcc, bcc, 0.85", "al-liquid, fcc, 0"})
  void hotMetalsGetTheirStructure(String name, String structure, double least) throws IOException {
    run("packing", Shared.file("data/packings/" + name + ".dump"), "out", "").assertSucceeded();
    double right = number(structure + "_particles", 0) / number("spheres", 0);
    assertTrue(right >= least);
    assertEquals(least == 0 ? 0 : right, number("crystalline", 0), 0.02);
  }

  @Test
  void finneysPackingIsRandom() throws IOException {
    Path finney = Shared.file("data/packings/finney-random-close-packing.csv");
    run("packing", finney, "out", "").assertSucceeded();
    assertTrue(number("fcc", 0) < 0.02 && number("hcp", 0) < 0.02);
    assertTrue(
        number("fcc_particles", 0) + number("hcp_particles", 0) < 0.02 * number("judged", 0));
    assertEquals(0.637, number("packing_fraction", 0), 0.003);
  }
}
