package medusa.analysis.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import medusa.Movies;
import medusa.Sizes;
import medusa.analysis.tissue.ModelChoice;
import medusa.kinetic.Radius;
import medusa.persistence.Homology;
import medusa.spacetime.Medusa;
import medusa.spacetime.Snapshot;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HiddenCellMeasuresTest {
  /** The timeline against the snapshots and the bars, which come from the medusa by other ways. */
  @ParameterizedTest
  @EnumSource(Movies.class)
  void aHiddenCellCountsAsACellButIsInNoCluster(Movies kind) {
    Random random = new Random(kind.ordinal());
    Tracks tracks = Sizes.values()[kind.ordinal() % 3].give(kind.make(random), random);
    ModelChoice balls =
        new ModelChoice(Optional.of(Radius.weighted(kind.ordinal() % 2)), Optional.of(false));
    SortingResult result =
        SortingAnalysis.run(tracks, new SortingSettings(balls, 19, 1, false), 1, Progress.NONE);
    Medusa medusa = result.medusa();
    Medusa equal = Medusa.of(tracks, Radius.fixed(1), 1, Progress.NONE);
    boolean anyHidden = false;
    for (TimelineRow row : result.timeline()) {
      boolean all = row.type().equals(SortingResult.ALL);
      Predicate<Snapshot.Cell> counts = cell -> all || cell.type().equals(row.type());
      long vertices = medusa.snapshot(row.frame()).cells().stream().filter(counts).count();
      assertEquals(
          equal.snapshot(row.frame()).cells().stream().filter(counts).count(), row.cells());
      Homology homology = all ? medusa.homology() : medusa.homology(row.type());
      assertEquals(homology.betti(0, medusa.trajectories().frameAt(row.frame())), row.clusters());
      assertEquals((double) vertices / row.clusters(), row.value(Measure.MEAN_CLUSTER_SIZE));
      anyHidden |= vertices < row.cells();
    }
    assertEquals(
        anyHidden,
        result.warnings().stream().anyMatch(warning -> warning.contains("A hidden cell")));
  }
}
