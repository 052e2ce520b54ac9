package medusa.pipeline.pointset;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import medusa.Shared;
import medusa.cli.Commands;
import medusa.cli.Folders;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;

class VoronoiRunTest extends Commands {
  private static final Path SAMPLE = Path.of("sample-data/sorting-tracks.csv");

  /** Rows are separated by spaces. */
  private Run voronoi(String table, String options) throws IOException {
    return run("voronoi", write("in.csv", table.replace(' ', '\n') + "\n"), "out", options);
  }

  private double[] numbers(String name, String heading) throws IOException {
    return column(name, heading).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void twoBallsAndALoneOneGoByTheirRows() throws IOException {
    voronoi("x,y,z 9,0,0 1,0,0 0,0,0", "--radius 1").assertSucceeded();
    assertEquals(
        List.of(
            "frame,particle,volume,surface,free_surface,neighbors,type,label",
            "0,0,4.188790205,12.56637061,12.56637061,0,,1",
            "0,1,3.534291735,11.78097245,9.424777961,1,,2",
            "0,2,3.534291735,11.78097245,9.424777961,1,,3"),
        lines("out/cells.csv"));
    assertEquals(
        List.of("frame,particle,other,area", "0,1,2,2.35619449"), lines("out/contacts.csv"));
    assertArrayEquals(new double[] {PI * 43 / 12}, numbers("out/frames.csv", "volume"), 1e-8);
    assertHolds(
        Files.readString(folder.resolve("out/summary.csv")),
        "\nversion,",
        "\nradius,1\ndimension,3\nmeshes,false\nlabelstack,false\nimage,\nweighted,false\n",
        "\ncells,3\ncontacts,1\n");
  }

  @Test
  void disksWhereThereIsNoZOrTheCentersFillAPlane() throws IOException {
    Map<String, Double> volumes =
        Map.of(
            "x,y 1,2", PI,
            "x,y,z 1,2,0", 4 * PI / 3,
            "x,y,z 0,0,0 5,5,0", 4 * PI / 3,
            "x,y,z 0,0,1 5,0,1 0,5,1", PI,
            "x,y,z 0,0,0 5,0,0 0,5,1", 4 * PI / 3);
    for (Map.Entry<String, Double> table : volumes.entrySet()) {
      voronoi(table.getKey(), "--radius 1").assertSucceeded();
      assertEquals(table.getValue(), numbers("out/cells.csv", "volume")[0], 1e-9, table.getKey());
    }
    voronoi("x,y 0,0 5,0 0,5", "--radius 1 --dimension 3").assertSucceeded();
    assertEquals(4 * PI / 3, numbers("out/cells.csv", "volume")[0], 1e-9);
  }

  @Test
  void particlesKeepTheirNamesAndFramesTheirSpots() throws IOException {
    voronoi("id,x,y,type 70,1,0,=1+1 8,0,0,b", "").assertSucceeded();
    assertEquals(List.of("8", "70"), column("out/cells.csv", "particle"));
    assertEquals(List.of("8", "70"), column("out/cells.csv", "label"));
    assertEquals(List.of("b", "'=1+1"), column("out/cells.csv", "type"));
    voronoi("frame,x,y 7,0,0 3,1,0 7,1,0 3,0,0", "").assertSucceeded();
    assertEquals(List.of("3", "3", "7", "7"), column("out/cells.csv", "frame"));
    assertEquals(List.of("1", "3", "0", "2"), column("out/cells.csv", "particle"));
    voronoi("track,frame,x,y gap,0,0,0 gap,2,0,0 lone,1,1,0 ,2,1,0", "").assertSucceeded();
    assertEquals(List.of("gap", "lone", "3", "gap"), column("out/cells.csv", "particle"));
  }

  @Test
  void theRadiusAndTheContactsAreThoseOfSortingOnAnyThreads() throws IOException {
    Path tracks = folder.resolve("tracks.csv");
    Run.of("simulate", "--cells", 40, "--frames", 4, "--output", tracks).assertSucceeded();
    run("sorting", tracks, "sorted", "--radius spacing --shuffles 0 --report false")
        .assertSucceeded();
    run("voronoi", tracks, "one", "--threads 1").assertSucceeded();
    run("voronoi", tracks, "three", "--threads 3").assertSucceeded();
    assertEquals(lines("one/contacts.csv"), lines("three/contacts.csv"));
    for (String heading : List.of("radius", "contacts")) {
      double[] byType = numbers("sorted/timeline.csv", heading);
      // The first frame is a grid, some of whose diagonals are alpha edges, but no contacts.
      for (int frame = heading.equals("radius") ? 0 : 1; frame < 4; frame++) {
        assertEquals(byType[3 * frame], numbers("one/frames.csv", heading)[frame], 1e-8);
      }
    }
    Map<String, String> before = Folders.contents(folder.resolve("sorted"));
    run("voronoi", tracks, "sorted", "").assertRefused("--output", "another command");
    assertEquals(before, Folders.contents(folder.resolve("sorted")));
  }

  @Test
  void underALargeRadiusTheContactsAreTheEdgesOfAReferenceTriangulation() throws IOException {
    for (String cloud : List.of("cloud-2d", "cloud-3d")) {
      run("voronoi", Shared.file("reference/" + cloud + ".csv"), cloud, "--radius 1e4")
          .assertSucceeded();
      String edges = "1,1," + column(cloud + "/contacts.csv", "area").size();
      assertEquals(
          edges, Files.readAllLines(Shared.file("reference/" + cloud + ".cells.csv")).get(2));
    }
  }

  @Test
  void radiiGivePowerCellsAndHiddenParticlesEmptyOnes() throws IOException {
    String table = "id,x,y,z,radius big,0,0,0,5 small,4,0,0,3 inner,0,1,1,1";
    Run run = voronoi(table, "--radius 0 --dimension 3 --meshes true --labelstack true");
    assertHolds(run.assertSucceeded().err(), "1 cell with zeros", "particle inner in frame 0");
    assertEquals(List.of("big", "inner", "small"), column("out/cells.csv", "particle"));
    assertArrayEquals(
        new double[] {162 * PI, 0, 18 * PI}, numbers("out/cells.csv", "volume"), 1e-6);
    assertArrayEquals(new double[] {9 * PI}, numbers("out/contacts.csv", "area"), 1e-7);
    assertHolds(
        Files.readString(folder.resolve("out/summary.csv")), "weighted,true", "empty_cells,1");
    voronoi(table, "--radius 4 --dimension 3").assertSucceeded();
    assertEquals(2 * PI / 3 * 125, numbers("out/cells.csv", "volume")[2], 1e-6);
    voronoi(table, "--radius 0 --weighted false").assertRefused("--radius", "weighted");
    voronoi("x,y,radius 0,0,0 1,0,0", "--radius 0 --weighted true").assertRefused("All radii");
  }

  @Test
  void eachSpecimenGetsAFolder() throws IOException {
    voronoi("embryo,x,y a,0,0 b,0,0 b,1,0", "--split embryo --radius 1").assertSucceeded();
    assertEquals(List.of("0"), column("out/a/cells.csv", "neighbors"));
    assertEquals(List.of("1", "1"), column("out/b/cells.csv", "neighbors"));
  }

  @Test
  void whatWouldPuzzleIsExplained() throws IOException {
    assertHolds(voronoi("x,y 0,0 0,0 1,0", "").assertSucceeded().err(), "1 cell with zeros");
    assertHolds(voronoi("x,y 0,0 9,0", "--radius 1").assertSucceeded().err(), "No two cells touch");
    assertHolds(voronoi("x,y 0,0", "").assertSucceeded().err(), "the radius is 1");
    assertHolds(voronoi("x,y 0,0 1,0", "--image a.tif").assertSucceeded().err(), "--labelstack");
  }

  @Test
  void badInputLeavesEarlierResultsWhole() throws IOException {
    String two = "x,y 0,0 1,0";
    voronoi(two, "--meshes true --labelstack true").assertSucceeded();
    Map<String, String> before = Folders.contents(folder.resolve("out"));
    for (String radius : List.of("0", "-1", "NaN", "wide", "1e60", "1e-60")) {
      voronoi(two, "--radius " + radius).assertRefused("--radius", radius);
    }
    voronoi(two, "--dimension 4").assertRefused("--dimension");
    voronoi("x,y,z 0,0,0 1,1,1", "--dimension 2").assertRefused("--dimension 2", "z:none");
    voronoi("x,y 0,0 1,oops", "").assertRefused("in.csv", "line 3");
    voronoi("x,y", "").assertRefused("in.csv");
    voronoi("x,y 0,0 1e60,0", "").assertRefused("Particle 1", "1e50");
    voronoi("x,y 0,0 1e-60,0", "").assertRefused("spacing", "--radius");
    voronoi("x,y 0,0 1,0 1e20,5", "--radius 1").assertRefused("1e15 radii");
    voronoi("x,y 0,0 1e-12,0", "--labelstack true").assertRefused("--labelstack", "--voxel");
    voronoi(two, "--labelstack true --image missing.tif").assertRefused("missing.tif");
    run("voronoi", folder.resolve("out/cells.csv"), "out", "").assertRefused("--input");
    Run.of("voronoi", "--input", SAMPLE).assertRefused("--output");
    assertEquals(before, Folders.contents(folder.resolve("out")));
    assertTrue(Files.exists(folder.resolve("out/meshes/frame-0000.ply")));
    voronoi(two, "").assertSucceeded();
    assertFalse(Files.exists(folder.resolve("out/meshes")));
    assertFalse(Files.exists(folder.resolve("out/cells.tif")));
  }
}
