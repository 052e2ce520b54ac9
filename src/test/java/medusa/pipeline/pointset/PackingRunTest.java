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
        run("packing", movie(9, 1, "A"), "out", "--columns z:none").assertSucceeded().err(),
        "disks");
    assertEquals(Math.PI / Math.sqrt(12), number("packing_fraction", 0), 1e-3);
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
