package medusa.pipeline.pointset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import medusa.cli.Commands;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;

class WallsRunTest extends Commands {
  private static final String PAIR = "id,x,y,z\na,1,1,1\nb,1,1,3.5\n";

  private double[] numbers(String file, String heading) throws IOException {
    return column(file, heading).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aCubicCrystalFillsItsBoxLayerByLayer() throws IOException {
    StringBuilder text = new StringBuilder("x,y,z\n");
    for (int i = 0; i < 125; i++) {
      text.append(i % 5 + "," + i / 5 % 5 + "," + i / 25 + "\n");
    }
    Run run =
        run(
                "voronoi",
                write("cubic.csv", text.toString()),
                "out",
                "--walls=-.5,-.5,-.5,4.5,4.5,4.5 --diameter=1")
            .assertSucceeded();
    assertHolds(
        run.out(),
        "125 cells and 300 contacts",
        "fill 0.524 of the container: 0.524 within one diameter");
    assertEquals("", run.err());
    assertEquals(150, column("out/wall_contacts.csv", "wall").size());
    assertEquals(Math.PI / 6, numbers("out/cells.csv", "local_fraction")[0], 1e-9);
    double caps = 150 * Math.PI * 0.01 * (0.5 - 0.1 / 3);
    assertEquals(
        caps / (125 - Math.pow(4.8, 3)),
        numbers("out/wall_profile.csv", "packing_fraction")[0],
        1e-9);
  }

  @Test
  void aCenterOutsideIsNamedOrKeptOrDropped() throws IOException {
    Path pair = write("pair.csv", PAIR);
    String walls = "--walls=0,0,0,2,2,3.4";
    run("voronoi", pair, "out", walls).assertRefused("particle b", "0.1 beyond the wall z_high");
    run("voronoi", pair, "out", walls + " --outside=keep").assertSucceeded();
    assertArrayEquals(new double[] {9, 4.6}, numbers("out/cells.csv", "volume"), 1e-9);
    run("voronoi", pair, "out", walls + " --outside=drop").assertSucceeded();
    assertArrayEquals(new double[] {13.6}, numbers("out/cells.csv", "volume"), 1e-9);
  }

  @Test
  void anOpenEndLeavesItsCellsWithoutAFraction() throws IOException {
    run("voronoi", write("pair.csv", PAIR), "out", "--walls=cylinder,z,1,1,1,0,none --diameter=2")
        .assertSucceeded();
    assertEquals(List.of("0.5925925926", ""), column("out/cells.csv", "local_fraction"));
  }

  @Test
  void relaxedCentersAreReadBackInTheirSpace() throws IOException {
    Path pair = write("pair.csv", PAIR);
    for (String periodic : List.of("", " --periodic=xy", " --periodic=y")) {
      String walls = "--walls=0,0,0,2,2,4";
      run("relax", pair, "out", walls + " --steps=40" + periodic).assertSucceeded();
      assertArrayEquals(new double[] {1, 3}, numbers("out/relaxed.csv", "z"), 1e-9);
      Path relaxed = write("relaxed.xyz", String.join("\n", lines("out/relaxed.xyz")) + "\n");
      run("voronoi", relaxed, "cells", walls).assertSucceeded();
      assertArrayEquals(new double[] {8, 8}, numbers("cells/cells.csv", "volume"), 1e-8);
      assertEquals(
          10 - 4 * periodic.replace(" --periodic=", "").length(),
          column("cells/wall_contacts.csv", "wall").size());
    }
  }

  @Test
  void aCircleLiesInThePlaneOfTheCenters() throws IOException {
    Path flat = write("flat.csv", "x,y,z\n1,7,20\n2,7,21\n1,7,22\n");
    run("relax", flat, "out", "--walls=circle,1,21,3 --steps=100").assertSucceeded();
    assertEquals(60, numbers("out/energy.csv", "least_dihedral")[100], 1e-3);
    assertEquals(List.of("7", "7", "7"), column("out/relaxed.csv", "y"));
  }

  @Test
  void badWallsAreRefusedWithTheirCause() throws IOException {
    Path pair = write("pair.csv", PAIR + "c,0,0,0\n");
    run("voronoi", pair, "out", "--walls=0,0,9").assertRefused("--walls must be a box");
    run("voronoi", pair, "out", "--walls=0,9,0,9,0,9").assertRefused("y runs from 9 to 0");
    run("voronoi", pair, "out", "--walls=0,0,9,9").assertRefused("walls in the plane");
    run("voronoi", pair, "out", "--walls=image").assertRefused("no image");
    run("voronoi", pair, "out", "--walls=0,0,0,9,9,1e30").assertRefused("as wide as the sample");
    run("voronoi", pair, "out", "--walls=0,0,0,9,9,9 --box=9,9,9").assertRefused("leaves no wall");
    run("voronoi", pair, "out", "--walls=cylinder,z,0,0,9 --box=9,9,9")
        .assertRefused("--periodic z");
    run("relax", pair, "out", "--walls=cylinder,z,0,0,9").assertRefused("container open");
  }
}
