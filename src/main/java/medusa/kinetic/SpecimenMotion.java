package medusa.kinetic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Sums;

/**
 * How a specimen in open space turns and drifts as a whole. Straight steps through a turn cut the
 * corner, so the specimen would shrink and swell between frames, and its cells would exchange
 * neighbors. As seen from the specimen, they do not. Frames are counted among those that hold a
 * spot.
 */
@Internal
public final class SpecimenMotion {
  /** A turn of 3 degrees in one step shrinks the specimen by 0.03 % on the way. */
  private static final double LEAST_TURN = Math.toRadians(3);

  /**
   * A smaller turn matters if the cells hardly move otherwise: by this share of what it moves them.
   */
  private static final double AT_REST = 0.01;

  private static final double SLIGHTEST_TURN = Math.toRadians(0.1);

  /** In radii of gyration, the least error that matters where a track misses a frame. */
  private static final double LEAST_DETOUR = 0.02;

  /** The same in misfits of the rigid motion. */
  private static final double CLEAR_DETOUR = 3;

  /** A step is fitted to about this many cells at most. */
  private static final int MOST_LINKS = 300;

  private final Tracks tracks;
  private final int[] frames;
  private final int flatAxis;
  private final List<RigidStep> steps = new ArrayList<>();
  private final List<SpecimenPose> poses = new ArrayList<>();

  /** For each step, the radius of gyration of the cells that take it. */
  private final double[] sizes;

  /** In a periodic space, nothing moves as a whole. */
  public SpecimenMotion(Tracks tracks) {
    this.tracks = tracks;
    frames = tracks.frames();
    flatAxis =
        BoundingBox.of(
                tracks.list().stream()
                    .filter(track -> !tracks.isLone(track))
                    .map(SpecimenMotion::places)
                    .toList())
            .flatAxis();
    List<StepLinks> links = links();
    sizes = links.stream().mapToDouble(SpecimenMotion::gyration).toArray();
    poses.add(SpecimenPose.START);
    for (StepLinks ofStep : links) {
      RigidStep step =
          tracks.lattice().isPeriodic() ? RigidStep.NONE : RigidStep.fit(ofStep, flatAxis);
      poses.add(poses.get(steps.size()).after(step));
      steps.add(step);
    }
  }

  /** For each step. Daughters leap away from their mother, so they count only if few others do. */
  private List<StepLinks> links() {
    int[] cells = new int[frames.length];
    tracks.list().forEach(track -> count(track, cells));
    int[] seen = new int[frames.length];
    List<StepLinks> links =
        Stream.generate(() -> new StepLinks(0)).limit(Math.max(0, frames.length - 1)).toList();
    for (Track track : tracks.list()) {
      addSample(track.spots(), cells, seen, links);
    }
    for (Track track : tracks.list()) {
      Spot mother = tracks.motherOf(track).map(Track::last).orElse(null);
      if (mother != null
          && seen[frameOf(mother)] < RigidStep.ENOUGH_CELLS
          && frameOf(track.first()) == frameOf(mother) + 1) {
        links.get(frameOf(mother)).add(place(mother), place(track.first()));
      }
    }
    return links;
  }

  private void count(Track track, int[] cells) {
    for (Spot spot : track.spots()) {
      cells[frameOf(spot)]++;
    }
  }

  private void addSample(List<Spot> spots, int[] cells, int[] seen, List<StepLinks> links) {
    int frame = frameOf(spots.get(0));
    for (int i = 1; i < spots.size(); i++) {
      boolean next = spots.get(i).frame() == frames[frame + 1];
      if (next && seen[frame]++ % (1 + cells[frame] / MOST_LINKS) == 0) {
        links.get(frame).add(place(spots.get(i - 1)), place(spots.get(i)));
      }
      frame = next ? frame + 1 : frameOf(spots.get(i));
    }
  }

  private static double[] places(Track track) {
    double[] places = new double[3 * track.spots().size()];
    for (int i = 0; i < track.spots().size(); i++) {
      System.arraycopy(track.spots().get(i).place(), 0, places, 3 * i, 3);
    }
    return places;
  }

  private static double gyration(StepLinks links) {
    Vector3 middle = links.meanStart();
    double[] squares = new double[links.size()];
    for (int link = 0; link < squares.length; link++) {
      Vector3 arm = links.start(link).minus(middle);
      squares[link] = arm.dot(arm);
    }
    return squares.length == 0 ? 0 : Math.sqrt(Sums.mean(squares));
  }

  private int frameOf(Spot spot) {
    return tracks.frameIndex(spot.frame());
  }

  private static Vector3 place(Spot spot) {
    return new Vector3(spot.x(), spot.y(), spot.z());
  }

  /** In degrees, the largest turn from one frame to the next that matters, or 0 if none does. */
  public double largestTurn() {
    return Math.toDegrees(
        IntStream.range(0, steps.size())
            .filter(this::turnMatters)
            .mapToDouble(frame -> steps.get(frame).angle())
            .max()
            .orElse(0));
  }

  private boolean turnMatters(int frame) {
    RigidStep step = steps.get(frame);
    return step.angle() >= LEAST_TURN
        || step.angle() >= SLIGHTEST_TURN && step.misfit() <= AT_REST * step.angle() * sizes[frame];
  }

  /**
   * Whether a straight line through the frames that a track misses would leave the specimen's way.
   */
  public boolean bendsInGaps() {
    for (Track track : tracks.list()) {
      List<Spot> spots = track.spots();
      boolean hasGap = frameOf(track.last()) - frameOf(track.first()) >= spots.size();
      if (hasGap
          && IntStream.range(1, spots.size())
              .anyMatch(i -> bends(spots.get(i - 1), spots.get(i)))) {
        return true;
      }
    }
    return false;
  }

  private boolean bends(Spot from, Spot to) {
    int first = frameOf(from);
    int last = frameOf(to);
    if (last == first + 1 || steps.subList(first, last).contains(RigidStep.NONE)) {
      return false;
    }
    double misfit =
        steps.subList(first, last).stream().mapToDouble(RigidStep::misfit).max().orElseThrow();
    for (int frame = first + 1; frame < last; frame++) {
      double share = ((double) frames[frame] - from.frame()) / ((double) to.frame() - from.frame());
      Vector3 straight = place(from).plus(place(to).minus(place(from)).times(share));
      if (sizes[frame] > 0
          && inGap(from, to, frame, share).minus(straight).length()
              > Math.max(LEAST_DETOUR * sizes[frame], CLEAR_DETOUR * misfit)) {
        return true;
      }
    }
    return false;
  }

  /** A place in a frame, as seen from the specimen, which lies as it did in the first frame. */
  Vector3 onSpecimen(int frame, Vector3 place) {
    return flat(poses.get(frame).onSpecimen(place), place);
  }

  /** Where a cell is in a frame that its track misses, at a share of the way between two spots. */
  Vector3 inGap(Spot from, Spot to, int frame, double share) {
    Vector3 own =
        onSpecimen(frameOf(from), place(from))
            .times(1 - share)
            .plus(onSpecimen(frameOf(to), place(to)).times(share));
    return flat(poses.get(frame).inImage(own), place(from));
  }

  /** Where a cell is at a share of the way from a frame to the next. */
  Vector3 between(int frame, Vector3 start, Vector3 end, double share) {
    return flat(steps.get(frame).between(start, end, share), start);
  }

  /** Rounding must not lift a flat movie out of its plane. */
  private Vector3 flat(Vector3 place, Vector3 inPlane) {
    return flatAxis == BoundingBox.IN_SPACE ? place : place.with(flatAxis, inPlane.along(flatAxis));
  }
}
