package medusa.labels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.Shared;
import medusa.cli.Run;
import medusa.labels.Mosaics.Voxels;
import medusa.results.saved.SavedResults;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelSortingTest extends LabelRuns {
  private static final int[] SIZE = {100, 100, 1};
  private static final double[][] SEEDS = Mosaics.seeds(SIZE, 10, 3);

  private static double fromMiddle(double x, double y) {
    return Math.hypot(x - 50, y - 50);
  }

  /** The cells that lie between two circles, and drift to the left. */
  private static Voxels ring(double inner, double outer) {
    return (x, y, z, channel, frame) -> {
      int label = Mosaics.nearest(SEEDS, OPEN, x + frame, y, 0);
      double distance = fromMiddle(SEEDS[label - 1][0], SEEDS[label - 1][1]);
      return distance >= inner && distance < outer ? label : 0;
    };
  }

  /** The cells near the middle are in the first channel, and the others in the second. */
  private static Voxels withCore(Voxels cells) {
    return (x, y, z, channel, frame) -> {
      int label = cells.at(x, y, z, 0, frame);
      return label > 0
              && fromMiddle(SEEDS[label - 1][0], SEEDS[label - 1][1]) < 22 == (channel == 0)
          ? label
          : 0;
    };
  }

  private double ofAll(String measure, int frame) throws IOException {
    List<String> types = column("out/timeline.csv", "type");
    int row =
        IntStream.range(0, types.size()).filter(i -> types.get(i).equals("all")).toArray()[frame];
    return Double.parseDouble(column("out/timeline.csv", measure).get(row));
  }

  private static double total(Map<String, Double> counted, String kind) {
    return counted.entrySet().stream()
        .filter(sum -> sum.getKey().startsWith(kind))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  @Test
  void theMeasuresAreThoseOfTheLabelsAndTheResultsReopen() throws IOException {
    Voxels disk = ring(0, 38);
    Run run = run("sorting", save(SIZE, 1, 3, disk), "out", "").assertSucceeded();
    assertHolds(
        run.out(), "the labels' own shapes", "(precision)", "(recall)", "1 cluster with 0 tunnels");
    assertFalse(run.out().contains("lumen"), run::toString);
    for (int frame = 0; frame < 3; frame++) {
      Map<String, Double> counted = Mosaics.count(disk, frame, SIZE, OPEN, new double[] {1, 1, 1});
      assertEquals(counted, written(frame));
      assertEquals(total(counted, "volume"), ofAll("volume", frame));
      assertEquals(total(counted, "free_surface"), ofAll("free_surface", frame));
      assertEquals(total(counted, "area"), ofAll("contact_area", frame));
      assertEquals(
          counted.keySet().stream().filter(key -> key.startsWith("area")).count(),
          ofAll("contacts", frame));
      assertEquals(0, ofAll("tunnels", frame));
    }
    assertTrue(Double.parseDouble(summary("contact_precision")) > 0.9);
    assertTrue(Double.parseDouble(summary("contact_recall")) > 0.9);
    assertHolds(
        Files.readString(folder.resolve("out/report.html")), "(precision)", "shared a pixel side");
    SavedResults.open(folder.resolve("out"), Progress.NONE);
    run("sorting", folder.resolve("labels.tif"), "out", "--radius 7").assertSucceeded();
    assertEquals("balls", summary("shapes"));
  }

  @Test
  void aHoleIsToldOnlyIfTheLabelsHaveIt() {
    assertHolds(
        run("sorting", save(SIZE, 1, 1, ring(20, 42)), "out", "").out(), "lumen", "with 1 tunnel");
    // A slit opens the ring, which the power cells cannot know.
    Voxels slit =
        (x, y, z, channel, frame) -> y == 50 && x > 50 ? 0 : ring(20, 42).at(x, y, z, 0, 0);
    String out = run("sorting", save(SIZE, 1, 1, slit), "out", "").assertSucceeded().out();
    assertHolds(out, "with 0 tunnels");
    assertFalse(out.contains("lumen") || out.contains("longest-lived"), out);
  }

  @Test
  void typesInTwoChannelsAreTestedOnTheLabelsContacts() throws IOException {
    Voxels disk = ring(0, 42);
    Run run = run("sorting", save(SIZE, 2, 2, withCore(disk)), "out", "").assertSucceeded();
    assertHolds(run.out(), "engulfs", "covers 100 %", "depends on no radius");
    Map<String, Double> counted = Mosaics.count(disk, 1, SIZE, OPEN, new double[] {1, 1, 1});
    Map<String, Double> core = Mosaics.count(withCore(disk), 1, SIZE, OPEN, new double[] {1, 1, 1});
    assertEquals(total(counted, "area"), ofAll("contact_area", 1));
    assertEquals(total(core, "free_surface"), ofAll("mixed_area", 1));
    assertEquals("", summary("same_at_other_radii"));
  }

  @Test
  void aTissueThatFillsTheImageHasNoOutside() {
    String out =
        run("sorting", save(SIZE, 2, 1, withCore(ring(0, 99))), "out", "").assertSucceeded().out();
    assertHolds(out, "segregated", "Engulfment is not tested");
  }

  @Test
  void cellsThatAreLinkedAnewKeepTheirShapesAcrossFaces() throws IOException {
    int[] period = {100, 100, 0};
    Voxels renumbered =
        (x, y, z, channel, frame) ->
            1 + (Mosaics.nearest(SEEDS, period, x + 3 + frame, y + 5, 0) + 37 * frame) % 100;
    Run run =
        run("sorting", save(SIZE, 1, 3, renumbered), "out", "--box 100,100").assertSucceeded();
    assertEquals("", run.err());
    assertEquals("100", summary("tracks"));
    for (int frame = 0; frame < 3; frame++) {
      assertEquals(10_000, ofAll("volume", frame));
      assertEquals(
          total(Mosaics.count(renumbered, frame, SIZE, period, new double[] {1, 1, 1}), "area"),
          ofAll("contact_area", frame));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "confluent-truth.tif, 500 cells in 1 cluster with 0 tunnels., 0",
    "background-one.tif, 24 cells in 1 cluster with 1 cavity., 1"
  })
  void knownTissuesHaveTheirHoles(String file, String census, int holes) throws IOException {
    assertHolds(
        run("sorting", Shared.file("cases/" + file), "out", "").assertSucceeded().out(), census);
    assertEquals(holes, ofAll("tunnels", 0) + (holes == 0 ? 0 : ofAll("cavities", 0)));
  }

  @ParameterizedTest
  @CsvSource({"maize-labels.tif, area, 0.92", "plantseg-ovule-labels.tif, volume, 0.80"})
  void centroidsAndVolumesAloneGiveMostContacts(String file, String size, double least)
      throws IOException {
    run("voronoi", Shared.file("data/cells/" + file), "out", "").assertSucceeded();
    int[] touching = ends();
    List<String> names = column("out/tracks.csv", "track");
    assertEquals(names, column("out/cells.csv", "particle"));
    double[][] columns = {
      numbers("tracks", "x"),
      numbers("tracks", "y"),
      numbers("tracks", "z"),
      numbers("cells", "volume")
    };
    StringBuilder table = new StringBuilder("track,x,y,z," + size + "\n");
    for (int row = 0; row < names.size(); row++) {
      table.append(names.get(row));
      for (double[] values : columns) {
        table.append(',').append(values[row]);
      }
      table.append('\n');
    }
    run("sorting", write("centroids.csv", table.toString()), "out", "").assertSucceeded();
    assertEquals("balls", summary("shapes"));
    ContactMatch match = ContactMatch.of(ends(), touching);
    assertTrue(match.f1() >= least, () -> "F1 is " + match.f1() + " for " + match);
  }

  private int[] ends() throws IOException {
    double[] one = numbers("contacts", "particle");
    double[] other = numbers("contacts", "other");
    return IntStream.range(0, one.length)
        .flatMap(row -> IntStream.of((int) one[row], (int) other[row]))
        .toArray();
  }
}
