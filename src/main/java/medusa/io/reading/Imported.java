package medusa.io.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import medusa.tracks.StatedBox;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * Tracks with an account of how they were read.
 *
 * @param tracks those of the first specimen, if the input was split
 * @param understood plain sentences on the format, the columns, the units and the counts
 * @param warnings plain sentences on what was doubtful, and how it was settled
 * @param linked false for bare centers: nothing in the input links one spot to another
 * @param specimens in the order of their names, or empty if the input was not split
 * @param radii where those of the tracks come from
 * @param boxes by frame, for the frames that state one
 * @param hasNoZ whether the input has columns for x and y only, as opposed to a z that is constant
 * @param unwantedSpecimens how many more the input has, of which {@code --where} keeps no row
 * @param labels empty unless the input states the sites of each cell
 * @param simulated whether a simulator wrote it, so that no cell is missed or comes into view
 */
@Internal
public record Imported(
    Tracks tracks,
    List<String> understood,
    List<String> warnings,
    boolean linked,
    List<Specimen> specimens,
    RadiusSource radii,
    Map<Integer, StatedBox> boxes,
    boolean hasNoZ,
    int unwantedSpecimens,
    Optional<StatedLabels> labels,
    boolean simulated) {
  /**
   * The rows of a table that hold one name in the column of {@code --split}.
   *
   * @param condition empty unless a column was named for it
   * @param block likewise
   */
  public record Specimen(String name, String condition, String block, Tracks tracks) {
    public Specimen with(Tracks others) {
      return new Specimen(name, condition, block, others);
    }
  }

  public Imported {
    understood = List.copyOf(understood);
    warnings = List.copyOf(warnings);
    specimens = List.copyOf(specimens);
    boxes = Map.copyOf(boxes);
  }

  Imported(Tracks tracks, ReadLog log, boolean linked, List<Specimen> specimens) {
    this(
        tracks,
        log.understood(),
        log.warnings(),
        linked,
        specimens,
        RadiusSource.DERIVED,
        Map.of(),
        false,
        0,
        Optional.empty(),
        false);
  }

  /** The same tracks, with what only some formats state. */
  public Imported with(RadiusSource radii, Map<Integer, StatedBox> boxes, boolean hasNoZ) {
    return new Imported(
        tracks,
        understood,
        warnings,
        linked,
        specimens,
        radii,
        boxes,
        hasNoZ,
        unwantedSpecimens,
        labels,
        simulated);
  }

  public Imported withUnwanted(int count) {
    return new Imported(
        tracks,
        understood,
        warnings,
        linked,
        specimens,
        radii,
        boxes,
        hasNoZ,
        count,
        labels,
        simulated);
  }

  public Imported withLabels(StatedLabels stated) {
    return new Imported(
        tracks,
        understood,
        warnings,
        linked,
        specimens,
        radii,
        boxes,
        hasNoZ,
        unwantedSpecimens,
        Optional.of(stated),
        simulated);
  }

  public Imported asSimulated() {
    return new Imported(
        tracks,
        understood,
        warnings,
        linked,
        specimens,
        radii,
        boxes,
        hasNoZ,
        unwantedSpecimens,
        labels,
        true);
  }

  /** The sentence on the specimens that were left out, if there are any. */
  public Optional<String> accountOfWhere() {
    return unwantedSpecimens == 0
        ? Optional.empty()
        : Optional.of(
            "Left out %s of %d, in which no row meets the conditions of --where."
                .formatted(
                    Words.count(unwantedSpecimens, "specimen"),
                    unwantedSpecimens + specimens.size()));
  }
}
