package medusa.tracking.linking;

import medusa.space.KdTree;

/**
 * Spreads the match of a patch over its frame. Each spot's shift is predicted by those matched
 * before it, and the surest parts go first.
 */
final class MatchSpreading {
  /**
   * A match of less weight than this is likely chance, and puts its neighbors back in the queue.
   */
  private static final double CHANCE = 0.4;

  private final LinkingSpace space;
  private final SpotFrame from;
  private final SpotFrame to;
  private final double capture;
  private final boolean local;
  private final KdTree.Search nearest;
  private final LinearFit whole;
  private final LinearFit near;
  private final MinHeap frontier = new MinHeap();

  private final double[] predicted;
  private final double[] measured;
  private final double[] weights;
  private final boolean[] done;

  /** The sum of the weights of the matched spots that have each spot for a neighbor. */
  private final double[] support;

  private final double[] offset = new double[3];
  private final double[] shift = new double[3];
  private final double[] place = new double[3];
  private final double[] here = new double[3];
  private int count;
  private double misfit;

  /**
   * Prepares a search between two frames.
   *
   * @param local whether neighbors predict a shift, which follows any smooth flow, or else one
   *     linear map of the whole frame, which tolerates more noise
   */
  MatchSpreading(LinkingSpace space, SpotFrame from, SpotFrame to, double spacing, boolean local) {
    this.space = space;
    this.from = from;
    this.to = to;
    this.local = local;
    capture = Registration.CAPTURE * spacing;
    nearest = to.search(1);
    whole = new LinearFit(spacing);
    near = new LinearFit(spacing);
    predicted = new double[3 * from.size()];
    measured = new double[3 * from.size()];
    weights = new double[from.size()];
    support = new double[from.size()];
    done = new boolean[from.size()];
  }

  /** Grows until that many spots are done. */
  MatchSpreading from(Registration.Patch seed, int limit) {
    for (int k = 0; k < seed.spots().length; k++) {
      System.arraycopy(seed.shifts(), 3 * k, shift, 0, 3);
      match(seed.spots()[k]);
    }
    // The seed was chosen for its fit, so it proves nothing until the others predict it.
    misfit = 0;
    int unreached = 0;
    while (count < Math.min(limit, from.size())) {
      double key = frontier.isEmpty() ? Double.POSITIVE_INFINITY : frontier.leastKey();
      int spot = frontier.isEmpty() ? unreached++ : frontier.pop();
      if (!done[spot] && key >= -support[spot]) {
        predict(spot);
        match(spot);
      }
    }
    for (int spot : seed.spots()) {
      space.displacement(from.center(), 0, from.points(), spot, offset);
      whole.add(offset, measured, spot, -weights[spot]);
      predict(spot);
      match(spot);
    }
    return this;
  }

  double[] shifts() {
    return predicted;
  }

  /** From 0 if each spot met another just where it was predicted, to 1 if none came near one. */
  double misfit() {
    return misfit / count;
  }

  private void predict(int spot) {
    int known = 0;
    near.clear();
    for (int k = 0; local && k < from.degree(); k++) {
      int other = from.neighbor(spot, k);
      if (weights[other] > 0) {
        space.displacement(from.points(), spot, from.points(), other, offset);
        near.add(offset, measured, other, weights[other]);
        known++;
      }
    }
    if (known > 0) {
      near.predict(here, shift);
    } else {
      space.displacement(from.center(), 0, from.points(), spot, offset);
      whole.predict(offset, shift);
    }
  }

  private void match(int spot) {
    for (int axis = 0; axis < 3; axis++) {
      predicted[3 * spot + axis] = shift[axis];
      place[axis] = from.points()[3 * spot + axis] + shift[axis];
    }
    count += done[spot] ? 0 : 1;
    done[spot] = true;
    double residual = 1;
    if (nearest.around(place, 0, capture) > 0) {
      residual = Math.min(1, nearest.square(0) / (capture * capture));
      space.displacement(place, 0, to.points(), nearest.point(0), offset);
      for (int axis = 0; axis < 3; axis++) {
        measured[3 * spot + axis] = shift[axis] + offset[axis];
      }
    }
    misfit += residual;
    weights[spot] = (1 - residual) * (1 - residual);
    space.displacement(from.center(), 0, from.points(), spot, offset);
    whole.add(offset, measured, spot, weights[spot]);
    for (int k = 0; k < from.degree(); k++) {
      int other = from.neighbor(spot, k);
      if (!done[other]) {
        support[other] += weights[spot] - CHANCE;
        frontier.push(-support[other], other);
      }
    }
  }
}
