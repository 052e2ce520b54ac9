package medusa.pipeline.pointset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.Shared;
import medusa.cli.Commands;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;

class PersistenceRunTest extends Commands {
  /** Its sides are 6, 5 and 5, and its circumradius is 25/8. */
  private static final String TRIANGLE = "id,x,y a,-3,0 b,3,0 c,0,4";

  private static final String BALLS = "id,x,y,z,radius a,0,0,0,3 b,8,0,0,1 c,0,50,50,1";

  /** Rows are separated by spaces. */
  private Run persistence(String table, String options) throws IOException {
    return run("persistence", write("in.csv", table.replace(' ', '\n') + "\n"), "out", options);
  }

  private String rows(String name) throws IOException {
    return lines("out/" + name).stream().skip(1).collect(Collectors.joining(" "));
  }

  @Test
  void aTriangleHasItsClosedForms() throws IOException {
    assertHolds(
        persistence(TRIANGLE, "--order 4 --depth 3.1").assertSucceeded().err(), "are empty");
    assertEquals(
        "1,0,0,2.5,0 1,0,0,2.5,0 1,0,0,inf,0 1,1,3,3.125,0 2,0,2.5,3.125,0 2,0,2.5,inf,0"
            + " 2,0,3,3.125,0 3,0,3.125,inf,0",
        rows("diagram.csv"));
    assertEquals("3 3 1 3 3 1 1 0 0", String.join(" ", column("out/mosaics.csv", "cells")));
    assertEquals("0,2,0,0 0,2,1,0 0,2,1,0 1,1,0,0", rows("depth.csv"));
    assertEquals("0,1,1,1 0,2,2,1", rows("generations.csv"));
    assertHolds(rows("steps.csv"), "0,1,1,1,1,true,3 0,1,2,1,2,true,3 0,1,3,1,3,true,1");
    assertHolds(String.join("", lines("out/report.html")), "Order 3", "In depth");
  }

  @Test
  void aLimitLeavesClassesAlive() throws IOException {
    persistence(TRIANGLE, "--limit 3").assertSucceeded();
    assertHolds(rows("diagram.csv"), "1,1,3,inf,0");
    assertEquals(List.of("3", "3", "0"), column("out/mosaics.csv", "cells"));
  }

  @Test
  void pairsAndCellsNameTheirPointsAndPlaces() throws IOException {
    persistence(TRIANGLE, "--order 2 --places true --cells order --depth 3.1").assertSucceeded();
    assertHolds(rows("pairs.csv"), "0,1,1,3,3.125,0,0,0,a b,,0,0.875,0,a b c,");
    assertHolds(rows("depth-pairs.csv"), "0,1,1,0,0,0,0,a b,,,,,,");
    assertHolds(rows("cells.csv"), ",true,2,,a b c,0 1 2,0,0.875,0");
    persistence(TRIANGLE, "--order 2 --cells degree").assertSucceeded();
    assertEquals(1 + 7 + 13, lines("out/cells.csv").size());
    assertFalse(Files.exists(folder.resolve("out/pairs.csv")));
  }

  @Test
  void theBifiltrationOfTwoPointsIsWrittenInBothFormats() throws IOException {
    persistence("x,y 0,0 2,0", "--order 2 --bifiltration scc2020").assertSucceeded();
    assertEquals(
        "scc2020|# radius, minus order|2|0 0 2 3|1 -1 ; 0 2|1 -1 ; 1 2|0 -1 ;|0 -1 ;|1 -2 ;",
        sortedEdges(lines("out/bifiltration.scc"), 4));
    persistence("x,y 0,0 2,0", "--order 2 --bifiltration firep").assertSucceeded();
    assertEquals(
        "firep|radius|minus order|2 3 0|1 -1 ; 0 2|1 -1 ; 1 2|0 -1 ;|0 -1 ;|1 -2 ;",
        sortedEdges(lines("out/bifiltration-h0.firep"), 4));
    assertEquals("0 2 3", lines("out/bifiltration-h1.firep").get(3));
  }

  private static String sortedEdges(List<String> lines, int first) {
    lines.subList(first, first + 2).sort(null);
    return String.join("|", lines);
  }

  @Test
  void radiiWeightEveryOrder() throws IOException {
    persistence(BALLS, "--limit 5").assertSucceeded();
    // The two powers are equal at x = 4.5, where both are 11.25.
    assertHolds(rows("diagram.csv"), "1,0,-3,inf", "1,0,-1,3.354101966");
    for (String options : List.of("", " --weighted true", " --weighted true --limit 5")) {
      assertHolds(
          persistence(BALLS, "--order 2 --places true" + options).assertSucceeded().out(),
          "has grown");
      assertHolds(rows("diagram.csv"), "1,0,-1,3.354101966", "2,0,3.354101966,");
      assertHolds(rows("pairs.csv"), "0,2,0,3.354101966,inf,4.5,0,0,a b,");
      assertHolds(rows("summary.csv"), "weighted,true");
      assertHolds(String.join("", lines("out/report.html")), "has grown");
    }
  }

