package medusa.results.saved;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import medusa.analysis.events.Contact;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.results.tables.EventTables;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.Track;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * Notices changed links and mothers in {@code tracks.csv}, which leave each frame as it was: the
 * tracks must still make the contacts of {@code contact_times.csv}. That table is only a witness.
 * The results open without it, and rows that name other tracks are passed over.
 */
final class ContactsCheck {
  private static final List<String> COLUMNS =
      List.of("track", "other", "type", "other_type", "start", "end", "start_cause", "end_cause");

  /**
   * A contact's ends are moved to a frame that is very near, where the balls may just be apart. So
   * their centers may be this multiple of their radii's sum apart.
   */
  private static final double REACH = 1.01;

  private final SavedFolder folder;
  private final ComplexReplay replay;
  private final Trajectories cells;
  private final DoubleSupplier shift;
  private final Set<String> types;
  private final Set<String> mothers;

  /** A track has one trajectory for each type that it has in turn. */
  private final Map<String, List<Trajectory>> byTrack = new HashMap<>();

  /** The first that was found, or null. */
  private String mismatch;

  /** The shift is how far rounding may have moved the surface of a ball. */
  ContactsCheck(SavedFolder folder, ComplexReplay replay, DoubleSupplier shift) {
    this.folder = folder;
    this.replay = replay;
    this.shift = shift;
    cells = replay.trajectories();
    types = Set.copyOf(replay.tracks().types());
    mothers = replay.tracks().list().stream().map(Track::parent).collect(Collectors.toSet());
    for (int cell = 0; cell < cells.count(); cell++) {
      byTrack
          .computeIfAbsent(cells.get(cell).track(), name -> new ArrayList<>())
          .add(cells.get(cell));
    }
  }

  void run(Progress progress) {
    Optional<Path> file = folder.present(EventTables.CONTACT_TIMES);
    if (file.isEmpty() || areConfusable(byTrack.keySet()) || areConfusable(types)) {
      return;
    }
    try {
      SavedTable.forEach(file.get(), COLUMNS, this::check, progress);
    } catch (BadInputException unreadable) {
      // What is left of it has been checked, and nothing else needs it.
    }
    if (mismatch != null) {
      throw folder.editedTracks(mismatch + " in " + file.get().getFileName());
    }
  }

  /** Whether a spreadsheet could make one name of another, as of 1.1 and 1.10. */
  private static boolean areConfusable(Collection<String> names) {
    double[] numbers =
        names.stream().mapToDouble(Decimals::parse).filter(Double::isFinite).toArray();
    return Arrays.stream(numbers).distinct().count() < numbers.length;
  }

  private void check(SavedTable row) {
    List<Trajectory> one = byTrack.get(row.text("track"));
    List<Trajectory> other = byTrack.get(row.text("other"));
    if (mismatch != null || one == null || other == null) {
      return;
    }
    if (!hasType(one, row.text("type"))
        || !hasType(other, row.text("other_type"))
        || !touch(one, other, row)) {
      mismatch =
          "the tracks %s and %s do not fit their contact from %s to %s"
              .formatted(
                  ReadLog.quote(row.text("track")),
                  ReadLog.quote(row.text("other")),
                  row.text("start"),
                  row.text("end"));
    }
  }

  /** A type that the tracks lack may have been respelled, and tells nothing. */
  private boolean hasType(List<Trajectory> track, String type) {
    return track.stream().anyMatch(cell -> cell.type().equals(type)) || !types.contains(type);
  }

  private boolean touch(List<Trajectory> one, List<Trajectory> other, SavedTable row) {
    double start = row.number("start");
    double end = row.number("end");
    String startCause = row.text("start_cause");
    if (startCause.equals(Contact.Cause.APPEARANCE.label())
        && !beginsAt(one, start)
        && !beginsAt(other, start)) {
      return false;
    }
    String endCause = row.text("end_cause");
    if (endCause.equals(Contact.Cause.DISAPPEARANCE.label())
        && !vanishesAt(one, end)
        && !vanishesAt(other, end)) {
      return false;
    }
    // Motion ends a contact between frames, so such an end is at a frame only by rounding.
    boolean closedStart = !startCause.equals(Contact.Cause.MOTION.label());
    boolean closedEnd = !endCause.equals(Contact.Cause.MOTION.label());
    for (int frame = Math.max(0, cells.frameAt(start)); frame <= cells.frameAt(end); frame++) {
      int time = cells.frameNumber(frame);
      boolean within = (time > start || time == start && closedStart) && (time < end || closedEnd);
      if (within && !areNear(in(frame, one), in(frame, other), frame)) {
        return false;
      }
    }
    return true;
  }

  private boolean beginsAt(List<Trajectory> track, double time) {
    return cells.frameNumber(track.get(0).firstFrame()) == time;
  }

  private boolean vanishesAt(List<Trajectory> track, double time) {
    Trajectory last = track.get(track.size() - 1);
    return cells.frameNumber(last.lastFrame()) == time && !mothers.contains(last.track());
  }

  /** Null if the track is not there. */
  private static Trajectory in(int frame, List<Trajectory> track) {
    for (Trajectory cell : track) {
      if (frame >= cell.firstFrame() && frame <= cell.lastFrame()) {
        return cell;
      }
    }
    return null;
  }

  private boolean areNear(Trajectory one, Trajectory other, int frame) {
    if (one == null || other == null) {
      return false;
    }
    double common = replay.radius(cells.frameNumber(frame));
    double radii =
        Math.hypot(one.radius(frame, 0), common) + Math.hypot(other.radius(frame, 0), common);
    double[] way =
        cells.lattice(frame).displacement(one.place(frame, 0), 0, other.place(frame, 0), 0);
    double excess = Math.sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2]) - REACH * radii;
    return excess <= 0 || excess <= 2 * shift.getAsDouble();
  }
}
