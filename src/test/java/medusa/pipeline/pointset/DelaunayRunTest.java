package medusa.pipeline.pointset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import medusa.Shared;
import medusa.cli.Commands;
import medusa.cli.Folders;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;

class DelaunayRunTest extends Commands {
  /** Rows are separated by spaces. */
  private Run delaunay(String table, String options) throws IOException {
    return run("delaunay", write("in.csv", table.replace(' ', '\n') + "\n"), "out", options);
  }

  private String summary(String name) throws IOException {
    return column("out/summary.csv", "value").get(column("out/summary.csv", "name").indexOf(name));
  }

  private String counts() throws IOException {
    return String.join(
        " ", summary("vertices"), summary("edges"), summary("triangles"), summary("tetrahedra"));
  }

  private List<String> simplices() throws IOException {
    return lines("out/simplices.csv").stream().skip(1).sorted().toList();
  }

  @Test
  void aKiteGetsItsShortDiagonalAndKeepsItsNames() throws IOException {
    delaunay("id,x,y w,-2,0 e,2,0 n,0,1 s,0,-1", "").assertSucceeded();
    assertEquals("frame,dimension,a,b,c,d", lines("out/simplices.csv").get(0));
    assertEquals(
        "0,0,e,,, 0,0,n,,, 0,0,s,,, 0,0,w,,, 0,1,e,n,, 0,1,e,s,, 0,1,n,s,, 0,1,n,w,, 0,1,s,w,,"
            + " 0,2,e,n,s, 0,2,n,s,w,",
        String.join(" ", simplices()));
    assertEquals("4 5 2 0", counts());
    assertTrue(Double.parseDouble(summary("triangulation_seconds")) > 0);
  }

  @Test
  void weightsTurnTheDiagonalAndHideAParticle() throws IOException {
    String kite = "id,x,y,radius w,-2,0,2 e,2,0,2 n,0,1,0.5 s,0,-1,0.5 h,1.5,0,0.1";
    assertHolds(delaunay(kite, "").assertSucceeded().err(), "hide", "particle h in frame 0");
    assertTrue(simplices().contains("0,1,e,w,,"));
    assertEquals("4 5 2 0", counts());
    delaunay(kite, "--weighted false").assertSucceeded();
    assertEquals("5 8 4 0", counts());
  }

  @Test
  void aRadiusKeepsTheAlphaComplex() throws IOException {
    delaunay("id,x,y a,-3,0 b,3,0 c,0,4", "--radius 2.5").assertSucceeded();
    assertEquals("0,0,a,,, 0,0,b,,, 0,0,c,,, 0,1,a,c,, 0,1,b,c,,", String.join(" ", simplices()));
    delaunay("id,x,y,radius a,-3,0,4 b,3,0,2 c,0,9,1", "--radius 0").assertSucceeded();
    assertEquals("0,0,a,,, 0,0,b,,, 0,0,c,,, 0,1,a,b,,", String.join(" ", simplices()));
    assertEquals("3 1 0 0", counts());
  }

  @Test
  void duplicatesAndFlatSetsAreExplained() throws IOException {
    assertHolds(delaunay("x,y 0,0 1,0 0,0 0,1", "").err(), "duplicates", "particle 2 in frame 0");
    assertEquals("3 3 1 0", counts());
    assertHolds(delaunay("x,y,z 0,0,0 2,2,2 1,1,1", "").err(), "on a line", "no triangles");
    assertEquals("3 2 0 0", counts());
    assertHolds(delaunay("x,y,z 0,0,0 1,0,1 0,1,0 1,1,1", "").err(), "in a plane", "no tetrahedra");
    assertEquals("4 5 2 0", counts());
    assertHolds(delaunay("x,y,z 1,2,3", "").err(), "at one place");
    assertEquals("1 0 0 0", counts());
  }

  @Test
  void framesAreCountedApartAndTogether() throws IOException {
    String movie = "frame,x,y,z 7,0,0,0 7,1,0,0 3,0,0,0 3,1,0,0 3,0,1,0 3,0,0,1";
    delaunay(movie, "").assertSucceeded();
    assertEquals(List.of("3,4,4,6,4,1", "7,2,2,1,0,0"), lines("out/frames.csv").subList(1, 3));
    assertTrue(simplices().containsAll(List.of("3,3,2,3,4,5", "7,1,0,1,,")));
    delaunay(movie, "--simplices false").assertSucceeded();
    assertEquals("6 7 4 1", counts());
    assertFalse(Files.exists(folder.resolve("out/simplices.csv")));
  }

  @Test
  void threadsChangeNothing() throws IOException {
    Path sample = Path.of("sample-data/sorting-tracks.csv");
    run("delaunay", sample, "one", "--threads 1").assertSucceeded();
    run("delaunay", sample, "three", "--threads 3").assertSucceeded();
    assertEquals(lines("one/simplices.csv"), lines("three/simplices.csv"));
  }

  @Test
  void theCountsAreThoseOfTheReference() throws IOException {
    for (String cloud : List.of("cloud-2d", "cloud-3d")) {
      run("delaunay", Shared.file("reference/" + cloud + ".csv"), "out", "").assertSucceeded();
      Stream<String> known =
          Files.readAllLines(Shared.file("reference/" + cloud + ".cells.csv")).stream()
              .filter(line -> line.startsWith("1,"))
              .map(line -> line.split(",")[2]);
      assertEquals(
          Stream.concat(known, Stream.of("0")).limit(4).toList(), List.of(counts().split(" ")));
    }
  }

  @Test
  void badInputLeavesEarlierResultsWhole() throws IOException {
    String two = "x,y 0,0 1,0";
    delaunay(two, "").assertSucceeded();
    Map<String, String> before = Folders.contents(folder.resolve("out"));
    delaunay(two, "--simplices maybe").assertRefused("--simplices");
    delaunay(two, "--weighted true").assertRefused("--weighted", "no radii");
    delaunay("x,y 0,0 1,oops", "").assertRefused("in.csv", "line 3");
    run("voronoi", write("in.csv", "x,y\n0,0\n"), "out", "").assertRefused("another command");
    assertEquals(before, Folders.contents(folder.resolve("out")));
  }
}
