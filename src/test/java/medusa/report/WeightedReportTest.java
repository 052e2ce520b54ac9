package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.SortingSettings;
import medusa.kinetic.Radius;
import medusa.spacetime.Replays;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightedReportTest {
  @TempDir Path folder;

  /**
   * A cell that shrinks from 8 to 4 beside one that grows from 1 to 3, and one that is hidden at
   * first.
   */
  private Browser open() throws IOException {
    Tracks tracks =
        Tracks.of(
                List.of(
                    Replays.track("large", "a", 0, 0, 0, 0, 0, 0, 0),
                    Replays.track("small", "b", 0, 10, 0, 0, 10, 0, 0),
                    Replays.track("hidden", "b", 0, 0, 5, 0, 0, 5, 0)))
            .withRadii(
                Map.of(
                    "large",
                    new double[] {8, 4},
                    "small",
                    new double[] {1, 3},
                    "hidden",
                    new double[] {1, 1}));
    SortingResult result =
        SortingAnalysis.run(tracks, SortingSettings.of(Radius.weighted(0)), 1, Progress.NONE);
    return Browser.open(
        SortingReport.files(result, "three", "", Map.of(), result.warnings(), List.of()), folder);
  }

  @Test
  void thePlayerGivesEachBallItsRadiusAndThePageTellsTheModel() throws IOException {
    Browser browser = open();
    // The page keeps its classes to itself.
    StringBuilder classes = new StringBuilder();
    for (String name : List.of("unpack.js", "movie.js")) {
      try (InputStream script = Player.class.getResourceAsStream(name)) {
        classes.append(new String(script.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    String radii =
        """
        const movie = new Movie(JSON.parse(document.getElementById('player-data').text).movie);
        const found = [];
        for (const time of [0, 0.25, 1])
          movie.forEachAt(time, (cell, x, y, z, radius) =>
            found.push(movie.data.names[cell][0] + Math.round(10 * movie.data.step * radius)));
        return found.join();
        """;
    assertEquals("h10,l80,s10,h10,l70,s15,h10,l40,s30", browser.run(classes + radii));
    String findings = browser.texts("#findings").get(0);
    for (String part :
        List.of(
            "as balls with radii from 1 to 8",
            "The cells are taken as",
            "hide track hidden in frame 0")) {
      assertTrue(findings.contains(part), findings);
    }
    assertTrue(browser.texts("#methods").get(0).contains("restricted power cell"));
    browser.assertQuiet();
  }
}
