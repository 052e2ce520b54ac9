package medusa.analysis.sorting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.analysis.Finding;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.affinity.Affinities;
import medusa.analysis.causes.CauseShares;
import medusa.analysis.causes.FateRow;
import medusa.analysis.events.Events;
import medusa.analysis.features.Features;
import medusa.analysis.features.Percolation;
import medusa.analysis.grains.GrainMotion;
import medusa.analysis.motion.CellMotion;
import medusa.analysis.tissue.CellModel;
import medusa.analysis.tissue.ModelKind;
import medusa.persistence.Barcode;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Internal;

/**
 * What the sorting analysis of a movie finds.
 *
 * @param wrongLinks none unless a movie of several frames differs from chance
 * @param barcodes by type, after those of {@link #ALL}
 * @param timeline frame by frame, first for all cells and then for each type
 * @param shapes those of all frames, or none if the movie is too large to list its cells
 * @param conclusions at the analysis's radius and then, if there was a test, at a smaller and a
 *     larger one
 * @param counts by their names in the summary
 * @param headline the movie's main results by their names in the summary, of which particles have
 *     more: each a String, an Integer, or a Double that is NaN if undefined
 * @param findings in the order in which they are told, those of the features included
 * @param scaledDown one note for each thing that was scaled down, in any part
 * @param grains empty unless the tracks are taken as particles
 */
@Internal
public record SortingResult(
    SortingSettings settings,
    CellModel model,
    Features features,
    Events events,
    CauseShares causes,
    List<FateRow> fates,
    List<WrongLinks> wrongLinks,
    List<MarkerCorrelation> markers,
    CellMotion motion,
    Affinities affinities,
    Map<String, Barcode> barcodes,
    List<TimelineRow> timeline,
    List<PairRow> pairs,
    List<ClusterRow> clusterSizes,
    List<VoronoiFrame> shapes,
    DomainGrowth growth,
    ShuffleResult chance,
    List<Conclusion> conclusions,
    Map<String, Long> counts,
    Map<String, Object> headline,
    List<Finding> findings,
    List<String> warnings,
    List<ScaleDownNote> scaledDown,
    Optional<GrainMotion> grains) {
  /** Stands for all cells where a type is named. */
  public static final String ALL = Spot.ALL_TYPES;

  /** The sentences of the findings. */
  public List<String> sentences() {
    return Finding.sentences(findings);
  }

  public List<String> scaledDownSentences() {
    return ScaleDownNote.sentences(scaledDown);
  }

  /** Whether every note offers {@code --thorough} itself, which is also so if there is none. */
  public boolean scaledDownNotesNameThorough() {
    return scaledDown.stream().allMatch(ScaleDownNote::namesThorough);
  }

  public ModelKind modelKind() {
    return ModelKind.of(model, medusa().dimension());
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
