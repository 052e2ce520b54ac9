package medusa.pipeline.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.cli.Stacks;
import medusa.io.TrackFiles;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.pipeline.QuietLog;
import medusa.tracking.linking.LinkOptions;
import medusa.tracks.MovieTime;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is known of time, length and levels survives each command that writes spots. */
class UnitsAndMarkersTest extends Commands {
  /** Three nuclei in channel 1, of which the middle one is bright in channel 2. */
  private Path stack() {
    ImagePlus image = Stacks.blank(3, 1, 2);
    for (int frame = 0; frame < 3; frame++) {
      for (int x : new int[] {15, 40, 65}) {
        Stacks.glow(image, 2 * frame + 1, x + frame, 20, 1000);
        Stacks.glow(image, 2 * frame + 2, x + frame, 20, x == 40 ? 1000 : x);
      }
    }
    image.getCalibration().frameInterval = 10;
    image.getCalibration().setTimeUnit("min");
    image.getCalibration().setUnit("micron");
    return Stacks.save(image, folder.resolve("stack.tif"));
  }

  private Tracks read(String name) {
    return TrackFiles.read(folder.resolve(name));
  }

  private void assertSummaryHas(String... rows) throws IOException {
    List<String> summary = lines("out/summary.csv");
    assertTrue(summary.containsAll(List.of(rows)), summary::toString);
  }

  @Test
  void aStacksUnitsAndMeansGoThroughEveryStep() throws IOException {
    for (int round = 0; round < 2; round++) {
      run("detect", stack(), "centers.csv", "--diameter=8 --channel=1").assertSucceeded();
      run("link", folder.resolve("centers.csv"), "tracks.xml", "").assertSucceeded();
      run("import", folder.resolve("tracks.xml"), "tracks.csv", "").assertSucceeded();
    }
    assertEquals(
        "track,frame,x,y,z,type,parent,spot_radius,mean_1,mean_2,time_min,unit",
        lines("tracks.csv").get(0));
    assertEquals(
        Set.copyOf(column("centers.csv", "mean_2")), Set.copyOf(column("tracks.csv", "mean_2")));
    assertEquals(MovieTime.of(10, "min"), read("tracks.csv").time());
    assertEquals("µm", read("tracks.csv").unit());
  }

  @Test
  void aLabelMovieKeepsItsInterval() {
    ImagePlus labels = Stacks.blank(2, 1, 1);
    for (int plane = 1; plane <= 2; plane++) {
      Stacks.label(labels, plane, 10, 20, 7);
      Stacks.label(labels, plane, 40, 20, 8);
    }
    labels.getCalibration().frameInterval = 90;
    Stacks.save(labels, folder.resolve("labels.tif"));
    assertEquals(MovieTime.of(90, "s"), read("labels.tif").time());
  }

  @Test
  void sortingTakesAStacksTimeAndTheNamedChannel() throws IOException {
    Run run =
        run(
            "sorting",
            stack(),
            "out",
            "--diameter=8 --channel=1 --types=mean_2 --cutoff=100 --marker=2 --report=false");
    assertFalse(run.assertSucceeded().err().contains("no effect"), run.err());
    assertSummaryHas(
        "time_unit,min",
        "frame_interval,10",
        "time_origin,0",
        "marker,2",
        "types,mean_2",
        "cutoff,100");
    assertHolds(lines("out/tracks.csv").get(0), "radius,mean_2,time_min,unit");
    read("out/tracks.csv")
        .spots()
        .forEach(spot -> assertEquals(Math.abs(spot.x() - 41) < 5 ? "high" : "low", spot.type()));
    run("sorting", stack(), "out", "--diameter=8 --marker=3")
        .assertRefused("--marker", "no channel");
    run("sorting", stack(), "out", "--diameter=8 --where=x>3")
        .assertRefused("--where needs a table");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', 0.1, h, 24.05",
    "--interval=1s --unit=um --voxel=2:2, µm, 1, s, 0",
    "--interval=0.25days --unit=Å, Å, 0.25, d, 0",
    "--interval=6min, '', 6, min, 1443"
  })
  void whatIsWrittenReadsBackInTheSameUnits(
      String options, String length, double interval, String unit, double origin)
      throws IOException {
    Path table =
        write("in.csv", "track,hours,x,y,Area\na,24.05,0,0,1\na,24.15,1,0,2\na,24.35,2,0,3\n");
    for (String name : List.of("out.csv", "out.xml")) {
      run(
              "import",
              table,
              name,
              (options.replace(':', ',') + " --marker=Area --columns=radius:none").strip())
          .assertSucceeded();
      assertEquals(new MovieTime(interval, unit, origin), read(name).time());
      assertEquals(length, read(name).unit());
      assertFalse(read(name).hasRadii());
      run("import", folder.resolve(name), "again.csv", "").assertSucceeded();
      assertEquals(List.of("1", "2", "3"), column("again.csv", "marker_Area"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--interval=10, states no unit of time",
    "--interval=10m, --interval must be",
    "--interval=0min, --interval must be",
    "--interval=min, --interval must be",
    "--unit=0.5, --unit must be",
    "--unit=min, --unit must be",
    "'--cutoff=2,1', rising order"
  })
  void anOptionThatCannotBeMeantIsRefused(String option, String part) throws IOException {
    run("import", write("in.csv", "frame,x,y\n0,0,0\n1,1,0\n"), "out.csv", option)
        .assertRefused(part);
  }

  @Test
  void marksAndLevelsFollowTheirSpotsThroughLinking() throws IOException {
    StringBuilder text = new StringBuilder("t_min,x,y,gfp,state\n");
    for (int frame = 0; frame < 12; frame++) {
      for (int cell = 0; cell < 4; cell++) {
        // Cell 0 flashes once, cell 1 turns on for good, and cell 3 dies.
        boolean bright = cell == 0 && frame == 4 || cell == 1 && frame >= 6;
        text.append(
            "%d,%d,%d,%d,%s\n"
                .formatted(
                    5 * frame,
                    20 * cell,
                    frame % 2,
                    bright ? 90 : 10,
                    cell == 3 && frame > 8 ? "dead" : ""));
      }
    }
    ReadOptions reading =
        new ReadOptions(null, "gfp")
            .withMarkers(InputOptions.parseMarkers("", "50"))
            .withWhere(RowCondition.parse("state!=dead"));
    InputOptions options =
        new InputOptions(
            reading,
            new LinkingStep(LinkOptions.DEFAULTS, 1),
            new BoxOption("auto", "auto"),
            DetectionOptions.of(DetectionOptions.Appearance.USUAL),
            1);
    Tracks tracks =
        MovieInput.toFollow(
                Input.ofFile(write("in.csv", text.toString())),
                options,
                true,
                new QuietLog(() -> false))
            .tracked()
            .tracks();
    assertEquals(4, tracks.list().size());
    assertEquals(MovieTime.of(5, "min"), tracks.time());
    for (Track track : tracks.list()) {
      for (int frame = 0; frame < 12; frame++) {
        assertEquals(
            track.first().x() == 20 && frame >= 6 ? "high" : "low",
            track.spots().get(frame).type());
        assertEquals(track.first().x() == 60 && frame > 8, tracks.isExcluded(track, frame));
      }
    }
  }
}
