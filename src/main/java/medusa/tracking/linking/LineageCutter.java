package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.List;
import medusa.tracks.Spot;
import medusa.tracks.Track;

/** Cuts linked spots into tracks, numbered from 1 by first frame and position. */
final class LineageCutter {
  private LineageCutter() {}

  static List<Track> tracks(SpotFrames frames, Links links) {
    List<Track> tracks = new ArrayList<>();
    int[] trackOf = new int[links.size()];
    for (int first = 0; first < links.size(); first++) {
      if (links.before(first) == Links.NONE || links.isDaughter(first)) {
        List<Spot> spots = new ArrayList<>();
        for (int id = first; id != Links.NONE; ) {
          spots.add(frames.spot(id));
          trackOf[id] = tracks.size();
          id = links.divides(id) ? Links.NONE : links.after(id);
        }
        String mother =
            links.isDaughter(first) ? tracks.get(trackOf[links.before(first)]).name() : "";
        tracks.add(new Track(Integer.toString(tracks.size() + 1), mother, spots));
      }
    }
    return tracks;
  }
}
