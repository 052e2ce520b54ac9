package medusa.analysis.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import medusa.analysis.CheckedClaim;
import medusa.analysis.Finding;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.tissue.CellModel;
import medusa.kinetic.Radius;
import medusa.persistence.Barcode;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.ResultCache;

/**
 * A medusa with the cells of its long bars, and with what lies in the cavities of each type. {@code
 * docs/features.md} defines them.
 *
 * @param list by type with all cells first, then by dimension, then from the longest bar down
 * @param imageBarcodes by type: what is left of its barcode when the other cells are put in
 * @param imageDimensions those that the image barcodes cover, which a large movie has fewer of
 * @param enclosures in the order of their starts
 * @param percolation none in open space
 * @param findings on percolation, a lumen and shells
 * @param lumens how many the findings report
 * @param claims the radii at which the lumen and the shells of the findings hold
 * @param scaledDown one note for each thing that was scaled down
 */
@Internal
public record Features(
    Medusa medusa,
    List<Feature> list,
    Map<String, Barcode> imageBarcodes,
    List<Integer> imageDimensions,
    List<Enclosure> enclosures,
    List<Percolation> percolation,
    List<Finding> findings,
    int lumens,
    List<CheckedClaim> claims,
    List<ScaleDownNote> scaledDown) {

  /** If thorough, nothing is scaled down. */
  public static Features of(
      Tracks tracks, Radius radius, boolean thorough, int threads, Progress progress) {
    return of(
        tracks, radius, thorough ? FeatureLimits.NONE : FeatureLimits.USUAL, threads, progress);
  }

  /**
   * Tells whether something other than the balls shows a void of a type, or of all cells, in a
   * frame.
   */
  @Internal
  @FunctionalInterface
  public interface Witness {
    boolean confirms(Medusa medusa, String type, int frame);
  }

  /**
   * The same for a model's balls. In a layer, the enclosed cells are those within it. The findings
   * tell only of the lumens and shells that the witness confirms.
   */
  public static Features of(
      CellModel model,
      Witness witness,
      boolean thorough,
      ResultCache cache,
      int threads,
      Progress progress) {
    return of(
        model.tracks(),
        model.radius(),
        model.isLayerInSpace(),
        witness,
        thorough ? FeatureLimits.NONE : FeatureLimits.USUAL,
        cache,
        threads,
        progress);
  }

  static Features of(
      Tracks tracks, Radius radius, FeatureLimits limits, int threads, Progress progress) {
    return of(
        tracks,
        radius,
        false,
        (medusa, type, frame) -> true,
        limits,
        ResultCache.NONE,
        threads,
        progress);
  }

  private static Features of(
      Tracks tracks,
      Radius radius,
      boolean layer,
      Witness witness,
      FeatureLimits limits,
      ResultCache cache,
      int threads,
      Progress progress) {
    Medusa medusa = Medusa.unreduced(tracks, radius, cache, threads, progress);
    TracedReductions traced = TracedReductions.of(medusa, tracks, limits, threads, progress);
    List<Feature> list = traced.features();
    ImageBarcodes imageBarcodes =
        ImageBarcodes.of(
            medusa, traced.ofTypes(), traced.ofAll(), limits.imageCofaces(), threads, progress);
    ScaleDownNotes notes = new ScaleDownNotes(medusa);
    notes.ofBars(list, traced.ofAll().longBars() + traced.ofTypes().longBars(), limits.barsKept());
    notes.ofImageBarcodes(imageBarcodes.dimensions());
    List<Enclosure> enclosures;
    if (layer) {
      int step = FeatureLimits.stride(tracks.spotCount(), limits.probedSpots());
      enclosures = LayerEnclosures.find(medusa, step, threads, progress);
      notes.ofEnclosures(step > 1 ? step : 0);
    } else {
      EnclosureSearch search =
          new EnclosureSearch(medusa, tracks.spotCount(), limits.probedSpots());
      enclosures = search.find(threads, progress);
      notes.ofEnclosures(search.stride());
    }
    List<Percolation> percolation = Percolation.of(medusa, progress);
    List<Finding> findings =
        new ArrayList<>(PercolationFindings.of(medusa, percolation, tracks.time()));
    VoidFindings voids = new VoidFindings(medusa, tracks, list, witness, threads, progress);
    findings.addAll(voids.findings());

    return new Features(
        medusa,
        list,
        imageBarcodes.byType(),
        imageBarcodes.dimensions(),
        enclosures,
        percolation,
        findings,
        voids.lumens(),
        voids.claims(),
        notes.list());
  }
}
