package medusa.analysis.selection;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import medusa.analysis.Finding;
import medusa.space.BoundingBox;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/**
 * What a {@link Selection} leaves of a movie.
 *
 * @param founders by track, a name that it shares with its relatives, also with those to which the
 *     selection has cut its links. It is empty if none were cut.
 * @param leaving the tracks that end only because the selection does
 * @param cutsTissue whether the region's edge runs through a tissue, whose cells there only seem to
 *     lie outside
 * @param leavesRoom whether cells are missing from the frames that are analyzed
 * @param someTypesOnly whether the user has chosen among the types
 * @param image the extent of the image that the cells were found in, if any
 * @param finding counts what was left out, if the user chose anything
 */
@Internal
public record SelectedCells(
    Tracks tracks,
    Map<String, String> founders,
    Set<String> leaving,
    boolean cutsTissue,
    boolean leavesRoom,
    boolean someTypesOnly,
    long spotsLeftOut,
    long spotsUntyped,
    Optional<BoundingBox> image,
    Optional<Finding> finding) {
  public static SelectedCells all(Tracks tracks) {
    return new SelectedCells(
        tracks, Map.of(), Set.of(), false, false, false, 0, 0, Optional.empty(), Optional.empty());
  }

  public SelectedCells foundIn(BoundingBox extent) {
    return new SelectedCells(
        tracks,
        founders,
        leaving,
        cutsTissue,
        leavesRoom,
        someTypesOnly,
        spotsLeftOut,
        spotsUntyped,
        Optional.of(extent),
        finding);
  }
}
