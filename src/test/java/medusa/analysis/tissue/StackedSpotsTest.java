package medusa.analysis.tissue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.cli.Run;
import medusa.results.Summary;
import medusa.results.saved.SavedResults;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StackedSpotsTest {
  /** 200 cells of random type that jiggle on a square grid. */
  private static List<Track> mixed(int frames) {
    Random random = new Random(5);
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < 200; cell++) {
      String type = random.nextBoolean() ? "A" : "B";
      List<Spot> spots = new ArrayList<>();
      for (int frame = 0; frame < frames; frame++) {
        spots.add(
            new Spot(
                frame,
                10 * (cell % 14) + random.nextGaussian(),
                10 * (cell / 14) + random.nextGaussian(),
                0,
                type));
      }
      tracks.add(new Track("" + cell, "", spots));
    }
    return tracks;
  }

  private static Tracks doubled(int frames) {
    List<Track> tracks = mixed(frames);
    IntStream.range(0, 60)
        .forEach(i -> tracks.add(new Track("copy" + i, "", tracks.get(3 * i).spots())));
    return Tracks.of(tracks);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6})
  void aTrackThatIsListedTwiceIsKeptOnce(int frames) {
    assertEquals(mixed(frames), new StackedSpots(doubled(frames)).removed().orElseThrow().list());
  }

  @Test
  void parkedSpotsBecomeGaps() {
    Tracks parked =
        Tracks.of(
            mixed(3).stream()
                .map(
                    track ->
                        track.name().length() > 1
                            ? track
                            : new Track(
                                track.name(),
                                "",
                                List.of(track.first(), new Spot(1, 0, 0, 0, "A"), track.last())))
                .toList());
    StackedSpots stacked = new StackedSpots(parked);
    assertEquals(590, stacked.removed().orElseThrow().spotCount());
    assertTrue(stacked.warning(true).orElseThrow().startsWith("10 spots lie at the same place"));
  }

  @Test
  void newbornSistersAreTwoCells() {
    List<Track> tracks = mixed(1);
    for (Track mother : mixed(1)) {
      Spot at = mother.last();
      for (int side : new int[] {-1, 1}) {
        tracks.add(
            new Track(
                mother.name() + "_" + side,
                mother.name(),
                List.of(
                    new Spot(1, at.x(), at.y(), 0, ""),
                    new Spot(2, at.x() + side, at.y(), 0, ""))));
      }
    }
    assertTrue(new StackedSpots(Tracks.of(tracks)).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 10})
  void walkersMeetByChanceOnAGridOfVoxels(int frames) {
    Random random = new Random(frames);
    int[][] at = new int[400][];
    Arrays.setAll(at, cell -> new int[] {random.nextInt(30), random.nextInt(30)});
    Tracks tracks =
        Movies.of(
            400,
            frames,
            (cell, frame) ->
                new double[] {
                  0.3 * (at[cell][0] += random.nextInt(3) - 1),
                  0.3 * (at[cell][1] += random.nextInt(3) - 1),
                  0
                });
    assertTrue(
        tracks.spots().map(spot -> List.of(spot.frame(), spot.x(), spot.y())).distinct().count()
            < 0.9 * tracks.spotCount());
    assertTrue(new StackedSpots(tracks).isEmpty());
  }

  @Test
  void doubledTracksGiveAWarningAndNoFinding(@TempDir Path folder) throws IOException {
    StringBuilder table = new StringBuilder("track,frame,x,y,type\n");
    doubled(3)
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
                                        spot.type()))));
    Path input = Files.writeString(folder.resolve("doubled.csv"), table);
    for (String radius : List.of("auto", "8")) {
      Path output = folder.resolve(radius);
      Run.of("sorting", "--input", input, "--output", output, "--radius", radius, "--report", false)
          .assertSucceeded();
      Summary summary = SavedResults.open(output, Progress.NONE).summary();
      assertTrue(summary.text("warnings").startsWith("60 tracks lie at the same place"));
      assertEquals(radius.equals("auto") ? "no evidence" : "not tested", summary.text("verdict"));
    }
  }
}
