package medusa.pipeline.pointset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlatRunTest {
  private static final String ONE = "x,y,z\n0.3,0.1,0.2\n";

  @TempDir Path folder;

  private Run run(String table, String line) throws IOException {
    List<String> words = Run.words((Object[]) line.split(" "));
    words.addAll(
        Run.words(
            "--input",
            Files.writeString(folder.resolve("in.csv"), table),
            "--output",
            folder.resolve(words.get(0))));
    return Run.of(words.toArray());
  }

  private List<String> rows(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream().skip(1).toList();
  }

  @Test
  void aPointAndItsCopyInTheKleinBottle() throws IOException {
    String table = "x,y\n1,1.5\n3,-1.5\n";
    Run run = run(table, "voronoi --space klein --box 4,3").assertSucceeded();
    assertTrue(run.toString().contains("only the first counts"), run::toString);
    assertEquals(List.of("0,0,6,10,0,4,,1", "0,1,0,0,0,0,,2"), rows("voronoi/cells.csv"));
    assertEquals(
        List.of("0,0,0,2,0,3,0", "0,0,0,3,2,0,0"),
        rows("voronoi/contacts.csv").stream().map(row -> row.replace("-", "")).sorted().toList());
    run(table, "delaunay --space klein --box 4,3 --radius 1.5").assertSucceeded();
    assertEquals(List.of("0,2,1,2,0,0"), rows("delaunay/frames.csv"));
    run(table, "persistence --space klein --box 4,3 --limit 1.2").assertSucceeded();
    assertEquals(List.of("1,0,0,inf,0", "1,1,1,inf,0"), rows("persistence/diagram.csv"));
  }

  @Test
  void aCellMayBeTypedInSeveralWays() throws IOException {
    run(ONE, "persistence --space P61 --box 2,2,3").assertSucceeded();
    List<String> expected = rows("persistence/diagram.csv");
    for (String box : List.of("2,2,3,90,90,120", "2,0,0,1,1.73,0,0,0,3")) {
      Run run = run(ONE, "persistence --space p61 --box " + box).assertSucceeded();
      assertEquals(expected, rows("persistence/diagram.csv"));
      assertEquals(box.contains("1.73"), run.out().contains("nearly have the group's symmetry"));
    }
    run(ONE, "voronoi --space Cc --box 2,3,4,150").assertSucceeded();
    assertEquals(
        List.of("3"), rows("voronoi/cells.csv").stream().map(row -> row.split(",")[2]).toList());
  }

  @Test
  void whatDoesNotSuitIsRefused() throws IOException {
    run(ONE, "delaunay --space P41").assertRefused("--box is missing");
    run(ONE, "delaunay --space P41 --box 2,3,4").assertRefused("does not suit", "a = b");
    run(ONE, "delaunay --space P31 --box 2,0,0,0,2,0,0,0,2").assertRefused("gamma = 120");
    run(ONE, "delaunay --space P21 --box 2,3,4,90,100,90").assertRefused("screw axis is c");
    run(ONE, "delaunay --space P21 --box 1,0,0,1,0,0,0,0,1").assertRefused("flat");
    run(ONE, "delaunay --space Pna21 --box 2,3,4,100").assertRefused("a,b,c");
    run(ONE, "voronoi --space Pc --box 2,3,4 --meshes true").assertRefused("--meshes");
    run(ONE, "persistence --space Pc --box 2,3,4 --order 2").assertRefused("only order 1");
  }
}
