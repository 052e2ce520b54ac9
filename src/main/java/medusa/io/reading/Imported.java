package medusa.io.reading;

import java.util.List;
import java.util.Map;
import medusa.tracks.SpotRadii;
import medusa.tracks.StatedBox;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/**
 * Tracks with an account of how they were read.
 *
 * @param tracks those of the first specimen, if the input was split
 * @param understood plain sentences on the format, the columns, the units and the counts
 * @param warnings plain sentences on what was doubtful, and how it was settled
 * @param linked false for bare centers: nothing in the input links one spot to another
 * @param specimens in the order of their names, or empty if the input was not split
 * @param radii those of all specimens; none unless {@link ReadOptions#pointSets} asks for them
 * @param boxes by frame, for the frames that state one
 */
@Internal
public record Imported(
    Tracks tracks,
    List<String> understood,
    List<String> warnings,
    boolean linked,
    List<Specimen> specimens,
    SpotRadii radii,
    Map<Integer, StatedBox> boxes) {
  /** Among what was understood, if a table has only x and y. */
  public static final String NO_Z = "There is no z column, so the cells lie in a plane.";

  /**
   * The rows of a table that hold one name in the column of {@code --split}.
   *
   * @param condition empty unless a column was named for it
   */
  public record Specimen(String name, String condition, Tracks tracks) {}

  public Imported {
    understood = List.copyOf(understood);
    warnings = List.copyOf(warnings);
    specimens = List.copyOf(specimens);
    boxes = Map.copyOf(boxes);
  }

  Imported(Tracks tracks, ReadLog log, boolean linked, List<Specimen> specimens) {
    this(tracks, log.understood(), log.warnings(), linked, specimens, SpotRadii.none(), Map.of());
  }

  public boolean hasNoZ() {
    return understood.contains(NO_Z);
  }

  public Imported with(SpotRadii radii, Map<Integer, StatedBox> boxes) {
    return new Imported(tracks, understood, warnings, linked, specimens, radii, boxes);
  }
}
