package medusa.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** Notices numbers that were given anew in each frame, and so only look like tracks. */
@Internal
public final class Jumps {
  private static final int SAMPLE = 200;
  private static final double TOO_MANY = 0.25;

  private record Step(Spot from, Spot to) {}

  private Jumps() {}

  /** Warns if many steps end farther away than another cell of that frame. */
  public static void check(Tracks tracks, String numbers, String remedy, ReadLog log) {
    long stride = 1 + (tracks.spotCount() - tracks.list().size()) / SAMPLE;
    List<Step> steps = new ArrayList<>();
    Map<Integer, List<Spot>> frames = new HashMap<>();
    long seen = 0;
    for (Track track : tracks.list()) {
      List<Spot> spots = track.spots();
      for (int i = 1; i < spots.size(); i++) {
        if (seen++ % stride == 0) {
          steps.add(new Step(spots.get(i - 1), spots.get(i)));
          frames.putIfAbsent(spots.get(i).frame(), new ArrayList<>());
        }
      }
    }
    for (Track track : tracks.list()) {
      for (Spot spot : track.spots()) {
        if (frames.containsKey(spot.frame())) {
          frames.get(spot.frame()).add(spot);
        }
      }
    }
    long jumps = steps.stream().filter(step -> isJump(step, frames.get(step.to.frame()))).count();
    if (jumps > TOO_MANY * steps.size()) {
      log.warn(
          "%s may not follow the cells: in %d of %d steps checked, another cell lies nearer than"
              + " the one with the same number. If each frame was numbered on its own, these"
              + " tracks mean nothing: %s.",
          numbers, jumps, steps.size(), remedy);
    }
  }

  private static boolean isJump(Step step, List<Spot> frame) {
    double length = step.from.squaredDistance(step.to);
    return frame.stream().anyMatch(other -> step.from.squaredDistance(other) < length);
  }
}
