package medusa.results.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;
import medusa.Movies;
import medusa.Saving;
import medusa.Sentences;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.pipeline.QuietLog;
import medusa.pipeline.sorting.ShowRun;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.tracks.MovieTime;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The units of a movie come back with its results. */
class SavedTimeTest extends Commands {
  private static final MovieTime TIME = MovieTime.of(0.25, "h").withOrigin(6);

  private Path saved(MovieTime time, String options) {
    Path input = folder.resolve("cells.csv");
    TrackFiles.write(Movies.WANDERING.make(new Random(1)).withTime(time), input);
    run("sorting", input, "out", "--shuffles 40 --report false --unit µm " + options)
        .assertSucceeded();
    return folder.resolve("out");
  }

  private Path saved(MovieTime time) {
    return saved(time, "--radius 7");
  }

  private static SavedResults open(Path results) {
    return SavedResults.open(results, Progress.NONE);
  }

  private static void setInterval(Path results, String value) throws IOException {
    Path summary = results.resolve(Summary.FILE);
    Files.writeString(
        summary,
        Files.readString(summary).replaceFirst("frame_interval,.*", "frame_interval," + value));
  }

  @Test
  void theUnitsAndTheRealColumnsComeBack() throws IOException {
    SavedResults saved = open(saved(TIME, "--radius 7 --labelstack true"));
    assertEquals(TIME, saved.tracks().time());
    assertEquals("µm", saved.tracks().unit());
    assertEquals("1", saved.summary().text(Summary.FORMAT));
    for (Table table : SavedAnalysisTables.of(saved.analysis())) {
      Saving.table(table, folder.resolve("again.csv"));
      assertEquals(lines("out/" + table.name() + ".csv").get(0), lines("again.csv").get(0));
    }
    assertScaled("features", "birth", "real_birth", 0.25, 6);
    assertScaled("features", "death", "real_death", 0.25, 6);
    assertScaled("contact_times", "duration", "real_duration", 0.25, 0);
    assertScaled("timeline", "frame", "time", 0.25, 6);
    assertEquals(
        4 * Double.parseDouble(saved.summary().text("exchange_rate")),
        Double.parseDouble(saved.summary().text("exchange_rate_per_time")),
        1e-7);
    Calibration labels = IJ.openImage(folder.resolve("out/cells.tif").toString()).getCalibration();
    assertEquals(TIME.withOrigin(0), MovieTime.of(labels.frameInterval, labels.getTimeUnit()));
  }

  private void assertScaled(String table, String inFrames, String real, double factor, double shift)
      throws IOException {
    List<String> frames = column("out/" + table + ".csv", inFrames);
    List<String> times = column("out/" + table + ".csv", real);
    assertTrue(frames.size() > 3);
    for (int i = 0; i < frames.size(); i++) {
      assertEquals(
          shift + factor * Double.parseDouble(frames.get(i)),
          Double.parseDouble(times.get(i)),
          1e-7);
    }
  }

  /**
   * A third of a minute is rounded in the summary, the timeline and the tracks, each in its way.
   */
  @ParameterizedTest
  @EnumSource(names = {"SEMICOLONS_AND_DECIMAL_COMMAS", "SORTED", "FOUR_DIGITS", "TWO_DECIMALS"})
  void aSpreadsheetKeepsTheTime(Spreadsheet spreadsheet) throws IOException {
    Path results = saved(MovieTime.of(1 / 3.0, "min").withOrigin(100 / 7.0));
    try (Stream<Path> files = Files.list(results)) {
      for (Path file : files.toList()) {
        spreadsheet.save(file);
      }
    }
    MovieTime time = open(results).analysis().replay().tracks().time();
    assertEquals("min", time.unit());
    assertEquals(1 / 3.0, time.interval(), 0.005);
    assertEquals(100 / 7.0, time.origin(), 0.005);
  }

  @Test
  void anIntervalThatIsNotTheTimelinesIsNotBelieved() throws IOException {
    Path results = saved(TIME);
    setInterval(results, "0.75");
    Run.of("show", "--input", results)
        .assertRefused("timeline.csv", "frame_interval", "7.5 h and not at 6.5");
    setInterval(results, "0.00");
    assertEquals(MovieTime.FRAMES, open(results).tracks().time());
    Sentences.assertSays(open(results).warnings(), "0.00 h", "open in frames");
  }

  @Test
  void anExportTellsTheTimeAndKeepsItsSeriesInFrames() throws IOException {
    run("export", saved(TIME), "shapes", "--meshes false --lifetimes false --solid false")
        .assertSucceeded();
    assertTrue(
        lines("shapes/summary.csv")
            .containsAll(
                List.of("unit,µm", "time_unit,h", "frame_interval,0.25", "time_origin,6")));
    assertHolds(Files.readString(folder.resolve("shapes/cells.pvd")), "timestep=\"3\"");
  }

  @Test
  void showTakesAFrameOrARealTime() {
    Path results = saved(TIME);
    assertEquals(2.5, frame(results, "2.5"));
    assertEquals(2, frame(results, "6.5h"));
    assertEquals(3, frame(results, "405 minutes"));
    assertEquals(0.5, frame(results, "6.125 h"));
    Run.of("show", "--input", results, "--time", "2h")
        .assertRefused("from 0 to 3, or a time from 6 to 6.75 h", "2h");
    Run.of("show", "--input", results, "--time", "2 parsecs").assertRefused("--time", "75min");
    Run.of("show", "--input", saved(MovieTime.FRAMES), "--time", "2h")
        .assertRefused("no real times");
  }

  private static double frame(Path results, String time) {
    return ShowRun.run(
            ShowRun.Options.parse(results, time, OptionalLong.empty()), new QuietLog(() -> false))
        .frame();
  }
}
