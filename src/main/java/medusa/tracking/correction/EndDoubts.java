package medusa.tracking.correction;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import medusa.space.Vector3;
import medusa.tracking.correction.Doubt.Kind;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** Finds the tracks that end, begin or pause during the movie without a division. */
final class EndDoubts {
  /** A track may go on as another after up to so many frames. */
  private static final int FARTHEST = 3;

  private static final int SHORT = 3;
  private static final int NEIGHBORS = 12;

  /** The directions to an inner cell's neighbors cancel: their mean is shorter than this. */
  private static final double ONE_SIDED = 0.35;

  private final Tracks tracks;
  private final List<FrameSpots> frames;
  private final List<Suspicion> found;
  private final Set<String> mothers = new HashSet<>();

  EndDoubts(Tracks tracks, List<FrameSpots> frames, List<Suspicion> found) {
    this.tracks = tracks;
    this.frames = frames;
    this.found = found;
    tracks.list().forEach(track -> mothers.add(track.parent()));
  }

  void find() {
    if (frames.size() > 1) {
      for (Track track : tracks.list()) {
        findEnds(track);
        findGaps(track);
      }
    }
  }

  private int frameOf(Spot spot) {
    return tracks.frameIndex(spot.frame());
  }

  private void findEnds(Track track) {
    TrackSpot first = new TrackSpot(track, 0);
    TrackSpot last = new TrackSpot(track, track.spots().size() - 1);
    boolean begins = track.parent().isEmpty() && frameOf(track.first()) > 0;
    boolean ends = !mothers.contains(track.name()) && frameOf(track.last()) < frames.size() - 1;
    TrackSpot sequel = ends ? sequel(last) : null;
    if (sequel != null) {
      found.add(
          new Suspicion(
              Kind.BROKEN_TRACK,
              last,
              sequel,
              0.9,
              Double.NaN,
              () ->
                  "The track ends here, and track %s begins in frame %d. They may be one cell."
                      .formatted(sequel.track().name(), sequel.frame())));
    }
    if (tracks.isLone(track)) {
      found.add(
          Suspicion.of(
              Kind.LONE_SPOT,
              first,
              isInside(first) ? 0.75 : 0.6,
              "No link leads to or from this spot, so it is not analyzed."));
    } else if (begins && ends && track.spots().size() <= SHORT) {
      found.add(
          new Suspicion(
              Kind.SHORT_TRACK,
              first,
              last,
              0.81,
              track.spots().size(),
              () ->
                  "The track has only %d spots, and no mother or daughter."
                      .formatted(track.spots().size())));
    } else {
      if (begins) {
        addEnd(
            Kind.TRACK_BEGINS,
            first,
            "The track begins inside the tissue, without a mother.",
            "The track begins during the movie, without a mother.");
      }
      if (ends && sequel == null) {
        addEnd(
            Kind.TRACK_ENDS,
            last,
            "The track ends inside the tissue, without a division.",
            "The track ends during the movie, without a division.");
      }
    }
  }

  /** At the surface, a cell may well leave the image or enter it. */
  private void addEnd(Kind kind, TrackSpot spot, String inside, String elsewhere) {
    found.add(
        isInside(spot)
            ? Suspicion.of(kind, spot, 0.8, inside)
            : Suspicion.of(kind, spot, 0.5, elsewhere));
  }

  /** The first spot of a track without a mother that begins soon and nearby, or null. */
  private TrackSpot sequel(TrackSpot last) {
    int from = frameOf(last.spot());
    for (int frame = from + 1; frame < frames.size() && frame - from <= FARTHEST; frame++) {
      FrameSpots spots = frames.get(frame);
      // Among few cells, a new one is suspect wherever it is, since the specimen may have turned.
      double reach =
          spots.list().size() <= NEIGHBORS ? Double.POSITIVE_INFINITY : 1.2 * spots.spacing();
      for (int near : spots.around(last.spot().place(), NEIGHBORS, reach)) {
        TrackSpot other = spots.list().get(near);
        if (other.index() == 0 && other.track().parent().isEmpty()) {
          return other;
        }
      }
    }
    return null;
  }

  private boolean isInside(TrackSpot spot) {
    FrameSpots spots = frames.get(frameOf(spot.spot()));
    double[] place = spot.spot().place();
    int[] near = spots.around(place, NEIGHBORS + 1, Double.POSITIVE_INFINITY);
    Vector3 sum = Vector3.ZERO;
    for (int other : near) {
      double[] way =
          tracks
              .lattice(spot.frame())
              .displacement(place, 0, spots.list().get(other).spot().place(), 0);
      sum = sum.plus(Vector3.of(way, 0).unit());
    }
    return near.length > NEIGHBORS && sum.length() < ONE_SIDED * NEIGHBORS;
  }

  private void findGaps(Track track) {
    List<Spot> spots = track.spots();
    if (frameOf(track.last()) - frameOf(track.first()) < spots.size()) {
      return;
    }
    for (int i = 1; i < spots.size(); i++) {
      int missed = frameOf(spots.get(i)) - frameOf(spots.get(i - 1)) - 1;
      if (missed > 0) {
        found.add(
            new Suspicion(
                Kind.GAP,
                new TrackSpot(track, i - 1),
                new TrackSpot(track, i),
                0.7 - 0.15 / missed,
                missed,
                () ->
                    missed == 1
                        ? "The cell is missed in the next frame."
                        : "The cell is missed in the next %d frames.".formatted(missed)));
      }
    }
  }
}
