package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingSettings;
import medusa.kinetic.Radius;
import medusa.space.Lattice;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeriodicReportTest {
  @TempDir Path folder;

  /** A sheet of 5 by 5 cells that fills its box, and moves by 1 along x in each frame. */
  private Browser open() throws IOException {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < 25; cell++) {
      int column = cell % 5;
      int row = cell / 5;
      String type = row == 0 ? "strand" : cell == 12 ? "speck" : "rest";
      tracks.add(
          new Track(
              "c" + cell,
              "",
              IntStream.range(0, 4)
                  .mapToObj(t -> Movies.spot(t, new double[] {(column + t) % 5, row, 0}, type))
                  .toList()));
    }
    Lattice box = Lattice.ofEdges(new double[3], new double[] {5, 0, 0, 0, 5, 0});
    SortingSettings settings = SortingSettings.of(Radius.fixed(0.8));
    return Browser.open(
        SortingReport.files(
            SortingAnalysis.run(Tracks.of(tracks).in(box), settings, 1, Progress.NONE),
            "sheet",
            "",
            Map.of(),
            List.of(),
            List.of()),
        folder);
  }

  @Test
  void aCellLeavesThePlayersBoxByOneFaceAndComesBackByTheOther() throws IOException {
    Browser browser = open();
    // The page keeps its classes to itself.
    StringBuilder classes = new StringBuilder();
    for (String name : List.of("unpack.js", "box.js", "movie.js")) {
      try (InputStream script = Player.class.getResourceAsStream(name)) {
        classes.append(new String(script.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    Object places =
        browser.run(
            classes
                + "const movie = new"
                + " Movie(JSON.parse(document.getElementById('player-data').text).movie); const {"
                + " step, names, box } = movie.data; const found = []; for (const time of [0, 0.5,"
                + " 1, 1.5, 2, 2.5]) movie.forEachAt(time, (cell, x) => names[cell] === 'c3' &&"
                + " found.push(Math.round(10 * step * (x - box.origin[0])))); return [...found,"
                + " box.lines.length].join()");
    assertEquals("30,35,40,45,0,5,4", places);
    browser.assertQuiet();
  }

  @Test
  void thePageTellsWhatPercolatesAndWhatFillsTheBox() throws IOException {
    Browser browser = open();
    assertEquals(
        "all cells|100 %|0|2|x, y|rest|100 %|0|1|x|speck|never||||strand|100 %|0|1|x",
        String.join("|", browser.texts("#percolation tbody tr > *")));
    assertTrue(
        browser.texts("#figure-barcode rect title").stream()
            .anyMatch(text -> text.startsWith("A filling of all cells, from time 0 to 3.")));
    browser.assertQuiet();
  }
}
