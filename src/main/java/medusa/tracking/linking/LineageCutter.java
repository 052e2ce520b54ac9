package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.tracks.Spot;
import medusa.tracks.Track;

/**
 * Cuts linked spots into tracks, numbered from 1 by first frame and position, and gives each the
 * type that most of its spots have.
 */
final class LineageCutter {
  /** A mother outvotes one spot of her daughter, but not two: daughters may differ from her. */
  private static final double MOTHERS_VOTE = 1.5;

  /** A vote is close if the runner-up has more than this share of the winner's spots. */
  private static final double CLOSE = 0.5;

  private final List<Track> tracks = new ArrayList<>();
  private final List<String> closeVotes = new ArrayList<>();
  private int retyped;

  LineageCutter(SpotFrames frames, Links links) {
    int[] trackOf = new int[links.size()];
    for (int first = 0; first < links.size(); first++) {
      if (links.before(first) == Links.NONE || links.isDaughter(first)) {
        List<Spot> spots = new ArrayList<>();
        for (int id = first; id != Links.NONE; ) {
          spots.add(frames.spot(id));
          trackOf[id] = tracks.size();
          id = links.divides(id) ? Links.NONE : links.after(id);
        }
        add(spots, links.isDaughter(first) ? tracks.get(trackOf[links.before(first)]) : null);
      }
    }
  }

  private void add(List<Spot> spots, Track mother) {
    String name = Integer.toString(tracks.size() + 1);
    String type = vote(name, spots, mother == null ? "" : mother.last().type());
    for (int i = 0; i < spots.size(); i++) {
      Spot spot = spots.get(i);
      if (!spot.type().equals(type)) {
        spots.set(i, new Spot(spot.frame(), spot.x(), spot.y(), spot.z(), type));
        retyped++;
      }
    }
    tracks.add(new Track(name, mother == null ? "" : mother.name(), spots));
  }

  private String vote(String name, List<Spot> spots, String mothersType) {
    Map<String, Double> votes = new TreeMap<>();
    List<String> ranking = new ArrayList<>();
    for (Spot spot : spots) {
      if (!spot.type().isEmpty() && votes.merge(spot.type(), 1.0, Double::sum) == 1) {
        ranking.add(spot.type());
      }
    }
    Comparator<String> mostFirst = Comparator.comparing(type -> -votes.get(type));
    ranking.sort(mostFirst);
    if (ranking.size() > 1 && votes.get(ranking.get(1)) > CLOSE * votes.get(ranking.get(0))) {
      closeVotes.add(name);
    }
    if (!mothersType.isEmpty()) {
      votes.merge(mothersType, MOTHERS_VOTE, Double::sum);
      ranking.add(mothersType);
      ranking.sort(mostFirst);
    }
    return ranking.isEmpty() ? "" : ranking.get(0);
  }

  List<Track> tracks() {
    return tracks;
  }

  /** The names of the tracks whose spots disagree much on the type. */
  List<String> closeVotes() {
    return closeVotes;
  }

  /** The number of spots that took their track's type in place of their own. */
  int retyped() {
    return retyped;
  }
}
