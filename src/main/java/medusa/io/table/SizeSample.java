package medusa.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Quantile;

/**
 * The median radius of some spots, and their median distance to the nearest other spot.
 *
 * @param spacing infinite if they have no neighbors
 */
record SizeSample(double radius, double spacing) {
  private static final int SPOTS = 101;

  /** Of tracks with radii, in the frame that has most of them. */
  static SizeSample of(Tracks tracks) {
    int[] frames = tracks.frames();
    int[] counts = new int[frames.length];
    forEachSized(tracks, (spot, radius) -> counts[Arrays.binarySearch(frames, spot.frame())]++);
    int fullest = 0;
    for (int i = 1; i < counts.length; i++) {
      fullest = counts[i] > counts[fullest] ? i : fullest;
    }
    int frame = frames[fullest];
    List<Spot> spots = new ArrayList<>();
    DoubleStream.Builder radii = DoubleStream.builder();
    forEachSized(
        tracks,
        (spot, radius) -> {
          if (spot.frame() == frame) {
            spots.add(spot);
            radii.add(radius);
          }
        });
    spots.sort(Spot.ORDER);
    double[] nearest =
        IntStream.iterate(0, i -> i < spots.size(), i -> i + 1 + spots.size() / SPOTS)
            .mapToDouble(i -> spots.get(i).distanceToNearest(spots))
            .toArray();
    return new SizeSample(
        Quantile.upperMedian(radii.build().toArray()), Quantile.upperMedian(nearest));
  }

  private static void forEachSized(Tracks tracks, ObjDoubleConsumer<Spot> action) {
    for (Track track : tracks.list()) {
      double[] radii = tracks.radii(track);
      for (int i = 0; i < radii.length; i++) {
        if (!Double.isNaN(radii[i])) {
          action.accept(track.spots().get(i), radii[i]);
        }
      }
    }
  }
}
