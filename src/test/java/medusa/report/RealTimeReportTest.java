package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import medusa.Sentences;
import medusa.Shared;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import org.junit.jupiter.api.Test;

/** Each kind of input gives a report in its own units, with no option on units. */
class RealTimeReportTest extends Commands {
  @Test
  void aStackWithTenMinutesBetweenFrames() throws IOException {
    ImagePlus movie = IJ.openImage("sample-data/flat-movie.tif");
    movie.getCalibration().frameInterval = 10;
    movie.getCalibration().setTimeUnit("min");
    Path input = folder.resolve("movie.tif");
    new FileSaver(movie).saveAsTiff(input.toString());
    int last = movie.getNFrames() - 1;
    check(
        input,
        "--diameter 5",
        "min",
        "for " + 10 * last + " min, through",
        "that are 10 min apart");
    assertEquals(String.valueOf(10 * last), last(column("out/timeline.csv", "time")));
  }

  @Test
  void aTableInHours() throws IOException {
    StringBuilder table = new StringBuilder("track,time (h),x,y,type\n");
    for (Track track : TrackFiles.read(Path.of("sample-data/flat-tracks.csv")).list()) {
      for (Spot spot : track.spots()) {
        List<?> row =
            List.of(track.name(), 24 + spot.frame() / 4.0, spot.x(), spot.y(), spot.type());
        table.append(String.join(",", row.stream().map(String::valueOf).toList())).append('\n');
      }
    }
    check(write("hours.csv", table.toString()), "", "h", "that are 0.25 h apart", "at 24 h, ");

    Browser browser = Browser.open(folder.resolve("out/report.html"));
    int first = Integer.parseInt(column("out/timeline.csv", "frame").get(0));
    String move = "const s = document.querySelector('input.time'); s.value = arguments[0];";
    browser.run(move + "s.dispatchEvent(new Event('input'))", first + 3);
    browser.settle();
    assertEquals(List.of("24.75 h (frame " + (first + 3) + ")"), browser.texts(".clock"));
    browser.assertQuiet();
  }

  @Test
  void aTrackMateFileInMinutes() throws IOException {
    Path input = Shared.file("data/tracks/celegans-early-3d-trackmate7.xml");
    check(
        input,
        "",
        "min",
        "for 32 min, through 17 frames that are 2 min apart",
        "32 min (frame 16)");
  }

  private static String last(List<String> column) {
    return column.get(column.size() - 1);
  }

  private void check(Path input, String options, String unit, String... parts) throws IOException {
    Run run = run("sorting", input, "out", options).assertSucceeded();
    String page = text(folder.resolve("out/report.html"));
    assertHolds(page, parts);
    assertHolds(page, "Time (" + unit + ")", "per cell and " + unit, "neighbors per " + unit);
    Sentences.assertRealTimes(page);
    try (Stream<Path> figures = Files.list(folder.resolve("out/figures"))) {
      for (Path figure : figures.toList()) {
        Sentences.assertRealTimes(text(figure));
      }
    }
    Sentences.assertRealTimes(String.join(" ", lines("out/findings.csv")));
    assertHolds(run.out(), "neighbors per " + unit);
  }

  /** All but the code, and so also the tooltips and what a click on a bar tells. */
  private static String text(Path file) throws IOException {
    return Files.readString(file).replaceAll("(?s)<script type=\"module\">.*?</script>", "");
  }
}
