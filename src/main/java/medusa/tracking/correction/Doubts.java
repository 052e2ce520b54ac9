package medusa.tracking.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import medusa.tracking.correction.Doubt.Kind;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/** Lists the places where tracks may be wrong, the most doubtful first. */
@Internal
public final class Doubts {
  public static final int MOST = 1000;

  /** After so many of one kind, a score counts half, so that no kind crowds out the others. */
  private static final double CROWD = 20;

  /** In usual distances between spots. */
  private static final double TOO_CLOSE = 0.45;

  private final Tracks tracks;
  private final List<FrameSpots> frames;
  private final List<Suspicion> found = new ArrayList<>();

  /** A track's spot, by the index of its frame. */
  private record Site(String track, int frame) {}

  private Doubts(Tracks tracks) {
    this.tracks = tracks;
    frames = FrameSpots.ofAll(tracks);
  }

  /**
   * Up to {@link #MOST}.
   *
   * @param kept the spots that the user has found right, without their types
   */
  public static List<Doubt> of(Tracks tracks, Set<Spot> kept) {
    Doubts doubts = new Doubts(tracks);
    if (doubts.frames.isEmpty()) {
      return List.of();
    }
    new StepDoubts(tracks, doubts.frames, doubts.found).find();
    new EndDoubts(tracks, doubts.frames, doubts.found).find();
    doubts.findClosePairs();
    tracks.list().forEach(doubts::findTypeChanges);
    tracks.closeVotes().forEach(doubts::addVote);
    return doubts.ranked(kept);
  }

  /** A cell that is found twice in a later frame shows by the track that begins there. */
  private void findClosePairs() {
    FrameSpots first = frames.get(0);
    for (TrackSpot spot : first.list()) {
      double[] place = spot.spot().place();
      for (int near : first.around(place, 2, TOO_CLOSE * first.spacing())) {
        TrackSpot other = first.list().get(near);
        if (other != spot && first.spacing() > 0) {
          double distance = first.distance(place, other);
          found.add(
              new Suspicion(
                  Kind.CLOSE_PAIR,
                  spot,
                  other,
                  0.9 - distance / first.spacing(),
                  distance,
                  () ->
                      "Track %s is only %s away, where %s is usual, so the two may be one cell."
                          .formatted(
                              other.track().name(),
                              (Words.rounded(distance) + " " + tracks.unit()).strip(),
                              Words.rounded(first.spacing()))));
        }
      }
    }
  }

  private void findTypeChanges(Track track) {
    List<Spot> spots = track.spots();
    String before = tracks.motherOf(track).map(Track::last).orElse(track.first()).type();
    for (int i = 0; i < spots.size(); i++) {
      String from = i == 0 ? before : spots.get(i - 1).type();
      String to = spots.get(i).type();
      if (!to.equals(from)) {
        int end = i;
        while (end < spots.size() && spots.get(end).type().equals(to)) {
          end++;
        }
        boolean back = end < spots.size() && spots.get(end).type().equals(from);
        found.add(
            new Suspicion(
                Kind.TYPE_CHANGE,
                new TrackSpot(track, i),
                back ? new TrackSpot(track, end) : null,
                back ? 0.8 : 0.6,
                Double.NaN,
                () ->
                    "The type changes from %s to %s%s."
                        .formatted(named(from), named(to), back ? ", and later back" : "")));
      }
    }
  }

  private static String named(String type) {
    return type.isEmpty() ? "none" : type;
  }

  /** A vote is settled once its spot has another type. */
  private void addVote(Spot spot, double against) {
    int frame = Arrays.binarySearch(tracks.frames(), spot.frame());
    for (int near :
        frame < 0
            ? new int[0]
            : frames.get(frame).around(spot.place(), 1, Double.POSITIVE_INFINITY)) {
      TrackSpot at = frames.get(frame).list().get(near);
      if (at.spot().equals(spot)) {
        found.add(
            new Suspicion(
                Kind.CLOSE_VOTE,
                at,
                null,
                0.3 + Math.min(0.5, against),
                against,
                () ->
                    "Of the spots that gave it the type %s, %d %% looked like another."
                        .formatted(spot.type(), Math.round(100 * against))));
      }
    }
  }

  private List<Doubt> ranked(Set<Spot> kept) {
    found.sort(
        Comparator.comparingDouble((Suspicion each) -> -each.score())
            .thenComparing(each -> each.spot().spot(), Spot.ORDER)
            .thenComparing(Suspicion::kind));
    Set<Site> explained = new HashSet<>();
    int[] counts = new int[Kind.values().length];
    List<Doubt> doubts = new ArrayList<>();
    for (Suspicion each : found) {
      TrackSpot at = each.spot();
      if (counts[each.kind().ordinal()] == MOST || explained.contains(site(at, 0))) {
        continue;
      }
      // One fault shows in several ways, in its own frame and in those beside it.
      for (int shift = -1; shift <= 1; shift++) {
        explained.add(site(at, shift));
        if (each.other() != null) {
          explained.add(site(each.other(), shift));
        }
      }
      if (!kept.contains(at.spot().withType(""))) {
        double score = each.score() / (1 + counts[each.kind().ordinal()]++ / CROWD);
        doubts.add(
            new Doubt(
                each.kind(), at.track().name(), at.spot(), score, each.value(), each.text().get()));
      }
    }
    doubts.sort(Comparator.comparingDouble(doubt -> -doubt.score()));
    return List.copyOf(doubts.subList(0, Math.min(MOST, doubts.size())));
  }

  private Site site(TrackSpot spot, int shift) {
    return new Site(spot.track().name(), tracks.frameIndex(spot.frame()) + shift);
  }
}
