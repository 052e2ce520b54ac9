package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import medusa.io.image.ImageMovie;
import medusa.io.reading.ReadLog;
import medusa.tracking.detection.CellRuns;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.DetectionMethod;
import medusa.tracking.detection.Detector;
import medusa.tracking.detection.FrameSource;
import medusa.tracking.detection.SearchSettings;
import medusa.tracking.detection.TypeRule;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Label images of simulated colonies. With {@code -Dfigures=true}, it prints the manual's figures.
 */
class OverlapLinksTest {
  private static final boolean FIGURES = Boolean.getBoolean("figures");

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

  @ParameterizedTest
  @EnumSource(Kind.class)
  void labelsLinkNoWorseThanTheirCenters(Kind kind) {
    int trials = FIGURES ? Integer.getInteger("trials", 10) : 1;
    double[][] sums = new double[2][6];
    for (int trial = 0; trial < trials; trial++) {
      Colony colony = kind.colony();
      Segmented labels =
          Segmented.of(colony.grow(Long.getLong("seed", 9000) + 100 * kind.ordinal() + trial));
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
    assertTrue(FIGURES || sums[1][0] >= sums[0][0] && sums[1][1] >= sums[0][1], figures);
  }
}
