package medusa.tracking.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import medusa.tracking.correction.Correction.Kind;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The corrections that a user means by selecting a track and pointing at a spot. */
@Internal
public final class LinkGestures {
  private LinkGestures() {}

  /**
   * Links the spot to the track's last one before it, or to its first one after it.
   *
   * @param backward whether the user came from a later frame. It decides if the track has both.
   */
  public static List<Correction> join(Track track, TrackSpot target, boolean backward) {
    Optional<TrackSpot> earlier = TrackSpot.until(track, target.frame() - 1);
    Optional<TrackSpot> later = TrackSpot.after(track, target.frame());
    if (later.isPresent() && (backward || earlier.isEmpty())) {
      return List.of(Correction.of(Kind.JOIN, target, later.get()));
    }
    return List.of(Correction.of(Kind.JOIN, earlier.orElseThrow(LinkGestures::sameFrame), target));
  }

  /**
   * Makes the spot a daughter of the track or, if it lies before the track, its mother. A mother
   * whose track ends is first joined to one daughter.
   */
  public static List<Correction> divide(Tracks tracks, Track track, TrackSpot target) {
    if (target.frame() == track.first().frame()) {
      throw sameFrame();
    }
    boolean isMother = target.frame() < track.first().frame();
    TrackSpot mother = isMother ? target : TrackSpot.near(track, target.frame() - 1);
    Kind kind = mother.successors(tracks).isEmpty() ? Kind.JOIN : Kind.DIVIDE;
    return List.of(Correction.of(kind, mother, isMother ? new TrackSpot(track, 0) : target));
  }

  /** Gives each of two spots of one frame the other's past. */
  public static List<Correction> swap(Tracks tracks, TrackSpot one, TrackSpot other) {
    if (one.track() == other.track()) {
      throw new BadInputException("Point at the other of the two cells.");
    }
    List<Correction> joins = new ArrayList<>();
    for (TrackSpot spot : List.of(one, other)) {
      if (spot.index() == 0 && !spot.track().parent().isEmpty()) {
        throw new BadInputException(
            "Track %s has just divided off. Cut it from its mother, and mark the right daughter with Divide."
                .formatted(spot.track().name()));
      }
      spot.before(tracks)
          .ifPresent(past -> joins.add(Correction.of(Kind.JOIN, past, spot == one ? other : one)));
    }
    if (joins.isEmpty()) {
      throw new BadInputException(
          "Both tracks begin here. Go to the first frame in which they are mixed up.");
    }
    return joins;
  }

  /**
   * Cuts the link that leads to the spot. Both ends are named, so that no other link is ever cut.
   */
  public static List<Correction> cut(Tracks tracks, TrackSpot spot) {
    TrackSpot earlier =
        spot.before(tracks)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "No link leads to this spot. Go to the later end of the link."));
    return List.of(Correction.of(Kind.CUT, earlier, spot));
  }

  private static BadInputException sameFrame() {
    return new BadInputException("A link leads to another frame. Go there, and point at the cell.");
  }
}
