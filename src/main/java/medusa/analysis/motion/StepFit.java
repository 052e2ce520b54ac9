package medusa.analysis.motion;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.kinetic.RigidStep;
import medusa.kinetic.RigidStep.Link;
import medusa.kinetic.SpecimenPose;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.work.Quantile;
import org.apache.commons.math3.special.Beta;

/** The shift and the turn that fit the cells' steps from one frame to the next. */
final class StepFit {
  /**
   * One of the two motions, and what speaks for it.
   *
   * @param reach the largest misfit of a cell that the fit follows
   * @param cells how many it follows
   * @param stretch by how much their own steps are longer than the misfits, since the fit takes a
   *     little of each
   * @param p of an F test against the simpler motion, or 1 unless it halves the squared misfits
   * @param votes for each cell, its part in this motion as a vector. Cells that move independently
   *     would as likely have the opposite one.
   */
  record Candidate(
      RigidStep motion, double reach, int cells, double stretch, double p, Vector3[] votes) {}

  /** A cell is left out if it misfits so many times more than the best quarter do. */
  private static final double QUIETER = 5;

  private static final int CELLS_FOR_QUARTER = 20;

  private final List<Link> links;
  private final int dimension;
  private final Candidate shift;
  private final Candidate turn;
  private final Vector3[] anchors;

  /**
   * Cells that circle in one sense, each about a point of its own, have a common angular momentum
   * although the specimen does not turn. So a turn is measured with arms that reach to the cells'
   * anchors, and not to the cells.
   *
   * @param links at least {@link RigidStep#FEWEST_CELLS}
   * @param anchors for each, where its cell has lately been on the specimen, on average
   * @param canTurn false in a periodic space
   */
  StepFit(List<Link> links, List<Vector3> anchors, int flatAxis, boolean canTurn) {
    this.links = links;
    dimension = flatAxis == BoundingBox.IN_SPACE ? 3 : 2;
    RigidStep shifted = robust(RigidStep::shift);
    Vector3[] steps = votes(RigidStep.NONE);
    shift = candidate(shifted, dimension, RigidStep.NONE, 0, steps);
    if (!canTurn) {
      this.anchors = anchors.toArray(Vector3[]::new);
      turn = null;
      return;
    }
    double[] misfits = robust(some -> RigidStep.turn(some, flatAxis)).misfits(links);
    int[] kept = within(misfits, reach(misfits));
    RigidStep aligned =
        RigidStep.turn(join(kept, anchors::get, i -> links.get(i).start()), flatAxis);
    SpecimenPose pose = SpecimenPose.START.after(aligned);
    this.anchors = anchors.stream().map(pose::inImage).toArray(Vector3[]::new);
    RigidStep turned =
        RigidStep.turn(join(kept, i -> this.anchors[i], i -> links.get(i).end()), flatAxis);
    Vector3[] moments = votes(shifted);
    Arrays.setAll(moments, i -> this.anchors[i].minus(turned.from()).cross(moments[i]));
    turn = candidate(turned, dimension == 3 ? 6 : 3, shifted, dimension, moments);
  }

  /** Among few cells, there is no telling which are the outliers. */
  private boolean hasOutliers() {
    return links.size() >= RigidStep.ENOUGH_CELLS;
  }

  private RigidStep robust(Function<List<Link>, RigidStep> leastSquares) {
    if (!hasOutliers()) {
      return leastSquares.apply(links);
    }
    RigidStep fit = RigidStep.withoutOutliers(links, leastSquares);
    double[] misfits = fit.misfits(links);
    double reach = reach(misfits);
    return reach < RigidStep.largestUsual(misfits)
        ? RigidStep.withoutOutliers(
            Arrays.stream(within(misfits, reach)).mapToObj(links::get).toList(), leastSquares)
        : fit;
  }

  /** Where some cells are far quieter than the rest, they alone show the specimen best. */
  private double reach(double[] misfits) {
    double usual = hasOutliers() ? RigidStep.largestUsual(misfits) : Double.POSITIVE_INFINITY;
    return misfits.length < CELLS_FOR_QUARTER
        ? usual
        : Math.min(usual, QUIETER * Quantile.lower(misfits, 0.25));
  }

  private static int[] within(double[] misfits, double reach) {
    return IntStream.range(0, misfits.length).filter(i -> misfits[i] <= reach).toArray();
  }

  private static List<Link> join(
      int[] cells, IntFunction<Vector3> start, IntFunction<Vector3> end) {
    return Arrays.stream(cells).mapToObj(i -> new Link(start.apply(i), end.apply(i))).toList();
  }

  /** The steps without a shift, and cut so that a wrong link has no more say than others. */
  private Vector3[] votes(RigidStep shifted) {
    double[] lengths = shifted.misfits(links);
    double longest = reach(lengths);
    Vector3 common = shifted.to().minus(shifted.from());
    Vector3[] votes = new Vector3[links.size()];
    for (int i = 0; i < votes.length; i++) {
      Vector3 step = links.get(i).end().minus(links.get(i).start()).minus(common);
      votes[i] = lengths[i] > longest ? step.times(longest / lengths[i]) : step;
    }
    return votes;
  }

  private Candidate candidate(
      RigidStep motion, int parameters, RigidStep simpler, int fewer, Vector3[] votes) {
    double[] misfits = motion.misfits(links);
    double[] before = simpler.misfits(links);
    double reach = reach(misfits);
    int cells = within(misfits, reach).length;
    // All cells count, since those that a fit has chosen would speak for it by chance.
    double longest = hasOutliers() ? RigidStep.largestUsual(before) : Double.POSITIVE_INFINITY;
    double left = squares(misfits, longest) / squares(before, longest);
    int freedom = dimension * misfits.length - parameters;
    double p =
        left < 0.5 ? Beta.regularizedBeta(left, freedom / 2.0, (parameters - fewer) / 2.0) : 1;
    return new Candidate(
        motion,
        reach,
        cells,
        Math.sqrt(dimension * cells / (double) (dimension * cells - parameters)),
        p,
        votes);
  }

  private static double squares(double[] lengths, double longest) {
    return Arrays.stream(lengths)
        .map(length -> Math.min(length, longest))
        .map(length -> length * length)
        .sum();
  }

  Candidate shift() {
    return shift;
  }

  /** It includes a shift. Null in a periodic space. */
  Candidate turn() {
    return turn;
  }

  /** The anchor of a link's cell, placed on the specimen as it lies at the start of the step. */
  Vector3 anchor(int link) {
    return anchors[link];
  }
}
