package medusa.tracking.linking;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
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

  /** Fewer spots than this must fit more closely, since their own steps can look like a turn. */
  private static final int FEW = 20;

  private static final double MOST_AMONG_FEW = 0.07;

  /**
   * A turn that leaves this share of the misfit of the chosen motion casts doubt, however large.
   */
  private static final double FAR_BETTER = 0.2;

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
    boolean likely =
        misfit <= Math.min(MOST_MISFIT, MOST_LEFT * without)
            && freedom / 2 * Math.log(without / misfit)
                > Math.log(count) + COST_PER_RADIAN * step.angle();
    Vector3 shift = step.to().minus(step.from());
    boolean matters = likely && search.distance(step::carry, shift::plus) >= SLIGHT;
    Predicate<Fit> rivals =
        other ->
            matters && cost.applyAsDouble(other) < cost.applyAsDouble(best) + CLOSE
                || other.misfit() + FLOOR < FAR_BETTER * Math.min(misfit, without);
    boolean doubtful =
        fits.stream()
            .filter(rivals)
            .anyMatch(other -> search.distance(step::carry, other.step()::carry) > 2 * SLIGHT);
    boolean sure = count >= FEW || misfit <= MOST_AMONG_FEW;
    // Under shear, several turns fit a solid about equally badly, and the drift does the rest.
    boolean sheared = matters && best.misfit() > GOOD_AMONG_FEW && SlipZones.mayHold(frames.get(f));
    return new Turn(matters && sure ? step : null, doubtful && !sheared);
  }

  /**
   * The frames as seen from the specimen. It lies as in the frame of the movie's middle spot, so
   * that most spots keep the microscope's axes, whose depth is often measured less well.
   */
  static SpotFrames takenOut(SpotFrames frames, List<Turn> turns, int threads, Progress progress) {
    if (turns.stream().allMatch(turn -> turn.step == null)) {
      return frames;
    }
    int middle = frames.frameOf(frames.spotCount() / 2);
    Pose[] poses = new Pose[frames.count()];
    poses[middle] = Pose.UPRIGHT;
    for (int f = middle; f + 1 < poses.length; f++) {
      poses[f + 1] = poses[f].after(turns.get(f).step);
    }
    for (int f = middle - 1; f >= 0; f--) {
      poses[f] = poses[f + 1].before(turns.get(f).step);
    }
    return frames.moved(f -> poses[f]::upright, threads, progress);
  }

  /** Where the origin and the axes of the middle frame are carried. A null step moves nothing. */
  private record Pose(Vector3 origin, List<Vector3> axes) {
    static final Pose UPRIGHT =
        new Pose(
            Vector3.ZERO,
            IntStream.range(0, 3).mapToObj(axis -> Vector3.ZERO.with(axis, 1)).toList());

    Pose before(RigidStep step) {
      return after(
          step == null
              ? null
              : new RigidStep(step.to(), step.from(), step.axis(), -step.angle(), 0));
    }

    Pose after(RigidStep step) {
      return step == null
          ? this
          : new Pose(
              step.carry(origin),
              axes.stream().map(axis -> axis.turned(step.axis(), step.angle())).toList());
    }

    double[] upright(double[] ticks) {
      Vector3 arm = Vector3.of(ticks, 0).minus(origin);
      return axes.stream().mapToDouble(axis -> Math.rint(arm.dot(axis)) + 0.0).toArray();
    }
  }
}
