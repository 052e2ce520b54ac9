package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.kinetic.RigidStep;
import medusa.space.Vector3;
import medusa.tracking.linking.TurnSearch.Fit;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The turns of a specimen as a whole. They are taken out before linking, since a turn carries the
 * outer cells past their neighbors, and a missed cell along an arc.
 */
final class SpecimenTurns {
  /**
   * A misfit below this leaves no doubt. Few spots fit by chance more easily, and get the second.
   */
  private static final double GOOD_MISFIT = 0.15;

  private static final double GOOD_AMONG_FEW = 0.05;

  /** A turn is believed if it leaves at most this misfit, and this share of that without it. */
  private static final double MOST_MISFIT = 0.3;

  private static final double MOST_LEFT = 0.65;

  /** Misfits that are smaller than this tell no motions apart. */
  private static final double FLOOR = 0.003;

  /**
   * In spacings. A turn that moves the spots less is left to the drift, and two this near are one.
   */
  private static final double SLIGHT = 0.2;

  /**
   * What a radian adds to the cost of a turn. A specimen that is nearly symmetric fits under
   * several turns, and then the smallest is the likeliest.
   */
  private static final double COST_PER_RADIAN = 5;

  /** Another turn that costs less than this much more casts doubt. */
  private static final double CLOSE = 1.5;

  /**
   * What was found from one frame to the next.
   *
   * @param step null if the specimen does not turn
   * @param doubtful whether another turn fits as well
   */
  record Turn(RigidStep step, boolean doubtful) {
    static final Turn NONE = new Turn(null, false);

    double degrees() {
      return step == null ? 0 : Math.toDegrees(step.angle());
    }
  }

  private SpecimenTurns() {}

  /** One for each frame but the last. In a periodic box, or on a line, nothing turns. */
  static List<Turn> find(SpotFrames frames, int threads, Progress progress) {
    boolean free = !frames.space().lattice().isPeriodic() && frames.coordinates().dimension() > 1;
    return Workers.map(
        frames.count() - 1,
        threads,
        progress,
        (f, shared) -> free ? after(frames, f, shared) : Turn.NONE);
  }

  private static Turn after(SpotFrames frames, int f, Progress progress) {
    int count = Math.min(frames.get(f).size(), frames.get(f + 1).size());
    if (count < TurnSearch.FEWEST_SPOTS) {
      return Turn.NONE;
    }
    TurnSearch search = new TurnSearch(frames, f);
    double without = search.misfitWithoutTurn();
    List<Fit> fits =
        without > (count > TurnSearch.PATCH ? GOOD_MISFIT : GOOD_AMONG_FEW)
            ? search.fits(progress)
            : List.of();
    if (fits.isEmpty()) {
      return Turn.NONE;
    }

    // The coordinates that the motion's own numbers leave free to differ.
    int dimension = frames.coordinates().dimension();
    double freedom =
        dimension * (int) (TurnSearch.MOST * Math.min(count, 100)) - (dimension == 2 ? 3 : 6);
    // Chance alone changes the logarithm of a misfit by about 1 over the root of that.
    ToDoubleFunction<Fit> cost =
        fit ->
            Math.sqrt(freedom) * Math.log(fit.misfit() + FLOOR)
                + COST_PER_RADIAN * fit.step().angle();
    Fit best = Collections.min(fits, Comparator.comparingDouble(cost));
    RigidStep step = best.step();
    double misfit = best.misfit() + FLOOR;

    // The more spots were tried and the larger the turn, the higher the odds must be.
    boolean believed =
        misfit <= Math.min(MOST_MISFIT, MOST_LEFT * without)
            && freedom / 2 * Math.log(without / misfit)
                > Math.log(count) + COST_PER_RADIAN * step.angle();
    Vector3 shift = step.to().minus(step.from());
    if (!believed || search.distance(step::carry, shift::plus) < SLIGHT) {
      return Turn.NONE;
    }
    boolean doubtful =
        fits.stream()
            .filter(other -> cost.applyAsDouble(other) < cost.applyAsDouble(best) + CLOSE)
            .anyMatch(other -> search.distance(step::carry, other.step()::carry) > 2 * SLIGHT);
    return new Turn(step, doubtful);
  }

  /** The frames as seen from the specimen, which then lies in each as it does in the first. */
  static SpotFrames takenOut(SpotFrames frames, List<Turn> turns, int threads, Progress progress) {
    if (turns.stream().allMatch(turn -> turn.step == null)) {
      return frames;
    }
    List<Pose> poses = new ArrayList<>(List.of(Pose.FIRST));
    for (Turn turn : turns) {
      Pose last = poses.get(poses.size() - 1);
      poses.add(turn.step == null ? last : last.after(turn.step));
    }
    return frames.moved(f -> poses.get(f)::inFirstFrame, threads, progress);
  }

  /** Where the origin and the axes of the first frame have been carried. */
  private record Pose(Vector3 origin, List<Vector3> axes) {
    static final Pose FIRST =
        new Pose(
            Vector3.ZERO,
            IntStream.range(0, 3).mapToObj(axis -> Vector3.ZERO.with(axis, 1)).toList());

    Pose after(RigidStep step) {
      return new Pose(
          step.carry(origin),
          axes.stream().map(axis -> axis.turned(step.axis(), step.angle())).toList());
    }

    double[] inFirstFrame(double[] ticks) {
      Vector3 arm = Vector3.of(ticks, 0).minus(origin);
      return axes.stream().mapToDouble(axis -> Math.rint(arm.dot(axis)) + 0.0).toArray();
    }
  }
}
