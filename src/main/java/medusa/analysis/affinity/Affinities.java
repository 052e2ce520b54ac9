package medusa.analysis.affinity;

import java.util.List;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.tissue.CellModel;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * How strongly each type is drawn to each, as {@code docs/affinities.md} describes.
 *
 * @param list by type and then by the other, without those that cannot be estimated
 * @param curves for each of those, and for each of their types with itself
 */
@Internal
public record Affinities(
    List<Affinity> list,
    List<ForceCurve> curves,
    List<Finding> findings,
    List<ScaleDownNote> scaledDown) {
  /**
   * Beyond this share of relatives among the contacts within types, descent would pass for an
   * affinity of about 0.15 kT or more.
   */
  private static final double MOST_RELATIVES = 0.15;

  /**
   * The number of threads never changes the result.
   *
   * @param relatives the share of the contacts within types that join cells of one lineage
   */
  public static Affinities of(
      Medusa medusa,
      CellModel model,
      Arrangement seen,
      double relatives,
      boolean thorough,
      int threads,
      Progress progress) {
    if (medusa.types().size() < 2 || medusa.trajectories().frameCount() < 2) {
      return new Affinities(List.of(), List.of(), List.of(), List.of());
    }
    if (relatives > MOST_RELATIVES) {
      return none(
          "%d %% of the contacts within types join relatives, which lie together by descent"
              .formatted(Math.round(100 * relatives)));
    }
    boolean sized = model.inputVolumes() || model.labels().isPresent();
    return of(
        sized ? model.tracks() : model.tracks().withoutRadii(),
        model.isLayerInSpace() ? 2 : medusa.dimension(),
        seen,
        thorough,
        threads,
        progress);
  }

  /**
   * @param tracks with radii only if those are of whole cells
   * @param dimension in which the cells move
   */
  static Affinities of(
      Tracks tracks,
      int dimension,
      Arrangement seen,
      boolean thorough,
      int threads,
      Progress progress) {
    if (tracks.types().size() < 2) {
      return none("there are fewer than two types");
    }
    StepSample sample = new StepSample(tracks, thorough, threads, progress);
    if (sample.types().size() < 2) {
      return none("they need cells of two types that are followed through three frames in a row");
    }
    return new AffinityInference(sample, dimension, threads, progress)
        .result(seen, tracks.types().size());
  }

  static Affinities none(String reason) {
    String sentence = "No affinities are estimated, since " + reason + ".";
    return new Affinities(
        List.of(), List.of(), List.of(Finding.of(FindingKind.AFFINITIES, sentence)), List.of());
  }
}
