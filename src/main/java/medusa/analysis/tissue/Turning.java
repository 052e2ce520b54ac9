package medusa.analysis.tissue;

import java.util.Optional;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.TimeWords;
import medusa.kinetic.SpecimenMotion;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/** Takes a specimen's rigid motion out between frames where it matters, and tells of it. */
@Internal
public final class Turning {
  /** The row of the summary that says whether it was taken out. */
  public static final String ROW = "rigid_motion_removed";

  private Turning() {}

  static CellModel removedFrom(CellModel model) {
    SpecimenMotion motion = new SpecimenMotion(model.tracks());
    return motion.largestTurn() > 0 || motion.bendsInGaps()
        ? new CellModel(
            model.tracks().movingWithSpecimen(),
            model.radius(),
            model.words(),
            model.finding(),
            model.inputVolumes(),
            model.shapes(),
            model.layer())
        : model;
  }

  /** Says that it was taken out, if it was. */
  public static Optional<Finding> finding(Tracks tracks) {
    if (!tracks.moveWithSpecimen()) {
      return Optional.empty();
    }
    double turn = new SpecimenMotion(tracks).largestTurn();
    String sentence =
        (turn > 0
                ? turns(turn, tracks)
                : "The specimen drifts unevenly while some tracks miss frames.")
            + " Its rigid motion is taken out between frames, so that it exchanges no neighbors."
            + " The positions in each frame are the input's.";
    return Optional.of(
        Finding.of(FindingKind.RIGID_MOTION, sentence)
            .with("degrees", turn > 0 ? turn : Double.NaN));
  }

  /** Warns of a turn that was left in. */
  public static Optional<String> warning(Tracks tracks) {
    double turn = tracks.moveWithSpecimen() ? 0 : new SpecimenMotion(tracks).largestTurn();
    return turn > 0
        ? Optional.of(
            turns(turn, tracks)
                + " Straight steps through a turn make neighbor exchanges and short bars that are"
                + " not real. With --radius auto, the turning is taken out.")
        : Optional.empty();
  }

  private static String turns(double degrees, Tracks tracks) {
    String step =
        tracks.time().isKnown()
            ? "between frames that are " + TimeWords.apart(tracks.time(), tracks.frames())
            : "from one frame to the next";
    return "The specimen turns by up to %s degrees %s.".formatted(Words.rounded(degrees), step);
  }
}
