package medusa.analysis.tissue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.Sentences;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.SortingSettings;
import medusa.cli.Run;
import medusa.kinetic.Radius;
import medusa.kinetic.SpecimenMotion;
import medusa.results.saved.SavedResults;
import medusa.space.Vector3;
import medusa.spacetime.Snapshot;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurningTest {
  private static final int FRAMES = 5;

  /** Cells at rest on a specimen that turns and drifts by jerks. A flat one lies at z = 0.1. */
  private static Vector3 place(int cell, int frame, boolean flat, double degrees) {
    Random random = new Random(new Random(cell).nextLong());
    int side = flat ? 8 : 4;
    Vector3 rest =
        new Vector3(cell % side, cell / side % side, cell / side / side)
            .times(10)
            .plus(new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
    Vector3 axis = flat ? new Vector3(0, 0, -1) : new Vector3(1, 2, 3).unit();
    Vector3 moved =
        rest.turned(axis, Math.toRadians(degrees * frame))
            .plus(new Vector3(9 * (frame % 2), frame, 0));
    return flat ? moved.with(2, 0.1) : moved;
  }

  private static List<Track> specimen(boolean flat, double degrees) {
    return specimen((cell, frame) -> place(cell, frame, flat, degrees));
  }

  /** Every seventh track misses a frame. */
  private static List<Track> specimen(BiFunction<Integer, Integer, Vector3> places) {
    return IntStream.range(0, 64)
        .mapToObj(
            cell ->
                new Track(
                    "" + cell,
                    "",
                    IntStream.range(0, FRAMES)
                        .filter(frame -> cell % 7 > 0 || frame != 2)
                        .mapToObj(
                            frame -> Movies.spot(frame, places.apply(cell, frame).toArray(), ""))
                        .toList()))
        .toList();
  }

  private static SortingResult analyze(Tracks tracks, ModelChoice model) {
    return SortingAnalysis.run(tracks, new SortingSettings(model, 0, 1, false), 1, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({"false,30", "true,30", "false,170", "true,1", "false,0"})
  void aSpecimenThatTurnsOrDriftsExchangesNoNeighbors(boolean flat, double degrees) {
    SortingResult result = analyze(Tracks.of(specimen(flat, degrees)), ModelChoice.AUTO);
    // The fitted radius changes a little in the frame that some tracks miss, also at rest.
    SortingResult atRest =
        analyze(Tracks.of(specimen((cell, frame) -> place(cell, 0, flat, 0))), ModelChoice.AUTO);
    assertEquals(atRest.headline().get("exchange_rate"), result.headline().get("exchange_rate"));
    Tracks whole =
        Movies.of(64, FRAMES, (cell, frame) -> place(cell, frame, flat, degrees).toArray());
    assertEquals(0.0, analyze(whole, ModelChoice.AUTO).headline().get("exchange_rate"));
    assertEquals(flat ? 2 : 3, result.medusa().dimension());
    assertEquals(List.of(), result.warnings());
    Sentences.assertSays(
        result.sentences(),
        degrees > 0 ? "turns by up to " + (int) degrees + " degrees" : "drifts unevenly");
    List<Snapshot.Cell> between = result.medusa().snapshot(1.5).cells();
    for (Snapshot.Cell cell : result.medusa().snapshot(2).cells()) {
      int number = Integer.parseInt(cell.track());
      Vector3 truth = place(number, 2, flat, degrees);
      assertEquals(0, cell.center().minus(truth).length(), number % 7 > 0 ? 0 : 1e-6);
      assertEquals(
          truth.minus(place(1, 2, flat, degrees)).length(),
          between.get(number).center().minus(between.get(1).center()).length(),
          1e-6);
    }
  }

  @Test
  void wrongLinksDaughtersAndNewcomersDoNotBendTheFit() {
    List<Track> tracks = new ArrayList<>(specimen(false, 30));
    for (int i = 0; i < 15; i++) {
      tracks.add(
          new Track(
              "stray" + i,
              "",
              List.of(new Spot(1, 90 + i, 3 * i, 0, ""), new Spot(2, -80, 7 * i, 50, ""))));
      tracks.add(
          new Track("daughter" + i, "stray" + i / 2, List.of(new Spot(3, 5 * i, 200, 0, ""))));
    }
    assertEquals(30, new SpecimenMotion(Tracks.of(tracks)).largestTurn(), 1e-6);
  }

  @Test
  void aGivenRadiusKeepsStraightStepsAndWarns() {
    SortingResult result = analyze(Tracks.of(specimen(false, 30)), ModelChoice.of(Radius.fixed(7)));
    assertTrue((double) result.headline().get("exchange_rate") > 0.1);
    Sentences.assertSays(result.warnings(), "turns by up to 30 degrees");
  }

  @Test
  void wanderingCellsAndPeriodicBoxesDoNotTurn() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int depth = seed % 2;
      Tracks tracks =
          Movies.of(
              4 + seed / 4,
              4,
              (cell, frame) ->
                  new double[] {
                    10 * (cell % 4) + 2 * random.nextGaussian(),
                    10 * (cell / 4) + 2 * random.nextGaussian(),
                    depth * 2 * random.nextGaussian()
                  });
      assertEquals(0, new SpecimenMotion(tracks).largestTurn(), "seed " + seed);
    }
    assertEquals(
        0, new SpecimenMotion(Tracks.of(specimen(false, 30)).periodic(500, 0, 0)).largestTurn());
  }

  @Test
  void savedResultsReplayTheSameBetweenFrames(@TempDir Path folder) throws IOException {
    Tracks tracks = Tracks.of(specimen(false, 40));
    StringBuilder table = new StringBuilder("track,frame,x,y,z\n");
    tracks
        .list()
        .forEach(
            track ->
                track
                    .spots()
                    .forEach(
                        spot ->
                            table.append(
                                "%s,%s,%s,%s,%s\n"
                                    .formatted(
                                        track.name(),
                                        spot.frame(),
                                        spot.x(),
                                        spot.y(),
                                        spot.z()))));
    Path input = Files.writeString(folder.resolve("turning.csv"), table);
    Run.of("sorting", "--input", input, "--output", folder.resolve("out"), "--report", false)
        .assertSucceeded();
    Snapshot fresh = analyze(tracks, ModelChoice.AUTO).medusa().snapshot(1.5);
    Snapshot reopened =
        SavedResults.open(folder.resolve("out"), Progress.NONE).analysis().replay().snapshot(1.5);
    assertEquals(fresh.cells(), reopened.cells());
    assertArrayEquals(fresh.simplices(1), reopened.simplices(1));
  }
}
