package medusa.kinetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.kinetic.RigidStep.Link;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;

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
                    .map(
                        track ->
                            track.spots().stream()
                                .flatMapToDouble(spot -> Arrays.stream(spot.place()))
                                .toArray())
                    .toList())
            .flatAxis();
    List<List<Link>> links = links();
    sizes = links.stream().mapToDouble(SpecimenMotion::gyration).toArray();
    poses.add(SpecimenPose.START);
    for (List<Link> ofStep : links) {
      RigidStep step =
          tracks.lattice().isPeriodic() ? RigidStep.NONE : RigidStep.fit(ofStep, flatAxis);
      poses.add(poses.get(steps.size()).after(step));
      steps.add(step);
    }
  }

  /** For each step. Daughters leap away from their mother, so they count only if few others do. */
  private List<List<Link>> links() {
    int[] cells = new int[frames.length];
    tracks.spots().forEach(spot -> cells[frameOf(spot)]++);
    int[] seen = new int[frames.length];
    List<List<Link>> links =
        Stream.<List<Link>>generate(ArrayList::new).limit(Math.max(0, frames.length - 1)).toList();
    for (Track track : tracks.list()) {
      for (int i = 1; i < track.spots().size(); i++) {
        int frame = frameOf(track.spots().get(i - 1));
        if (frameOf(track.spots().get(i)) == frame + 1
            && seen[frame]++ % (1 + cells[frame] / MOST_LINKS) == 0) {
          links
              .get(frame)
              .add(new Link(place(track.spots().get(i - 1)), place(track.spots().get(i))));
        }
      }
    }
    for (Track track : tracks.list()) {
      Spot mother = tracks.motherOf(track).map(Track::last).orElse(null);
      if (mother != null
          && seen[frameOf(mother)] < RigidStep.ENOUGH_CELLS
          && frameOf(track.first()) == frameOf(mother) + 1) {
        links.get(frameOf(mother)).add(new Link(place(mother), place(track.first())));
      }
    }
    return links;
  }

  private static double gyration(List<Link> links) {
    Vector3 middle = Vector3.mean(links.stream().map(Link::start).toList());
    return Math.sqrt(
        links.stream()
            .map(link -> link.start().minus(middle))
            .mapToDouble(arm -> arm.dot(arm))
            .average()
            .orElse(0));
  }

  private int frameOf(Spot spot) {
    return Arrays.binarySearch(frames, spot.frame());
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
    return tracks.list().stream()
        .map(Track::spots)
        .anyMatch(
            spots ->
                IntStream.range(1, spots.size())
                    .anyMatch(i -> bends(spots.get(i - 1), spots.get(i))));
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
