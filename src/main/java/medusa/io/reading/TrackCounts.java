package medusa.io.reading;

import static medusa.work.Words.count;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/**
 * Counts what an input holds. A lineage is a track with all its descendants, a division is a spot
 * with several successors, and a gap is a link that skips a frame. Lone spots are counted apart.
 */
final class TrackCounts {
  private final int[] frames;
  private long spots;
  private long lineages;
  private long tracks;
  private long loneSpots;
  private long divisions;
  private long gaps;

  private TrackCounts(int[] frames) {
    this.frames = frames;
  }

  /** The counts of these movies together. */
  static TrackCounts of(List<Tracks> movies) {
    IntStream frames = movies.stream().flatMapToInt(movie -> IntStream.of(movie.frames()));
    TrackCounts counts = new TrackCounts(frames.distinct().sorted().toArray());
    movies.forEach(counts::add);
    return counts;
  }

  private void add(Tracks movie) {
    Map<String, Integer> daughters = new HashMap<>();
    for (Track track : movie.list()) {
      spots += track.spots().size();
      if (movie.isLone(track)) {
        loneSpots++;
        continue;
      }
      tracks++;
      long previous = movie.motherOf(track).map(Track::last).orElse(track.first()).frame();
      for (Spot spot : track.spots()) {
        gaps += spot.frame() - previous > 1 ? 1 : 0;
        previous = spot.frame();
      }
      if (track.parent().isEmpty()) {
        lineages++;
      } else if (daughters.merge(track.parent(), 1, Integer::sum) == 2) {
        divisions++;
      }
    }
  }

  String describe(boolean linked) {
    if (frames.length == 1) {
      return count(spots, "spot") + " in one frame (" + frames[0] + ")";
    }
    String extent =
        String.format(
            Locale.ROOT,
            "%s in %,d frames (%d to %d)",
            count(spots, "spot"),
            frames.length,
            frames[0],
            frames[frames.length - 1]);
    if (!linked) {
      return extent + ", as bare centers without links";
    }
    return "%s: %s, %s, %s, %s and %s"
        .formatted(
            extent,
            count(lineages, "lineage"),
            count(tracks, "track"),
            count(loneSpots, "lone spot"),
            count(divisions, "division"),
            count(gaps, "gap"));
  }
}
