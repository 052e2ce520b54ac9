package medusa.analysis.sorting;

import java.util.List;
import java.util.Map;
import medusa.analysis.events.Events;
import medusa.analysis.features.Features;
import medusa.analysis.features.Percolation;
import medusa.persistence.Barcode;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.work.Internal;

/**
 * What the sorting analysis of a movie finds.
 *
 * @param barcodes by type, after those of {@link #ALL}
 * @param timeline frame by frame, first for all cells and then for each type
 * @param conclusions at the analysis's radius and then, if there was a test, at a smaller and a
 *     larger one
 * @param counts by their names in the summary
 * @param headline the movie's main results by their names in the summary, which are always the
 *     same: each a String, an Integer, or a Double that is NaN if undefined
 * @param findings plain sentences, those of the features included
 * @param reductions one sentence for each thing that was scaled down, in any part
 */
@Internal
public record SortingResult(
    SortingSettings settings,
    Features features,
    Events events,
    Map<String, Barcode> barcodes,
    List<TimelineRow> timeline,
    List<PairRow> pairs,
    List<ClusterRow> clusterSizes,
    DomainGrowth growth,
    ShuffleResult chance,
    List<Conclusion> conclusions,
    Map<String, Long> counts,
    Map<String, Object> headline,
    List<String> findings,
    List<String> warnings,
    List<String> reductions) {
  /** Stands for all cells where a type is named. */
  public static final String ALL = Spot.ALL_TYPES;

  /** The findings as they are told. */
  public List<String> sentences() {
    return findings();
  }

  public Medusa medusa() {
    return features.medusa();
  }

  public List<Percolation> percolation() {
    return features.percolation();
  }

  /** That at the analysis's radius. */
  public Conclusion conclusion() {
    return conclusions.get(0);
  }
}
