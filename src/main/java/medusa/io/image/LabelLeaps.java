package medusa.io.image;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Quantile;

/**
 * Notices labels that were counted through in each frame. Where the count follows the image's rows,
 * most cells keep their number, and only a few leaps give it away.
 */
final class LabelLeaps {

  private static final double LEAST_SHARE = 0.01;

  /** A leap is longer than the cell's radius, and than so many usual steps. */
  private static final double STEPS = 3;

  private record Step(Spot from, double length, double radius, int frame) {}

  private LabelLeaps() {}

  /** The steps in which a label leaps while another takes its cell, or 0 if they prove nothing. */
  static long count(Tracks tracks) {
    Map<Integer, List<Spot>> frames = new HashMap<>();
    Map<Integer, Integer> highest = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (Track track : tracks.list()) {
      List<Spot> spots = track.spots();
      double[] radii = tracks.radii(track);
      for (int i = 0; i < spots.size(); i++) {
        Spot spot = spots.get(i);
        frames.computeIfAbsent(spot.frame(), any -> new ArrayList<>()).add(spot);
        highest.merge(spot.frame(), LabelTracks.labelOf(track), Math::max);
        if (i > 0) {
          steps.add(
              new Step(
                  spots.get(i - 1),
                  distance(spots.get(i - 1), spot, tracks),
                  radii[i - 1],
                  spot.frame()));
        }
      }
    }
    // The background may have taken the number 1.
    if (frames.keySet().stream()
        .anyMatch(frame -> highest.get(frame) > frames.get(frame).size() + 1)) {
      return 0;
    }
    double usual = Quantile.lowerMedian(steps.stream().mapToDouble(Step::length).toArray());
    List<Step> leaps =
        steps.stream()
            .filter(step -> step.length > Math.max(step.radius, STEPS * usual))
            .filter(
                step ->
                    frames.get(step.frame).stream()
                        .anyMatch(other -> distance(step.from, other, tracks) < step.length / 2))
            .toList();
    // Among the same cells, one that takes another number gives up its own.
    boolean telling =
        leaps.size() > 1
            || leaps.stream()
                .anyMatch(
                    step -> frames.get(step.frame).size() != frames.get(step.from.frame()).size());
    return telling && leaps.size() >= LEAST_SHARE * steps.size() ? leaps.size() : 0;
  }

  private static double distance(Spot from, Spot to, Tracks tracks) {
    return Vector3.of(tracks.lattice().displacement(from.place(), 0, to.place(), 0), 0).length();
  }
}
