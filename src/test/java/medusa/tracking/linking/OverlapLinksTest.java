package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import medusa.Shared;
import medusa.cli.Run;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageMovie;
import medusa.io.image.LabelTracks;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.tracking.detection.CellRuns;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.DetectionMethod;
import medusa.tracking.detection.Detector;
import medusa.tracking.detection.FrameSource;
import medusa.tracking.detection.SearchSettings;
import medusa.tracking.detection.TypeRule;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Label images of simulated colonies. With {@code -Dfigures=true}, it prints the manual's figures.
 */
class OverlapLinksTest {
  private static final boolean FIGURES = Boolean.getBoolean("figures");

  /** These are left to the figures. */
  private static final Set<Kind> LARGE =
      Set.of(
          Kind.MANY_RODS,
          Kind.RODS_IN_3D,
          Kind.LEAVING,
          Kind.FAST_RODS,
          Kind.BARREN,
          Kind.RODS_IN_STEP,
          Kind.ROUND,
          Kind.RESTLESS);

  enum Kind {
    RODS(colony -> {}),
    RODS_IN_STEP(
        colony -> {
          colony.unequal = 0;
          colony.snap = 0.4;
          colony.frames = 17;
        }),
    FAST_RODS(
        colony -> {
          colony.cycle = 3;
          colony.frames = 13;
          colony.side = 230;
        }),
    MANY_RODS(
        colony -> {
          colony.frames = 30;
          colony.side = 330;
        }),
    DRIFTING_RODS(
        colony -> {
          colony.drift = 2;
          colony.side = 260;
        }),
    FLAWED_RODS(
        colony -> {
          colony.missed = 0.03;
          colony.merged = 0.03;
          colony.cycle = 8;
          colony.frames = 26;
        }),
    ROUND(
        colony -> {
          colony.rods = false;
          colony.frames = 20;
        }),
    RODS_IN_3D(
        colony -> {
          colony.dimension = 3;
          colony.side = 110;
          colony.frames = 12;
        }),
    ROUND_IN_3D(
        colony -> {
          colony.dimension = 3;
          colony.rods = false;
          colony.side = 70;
        }),
    LEAVING(
        colony -> {
          colony.side = 80;
          colony.frames = 22;
        }),
    RESTLESS(
        colony -> {
          colony.rods = false;
          colony.wander = 0.8;
          colony.founders = 20;
          colony.spread = 7;
          colony.cycle = 15;
          colony.side = 240;
        }),
    SWIMMING(
        colony -> {
          colony.rods = false;
          colony.wander = 2;
          colony.founders = 20;
          colony.spread = 15;
          colony.cycle = 15;
          colony.side = 440;
        }),
    BARREN(
        colony -> {
          colony.rods = false;
          colony.wander = 0.5;
          colony.founders = 60;
          colony.spread = 7;
          colony.cycle = 1e9;
          colony.side = 120;
          colony.missed = 0.03;
        });

    private final Consumer<Colony> change;

    Kind(Consumer<Colony> change) {
      this.change = change;
    }

    Colony colony() {
      Colony colony = new Colony();
      change.accept(colony);
      return colony;
    }
  }

  /** The centers of a label image, and what linking takes. */
  record Segmented(List<Center> centers, FrameSource movie) {
    static Segmented of(ImagePlus image) {
      FrameSource movie =
          new ImageMovie(image, null, 1, new ReadLog("labels", "frame"), Progress.NONE);
      var search =
          new SearchSettings(
              DetectionMethod.LABELS, null, false, List.of(0), Double.NaN, Double.NaN);
      return new Segmented(
          Detector.run(movie, search, TypeRule.NONE, 1, Progress.NONE).centers(), movie);
    }

    LinkResult link(LinkOptions options, int threads) {
      var runs = CellRuns.of(movie, List.of(0), false, Progress.NONE);
      LabelMovie labels =
          new LabelMovie(
              movie.voxel(),
              frame ->
                  runs.apply(frame).stream()
                      .map(own -> new LabelMovie.Channel(own.size(), own.rows(), own.places()))
                      .toList());
      List<Track> lone = new ArrayList<>();
      centers.forEach(center -> lone.add(new Track("" + lone.size(), "", List.of(center.spot()))));
      return Linker.link(Tracks.of(lone), labels, options, threads, Progress.NONE);
    }
  }

