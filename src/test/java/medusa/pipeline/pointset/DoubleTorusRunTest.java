package medusa.pipeline.pointset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.cli.Run;
import medusa.results.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoubleTorusRunTest {
  @TempDir Path folder;

  private Run run(String table, String option, String value) throws IOException {
    Path input = Files.writeString(folder.resolve("disk.csv"), table);
    return Run.of(
        "delaunay",
        "--input",
        input,
        "--space",
        "double-torus",
        "--output",
        folder.resolve("out"),
        option,
        value);
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(file));
  }

  @Test
  void aCopyOfTheCenterIsItsDuplicate() throws IOException {
    Run run = run("id,x,y\np,0,0\nq,0,0.9101797211\n", "--simplices", "true").assertSucceeded();
    assertTrue(run.err().contains("particle q in frame 0, which repeats particle p"), run.err());
    assertEquals("0,2,1,9,6,0,12.56637061,3.057141839", lines("frames.csv").get(1));
    assertTrue(lines("points.csv").get(2).endsWith(",c,p"));
    assertEquals("9", Summary.read(folder.resolve("out")).text("edges"));
    List<String> rows = lines("simplices.csv");
    assertEquals(1 + 1 + 9 + 6, rows.stream().distinct().count());
    assertTrue(rows.contains("0,1,p,p,,,A,,0,0,-0.9101797211,0,,,3.057141839,"), rows::toString);
    assertTrue(String.join("", lines("disk.svg")).contains("1 vertex, 9 edges and 6 triangles"));
  }

  @Test
  void warnsOfTooFewDigits() throws IOException {
    Run run =
        run("id,x,y\np,0,0\nq,0,0.91018\nr,0.9999999999,0\n", "--simplices", "false")
            .assertSucceeded();
    assertTrue(run.err().contains("Particles p and q in frame 0 are nearly copies"), run.err());
    assertTrue(run.err().contains("Particle r in frame 0 lies so near the unit circle"), run.err());
  }

  @Test
  void refusesWhatHasNoMeaning() throws IOException {
    run("id,x,y\np,0,0\nq,0,-1\n", "--simplices", "true")
        .assertRefused("Particle q", "(0, -1)", "unit circle");
    run("x,y\n0,0\n", "--radius", "1").assertRefused("--radius does not apply");
    run("x,y,radius\n0,0,1\n", "--weighted", "true").assertRefused("--weighted does not apply");
  }
}
