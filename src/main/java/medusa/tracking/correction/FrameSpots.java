package medusa.tracking.correction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Quantile;

/** The spots of one frame, lone ones included, in the order of their tracks. For one thread. */
@Internal
public final class FrameSpots {
  private static final int SAMPLE = 25;

  private final List<TrackSpot> spots;
  private final Lattice lattice;
  private final double[] places;
  private KdTree tree;
  private double spacing = Double.NaN;

  private FrameSpots(List<TrackSpot> spots, Lattice lattice) {
    this.spots = spots;
    this.lattice = lattice;
    places = new double[3 * spots.size()];
    for (int i = 0; i < spots.size(); i++) {
      Spot spot = spots.get(i).spot();
      places[3 * i] = spot.x();
      places[3 * i + 1] = spot.y();
      places[3 * i + 2] = spot.z();
    }
  }

  public static FrameSpots of(Tracks tracks, int frame) {
    return of(tracks.list(), tracks.lattice(frame), frame);
  }

  static FrameSpots of(Collection<Track> tracks, Lattice lattice, int frame) {
    List<TrackSpot> spots = new ArrayList<>();
    tracks.forEach(track -> TrackSpot.in(track, frame).ifPresent(spots::add));
    return new FrameSpots(spots, lattice);
  }

  /** One for each of the movie's frames. */
  static List<FrameSpots> ofAll(Tracks tracks) {
    List<List<TrackSpot>> frames = new ArrayList<>();
    IntStream.of(tracks.frames()).forEach(frame -> frames.add(new ArrayList<>()));
    for (Track track : tracks.list()) {
      for (int i = 0; i < track.spots().size(); i++) {
        frames.get(tracks.frameIndex(track.spots().get(i).frame())).add(new TrackSpot(track, i));
      }
    }
    return frames.stream()
        .map(spots -> new FrameSpots(spots, tracks.lattice(spots.get(0).frame())))
        .toList();
  }

  public List<TrackSpot> list() {
    return spots;
  }

  /** Of spots at one place, that of the preferred track. Empty if the frame has none. */
  public Optional<TrackSpot> nearest(double[] place, String preferred) {
    return spots.stream()
        .min(
            Comparator.<TrackSpot>comparingDouble(spot -> distance(place, spot))
                .thenComparing(spot -> !spot.track().name().equals(preferred)));
  }

  public double distance(double[] place, TrackSpot spot) {
    return Vector3.of(lattice.displacement(place, 0, spot.spot().place(), 0), 0).length();
  }

  /** The indices of up to so many spots within reach of a place, nearest first. */
  int[] around(double[] place, int most, double reach) {
    if (tree == null) {
      tree = new KdTree(lattice, places, IntStream.range(0, spots.size()).toArray());
    }
    KdTree.Search search = tree.search(most);
    search.around(place, 0, reach);
    return search.points();
  }

  /** The usual distance from a spot to the nearest other, or 0 if there is no other. */
  double spacing() {
    if (Double.isNaN(spacing)) {
      double[] nearest = new double[Math.min(SAMPLE, spots.size())];
      for (int i = 0; i < nearest.length; i++) {
        double[] place = spots.get((int) ((long) i * spots.size() / nearest.length)).spot().place();
        int[] found = around(place, 2, Double.POSITIVE_INFINITY);
        nearest[i] = found.length < 2 ? 0 : distance(place, spots.get(found[1]));
      }
      spacing = nearest.length == 0 ? 0 : Quantile.upperMedian(nearest);
    }
    return spacing;
  }
}
