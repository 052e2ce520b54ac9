package medusa.pipeline.pointset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelaxRunTest extends Commands {
  private static final String CELLS =
      """
      track,frame,x,y,z,type
      a,4,1,1,1,"two ""big"" words"
      b,4,-7,2,31,#1
      c,4,2,3,2,
      a,5,1,2,1,"two ""big"" words"
      b,5,4,2,3,#1
      """;

  private double[] numbers(String file, String heading) throws IOException {
    return column(file, heading).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void twoPointsInACubeBecomeBcc() throws IOException {
    Path points = write("points.csv", "x,y,z\n0,0,0\n0.9,1.1,0.8\n");
    Run run = run("relax", points, "out", "--box=2,2,2 --steps=60").assertSucceeded();
    assertHolds(run.out(), "to 0.078543. That of the BCC lattice is 0.078543.");
    double[] energies = numbers("out/energy.csv", "energy");
    assertEquals(61, energies.length);
    assertEquals(19.0 / 4, energies[60], 1e-8);
    assertEquals(0, numbers("out/energy.csv", "largest_move")[0]);
    assertHolds(
        lines("out/summary.csv").toString(), "steps,60", "last_dimensionless_energy,0.0785");
    assertHolds(lines("out/energy.svg").toString(), "BCC lattice");
  }

  @Test
  void namesTypesAndFramesStayAndThreadsChangeNothing() throws IOException {
    Path cells = write("cells.csv", CELLS);
    run("relax", cells, "one", "--box=5,6,7 --steps=3 --threads=1").assertSucceeded();
    run("relax", cells, "two", "--box=5,6,7 --steps=3 --threads=2").assertSucceeded();
    assertEquals(lines("one/relaxed.csv"), lines("two/relaxed.csv"));
    assertEquals(List.of("a", "a", "b", "b", "c"), column("one/relaxed.csv", "track"));
    assertEquals(List.of("4", "5", "4", "5", "4"), column("one/relaxed.csv", "frame"));
    assertTrue(Arrays.stream(numbers("one/relaxed.csv", "z")).allMatch(z -> z >= 0 && z < 7));
    for (String file : List.of("relaxed.csv", "relaxed.xyz")) {
      assertEquals(
          TrackFiles.read(cells).spots().map(Spot::type).toList(),
          TrackFiles.read(folder.resolve("one/" + file)).spots().map(Spot::type).toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,3 4,1,1 2,5,0 9,9,8 | 5,0,0,11,6,0,1,-2,7",
        "1,2,3 4,1,3 2,5,3 9,9,3 | 5,0,11,6",
        "1,7,3 4,7,1 2,7,0 9,7,8 | 5,1,-2,6"
      })
  void aRunGoesOnFromEitherFile(String rows, String box) throws IOException {
    Path points = write("points.csv", "x,y,z\n" + rows.replace(' ', '\n') + "\n");
    run("relax", points, "whole", "--steps=5 --box=" + box).assertSucceeded();
    run("relax", points, "first", "--steps=2 --box=" + box).assertSucceeded();
    run("relax", folder.resolve("first/relaxed.csv"), "csv", "--steps=3 --box=" + box)
        .assertSucceeded();
    run("relax", folder.resolve("first/relaxed.xyz"), "xyz", "--steps=3").assertSucceeded();
    double[] rest = Arrays.copyOfRange(numbers("whole/energy.csv", "energy"), 2, 6);
    assertArrayEquals(rest, numbers("csv/energy.csv", "energy"), 1e-6);
    assertArrayEquals(rest, numbers("xyz/energy.csv", "energy"), 1e-6);
  }

  @Test
  void duplicatesAreToldOf() throws IOException {
    Path points = write("points.csv", "x,y\n1,1\n1,1\n");
    Run run = run("relax", points, "out", "--box=4,4").assertSucceeded();
    assertHolds(run.err(), "held back 1 particle, and still holds back 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--steps=3 | needs a periodic box",
        "--box=5,6,7 --periodic=xy | only 2 of 3 directions",
        "--box=5,6,7 --steps=-1 | --steps",
        "--box=5,6,7 --steps=100001 | --steps"
      })
  void refuses(String options, String message) throws IOException {
    run("relax", write("p.csv", "x,y,z\n1,2,3\n4,5,6\n"), "out", options).assertRefused(message);
    assertFalse(Files.exists(folder.resolve("out/energy.csv")));
  }
}
