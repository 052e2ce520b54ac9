package medusa.tracking.linking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import medusa.Shared;
import medusa.io.TrackFiles;
import medusa.io.reading.ReadOptions;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links the bare centers of published tracks. */
class RealMoviesTest {
  private static final double[] WORM_VOXEL = {0.08651, 0.08651, 0.5};

  @ParameterizedTest
  @CsvSource({"1, 0, 0.995, 0.9", "3, 0, 0.98, 0.8", "3, 1, 0.98, 0.8", "3, 2, 0.98, 0.8"})
  void recoversTheLineageOfTheWorm(int stride, int phase, double links, double daughters) {
    Truth truth =
        read("celegans-embryo-acetree-cd.csv", WORM_VOXEL)
            .keep(spot -> spot.frame() <= 139 && spot.frame() % stride == phase);
    LinkResult linked = truth.link(LinkOptions.DEFAULTS);
    Truth.Score score = truth.score(linked.tracks()).shown("worm " + stride + " " + phase);
    score.assertLinks(links);
    score.assertDaughters(daughters);
    assertEquals(List.of(), linked.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "phallusia-embryo-fates.mastodon, 0.999, 0.99",
    "mouse-blastocyst-epi-pre-control-imaris-position.csv, 0.99, 0.6",
    "mouse-blastocyst-epi-pre-ablated-imaris-position.csv, 0.99, 0.8",
    "cells-2d-btrack-napari-tracks.csv, 0.997, 0.7",
    "neuroblast-3d-mamut.xml, 0.999, 0.99",
    "ecoli-2d-gaps-trackmate7.xml, 0.93, 0.8",
    "celegans-embryo-starrynite-nuclei.zip, 0.95, 0.3",
    "drosophila-embryo-parent-id.csv, 0.985,",
    "tgmm-mini-embryo.mastodon, 0.975,",
    "monolayer-2d-trackmate-spots.csv, 0.94,",
    "cells-2d-trackmate7-spots.csv, 0.999,"
  })
  void agreesWithOtherTrackers(String file, double links, Double daughters) {
    Truth truth = read(file, file.contains("starrynite") ? WORM_VOXEL : null);
    Truth.Score score = truth.score().shown(file);
    score.assertLinks(links);
    if (daughters != null) {
      score.assertDaughters(daughters);
    } else {
      assertTrue(score.divisions() == 0 || score.daughterPrecision() >= 0.5, score::toString);
    }
  }

  private static Truth read(String file, double[] voxel) {
    ReadOptions options = new ReadOptions(voxel, "");
    return Truth.of(
        TrackFiles.load(Shared.file("data/tracks/" + file), options, Progress.NONE).tracks());
  }
}
