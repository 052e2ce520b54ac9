package medusa.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.features.Feature;
import medusa.analysis.features.LumenLining;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.persistence.Bar;
import medusa.spacetime.Medusa;
import medusa.work.Indices;

/**
 * Finds the lumen, shell, hole or engulfed type that a finding tells of, by the finding's numbers.
 */
final class FindingHighlights {
  private static final int[] NONE = {};

  private final SortingResult result;
  private final Medusa medusa;
  private final TimelineSeries timelines;

  // Two findings may have equal numbers, and each is to get its own subject.
  private final Set<List<Object>> taken = new HashSet<>();

  FindingHighlights(SortingResult result, TimelineSeries timelines) {
    this.result = result;
    this.timelines = timelines;
    medusa = result.medusa();
  }

  /** Call it once for each finding, in their order. */
  Optional<PlayerHighlight> next(Finding finding) {
    return switch (finding.kind()) {
      case LUMEN -> lumen(finding);
      case SHELL -> shell(finding);
      case CLUSTERS_AND_HOLES -> longestHole(finding);
      case ENGULFMENT -> engulfment(finding);
      default -> Optional.empty();
    };
  }

  /** Also true if the finding does not give that number. */
  private static boolean agrees(Finding finding, String name, double value) {
    return finding.numbers().getOrDefault(name, value) == value;
  }

  private static boolean agrees(Finding finding, Bar bar) {
    return agrees(finding, "birth", bar.birth()) && agrees(finding, "death", bar.death());
  }

  private boolean take(Finding finding, Object subject) {
    return taken.add(List.of(finding.kind(), subject));
  }

  private Stream<Feature> voids(Finding finding) {
    return result.features().list().stream()
        .filter(feature -> feature.shape() != null && !Double.isNaN(feature.shape().emptyShare()))
        .filter(f -> agrees(finding, f.bar()) && agrees(finding, "frame", f.shape().frame()));
  }

  private PlayerHighlight show(Feature feature) {
    return new BarHighlights(result, feature.type(), false)
        .of(feature.bar(), Optional.of(feature))
        .whole();
  }

  private Optional<PlayerHighlight> lumen(Finding finding) {
    int cells = finding.numbers().get("cells").intValue();
    int frame = finding.numbers().getOrDefault("frame", timelines.times()[0]).intValue();
    return voids(finding)
        .filter(f -> f.type().equals(SortingResult.ALL) && f.shape().cells().length == cells)
        .findFirst()
        .map(this::show)
        .or(
            () ->
                LumenLining.of(medusa, frame, cells)
                    .map(
                        lining ->
                            new PlayerHighlight(frame, lining, NONE, "The lining of the lumen.")))
        .map(PlayerHighlight::cutOpen);
  }

  private Optional<PlayerHighlight> shell(Finding finding) {
    return voids(finding)
        .filter(feature -> !feature.type().equals(SortingResult.ALL))
        .filter(
            f ->
                agrees(
                    finding,
                    "cells",
                    f.shape().inner().length - ofType(f.shape().inner(), f.type()).length))
        .filter(feature -> take(finding, feature.type()))
        .findFirst()
        .map(this::show);
  }

  private Optional<PlayerHighlight> longestHole(Finding finding) {
    if (!finding.numbers().containsKey("birth")) {
      return Optional.empty();
    }
    int dimension = medusa.dimension() - (medusa.lattice().isPeriodic() ? 0 : 1);
    int end = Arrays.binarySearch(timelines.times(), finding.numbers().get("end_frame"));
    for (String type : result.barcodes().keySet()) {
      Optional<Bar> bar =
          agrees(finding, "end_cells", timelines.values(type, TimelineRow::cells)[end])
              ? result.barcodes().get(type).dimension(dimension).stream()
                  .max(Comparator.comparingDouble(Bar::length))
                  .filter(longest -> agrees(finding, longest))
              : Optional.empty();
      if (bar.isPresent() && take(finding, type)) {
        return Optional.of(new BarHighlights(result, type, false).next(bar.get()).whole());
      }
    }
    return Optional.empty();
  }

  private Optional<PlayerHighlight> engulfment(Finding finding) {
    int[] all = Indices.upTo(medusa.trajectories().count());
    return result.conclusion().engulfments().stream()
        .filter(pair -> agrees(finding, "coverage_percent", 100 * pair.coverage()))
        .filter(pair -> agrees(finding, "p", pair.p()) && take(finding, pair))
        .findFirst()
        .map(
            pair ->
                new PlayerHighlight(
                    timelines.endFrame(),
                    ofType(all, pair.outer()),
                    ofType(all, pair.inner()),
                    "Type %s around type %s.".formatted(pair.outer(), pair.inner())));
  }

  private int[] ofType(int[] cells, String type) {
    return Arrays.stream(cells)
        .filter(cell -> medusa.trajectories().get(cell).type().equals(type))
        .toArray();
  }
}
