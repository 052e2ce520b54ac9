package medusa.analysis.motion;

import java.util.function.Function;
import medusa.kinetic.RigidStep;
import medusa.kinetic.SpecimenPose;
import medusa.kinetic.StepLinks;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.work.Quantile;
import medusa.work.Sums;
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

  private final StepLinks links;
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
  StepFit(StepLinks links, Vector3[] anchors, int flatAxis, boolean canTurn) {
    this.links = links;
    dimension = flatAxis == BoundingBox.IN_SPACE ? 3 : 2;
    RigidStep shifted = robust(RigidStep::shift);
    Vector3[] steps = votes(RigidStep.NONE);
    shift = candidate(shifted, dimension, RigidStep.NONE, 0, steps);
    if (!canTurn) {
      this.anchors = anchors;
      turn = null;
      return;
    }
    double[] misfits = robust(some -> RigidStep.turn(some, flatAxis)).misfits(links);
    double reach = reach(misfits);
    RigidStep aligned = RigidStep.turn(join(anchors, false).within(misfits, reach), flatAxis);
    this.anchors = inImage(anchors, SpecimenPose.START.after(aligned));
    RigidStep turned = RigidStep.turn(join(this.anchors, true).within(misfits, reach), flatAxis);
    Vector3[] moments = moments(votes(shifted), turned.from());
    turn = candidate(turned, dimension == 3 ? 6 : 3, shifted, dimension, moments);
  }

  /** Among few cells, there is no telling which are the outliers. */
  private boolean hasOutliers() {
    return links.size() >= RigidStep.ENOUGH_CELLS;
  }

  private RigidStep robust(Function<StepLinks, RigidStep> leastSquares) {
    if (!hasOutliers()) {
      return leastSquares.apply(links);
    }
    RigidStep fit = RigidStep.withoutOutliers(links, leastSquares);
    double[] misfits = fit.misfits(links);
    double reach = reach(misfits);
    return reach < RigidStep.largestUsual(misfits)
        ? RigidStep.withoutOutliers(links.within(misfits, reach), leastSquares)
        : fit;
  }

  /** Where some cells are far quieter than the rest, they alone show the specimen best. */
  private double reach(double[] misfits) {
    double usual = hasOutliers() ? RigidStep.largestUsual(misfits) : Double.POSITIVE_INFINITY;
    return misfits.length < CELLS_FOR_QUARTER
        ? usual
        : Math.min(usual, QUIETER * Quantile.lower(misfits, 0.25));
  }

  /** From each anchor to the start of its link, or to the end. */
  private StepLinks join(Vector3[] from, boolean toEnd) {
    StepLinks joined = new StepLinks(from.length);
    for (int i = 0; i < from.length; i++) {
      joined.add(from[i], toEnd ? links.end(i) : links.start(i));
    }
    return joined;
  }

  private static Vector3[] inImage(Vector3[] places, SpecimenPose pose) {
    Vector3[] moved = new Vector3[places.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = pose.inImage(places[i]);
    }
    return moved;
  }

  private Vector3[] moments(Vector3[] steps, Vector3 middle) {
    Vector3[] moments = new Vector3[steps.length];
    for (int i = 0; i < moments.length; i++) {
      moments[i] = anchors[i].minus(middle).cross(steps[i]);
    }
    return moments;
  }

  /** The steps without a shift, and cut so that a wrong link has no more say than others. */
  private Vector3[] votes(RigidStep shifted) {
    double[] lengths = shifted.misfits(links);
    double longest = reach(lengths);
    Vector3 common = shifted.to().minus(shifted.from());
    Vector3[] votes = new Vector3[links.size()];
    for (int i = 0; i < votes.length; i++) {
      Vector3 step = links.end(i).minus(links.start(i)).minus(common);
      votes[i] = lengths[i] > longest ? step.times(longest / lengths[i]) : step;
    }
    return votes;
  }

  private Candidate candidate(
      RigidStep motion, int parameters, RigidStep simpler, int fewer, Vector3[] votes) {
    double[] misfits = motion.misfits(links);
    double[] before = simpler.misfits(links);
    double reach = reach(misfits);
    int cells = links.within(misfits, reach).size();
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
    double[] squares = new double[lengths.length];
    for (int i = 0; i < squares.length; i++) {
      double length = Math.min(lengths[i], longest);
      squares[i] = length * length;
    }
    return Sums.of(squares);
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
