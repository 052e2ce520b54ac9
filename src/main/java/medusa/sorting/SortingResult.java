package medusa.sorting;

import java.util.List;
import java.util.Map;
import medusa.persistence.Barcode;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.work.Internal;

/**
 * What the sorting analysis of a movie finds.
 *
 * @param barcodes by type, after those of {@link #ALL}
 * @param counts by their names in the summary
 * @param findings plain sentences
 */
@Internal
public record SortingResult(
    Medusa medusa,
    Map<String, Barcode> barcodes,
    List<TimelineRow> timeline,
    Map<String, Long> counts,
    List<String> findings,
    List<String> warnings) {
  /** Stands for all cells where a type is named. */
  public static final String ALL = Spot.ALL_TYPES;
}