  @Test
  void aGivenRadiusIsThatOfEqualBallsUnlessWeightsAreAskedFor() throws IOException {
    for (String options : List.of("--limit 5", "--depth 3.5", "--weighted false")) {
      assertHolds(persistence(BALLS, "--order 2 " + options).assertSucceeded().out(), "ll balls");
      assertHolds(rows("diagram.csv"), "1,0,0,4,0", "2,0,4,");
      assertHolds(rows("summary.csv"), "weighted,false");
      assertHolds(String.join("", lines("out/report.html")), "All balls have the same radius");
    }
  }

  @Test
  void beadsThatOverlapMeetBelowZero() throws IOException {
    String beads = "x,y,z,radius 0,0,0,15 14,0,0,13 0,50,50,1";
    persistence(beads, "--order 2 --weighted true --depth 0 --limit 0").assertSucceeded();
    // Their spheres meet in a circle of radius 12.
    assertEquals("1,0,-15,inf,0 1,0,-13,-12,0 1,0,-1,inf,0 2,0,-12,inf,0", rows("diagram.csv"));
    assertEquals("0,1,0,0 0,2,0,0", rows("depth.csv"));
    persistence(beads, "--depth 0").assertRefused("--depth must be a positive number");
    persistence(beads, "--weighted true --depth -1").assertRefused("--depth must be 0 or");
  }

  @Test
  void aParticleDeepInsideAnotherIsNamedAndEachRemedyWorks() throws IOException {
    String sound = "id,frame,x,y,radius big,0,0,0,5 far,0,20,9,2 big,1,0,0,5 far,1,20,9,2";
    String movie = sound + " chip,1,3,0,1 twin,1,20,9,1";
    String named = "In frame 1, particle chip (radius 1) is attached to particle big (radius 5)";
    persistence(movie, "--order 2 --weighted true")
        .assertRefused(named, "1 more such particle (twin)");
    persistence(movie, "--depth 1 --weighted true").assertRefused(named);
    persistence(sound + " twin,1,20,9,1", "--order 2 --weighted true")
        .assertRefused("particle twin (radius 1) is hidden by particle far (radius 2)");
    assertFalse(Files.exists(folder.resolve("out")));
    persistence(sound, "--order 2 --weighted true").assertSucceeded();
    persistence(movie, "--order 1 --weighted true").assertSucceeded();
    persistence(movie, "--order 2 --weighted false").assertSucceeded();
    String equal = rows("diagram.csv");
    persistence(movie, "--order 2").assertSucceeded();
    assertEquals(equal, rows("diagram.csv"));
    assertHolds(rows("summary.csv"), "weighted,false", named);
  }

  @Test
  void aMissingRadiusLeavesHigherOrdersUnweighted() throws IOException {
    persistence(BALLS + " d,9,9,9,", "--order 2").assertSucceeded();
    assertHolds(rows("summary.csv"), "weighted,false", "Particle d in frame 0 has no radius");
  }

  @Test
  void eachFrameHasItsOwnRowsAndFiles() throws IOException {
    String movie = "frame,x,y 3,0,0 3,2,0 5,0,0 5,0,4 6,1,1";
    persistence(movie, "--order 2 --bifiltration scc2020 --cells order").assertSucceeded();
    assertHolds(rows("diagram.csv"), "1,0,0,1,3", "2,0,2,inf,5", "1,0,0,inf,6");
    assertTrue(Files.exists(folder.resolve("out/bifiltration/frame-5.scc")));
  }

  @Test
  void whatIsTooLargeOrMalformedIsRefused() throws IOException {
    Random random = new Random(1);
    String cloud =
        IntStream.range(0, 3000)
            .mapToObj(i -> random.nextFloat() + "," + random.nextFloat() + "," + random.nextFloat())
            .collect(Collectors.joining(" ", "x,y,z ", ""));
    persistence(cloud, "--order 60").assertRefused("the highest that should fit");
    persistence(cloud, "--depth 0.5").assertRefused("smaller radius");
    assertFalse(Files.exists(folder.resolve("out")));
    persistence(TRIANGLE, "--order 0").assertRefused("--order");
    persistence(TRIANGLE, "--limit -1").assertRefused("--limit");
  }

  @Test
  void thePlaneReferenceComesOutOfTheCommand() throws IOException {
    Path cloud = Shared.file("reference/cloud-2d.csv");
    run("persistence", cloud, "out", "--order 8 --depth 0.08").assertSucceeded();
    assertEquals(
        Files.readAllLines(Shared.file("reference/cloud-2d.cells.csv")), firstThree("mosaics.csv"));
    assertEquals(
        Files.readAllLines(Shared.file("reference/cloud-2d.depth-0.08.csv")).stream()
            .sorted()
            .toList(),
        firstThree("depth.csv").stream().sorted().toList());
    assertEquals(
        Files.readAllLines(Shared.file("reference/cloud-2d.diagram.csv")).size(),
        lines("out/diagram.csv").size());
  }

  private List<String> firstThree(String name) throws IOException {
    return lines("out/" + name).stream()
        .map(line -> String.join(",", List.of(line.split(",")).subList(0, 3)))
        .toList();
  }
}
