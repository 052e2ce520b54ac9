package medusa.pipeline.tracks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From simulated tracks to a stack and back, within the errors that docs/linking.md states. */
class RoundTripTest {
  private static final int CELLS = 160;
  private static final int FRAMES = 41;

  /** The mean error in a row of the timeline, and for contacts its share of their number. */
  private static final Map<String, Double> BOUNDS =
      Map.of(
          "cells",
          0.0,
          "clusters",
          0.1,
          "tunnels",
          0.4,
          "cavities",
          0.4,
          "contacts",
          0.01,
          "mixed_contacts",
          0.02);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStackGivesTheTypesAndTheTimelineOfItsTrueTracks(boolean flat) throws IOException {
    Path truth = folder.resolve("truth.csv");
    Path stack = folder.resolve("movie.tif");
    Path centers = folder.resolve("centers.csv");
    Path found = folder.resolve("found.csv");
    Run.of(
            "simulate",
            "--cells=" + CELLS,
            "--frames=" + FRAMES,
            "--flat=" + flat,
            "--seed=2",
            "--output",
            truth,
            "--stack",
            stack)
        .assertSucceeded();
    Run.of("detect", "--input", stack, "--diameter=5", "--output", centers).assertSucceeded();
    Run link = Run.of("link", "--input", centers, "--output", found).assertSucceeded();
    assertEquals("", link.err());
    compareTracks(TrackFiles.read(truth).list(), TrackFiles.read(found));
    compareTimelines(timeline(truth), timeline(found));
  }

  private static void compareTracks(List<Track> truth, Tracks linked) {
    // A false detection stays a lone spot, which the medusa leaves out.
    List<Track> found = linked.list().stream().filter(track -> !linked.isLone(track)).toList();
    assertAtMost(5, linked.list().size() - found.size(), "number of false spots");
    assertEquals(CELLS, found.size());
    Set<String> matched = new HashSet<>();
    double squares = 0;
    for (Track track : found) {
      Track twin =
          truth.stream()
              .min(Comparator.comparingDouble(other -> square(other.first(), track.first())))
              .orElseThrow();
      assertTrue(matched.add(twin.name()));
      assertEquals(FRAMES, track.spots().size());
      for (int frame = 0; frame < FRAMES; frame++) {
        Spot spot = track.spots().get(frame);
        assertEquals(twin.first().type(), spot.type());
        double square = square(twin.spots().get(frame), spot);
        assertTrue(square < 1, () -> spot + " is not on the true track " + twin.name());
        squares += square;
      }
    }
    assertAtMost(0.3, Math.sqrt(squares / (CELLS * FRAMES)), "RMS error of the centers");
  }

  private static void compareTimelines(List<String[]> truth, List<String[]> found) {
    assertEquals(3 * FRAMES + 1, truth.size());
    assertEquals(truth.size(), found.size());
    List<String> header = List.of(truth.get(0));
    for (String column : new TreeSet<>(BOUNDS.keySet())) {
      int c = header.indexOf(column);
      double total = 0;
      double errors = 0;
      for (int row = 1; row < truth.size(); row++) {
        assertEquals(List.of(truth.get(row)).subList(0, 2), List.of(found.get(row)).subList(0, 2));
        int count = Integer.parseInt(truth.get(row)[c]);
        total += count;
        errors += Math.abs(count - Integer.parseInt(found.get(row)[c]));
      }
      double error = errors / (column.endsWith("contacts") ? total : truth.size() - 1);
      assertAtMost(BOUNDS.get(column), error, "error of " + column);
    }
  }

  private List<String[]> timeline(Path tracks) throws IOException {
    Path results = folder.resolve("results");
    Run.of("sorting", "--input", tracks, "--radius=7", "--output", results).assertSucceeded();
    return Files.readAllLines(results.resolve("timeline.csv")).stream()
        .map(line -> line.split(","))
        .toList();
  }

  private static void assertAtMost(double bound, double value, String name) {
    if (Boolean.getBoolean("figures")) {
      System.out.println("figure: " + name + " " + value);
    }
    assertTrue(value <= bound, name + " is " + value);
  }

  private static double square(Spot a, Spot b) {
    return Math.pow(a.x() - b.x(), 2) + Math.pow(a.y() - b.y(), 2) + Math.pow(a.z() - b.z(), 2);
  }
}
