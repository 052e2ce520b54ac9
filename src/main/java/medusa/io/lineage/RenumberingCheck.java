package medusa.io.lineage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.space.Lattice;
import medusa.tracks.Spot;
import medusa.tracks.StatedBox;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** Notices numbers that were given anew in each frame, and so only look like tracks. */
@Internal
public final class RenumberingCheck {
  private static final int SAMPLE = 200;
  private static final double MOST_JUMPS = 0.25;

  private record Step(Spot from, Spot to) {}

  private RenumberingCheck() {}

  /**
   * Warns if, for many links, another cell of the later frame lies nearer than the linked one.
   *
   * @param numbers what the warning calls the numbers, such as "The labels"
   * @param remedy the advice that ends the warning
   */
  public static void check(Tracks tracks, String numbers, String remedy, ReadLog log) {
    check(tracks, Map.of(), numbers, remedy, log);
  }

  /** The same with the boxes that the input states by frame, whose faces a step may cross. */
  public static void check(
      Tracks tracks, Map<Integer, StatedBox> boxes, String numbers, String remedy, ReadLog log) {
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
    Map<Integer, Lattice> lattices = new HashMap<>();
    frames
        .keySet()
        .forEach(
            frame ->
                lattices.put(
                    frame, boxes.isEmpty() ? tracks.lattice() : latticeOf(boxes.get(frame))));
    long jumps =
        steps.stream()
            .filter(
                step -> isJump(step, frames.get(step.to.frame()), lattices.get(step.to.frame())))
            .count();
    if (jumps > MOST_JUMPS * steps.size()) {
      log.warn(
          "%s may not follow the cells: in %d of %d steps checked, another cell lies nearer than"
              + " the one with the same number. If each frame was numbered on its own, these"
              + " tracks mean nothing: %s.",
          numbers, jumps, steps.size(), remedy);
    }
  }

  private static Lattice latticeOf(StatedBox box) {
    try {
      return Lattice.of(
          new double[3],
          IntStream.range(0, box == null ? 0 : 3)
              .filter(i -> box.periodic().get(i) && box.edges().get(i).hypot() > 0)
              .mapToObj(i -> box.edges().get(i).toArray())
              .toArray(double[][]::new));
    } catch (BadInputException flat) {
      return Lattice.NONE; // It is refused only where it is used.
    }
  }

  private static boolean isJump(Step step, List<Spot> frame, Lattice lattice) {
    double length = squaredDistance(step.from, step.to, lattice);
    return frame.stream().anyMatch(other -> squaredDistance(step.from, other, lattice) < length);
  }

  private static double squaredDistance(Spot from, Spot to, Lattice lattice) {
    if (!lattice.isPeriodic()) {
      return from.squaredDistance(to);
    }
    double[] way = lattice.displacement(from.place(), 0, to.place(), 0);
    return way[0] * way[0] + way[1] * way[1] + way[2] * way[2];
  }
}
