package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.analysis.features.Feature;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.SortingSettings;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the bars, ribbons and findings of a report light. */
class HighlightsTest {
  @TempDir Path folder;

  private static SortingResult analyze(Tracks tracks, double radius) {
    SortingSettings settings = new SortingSettings(Radius.fixed(radius), 19, 1, false);
    return SortingAnalysis.run(tracks, settings, 1, Progress.NONE);
  }

  private Browser open(SortingResult result) throws IOException {
    return Browser.open(
        SortingReport.files(result, "", "", Map.of(), List.of(), List.of()), folder);
  }

  /** For each thing to click, how many of its cells the player's own code finds at its time. */
  private static List<?> litCounts(Browser browser) throws IOException {
    StringBuilder classes = new StringBuilder();
    for (String name : List.of("unpack.js", "movie.js")) {
      try (InputStream script = Player.class.getResourceAsStream(name)) {
        classes.append(new String(script.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return (List<?>)
        browser.run(
            classes
                + """
                const data = JSON.parse(document.getElementById("player-data").text);
                const movie = new Movie(data.movie);
                return data.picks.map((pick) => {
                  const lit = new Set([...unpackSet(pick.cells), ...unpackSet(pick.core)]);
                  let count = 0;
                  movie.forEachAt(pick.time, (cell) => (count += lit.has(cell)));
                  return count;
                });
                """);
  }

  @ParameterizedTest
  @EnumSource(names = {"WANDERING", "FLAT_LINEAGES", "LINEAGES"})
  void whateverCanBeClickedLightsCellsThatAreThere(Movies kind) throws IOException {
    Browser browser = open(analyze(kind.make(new Random(1)), 7));
    List<?> counts = litCounts(browser);
    assertTrue(counts.size() > 30);
    assertFalse(counts.contains(0L));
    assertEquals(List.of(), browser.texts("#figure-cluster-graph g:not([data-pick]) > title"));
    assertEquals(List.of(), browser.texts("[id^=figure-barcode] :not([data-pick]) > title"));
  }

  @Test
  void theCellsOfABarsEndsAreThoseThatTheReductionTraced() {
    SortingResult result = analyze(Movies.wandering(new Random(3), 120, 3, 0), 6);
    int compared = 0;
    for (Feature feature : result.features().list()) {
      BarCells cells = new BarCells(result, feature.type(), false);
      Bar bar = feature.bar();
      if (bar.birth() % 1 > 0 && bar.death() % 1 > 0) {
        assertEquals(set(feature.birthCells()), set(cells.atBirth(bar)), bar::toString);
        assertEquals(set(feature.deathCells()), set(cells.atDeath(bar)), bar::toString);
        compared++;
      }
    }
    assertTrue(compared > 3, "only " + compared);
  }

  private static Set<Integer> set(int[] cells) {
    return Arrays.stream(cells).boxed().collect(Collectors.toSet());
  }

  private static Track track(String name, String type, int frames, IntFunction<double[]> place) {
    return new Track(
        name,
        "",
        IntStream.range(0, frames).mapToObj(t -> Movies.spot(t, place.apply(t), type)).toList());
  }

  private static String click(Browser browser, String selector, String start) {
    browser.run(
        "[...document.querySelectorAll(arguments[0] + ' [data-pick]')].find(e => (e.textContent ||"
            + " e.parentNode.textContent).startsWith(arguments[1])).dispatchEvent(new"
            + " Event('click'))",
        selector,
        start);
    return browser.find(".names").getText();
  }

  @Test
  void aBriefSplitLightsThePartThatSplitsOffAlsoInTheImageBarcode() throws IOException {
    // The last two cells are more than 2 away from the others from time 0.8 to 1.2.
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      int x = i;
      tracks.add(
          track(
              "c" + i,
              i == 0 ? "other" : "own",
              3,
              t -> new double[] {x + (x > 3 && t == 1 ? 1.25 : 0), 0.01 * x * x, 0}));
    }
    Browser browser = open(analyze(Tracks.of(tracks), 1));
    Map.of(
            "barcode",
            "all cells",
            "barcode-type-2",
            "own",
            "image-barcode-type-2",
            "own among all cells")
        .forEach(
            (figure, owner) ->
                assertEquals(
                    "Tracks: c4, c5.",
                    click(
                        browser,
                        "#figure-" + figure,
                        "A cluster of " + owner + ", from time 0.8 to")));
  }

  /** A ring of 24 cells, one of which leaves it in frame 3 if it leaks. */
  private static List<Track> ring(boolean leaks) {
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      int cell = i;
      double angle = Math.PI * i / 12;
      tracks.add(
          track(
              "r" + i,
              "ring",
              7,
              t -> {
                double far = 4 + 0.01 * (cell % 3) + (leaks && cell == 0 && t == 3 ? 2 : 0);
                return new double[] {far * Math.cos(angle), far * Math.sin(angle), 0};
              }));
    }
    return tracks;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLumenCanBeShownAlsoIfItLeaks(boolean leaks) throws IOException {
    SortingResult result = analyze(Tracks.of(ring(leaks)), 0.75);
    assertEquals(
        !leaks,
        FindingChecks.find(result.findings(), FindingKind.LUMEN).numbers().containsKey("birth"));
    Browser browser = open(result);
    assertTrue(click(browser, "#findings", "The cells surround").endsWith(" and 12 more."));
    assertTrue(click(browser, "#barcodes", "All cells: ").endsWith(" and 12 more."));
  }

  @Test
  void aShellAndAnEngulfedTypeCanBeShown() throws IOException {
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < 49; i++) {
      double[] place = {i % 7, i / 7, 0};
      boolean inside = Math.abs(place[0] - 3) < 2 && Math.abs(place[1] - 3) < 2;
      tracks.add(track("c" + i, inside ? "core" : "skin", 3, t -> place));
    }
    SortingSettings settings = SortingSettings.of(Radius.fixed(0.9));
    Browser browser = open(SortingAnalysis.run(Tracks.of(tracks), settings, 1, Progress.NONE));
    for (String start : List.of("Cells of type skin form", "Type skin engulfs")) {
      browser.find(".types label:last-child input").click();
      String names = click(browser, "#findings", start);
      assertTrue(names.endsWith("Within: c16, c17, c18, c23, c24, c25, c30, c31, c32."), names);
      assertTrue(browser.find(".types label:last-child input").isSelected());
    }
  }
}
