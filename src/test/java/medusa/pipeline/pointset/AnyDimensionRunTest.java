package medusa.pipeline.pointset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnyDimensionRunTest {
  /** The origin and the points at 2 on each axis. */
  private static final String CORNER =
      "id,x1,x2,x3,x4\no,0,0,0,0\np,2,0,0,0\nq,0,2,0,0\nr,0,0,2,0\ns,0,0,0,2\n";

  @TempDir Path folder;

  private Run run(String command, String table, String options) throws IOException {
    return run(command, Files.writeString(folder.resolve("points.csv"), table), options);
  }

  private Run run(String command, Path input, String options) {
    List<String> words = Run.words(command, "--input", input, "--output", folder.resolve(command));
    words.addAll(List.of(options.split(" ")));
    return Run.of(words.toArray());
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  @Test
  void listsAndCountsTheSimplices() throws IOException {
    run("delaunay", CORNER, "--dimension 4").assertSucceeded();
    assertEquals(
        List.of(
            "frame,particles,vertices,edges,triangles,tetrahedra,simplices_4", "0,5,5,10,10,5,1"),
        lines("delaunay/frames.csv"));
    List<String> simplices = lines("delaunay/simplices.csv");
    assertEquals(List.of("frame,dimension,a,b,c,d,e", "0,0,o,,,,"), simplices.subList(0, 2));
    assertEquals("0,4,o,p,q,r,s", simplices.get(31));

    run("delaunay", CORNER, "--dimension 4 --radius 1").assertSucceeded();
    assertEquals("0,5,5,4,0,0,0", lines("delaunay/frames.csv").get(1));
  }

  @Test
  void givesTheDiagramsAndCellsOfEachOrder() throws IOException {
    run("persistence", CORNER, "--dimension 4 --order 5 --cells order").assertSucceeded();
    List<String> diagram = lines("persistence/diagram.csv");
    assertEquals(4, diagram.stream().filter("1,0,0,1,0"::equals).count());
    // The smallest ball around all five is that of the four on the axes.
    assertEquals("5,0,1.732050808,inf,0", diagram.get(diagram.size() - 1));
    assertTrue(lines("persistence/mosaics.csv").contains("2,0,10,20,0"));
    assertTrue(
        lines("persistence/cells.csv").contains("0,2,4,0,2,2,,o p q r s,0 1 2 3 4 5 6 7 8 9"));
  }

  @Test
  void readsTablesHoweverTheyAreSaved() throws IOException {
    String table =
        "My points\r\nFrame;X4;x3;x2;x1;kind\r\n3;0;0;0;0,5;a\r\n3;0;0;0;0,5;a\r\n"
            + "7;1;0;0;0;a\r\n7;0;1;0;0;a\r\n7;0;0;1;0;b\r\n";
    Path packed = folder.resolve("points.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(table.getBytes(UTF_8));
    }
    Run run = run("delaunay", packed, "--dimension 4 --where kind=a").assertSucceeded();
    assertEquals(
        List.of("3,2,1,0,0,0,0", "7,2,2,1,0,0,0"), lines("delaunay/frames.csv").subList(1, 3));
    assertTrue(run.toString().contains("such as point 1 in frame 3"), run::toString);
    assertTrue(run.toString().contains("span 0 of the 4 dimensions"), run::toString);

    for (String header : List.of("", "# x1 x2 x3 x4\n")) {
      run("delaunay", header + "0 0 0 0\n1 0 0 0\n0 1 0 0\n", "--dimension 4").assertSucceeded();
      assertEquals("0,3,3,3,1,0,0", lines("delaunay/frames.csv").get(1));
    }
  }

  @Test
  void refusesWhatItCannotMean() throws IOException {
    run("delaunay", CORNER, "--simplices false").assertRefused("x1 to x4", "--dimension 4");
    run("delaunay", "# x1 x2 x3 x4\n0 0 0 0\n1 0 0 1\n", "--dimension 3").assertRefused("x1 to x4");
    run("delaunay", CORNER, "--dimension 5").assertRefused("x5 is missing");
    run("delaunay", CORNER, "--dimension 21").assertRefused("--dimension", "20");
    run("delaunay", CORNER, "--dimension 4 --box 5,5,5").assertRefused("--box does not apply");
    run("delaunay", CORNER, "--dimension 4 --space sphere").assertRefused("--dimension");
    run("persistence", CORNER, "--dimension 4 --depth 1").assertRefused("--depth does not apply");
    run("delaunay", CORNER + "t,1,1,,1\n", "--dimension 4").assertRefused("line 7", "x3");
  }
}
