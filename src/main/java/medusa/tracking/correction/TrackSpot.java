package medusa.tracking.correction;

import java.util.List;
import java.util.Optional;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Indices;
import medusa.work.Internal;

/** A spot, by its index in its track. */
@Internal
public record TrackSpot(Track track, int index) {
  /** Empty if the track has no spot in the frame. */
  public static Optional<TrackSpot> in(Track track, int frame) {
    return until(track, frame).filter(last -> last.frame() == frame);
  }

  /** The track's last spot that is not after the frame. */
  public static Optional<TrackSpot> until(Track track, int frame) {
    int count = countUntil(track, frame);
    return count == 0 ? Optional.empty() : Optional.of(new TrackSpot(track, count - 1));
  }

  /** The track's first spot after the frame. */
  public static Optional<TrackSpot> after(Track track, int frame) {
    int count = countUntil(track, frame);
    return count == track.spots().size()
        ? Optional.empty()
        : Optional.of(new TrackSpot(track, count));
  }

  /** The track's spot in the frame, else its last one before, else its first. */
  public static TrackSpot near(Track track, int frame) {
    return new TrackSpot(track, Math.max(0, countUntil(track, frame) - 1));
  }

  static int countUntil(Track track, int frame) {
    return Indices.countLeading(track.spots().size(), i -> track.spots().get(i).frame() <= frame);
  }

  public Spot spot() {
    return track.spots().get(index);
  }

  public int frame() {
    return spot().frame();
  }

  public boolean isLast() {
    return index == track.spots().size() - 1;
  }

  /** The spot that it is linked from, which may be its mother's last. */
  public Optional<TrackSpot> before(Tracks tracks) {
    return index > 0
        ? Optional.of(new TrackSpot(track, index - 1))
        : tracks.motherOf(track).map(mother -> new TrackSpot(mother, mother.spots().size() - 1));
  }

  /** The spots that it is linked to: the next of its track, or its daughters' first. */
  public List<TrackSpot> successors(Tracks tracks) {
    return isLast()
        ? tracks.list().stream()
            .filter(other -> other.parent().equals(track.name()))
            .map(daughter -> new TrackSpot(daughter, 0))
            .toList()
        : List.of(new TrackSpot(track, index + 1));
  }
}