  static Stream<Kind> kinds() {
    return Stream.of(Kind.values()).filter(kind -> FIGURES || !LARGE.contains(kind));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void labelsLinkNoWorseThanTheirCenters(Kind kind) {

    int trials = FIGURES ? 10 : 1;
    double[][] sums = new double[2][6];
    for (int trial = 0; trial < trials; trial++) {
      Colony colony = kind.colony();
      Segmented labels = Segmented.of(colony.grow(20_000 + 100 * kind.ordinal() + trial));
      Truth truth = colony.truth(labels.centers);
      LinkResult[] results = {
        truth.link(LinkOptions.DEFAULTS), labels.link(LinkOptions.DEFAULTS, 1)
      };
      for (int i = 0; i < 2; i++) {
        Truth.Score score = truth.score(results[i].tracks());
        double[] shares = {
          score.recall(),
          score.precision(),
          score.daughterRecall(),
          score.daughterPrecision(),
          score.divisions(),
          results[i].warnings().isEmpty() ? 0 : 1
        };
        for (int k = 0; k < shares.length; k++) {
          sums[i][k] += Double.isNaN(shares[k]) ? 0 : shares[k] / trials;
        }
      }
    }
    String figures =
        Arrays.stream(sums)
            .map(row -> Arrays.stream(row).mapToObj("%.3f"::formatted).toList())
            .toList()
            .toString();
    if (FIGURES) {
      System.out.println("figure: " + kind + " " + figures);
    }
    // Where the centers are nearly always right, either way may win by a link in a thousand.
    double slack = FIGURES ? 0.002 : 0;
    assertTrue(sums[1][0] >= sums[0][0] - slack && sums[1][1] >= sums[0][1] - slack, figures);
  }

  @Test
  void rodsThatGrowFromTwoToSixteenDivideFourteenTimes(@TempDir Path folder) {
    Colony colony = Kind.RODS_IN_STEP.colony();
    ImagePlus image = colony.grow(3);
    Segmented labels = Segmented.of(image);
    LinkResult linked = labels.link(LinkOptions.DEFAULTS, 1);
    colony.truth(labels.centers).score(linked.tracks()).assertLinks(1);
    assertEquals(List.of(), linked.warnings());
    assertEquals(linked.tracks().list(), labels.link(LinkOptions.DEFAULTS, 3).tracks().list());
    String file = folder.resolve("colony.tif").toString();
    new FileSaver(image).saveAsTiff(file);
    Run run =
        Run.of("sorting", "--input", file, "--output", folder.resolve("out")).assertSucceeded();
    assertTrue(run.out().contains("30 tracks, with 14 divisions"), run::toString);
  }

  @Test
  void theOptionsStillHold() {
    Segmented labels = Segmented.of(Kind.RODS.colony().grow(4));
    Tracks undivided = labels.link(new LinkOptions(Double.NaN, 2, false, true), 1).tracks();
    assertTrue(undivided.list().stream().allMatch(track -> track.parent().isEmpty()));
    Map<Spot, Spot> links =
        Truth.of(labels.link(new LinkOptions(2, 0, true, false), 1).tracks()).before();
    assertTrue(links.size() > 10);
    links.forEach(
        (spot, before) ->
            assertTrue(
                spot.squaredDistance(before) <= 4.001 && spot.frame() == before.frame() + 1));
  }

  @Test
  void aColonyKeepsItsLineageAcrossThePeriodicFaces(@TempDir Path folder) {
    ImagePlus image = Kind.RODS_IN_STEP.colony().grow(3);
    int side = image.getWidth();
    for (int plane = 1; plane <= image.getStackSize(); plane++) {
      short[] labels = (short[]) image.getStack().getPixels(plane);
      short[] unshifted = labels.clone();
      for (int at = 0; at < labels.length; at++) {
        labels[at] = unshifted[(at / side + side / 2) % side * side + (at + side / 2) % side];
      }
    }
    String file = folder.resolve("wrapped.tif").toString();
    new FileSaver(image).saveAsTiff(file);
    Run run =
        Run.of(
                "link",
                "--input",
                file,
                "--box",
                side + "," + side,
                "--output",
                folder.resolve("tracks.csv"))
            .assertSucceeded();
    assertFalse(run.err().contains("may not follow the cells"), run::toString);
    assertTrue(run.out().contains("30 tracks, with 14 divisions"), run::toString);
  }

  @Test
  void labelsThatAreCountedAlongTheRowsAreNoTracks() {
    Colony colony = Kind.FLAWED_RODS.colony();
    colony.missed = 0;
    colony.merged = 0;
    colony.frames = 17;
    ImagePlus image = colony.grow(5);
    for (int plane = 1; plane <= image.getStackSize(); plane++) {
      short[] labels = (short[]) image.getStack().getPixels(plane);
      Map<Short, Short> numbers = new HashMap<>(Map.of((short) 0, (short) 0));
      for (int at = 0; at < labels.length; at++) {
        labels[at] = numbers.computeIfAbsent(labels[at], any -> (short) numbers.size());
      }
    }
    Imported read =
        LabelTracks.read(
            image, ReadOptions.DEFAULTS, new ReadLog("labels", "frame"), Progress.NONE);
    assertTrue(
        read.warnings().toString().contains("leaps to another cell"), read.warnings()::toString);
    assertFalse(LabelTracks.followCells(read.tracks()));
  }

  @Test
  void theSharedColonyHasThirtyTracks() {
    ImagePlus image =
        ImageFiles.open(Shared.file("cases/colony.tif"), new ReadLog("colony", "frame"));
    String linked = Segmented.of(image).link(LinkOptions.DEFAULTS, 1).understood().get(0);
    assertTrue(linked.contains("30 tracks, with 14 divisions"), linked);
  }
}
