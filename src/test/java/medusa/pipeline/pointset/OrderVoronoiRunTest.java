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

class OrderVoronoiRunTest {
  @TempDir Path folder;

  private Run run(String command, String table, Object... options) throws IOException {
    Path input = Files.writeString(folder.resolve("points.csv"), table);
    List<String> words = Run.words(command, "--input", input, "--output", folder.resolve("out"));
    words.addAll(Run.words(options));
    return Run.of(words.toArray());
  }

  private List<String> rows(String name) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(name)).stream().skip(1).toList();
  }

  @Test
  void cellsInAPlaneAcrossYEndAtItsWalls() throws IOException {
    run(
            "voronoi",
            "id,x,y,z\na,1,7,1\nb,1,7,3\nc,1,7,5\n",
            "--order",
            2,
            "--dimension",
            2,
            "--walls",
            "0,0,2,8",
            "--meshes",
            true)
        .assertSucceeded();
    assertEquals(
        List.of("0,2,1,a b,6,10,0,8,true,1,1,7,1.5", "0,2,2,b c,10,14,0,12,true,1,1,7,5.5"),
        rows("order-cells.csv").subList(3, 5));
    assertEquals("0,2,b,12,20,0,16,true,2,,2", rows("zones.csv").get(4));
    assertEquals(List.of("0,1,3,0,16", "0,2,2,0,16"), rows("orders.csv"));
    for (String name :
        List.of("zones.png", "meshes/order-2-frame-0000.ply", "meshes/zone-2-frame-0000.vtp")) {
      assertTrue(Files.size(folder.resolve("out").resolve(name)) > 400, name);
    }
  }

  @Test
  void unboundedCellsAndMissingOrdersAreTold() throws IOException {
    Run run = run("voronoi", "x,y,z\n0,0,0\n1,1,1\n", "--order", 3).assertSucceeded();
    assertTrue(run.out().contains("leaves 3 cells unbounded"), run::toString);
    assertTrue(run.err().contains("have no cells"), run::toString);
    assertEquals("0,2,1,0 1,inf,inf,0,,false,0,,,", rows("order-cells.csv").get(2));
  }

  @Test
  void whatCannotBeDoneIsRefused() throws IOException {
    String nested = "x,y,radius\n0,0,2\n0.5,0,0.1\n5,5,1\n";
    run("voronoi", nested, "--order", 0).assertRefused("--order");
    run("voronoi", nested, "--order", 2, "--labelstack", true).assertRefused("--labelstack");
    run("voronoi", nested, "--order", 2, "--space", "sphere").assertRefused("--space sphere");
    run("voronoi", nested, "--order", 2, "--weighted", true).assertRefused("attached to");
    run("voronoi", "x,y,z\n0,0,0\n", "--order", 5000, "--box", "1,1,1")
        .assertRefused("of memory", "the highest that should fit");
  }

  @Test
  void persistenceCountsTheClusters() throws IOException {
    // Only the circle through the corners holds a point.
    run("persistence", "x,y\n0,0\n4,0\n2,4\n2,1\n", "--order", 3).assertSucceeded();
    assertEquals(List.of("0,1,3,1", "0,2,1,1"), rows("cluster-sizes.csv"));
  }
}
